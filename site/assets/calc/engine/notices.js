import data from "../data.js";
import { beside, plain, significant } from "./numerals.js";

/** @typedef {{code: string, message: string}} Notice */
/** A result, and how it reads in our units. @typedef {{value: number, text: string}} Rounded */
/** @typedef {Record<string, string | number | Rounded>} Values */
/** The figures in other units and the name of those, or null to leave them.
 * @typedef {(figures: (number | Rounded)[], unit: string) => {texts: string[], name: string} | null} Conversion */

// A placeholder, or a range of two, with the unit after it if there is one.
const PLACE = /\{(\w+)\}(?:( to |～)\{(\w+)\})?(?: ([A-Za-zµ·/]+))?/g;
/** @type {Conversion} */
let convert = () => null;

/** Has the quantities of all later messages shown in other units. @param {Conversion} conversion */
export function convertWith(conversion) {
  convert = conversion;
}

/** A result for a message. @param {number} value @param {number} [limit] what it is compared with @returns {Rounded} */
export function rounded(value, limit) {
  return { value, text: limit === undefined ? significant(value) : beside(value, limit) };
}

/** @param {Values[string]} value */
export function written(value) {
  return typeof value === "number" ? plain(value) : typeof value === "object" ? value.text : value;
}

/** No result can be given; `field` is the input to change. */
export class FieldError extends Error {
  /** @param {string} field @param {Notice} problem
   * @param {{row?: number, column?: number}} place among the load steps' inputs */
  constructor(field, problem, place = {}) {
    super(problem.message);
    this.field = field;
    this.place = place;
    this.code = problem.code;
  }
}

/** @param {string} key @param {Values} values @returns {Notice} */
export function notice(key, values = {}) {
  return { code: key.split(".")[0], message: fill(data.messages[key], values) };
}

/** A text of the page itself. @param {string} key @param {Values} values */
export function word(key, values = {}) {
  return fill(data.words[key], values);
}

/** @param {string} template @param {Values} values */
function fill(template, values) {
  const places = [...template.matchAll(PLACE)];
  return template.replace(PLACE, (whole, first, between = "", second, unit) => {
    // All figures of one unit are converted together, so that they can be told apart.
    const names = places.filter((place) => place[4] === unit).flatMap((place) => [place[1], place[3] ?? []].flat());
    const figures = names.map((name) => values[name]).filter((value) => typeof value !== "string");
    const other = unit && figures.length === names.length && convert(figures, unit);
    if (!other) return whole.replace(/\{(\w+)\}/g, (_, name) => written(values[name]));
    const text = (/** @type {string} */ name) => other.texts[names.indexOf(name)] ?? "";
    return `${text(first)}${between}${text(second)} ${other.name}`;
  });
}
