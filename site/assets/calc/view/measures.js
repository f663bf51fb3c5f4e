// Shows quantities in the units that the reader chose. Calculation and address never depend on them.

import data from "../data.js";
import { splitQuantity } from "../engine/fields.js";
import { convertWith, written } from "../engine/notices.js";
import { plain, significant } from "../engine/numerals.js";
import { output, unit as unitLabel } from "./elements.js";
import { converted } from "./inches.js";

/** @import { Rounded } from "../engine/notices.js" */

const MOST_MORE_DIGITS = 4;
let isInch = false;

/** @param {string} system */
export function useUnits(system) {
  isInch = system === "inch";
  convertWith((figures, unit) => (shownAs(unit).isConverted ? { texts: toldApart(figures, unit), name: shownAs(unit).name } : null));
}

/** The unit that stands in for one of ours, and its size. @param {string} unit */
export function shownAs(unit) {
  const [name, size] = (isInch && data.inchUnits[unit]) || [unit, 1];
  return { name, size, isConverted: name !== unit };
}

/** Converted, if need be, and cut to the digits that a table's value deserves.
 * @param {number} value @param {string} unit */
export function shown(value, unit, isToleranced = false) {
  const { size, isConverted } = shownAs(unit);
  return isConverted ? converted(value, unit, size, { isToleranced }) : value;
}

/** @param {string} table @param {string} column */
export function hasTolerance(table, column) {
  return data.tables[table].columns.some(({ name }) => name === column.replace(/_mm$/, "_upper_mm") && name !== column);
}

/** @param {number} value @param {string} unit @param {(value: number) => string} format */
function figure(value, unit, format, isToleranced = false) {
  // A result is rounded once, by its format.
  return format(format === significant ? value / shownAs(unit).size : shown(value, unit, isToleranced));
}

/** @param {number} value @param {string} unit */
export function quantity(value, unit, format = plain, isToleranced = false) {
  return `${figure(value, unit, format, isToleranced).replace("-", "−")} ${shownAs(unit).name}`.trim();
}

/** A result with its unit; `data-value` stays in the unit of its key.
 * @param {string} key @param {number} value @param {string} unit */
export function measured(key, value, unit, format = significant, isToleranced = false) {
  return [output(key, value, () => figure(value, unit, format, isToleranced)), unitLabel(shownAs(unit).name)];
}

/** Figures that stand side by side, each with its unit, or empty for null.
 * @param {(number | Rounded | null)[]} figures @param {string} unit */
export function compared(figures, unit) {
  const [known, { name, isConverted }] = [figures.filter((one) => one !== null), shownAs(unit)];
  const texts = isConverted ? toldApart(known, unit) : known.map(written);
  return figures.map((one) => (one === null ? "" : `${texts[known.indexOf(one)].replace("-", "−")} ${name}`.trim()));
}

/** In inches, with only as many digits as it takes for the greater figure to look greater.
 * @param {(number | Rounded)[]} figures @param {string} unit */
function toldApart(figures, unit) {
  const values = figures.map((one) => (typeof one === "number" ? one : one.value));
  for (let more = 0; ; more++) {
    const numbers = values.map((value, i) => converted(value, unit, shownAs(unit).size, { isResult: figures[i] !== value, more }));
    const isClear = values.every((one, i) => values.every((other, j) => one <= other || numbers[i] > numbers[j]));
    if (isClear || more === MOST_MORE_DIGITS) return numbers.map(plain);
  }
}

/** A bare number in the form is in the unit beside it, and in the address in ours.
 * @param {string} text @param {string} unit */
export function toAddress(text, unit) {
  const { name, isConverted } = shownAs(unit);
  return isConverted && isBare(text) ? text.trim() + name : text;
}

/** @param {string} text @param {string} unit */
export function toForm(text, unit) {
  const { name, isConverted } = shownAs(unit);
  const { number, rest } = splitQuantity(text);
  if (rest.trim() === name) return number || text;
  return isConverted && isBare(text) ? `${text.trim()} ${unit}` : text;
}

/** @param {string} text */
function isBare(text) {
  const { number, rest } = splitQuantity(text);
  return Boolean(number) && !rest;
}
