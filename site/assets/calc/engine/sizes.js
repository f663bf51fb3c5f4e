// Mirrors lmstroke.calc.sizes.

import data from "../data.js";
import { failingIf, passing } from "./checks.js";
import { notice } from "./notices.js";

/** @import { Requirements } from "./conditions.js" */
/** @import { Found } from "./model-numbers.js" */
/** @import { Source } from "./source.js" */
/** @typedef {(source: Source, found: Found) => number} Measure */

/** @type {Record<string, string>} */
export const SHAFT_COLUMNS = { st_models: "bore_mm", die_set_cages: "shaft_diameter_mm" };
/** @type {Record<string, string>} */
const OUTER_COLUMNS = { st_models: "outer_diameter_mm", die_set_cages: "housing_bore_mm" };

/** @type {Measure} */
export const shaftDiameter = (source, { table, model }) => source.value(table, model, SHAFT_COLUMNS[table] ?? "size");

/** A cage that is sold alone stands for its nut. @type {Measure} */
const nutLength = (source, found) =>
  found.table === "mst_assemblies" ? partSize(source, found, "nut", "length_mm") : source.value(found.table, found.model, "length_mm");

/** Without the shaft. An MST's cage may be longer than its nut. @type {Measure} */
export const overallLength = (source, found) =>
  Math.max(found.table === "mst_assemblies" ? partSize(source, found, "cage", "length_mm") : 0, nutLength(source, found));

/** @type {Measure} */
const outerDiameter = (source, found) => {
  const { table, model } = found;
  if (table === "mst_assemblies") return partSize(source, found, "nut", "outer_diameter_mm");
  if (table === "mst_cages") return 2 * source.value(table, model, "ball_diameter_mm") + shaftDiameter(source, found);
  return source.value(table, model, OUTER_COLUMNS[table]);
};

/** @param {Source} source @param {Found} assembly @param {string} role @param {string} column @returns {number} */
export function partSize(source, { table, model }, role, column) {
  return source.value(data.mstParts[role], source.value(table, model, role), column);
}

/** What the longest stroke of an MST assembly follows from. @param {Source} source @param {Found} assembly */
export function mstLengths(source, assembly) {
  return {
    Ln: partSize(source, assembly, "nut", "length_mm"),
    Lm: partSize(source, assembly, "cage", "length_mm"),
    kt: source.constant("cage_travel_ratio"),
  };
}

/** @param {Source} source @param {Found} found @param {number | null} span */
export function nutsTouch(source, found, span) {
  return span !== null && span <= nutLength(source, found) * (1 + data.tolerances.size);
}

/** One for each size that was asked for. None depends on the load.
 * @param {Source} source @param {Found} found @param {Requirements} wanted */
export function* roomChecks(source, found, wanted) {
  if (wanted.shaft_diameter) {
    const [value, limit] = [shaftDiameter(source, found), wanted.shaft_diameter];
    const differs = Math.abs(limit / value - 1) > data.tolerances.size;
    yield failingIf(differs, passing("shaft_diameter", value, "=", limit, "mm"), notice("other_shaft", { value, limit }));
  }
  for (const { name, key, measure, limit } of [
    { name: "outer_diameter", key: "too_wide", measure: outerDiameter, limit: wanted.max_outer_diameter },
    { name: "length", key: "too_long", measure: overallLength, limit: wanted.max_length },
  ]) {
    if (!limit) continue;
    const value = measure(source, found);
    yield failingIf(value > limit + data.tolerances.room, passing(name, value, "≤", limit, "mm"), notice(key, { value, limit }));
  }
  if (wanted.sealed) {
    const [isSealed, required] = [Boolean(source.optional(found.table, found.model, "is_sealed")), wanted.sealed === "yes"];
    yield failingIf(isSealed !== required, passing("seals", isSealed, "=", required), notice(`other_seals.${wanted.sealed}`));
  }
}
