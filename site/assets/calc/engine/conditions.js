import data from "../data.js";
import { FieldError, notice } from "./notices.js";

/**
 * @typedef {object} Conditions
 * @property {number} load
 * @property {number} moment
 * @property {number} stroke
 * @property {number} cycles
 * @property {number} rpm
 * @property {number} nuts
 * @property {number} fh
 * @property {number} ft
 * @property {number} fw
 * @property {number | null} k
 * @property {string} lubricant
 * @property {import("./fields.js").LoadStep[]} step
 * @property {number | null} span
 * @property {number | null} overhang
 * @property {number | null} overhang_min
 * @property {number | null} temperature
 * @property {number | null} hardness
 * @property {string[]} weights the fields that were typed in kilograms
 */
/**
 * @typedef {object} Requirements
 * @property {number | null} hours
 * @property {number} min_static_safety
 * @property {number} max_stress
 * @property {number | null} max_deflection
 * @property {number | null} shaft_diameter
 * @property {number | null} max_outer_diameter
 * @property {number | null} max_length
 * @property {string | null} sealed
 */

/** @param {Conditions} conditions */
export function overhangTravel({ overhang, overhang_min: least }) {
  return overhang === null || least === null ? 0 : overhang - least;
}

/** @param {Conditions} conditions */
export function checkConditions(conditions) {
  const { load, step: steps, moment, stroke, cycles } = conditions;
  if (steps.length && load) throw new FieldError("step", notice("conflict.steps"));
  if (steps.length && !steps.some((step) => step.load)) throw new FieldError("step", notice("no_step_load"), { column: 0 });
  if (!steps.length && !load && !moment) throw new FieldError("load", notice("no_load"));
  checkTwoNuts(conditions);
  if (stroke && !cycles) throw new FieldError("cycles", notice("no_cycles"));
  if (cycles && !stroke) throw new FieldError("stroke", notice("no_stroke"));
}

/** @param {Conditions} conditions */
function checkTwoNuts({ span, overhang: most, overhang_min: least, moment, nuts }) {
  if (span === null && most === null && least === null) return;
  if (span === null) throw new FieldError("span", notice("no_span"));
  if (most === null) throw new FieldError("overhang", notice("no_overhang"));
  for (const [name, overhang] of Object.entries({ overhang: most, "overhang-min": least ?? most })) {
    if (overhang < -span) throw new FieldError(name, notice("out_of_range.overhang", { least: -span }));
  }
  if (least !== null && least > most) throw new FieldError("overhang-min", notice("conflict.overhang_min", { most }));
  if (moment) throw new FieldError("moment", notice("conflict.moment"));
  if (nuts !== 1) throw new FieldError("nuts", notice("conflict.nuts"));
}

/** @param {Conditions} conditions */
export function checkMotion({ stroke, rpm }) {
  if (!stroke && !rpm) throw new FieldError("stroke", notice("no_motion"));
}

/** Refuses what the catalog's tables do not cover. @param {Conditions} conditions */
export function checkFactors({ nuts, fw }) {
  const counts = data.tables.contact_factors.rows.map((row) => row.nuts);
  if (counts.length && !counts.includes(nuts)) {
    throw new FieldError("nuts", notice("out_of_range.nuts", extent(counts)));
  }
  const ends = data.tables.load_factors.rows
    .flatMap((band) => [band.load_factor_min, band.load_factor_max])
    .filter((end) => end !== null);
  if (!ends.length) throw new FieldError("curated", notice("missing_value.load_factors"));
  const range = extent(ends);
  if (fw < range.least || fw > range.most) {
    throw new FieldError("fw", notice("out_of_range.table", range));
  }
}

/** @param {number[]} values */
function extent(values) {
  return { least: Math.min(...values), most: Math.max(...values) };
}
