// Mirrors lmstroke.calc.causes.

import data from "../data.js";
import { ratio } from "./checks.js";
import { notice, word } from "./notices.js";

/** @import { Check } from "./checks.js" */
/** @import { Requirements } from "./conditions.js" */
/** @import { Life } from "./service-life.js" */
/** @typedef {{result: Life, misses: Check[]}} Failure */

/** @param {Failure} failure @param {string[]} names */
export function failed({ misses }, names) {
  return misses.filter(({ name }) => names.includes(name)).length;
}

/** @param {Failure[]} failures all the models that could be judged, the closest first
 * @param {Requirements} wanted @param {boolean} isAnySkipped */
export function causesOf(failures, wanted, isAnySkipped) {
  if (isAnySkipped && failures.every((failure) => failed(failure, data.roomChecks))) return [notice("no_match.skipped")];
  const conflicts = conflictsOf(failures);
  const alone = conflicts.flatMap((names) => (names.length === 1 ? names : []));
  return [...conflicts.map((names) => explained(names, failures)), ...otherFamilies(alone, wanted)];
}

/** @param {Failure[]} failures */
function conflictsOf(failures) {
  const names = failures.flatMap(({ misses }) => misses.map(({ name }) => name));
  const ordered = [...new Set([...data.roomChecks.filter((name) => names.includes(name)), ...names])];
  for (let size = 1; size <= ordered.length; size++) {
    const found = combinations(ordered, size).filter((each) => failures.every((failure) => failed(failure, each)));
    if (found.length) return found.slice(0, data.most.causes);
  }
  return [];
}

/** @param {string[]} names @param {number} size @returns {string[][]} */
function combinations(names, size) {
  if (!size) return [[]];
  return names.flatMap((name, i) => combinations(names.slice(i + 1), size - 1).map((rest) => [name, ...rest]));
}

/** Names the model that passes all but the last of these checks, and misses that by least.
 * @param {string[]} names @param {Failure[]} failures */
function explained(names, failures) {
  const others = names.slice(0, -1);
  const candidates = failures
    .filter((failure) => !failed(failure, others))
    .flatMap(({ result, misses }) => misses.filter(({ name }) => name === names.at(-1)).map((miss) => ({ result, miss })))
    .sort((a, b) => ratio(a.miss) - ratio(b.miss));
  const reasons = candidates.map(({ miss }) => miss.reason?.message ?? "");
  const [model, reason] = [candidates[0].result.model, reasons[0]];
  if (!others.length && reasons.every((its) => its === reason)) return notice("no_match.case", { reason });
  const checks = names.map((name) => word(`check.${name}`)).join(word("comma"));
  return notice(`no_match.${others.length ? "together" : "alone"}`, { checks, model, reason });
}

/** @param {string[]} alone the checks that no model passes @param {Requirements} wanted */
function* otherFamilies(alone, wanted) {
  const [shaft, sizes] = [wanted.shaft_diameter ?? Infinity, data.tables.mst_shafts.rows.map(({ size }) => size)];
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const isCramped = alone.includes("outer_diameter") || alone.includes("length");
  if (sizes.length && (isCramped || shaft <= most * (1 + data.tolerances.size))) yield notice("try_mst", { least, most });
  const cages = data.tables.die_set_cages.rows.filter((row) => Math.abs(shaft / row.shaft_diameter_mm - 1) <= data.tolerances.size);
  if (cages.length && alone.includes("shaft_diameter")) yield notice("try_die_set", { models: cages.map(({ model }) => model).join(", ") });
}
