// The figures of a fit, for its own page and for the sheet of a whole case.

import { word } from "../engine/notices.js";
import { plain, signed } from "../engine/numerals.js";
import { output, tile } from "./elements.js";
import { measured, quantity, shown, shownAs } from "./measures.js";

/** @typedef {ReturnType<typeof import("../engine/fits.js").fit>} Fit */

/** @param {Fit} result */
export function clearanceTiles(result) {
  const keys = /** @type {const} */ (["clearance", "housing_clearance"]);
  return keys.map((key) => {
    const [least, most] = /** @type {const} */ ([`${key}_min_um`, `${key}_max_um`]);
    if (result[least] === null) return null;
    const ends = [measured(least, result[least], "µm", deviation)[0], word("to"), ...measured(most, result[most], "µm", deviation)];
    return tile(word(key), ends, word(`${key}_remark`));
  });
}

/** Limits keep every micrometre, or half of one: three digits would be a different part.
 * @param {Fit} result */
export function limitsTiles(result) {
  const { name: unit, size, isConverted } = shownAs("mm");
  return /** @type {const} */ (["shaft", "housing"]).map((part) => {
    const limits = result[part];
    const places = isConverted ? 5 : limits.upper_um % 1 ? 4 : 3;
    const [least, most] = /** @type {const} */ (["min_mm", "max_mm"]).map((end) =>
      output(`${part}.${end}`, limits[end], (value) => (value / size).toFixed(places)),
    );
    const name = `${word(part)} ⌀${quantity(limits.nominal_mm, "mm", plain, true)} ${limits.tolerance_class ?? word("as_supplied")}`;
    const deviations = `${range(limits.lower_um, limits.upper_um)} ${shownAs("µm").name}`;
    return tile(name, [least, word("to"), most, ` ${unit}`], deviations);
  });
}

/** @param {number} least @param {number} most both in µm */
export function range(least, most) {
  return [least, most].map((end) => deviation(shown(end, "µm"))).join(word("to"));
}

/** Five decimals of an inch are a quarter of a micrometre. @param {number} value */
function deviation(value) {
  return signed(Number(value.toFixed(5)));
}
