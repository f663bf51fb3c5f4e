// Mirrors lmstroke.calc.selection.

import data from "../data.js";
import { causesOf, failed } from "./causes.js";
import { ratio } from "./checks.js";
import { checkConditions, checkFactors, checkMotion } from "./conditions.js";
import { lowStaticSafety } from "./limits.js";
import { FieldError, notice, rounded } from "./notices.js";
import { exceeds } from "./numerals.js";
import { assess } from "./service-life.js";
import { roomChecks } from "./sizes.js";
import { Source } from "./source.js";

/** @import { Failure } from "./causes.js" */
/** @import { Check } from "./checks.js" */
/** @import { Conditions, Requirements } from "./conditions.js" */
/** @import { Notice } from "./notices.js" */
/** @import { Life } from "./service-life.js" */
/** @typedef {{model: string, reasons: Notice[], result?: Life}} Rejection */

const TABLE = "st_models";
const SMALLEST_FIRST = [...data.tables[TABLE].rows].sort(
  (a, b) => a.size - b.size || (a.mass_g ?? Infinity) - (b.mass_g ?? Infinity) || 0,
);

/** `rejected` is every model that is no match, for a page that is asked about one.
 * @param {Conditions} conditions @param {Requirements} wanted */
export function select(conditions, wanted) {
  checkConditions(conditions);
  if (!wanted.hours) throw new FieldError("hours", notice("no_hours"));
  checkMotion(conditions);
  checkFactors(conditions);
  /** @type {[Life[], Failure[], Rejection[], Rejection[]]} */
  const [matches, failures, skipped, unjudged] = [[], [], [], []];
  for (const row of SMALLEST_FIRST) {
    const [found, source] = [{ table: TABLE, model: String(row.model), options: [] }, new Source()];
    const own = row.equivalent_factor_per_mm ? { ...conditions, k: null } : conditions;
    for (const column of data.dimensions) source.optional(TABLE, found.model, column);
    let fitsIn = true;
    try {
      fitsIn = [...roomChecks(source, found, wanted)].every(({ status }) => status === "pass");
      const result = assess(source, found, own, wanted);
      const misses = [...missesOf(result, wanted)].sort((a, b) => precedence(a) - precedence(b));
      if (misses.length) failures.push({ result, misses });
      else matches.push(result);
    } catch (error) {
      if (!(error instanceof FieldError) || error.field === "curated") throw error;
      (fitsIn ? skipped : unjudged).push({ model: found.model, reasons: [{ code: error.code, message: error.message }] });
    }
  }
  const rejected = [...failures.map(rejection), ...skipped, ...unjudged];
  if (matches.length) return { matches, nearest: [], skipped, near_misses: nearMisses(failures), causes: [], rejected };
  failures.sort((a, b) => failed(a, data.roomChecks) - failed(b, data.roomChecks) || distance(a) - distance(b));
  const nearest = failures.slice(0, data.most.nearest).map(rejection);
  return { matches, nearest, skipped, near_misses: [], causes: causesOf(failures, wanted, skipped.length > 0), rejected };
}

/** The failed checks. A selection takes the minimum safety factor as it is, even below 1.
 * @param {Life} result @param {Requirements} wanted @returns {Generator<Check>} */
function* missesOf({ checks, symbols: { Lh, fs } }, { hours, min_static_safety: least }) {
  for (const check of checks.filter(({ status }) => status === "fail")) {
    if (check.name === "life" && hours) yield { ...check, reason: notice("life_short", { value: rounded(Lh, hours), limit: hours }) };
    else if (check.name !== "static_safety") yield check;
    else if (exceeds(least, fs)) yield { ...check, required: least, reason: lowStaticSafety(fs, least) };
  }
}

/** @param {Check} miss */
function precedence({ name }) {
  return data.roomChecks.includes(name) ? 0 : name === "life" ? 1 : 2;
}

/** Life goes with the cube of load, so the root makes it comparable with the other ratios. @param {Failure} failure */
function distance({ misses }) {
  return misses.reduce((product, miss) => product * (miss.name === "life" ? Math.cbrt(ratio(miss)) : ratio(miss)), 1);
}

/** @param {Failure[]} failures */
function nearMisses(failures) {
  const near = failures.filter(({ misses }) => misses.every((miss) => miss.relation !== "=" && ratio(miss) <= data.tolerances.near));
  const chosen = near.toSorted((a, b) => a.misses.length - b.misses.length).slice(0, data.most.nearMisses);
  return near.filter((failure) => chosen.includes(failure)).map(rejection);
}

/** @param {Failure} failure @returns {Rejection} */
function rejection({ result, misses }) {
  return { model: result.model, reasons: misses.flatMap(({ reason }) => reason ?? []), result };
}
