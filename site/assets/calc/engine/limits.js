// Mirrors lmstroke.calc.limits.

import data from "../data.js";
import { advisory, atLeast, atMost, failingIf, leftOpen, passing, unchecked } from "./checks.js";
import { overhangTravel } from "./conditions.js";
import { cageWarnings } from "./model-numbers.js";
import { notice, rounded } from "./notices.js";
import { exceeds } from "./numerals.js";
import { overallLength, partSize, roomChecks } from "./sizes.js";

/** @import { Symbols } from "../data.js" */
/** @import { Check } from "./checks.js" */
/** @import { Conditions, Requirements } from "./conditions.js" */
/** @import { Found } from "./model-numbers.js" */
/** @import { Source } from "./source.js" */
/** @typedef {{source: Source, found: Found, conditions: Conditions, wanted: Requirements, symbols: Symbols}} Case */

/** @type {((given: Case) => Iterable<Check>)[]} */
const RULES = [
  ...[staticSafety, life, shaft, slenderShaft, stroke, speed, span, mstLengths, temperature, hardness, loadFactor],
  ({ source, found, wanted }) => roomChecks(source, found, wanted),
  () => [leftOpen("other", "no_method")],
];

/** @param {Case} given */
export function checksOf(given) {
  const checks = RULES.flatMap((rule) => [...rule(given)]);
  if (!isLifeVoid(checks)) return checks;
  return checks.map((check) => (check.name === "life" && check.status === "pass" ? unchecked(check, "void") : check));
}

/** The ratings do not hold under overload, in too much heat, or on too soft a shaft. @param {Check[]} checks */
export function isLifeVoid(checks) {
  const codes = ["static_overload", "temperature_exceeded", "hardness_low"];
  return checks.some(({ status, reason }) => status === "fail" && codes.includes(reason?.code ?? ""));
}

/** An overload fails, whatever minimum was asked for. @param {Case} given */
function* staticSafety({ symbols: { fs, P, Pmax = P, P0 }, wanted, conditions: { fw } }) {
  const least = Math.max(1, wanted.min_static_safety);
  if (exceeds(1, fs)) {
    yield atLeast("static_safety", fs, least, "", notice("static_overload", { load: Pmax, limit: P0 }));
    return;
  }
  yield atLeast("static_safety", fs, least, "", lowStaticSafety(fs, least));
  if (fw > 1) {
    const problem = notice("static_overload_with_fw.alone", { safety: rounded(fs / fw, 1) });
    yield advisory(atLeast("static_safety_with_fw", fs / fw, 1, "", problem));
  }
}

/** @param {number} safety @param {number} limit */
export function lowStaticSafety(safety, limit) {
  return notice("static_safety_low", { value: rounded(safety, limit), limit });
}

/** @param {Case} given */
function* life({ symbols: { Lh }, wanted: { hours: limit } }) {
  if (Lh === undefined) yield { ...leftOpen("life", "no_rating", null, "h"), relation: "≥", required: limit };
  else if (limit === null) yield leftOpen("life", "no_hours", Lh, "h");
  else yield atLeast("life", Lh, limit, "h", notice("life_too_short", { value: rounded(Lh, limit), limit }));
}

/** @param {Case} given */
function* shaft({ conditions, symbols: { sigma, delta }, wanted: { max_stress: most, max_deflection: limit } }) {
  if (!conditions.span) {
    yield* [leftOpen("shaft_stress", "no_span"), leftOpen("shaft_deflection", "no_span")];
    return;
  }
  yield atMost("shaft_stress", sigma, most, "MPa", notice("shaft_overstressed", { value: rounded(sigma, most), limit: most }));
  yield limit
    ? atMost("shaft_deflection", delta, limit, "mm", notice("deflection_exceeded", { value: rounded(delta, limit), limit }))
    : leftOpen("shaft_deflection", "no_limit", delta, "mm");
}

/** Rough estimates, which can show that a shaft is too slender but not that it is sound. @param {Case} given */
function* slenderShaft({ symbols: { sigma, sigmaw = 0, nc }, wanted: { max_stress: most }, conditions: { rpm } }) {
  if (exceeds(sigmaw, most) && !exceeds(sigma, most)) {
    yield advisory(atMost("shaft_weight", sigmaw, most, "MPa", notice("shaft_too_heavy", { value: rounded(sigmaw, most), limit: most })));
  }
  if (nc !== undefined && exceeds(rpm, nc)) {
    yield advisory(atLeast("critical_speed", nc, rpm, "min⁻¹", notice("shaft_may_whirl", { value: rpm, limit: rounded(nc, rpm) })));
  }
}

/** @param {Case} given */
function* span({ source, found, conditions: { span: value } }) {
  if (!value) return;
  const limit = overallLength(source, found);
  yield atLeast("span", value, limit, "mm", notice("span_too_short", { value, limit }));
}

/** @param {Case} given */
function* mstLengths({ source, found, symbols: { Lm, Ln, Lr } }) {
  for (const problem of cageWarnings(source, found)) yield advisory(atMost("cage_length", Lm, Ln, "mm", problem));
  if (!Lr) return;
  const value = partSize(source, found, "shaft", "length_mm");
  yield atLeast("shaft_length", value, Lr, "mm", notice("shaft_too_short", { value, limit: Lr }));
}

/** @param {Case} given */
function* stroke({ source, found: { table, model }, conditions, symbols }) {
  const [value, travel] = [conditions.stroke, overhangTravel(conditions)];
  if (table === "st_models" && (value || travel)) {
    const limit = source.value(table, model, "max_stroke_mm");
    const check = atMost("stroke", value, limit, "mm", notice("stroke_exceeded.table", { value, limit }));
    // The load may slide along the shaft, so a longer way need not be the shaft's own.
    yield check.status === "pass" && exceeds(travel, limit)
      ? advisory(atMost("stroke", travel, limit, "mm", notice("overhang_beyond_stroke", { value: travel, limit })))
      : check;
  } else if ("lmax" in symbols) yield cageOverrun(value, symbols.lmax);
  else if (value) yield leftOpen("stroke", "housing", value, "mm");
}

/** @param {number} value the stroke @param {number} limit */
export function cageOverrun(value, limit) {
  return atMost("cage_stroke", value, limit, "mm", notice("stroke_exceeded.cage", { value, limit }));
}

/** @param {Case} given */
function* speed({ source, conditions: { stroke, cycles, rpm, lubricant }, symbols }) {
  if (!("DN" in symbols)) {
    yield leftOpen("speed", "no_speed_limit");
    return;
  }
  /** @type {[string, string, number, string, string][]} */
  const limits = [
    ["dn", lubricant, symbols.DN, `dn_limit_${lubricant}`, ""],
    ["rpm", "rpm", rpm, "max_rpm", "min⁻¹"],
    ["stroke_rate", "stroke_rate", stroke * cycles, "max_stroke_rate_mm_min", "mm/min"],
  ];
  for (const [name, key, value, constant, unit] of limits) {
    const limit = source.constant(constant);
    if (value) yield atMost(name, value, limit, unit, notice(`speed_exceeded.${key}`, { value, limit }));
  }
}

/** Compares fW with the highest band whose speed threshold the mean speed passes. @param {Case} given */
function* loadFactor({ source, symbols: { V }, conditions: { fw } }) {
  const band = data.fasterBands
    .filter((name) => V && exceeds(V, source.value("load_factors", name, "speed_above_m_s")))
    .at(-1);
  if (!band) return;
  const [least, most] = ["min", "max"].map((end) => source.value("load_factors", band, `load_factor_${end}`));
  yield advisory(atLeast("load_factor", fw, least, "", notice("load_factor_low", { speed: rounded(V), least, most, value: fw })));
}

/** @param {Case} given */
function* temperature({ source, conditions: { temperature: value, ft } }) {
  const isDerated = ft < 1;
  if (value === null && !isDerated) {
    yield leftOpen("temperature", "not_entered");
    return;
  }
  const [limit, start] = [source.constant("max_temperature_c"), source.constant("temperature_factor_above_c")];
  const check = passing("temperature", value, "<", limit, "°C");
  const tooHot = (/** @type {string} */ kind) =>
    failingIf(true, check, notice(`temperature_exceeded.${kind}`, { value: value ?? 0, limit, start }));
  if (value !== null && value > limit) yield tooHot(value > start && !isDerated ? "factor_needed" : "limit");
  else if (value === limit) yield source.constant("max_temperature_is_allowed") ? advisory(tooHot("at_limit")) : tooHot("at_limit");
  else if (isDerated) yield advisory(tooHot("factor"));
  else yield value !== null && value < 0 ? unchecked(check, "frost") : check;
}

/** @param {Case} given */
function* hardness({ source, conditions: { hardness: value, fh: factor } }) {
  if (value === null) {
    yield leftOpen("hardness", "not_entered");
    return;
  }
  const [least, most] = ["min", "max"].map((end) => source.constant(`raceway_hardness_${end}_hrc`));
  const problem = (/** @type {string} */ key) => notice(key, { value, least, most, factor });
  if (value > most) yield advisory(atMost("hardness", value, most, "HRC", problem("hardness_high")));
  else if (factor < 1) yield advisory(atLeast("hardness", value, least, "HRC", problem("hardness_low.factor")));
  else yield atLeast("hardness", value, least, "HRC", problem("hardness_low.factor_needed"));
}

/** A limit that was asked for must not look as if it had been met. @param {Case} given */
export function unusedShaftLimits({ wanted, conditions }) {
  const isAsked = wanted.max_deflection || wanted.max_stress !== data.fields["max-stress"].default;
  return isAsked && !conditions.span ? [notice("shaft_not_checked")] : [];
}
