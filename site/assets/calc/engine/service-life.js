// Mirrors lmstroke.calc.service_life.

import data from "../data.js";
import { problems } from "./checks.js";
import { checkConditions, checkFactors, checkMotion } from "./conditions.js";
import { checksOf, unusedShaftLimits } from "./limits.js";
import { optionWarnings } from "./model-numbers.js";
import { FieldError, notice } from "./notices.js";
import { significant, thousandfold } from "./numerals.js";
import { inputNotes, inputWarnings } from "./remarks.js";
import { SHAFT_COLUMNS, mstLengths, nutsTouch, shaftDiameter } from "./sizes.js";
import { Source } from "./source.js";
import { solve, stepsTaken } from "./working.js";

/** @import { Symbols } from "../data.js" */
/** @import { Conditions, Requirements } from "./conditions.js" */
/** @import { Case } from "./limits.js" */
/** @import { Found } from "./model-numbers.js" */
/** @typedef {ReturnType<typeof assess>} Life */

const K = "equivalent_factor_per_mm";

/** @param {Found} found @param {Conditions} conditions @param {Requirements} wanted @returns {Life} */
export function life(found, conditions, wanted) {
  checkConditions(conditions);
  if (["mst_nuts", "mst_shafts"].includes(found.table)) {
    throw new FieldError("model", notice("no_rating", { model: found.model }));
  }
  if (found.table in SHAFT_COLUMNS) checkMotion(conditions);
  checkFactors(conditions);
  return assess(new Source(), found, conditions, wanted);
}

/** @param {Source} source @param {Found} found @param {Conditions} conditions @param {Requirements} wanted */
export function assess(source, found, conditions, wanted) {
  const [isRated, { stroke, nuts, span }] = [found.table in SHAFT_COLUMNS, conditions];
  const given = { ...loads(source, found, conditions), ...staticSymbols(source, found, conditions) };
  if (isRated) Object.assign(given, dynamicSymbols(source, found, conditions));
  else if (found.table === "mst_assemblies") Object.assign(given, mstLengths(source, found), { ls: stroke }, nuts > 1 && { z: nuts });
  if (span) Object.assign(given, { d: shaftDiameter(source, found) }, data.steel);
  const symbols = solve(data.steps.life, given);
  for (const { adopted } of stepsTaken(data.steps.life, symbols)) source.formula(adopted);
  const whole = { source, found, conditions, wanted, symbols };
  const checks = checksOf(whole);
  return {
    model: found.model,
    load_n: symbols.P,
    l10_rev: symbols.L10 ?? null,
    l10m_rev: symbols.L10m ?? null,
    life_h: symbols.Lh ?? null,
    static_safety: symbols.fs,
    static_limit_n: symbols.P0,
    motion: isRated ? (conditions.rpm ? "rotating" : "reciprocating") : null,
    warnings: [...problems(checks), ...otherWarnings(whole), ...source.doubts],
    notes: [...inputNotes(conditions), ...notes(whole)],
    symbols,
    peak_load_n: symbols.Pmax ?? symbols.P,
    nut_loads_n: span ? [symbols.P1, symbols.P2] : null,
    shaft_stress_mpa: symbols.sigma ?? null,
    shaft_deflection_mm: symbols.delta ?? null,
    checks,
  };
}

/** @param {Source} source @param {Found} found @param {Conditions} conditions @returns {Symbols} */
function loads(source, found, { load, step: steps, moment, k, span, overhang, overhang_min: least }) {
  const symbols = {
    F: steps.length ? null : load,
    ...Object.fromEntries(steps.flatMap(({ load, share }, i) => [[`F${i + 1}`, load], [`s${i + 1}`, share]])),
    ...(moment ? { K: k ?? catalogK(source, found), M: moment } : {}),
    ...{ l: span, x: overhang, xmin: least },
  };
  return Object.fromEntries(Object.entries(symbols).flatMap(([name, value]) => (value === null ? [] : [[name, value]])));
}

/** @param {Source} source @param {Found} found @returns {number} */
function catalogK(source, { table, model }) {
  const own = source.optional(table, model, K);
  if (own) return own;
  const twin = model.replace("UU", "");
  const k = source.optional(table, twin, K);
  throw new FieldError("k", notice(k ? "no_k.twin" : "no_k.alone", { model, twin, k }));
}

/** @param {Source} source @param {Found} found @param {Conditions} conditions @returns {Symbols} */
function staticSymbols(source, found, { nuts, span, fh, ft }) {
  const { table, model } = found;
  const rating =
    table in SHAFT_COLUMNS
      ? thousandfold(source.value(table, model, "static_load_rating_kn"))
      : source.value(table, model, "permissible_load_n");
  const touching = nutsTouch(source, found, span) ? 2 : nuts;
  return { C0: rating, fH: fh, fT: ft, fc: source.value("contact_factors", touching, "contact_factor") };
}

/** @param {Source} source @param {Found} found @param {Conditions} conditions @returns {Symbols} */
function dynamicSymbols(source, { table, model }, { stroke, cycles, rpm, fw }) {
  return {
    C: thousandfold(source.value(table, model, "dynamic_load_rating_kn")),
    dr: source.value(table, model, SHAFT_COLUMNS[table]),
    kd: source.constant("pitch_diameter_ratio"),
    a: source.constant("cage_factor"),
    fW: fw,
    ls: stroke,
    n1: cycles,
    n: rpm,
  };
}

/** @param {Case} whole */
function* otherWarnings(whole) {
  const { C, C0, P0, fH, fT, fc } = whole.symbols;
  if (!C) yield notice(`no_dynamic_rating.${fH * fT * fc === 1 ? "plain" : "reduced"}`, { limit: P0, rating: C0 });
  yield* unusedShaftLimits(whole);
  yield* inputWarnings(whole.conditions);
  yield* optionWarnings(whole.found);
}

/** @param {Case} whole */
function* notes({ source, found, conditions, symbols }) {
  if (nutsTouch(source, found, conditions.span)) yield notice("nuts_touch", { factor: symbols.fc });
  const { Lh, ...others } = symbols;
  if (Lh === undefined) return;
  const { dm, n, ls, n1, a } = symbols;
  if (n > 0 && dm * n < 10 * a * ls * n1) {
    yield notice("slight_rotation", { hours: significant(solve(data.steps.life, { ...others, n: 0 }).Lh) });
  }
  if (found.table === "die_set_cages") yield notice("die_set_as_st");
}
