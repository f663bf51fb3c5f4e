// Mirrors lmstroke.calc.fits.

import data from "../data.js";
import { problems } from "./checks.js";
import { cageOverrun } from "./limits.js";
import { optionWarnings } from "./model-numbers.js";
import { FieldError, notice } from "./notices.js";
import { exceeds, thousandfold } from "./numerals.js";
import { mstLengths } from "./sizes.js";
import { Source } from "./source.js";
import { solve } from "./working.js";

/** @import { Symbols } from "../data.js" */
/** @import { Found } from "./model-numbers.js" */
/** @import { Notice } from "./notices.js" */
/** @typedef {ReturnType<typeof limits>} Limits */
/** @typedef {{shaft: string | null, housing: string | null, stroke: number}} Choices */
/**
 * What differs between the families.
 * @typedef {{shaft: Limits, housing: Limits, symbols: Symbols, warnings: Notice[], notes: Notice[], bore?: Limits}} Seat
 */

/** @type {Record<string, string[]>} */
const USES = {
  st_models: ["st_normal", "st_precise"],
  die_set_cages: ["die_set"],
  mst_assemblies: ["mst"],
};

/** @param {Found} found @param {Choices} choices */
export function fit(found, { shaft, housing, stroke }) {
  const source = new Source();
  const uses = USES[found.table];
  if (!uses) throw new FieldError("model", notice("no_fit", { model: found.model }));
  // A class that is left out comes from the use that advises the class that was given.
  const usual = uses.find((use) => adviceFor(source, use, shaft, housing).is_followed) ?? uses[0];
  housing ??= firstAdvised(source, usual, "housing");
  let seat;
  if (found.table === "mst_assemblies") {
    if (shaft) throw new FieldError("shaft", notice("shaft_supplied"));
    seat = mstSeat(source, found, housing, stroke);
  } else {
    shaft ??= firstAdvised(source, usual, "shaft");
    seat =
      found.table === "st_models"
        ? stSeat(source, found, shaft, housing, stroke)
        : dieSetSeat(source, found, shaft, housing);
  }
  /** @type {Symbols} */
  const given = { ...(stroke ? { ls: stroke } : {}), ...seat.symbols };
  if (given.ls) given.kt = source.constant("cage_travel_ratio");
  const symbols = solve(data.steps.fit, given);
  const advice = uses.map((use) => adviceFor(source, use, shaft, housing));
  const unadvised = advice.some((one) => one.is_followed) ? [] : [notAdvised(advice, seat)];
  return {
    model: found.model,
    shaft: seat.shaft,
    housing: seat.housing,
    clearance_min_um: symbols.Gmin,
    clearance_max_um: symbols.Gmax,
    housing_clearance_min_um: symbols.Hmin ?? null,
    housing_clearance_max_um: symbols.Hmax ?? null,
    unmeasured_length_mm: symbols.W ?? null,
    cage_travel_mm: symbols.lc ?? null,
    advice,
    warnings: [...seat.warnings, ...unadvised, ...optionWarnings(found), ...source.doubts],
    notes: seat.notes,
    symbols,
  };
}

/**
 * @param {Source} source @param {Found} found @param {string} shaft @param {string} housing
 * @param {number} stroke @returns {Seat}
 */
function stSeat(source, { table, model }, shaft, housing, stroke) {
  const bore = printed(source, table, model, "bore");
  const outer = printed(source, table, model, "outer_diameter");
  const length = source.value(table, model, "length_mm");
  const longest = source.value(table, model, "max_stroke_mm");
  const [journal, hole] = [standard(shaft, bore.nominal_mm), standard(housing, outer.nominal_mm)];
  source.formula("measuring_range");
  const symbols = {
    ...runningGap(bore, journal),
    ...housingGap(hole, outer),
    L: length,
    ls: stroke || longest,
  };
  const warnings = exceeds(stroke, longest)
    ? [notice("stroke_exceeded.table", { value: stroke, limit: longest })]
    : [];
  return { shaft: journal, housing: hole, symbols, warnings, notes: [...stNotes(source, symbols)], bore };
}

/** @param {Source} source @param {Symbols} symbols */
function* stNotes(source, { Gmin, Gmax, Hmin }) {
  const least = source.constant("precise_clearance_min_um");
  const most = source.constant("precise_clearance_max_um");
  let reach = Gmin <= most && least <= Gmax ? "partly" : "never";
  if (least <= Gmin && Gmax <= most) reach = "always";
  yield notice(`precise_clearance.${reach}`, { least, most });
  if (Gmin < 0) yield notice("preload_possible", { value: -Gmin });
  if (Hmin < 0) yield notice("housing_interference", { value: -Hmin });
}

/**
 * @param {Source} source @param {Found} found @param {string} shaft @param {string} housing
 * @returns {Seat}
 */
function dieSetSeat(source, { table, model }, shaft, housing) {
  const journal = standard(shaft, source.value(table, model, "shaft_diameter_mm"));
  const hole = standard(housing, source.value(table, model, "housing_bore_mm"));
  // The balls fill the nominal gap, so the deviations alone make the clearance.
  const symbols = runningGap(hole, journal);
  const limit = source.value(table, model, "clearance_limit_um");
  const warnings =
    symbols.Gmin < limit ? [notice("preload_exceeded", { value: symbols.Gmin, limit })] : [];
  const notes = [notice("die_set_clearance", { limit })];
  return { shaft: journal, housing: hole, symbols, warnings, notes };
}

/** @param {Source} source @param {Found} found @param {string} housing @param {number} stroke @returns {Seat} */
function mstSeat(source, found, housing, stroke) {
  const { table, model, options } = found;
  const [nut, shaft, Gmin, most] = ["nut", "shaft", "clearance_min_um", "clearance_max_um"].map(
    (column) => source.value(table, model, column),
  );
  const Gmax = options.includes("C1") ? Math.min(most, 0) : most;
  const outer = printed(source, "mst_nuts", nut, "outer_diameter");
  const hole = standard(housing, outer.nominal_mm);
  const lengths = stroke ? mstLengths(source, found) : {};
  const symbols = solve(data.steps.fit, { Gmin, Gmax, ...housingGap(hole, outer), ...lengths });
  const notes = [
    notice(options.includes("C1") ? "mst_clearance.C1" : "mst_clearance.standard"),
    notice("mst_mounting", { limit: source.constant("mst_preload_limit_um") }),
  ];
  const journal = printed(source, "mst_shafts", shaft, "diameter");
  const warnings = stroke ? problems([cageOverrun(stroke, symbols.lmax)]) : [];
  return { shaft: journal, housing: hole, symbols, warnings, notes };
}

/** @param {Limits} hole @param {Limits} shaft */
function runningGap({ upper_um: ES, lower_um: EI }, { upper_um: es, lower_um: ei }) {
  return solve(data.steps.fit, { ES, EI, es, ei });
}

/** @param {Limits} hole @param {Limits} nut */
function housingGap({ upper_um: ESh, lower_um: EIh }, { upper_um: esD, lower_um: eiD }) {
  return solve(data.steps.fit, { ESh, EIh, esD, eiD });
}

/** Also says whether the clearance leaves the range that the recommended classes give.
 * @param {ReturnType<typeof adviceFor>[]} advice @param {Seat} seat */
function notAdvised(advice, seat) {
  /** @param {string[]} classes @param {"shaft" | "housing"} part */
  const sized = (classes, part) =>
    classes.filter((one) => data.fields[part].choices.includes(one)).map((one) => standard(one, seat[part].nominal_mm));
  const gaps = advice.flatMap(({ shafts, housings }) =>
    sized(shafts, "shaft").flatMap((shaft) => sized(housings, "housing").map((hole) => runningGap(seat.bore ?? hole, shaft))),
  );
  const { Gmin: low, Gmax: high } = seat.symbols;
  const [least, most] = [Math.min(...gaps.map(({ Gmin }) => Gmin)), Math.max(...gaps.map(({ Gmax }) => Gmax))];
  if (!gaps.length || (least <= low && high <= most)) return notice("fit_not_advised.classes");
  return notice("fit_not_advised.clearance", { low, high, least, most });
}

/** @param {Source} source @param {string} table @param {string} model @param {string} stem */
function printed(source, table, model, stem) {
  const span = ["upper", "lower"].map((end) =>
    thousandfold(source.value(table, model, `${stem}_${end}_mm`)),
  );
  return limits(null, source.value(table, model, `${stem}_mm`), span);
}

/** @param {string} toleranceClass @param {number} nominal */
function standard(toleranceClass, nominal) {
  const band = data.iso286.find(([top]) => nominal <= top);
  if (!band) throw new FieldError("model", notice("outside_iso_286", { value: nominal }));
  return limits(toleranceClass, nominal, band[1][toleranceClass]);
}

/** @param {string | null} toleranceClass @param {number} nominal @param {number[]} span */
function limits(toleranceClass, nominal, [upper, lower]) {
  return {
    tolerance_class: toleranceClass,
    nominal_mm: nominal,
    upper_um: upper,
    lower_um: lower,
    max_mm: (thousandfold(nominal) + upper) / 1000,
    min_mm: (thousandfold(nominal) + lower) / 1000,
  };
}

/** @param {Source} source @param {string} use @param {string} part @returns {string[]} */
function advised(source, use, part) {
  return source.optional("fits", use, part)?.match(/[^,\s]+/g) ?? [];
}

/** @param {Source} source @param {string} use @param {string} part */
function firstAdvised(source, use, part) {
  const { choices } = data.fields[part];
  const first = advised(source, use, part).find((one) => choices.includes(one));
  if (!first) throw new FieldError(part, notice("not_a_choice", { choices: choices.join(", ") }));
  return first;
}

/**
 * @param {Source} source @param {string} use
 * @param {string | null} shaft @param {string | null} housing
 */
function adviceFor(source, use, shaft, housing) {
  const [shafts, housings] = [advised(source, use, "shaft"), advised(source, use, "housing")];
  const followed = (!shaft || shafts.includes(shaft)) && (!housing || housings.includes(housing));
  return { use, shafts, housings, is_followed: followed };
}
