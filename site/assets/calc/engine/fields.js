// Mirrors lmstroke.calc.fields.

import data from "../data.js";
import { FieldError, notice } from "./notices.js";

/** @import { Field } from "../data.js" */
/** @typedef {{load: number, share: number, isWeight: boolean, isPercentage: boolean}} LoadStep */

const QUANTITY = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d{1,2})?)(.*)$/;
// Written for a force, these mean the weight of the mass.
const KILOGRAM = /kgs?(?!f)|㎏|公斤|千克/;
// 3/4, 1 1/4 or 1-1/4. It needs a unit: without one, 3/4 could be meant in inches and read in mm.
const FRACTION = /^(([+-]?) ?(?:(\d{1,9})(?: +|-))?(\d{1,9}) ?\/ ?([1-9]\d{0,8}))(?![\d.])(.*)$/;

/** Half-width digits and letters, one minus sign, plain spaces. @param {string} text */
export function fold(text) {
  return [...text].map((character) => data.folds[character] ?? character).join("");
}

/** The number as it was typed, and what follows it. @param {string} typed */
export function splitQuantity(typed) {
  const text = fold(typed).trim();
  const match = FRACTION.exec(text) ?? QUANTITY.exec(text);
  return { number: match?.[1] ?? "", rest: match?.at(-1) ?? "" };
}

/** The number's value, and its unit as it was typed.
 * @param {string} typed @returns {[number, string] | null} */
export function readQuantity(typed) {
  const { number, rest } = splitQuantity(typed);
  const [, , sign, whole, above, below] = FRACTION.exec(number) ?? [];
  if (!below) return number ? [Number(number), rest.trim()] : null;
  const part = Number(above) / Number(below);
  if (!rest || (whole && part >= 1)) return null;
  return [(Number(whole ?? 0) + part) * (sign === "-" ? -1 : 1), rest.trim()];
}

/** Typed text as a checked value. A blank field takes its default.
 * @param {string} name @param {string} typed */
export function readField(name, typed) {
  const field = data.fields[name];
  const text = fold(typed).trim();
  if (name === "step") return readSteps(text ? text.split(";") : []);
  if (!text) return field.default;
  if (!field.choices.length) return readNumber(name, field, text);
  if (field.choices.includes(text)) return text;
  throw new FieldError(name, notice("not_a_choice", { choices: field.choices.join(", ") }));
}

/** @param {string} name @param {Field} field @param {string} text */
function readNumber(name, field, text) {
  /** @param {string} key @param {Record<string, string | number>} [values] */
  const refusal = (key, values) => new FieldError(name, notice(key, values));
  // 1,500 is 1500 to some readers and 1.5 to others, so no comma is guessed at.
  if (text.includes(",")) throw refusal("ambiguous_comma");
  const value = converted(text, field.unit);
  if (!Number.isFinite(value)) {
    throw refusal(`not_a_number.${field.unit ? "quantity" : "plain"}`, { units: data.usualUnits[field.unit] });
  }
  return within(name, field, value);
}

/** Refuses a value that the field cannot take. @param {string} name @param {Field} field @param {number} value */
export function within(name, field, value) {
  /** @param {string} key @param {Record<string, string | number>} [values] */
  const refusal = (key, values) => new FieldError(name, notice(key, values));
  if (value === 0 && field.default === 0) return 0;
  if (value <= 0 && field.at_least > 0) throw refusal("out_of_range.positive");
  if (value < field.at_least) throw refusal("out_of_range.small", { least: field.at_least });
  if (value > field.at_most) throw refusal("out_of_range.large", { most: field.at_most });
  return value;
}

/** In `unit`, or NaN. @param {string} text @param {string} unit */
function converted(text, unit) {
  const [number, rest] = readQuantity(text) ?? [NaN, ""];
  if (!rest) return number;
  const [known, key] = [data.units[unit] ?? {}, unitKey(rest).replace(KILOGRAM, "kgf")];
  if (!Object.hasOwn(known, key)) return NaN;
  const [factor, zero] = known[key];
  // Twelve digits drop the binary residue, which would put 176 °F above 80 °C.
  return Number(((number - zero) * factor).toPrecision(12));
}

/** Whether a force or a moment was typed in kilograms. @param {string} text */
export function isWeight(text) {
  return KILOGRAM.test(unitKey(splitQuantity(text).rest));
}

/** @param {string} spelled */
export function unitKey(spelled) {
  return spelled.toLowerCase().replace(/[\s·・•⋅*×.^-]/g, "");
}

/** @param {string[]} entries each LOAD:SHARE @returns {LoadStep[]} */
function readSteps(entries) {
  const measures = new Set();
  const steps = entries.map((entry, index) => {
    const [load, share, ...more] = entry.split(":");
    if (share === undefined || more.length) throw new FieldError("step", notice("not_a_step"), { row: index });
    const unit = unitKey(splitQuantity(share).rest);
    measures.add(["", "%"].includes(unit) ? unit : "length");
    /** @param {Field} field @param {string} text @param {number} column */
    const read = (field, text, column) => {
      try {
        return readNumber("step", field, text);
      } catch (error) {
        if (!(error instanceof FieldError)) throw error;
        const { message } = notice("in_step", { number: index + 1, problem: error.message });
        throw new FieldError("step", { code: error.code, message }, { row: index, column });
      }
    };
    const figures = { load: read(data.fields.load, load, 0), share: read(data.share, share, 1) };
    return { ...figures, isWeight: isWeight(load), isPercentage: unit === "%" };
  });
  if (measures.size > 1) throw new FieldError("step", notice("conflict.shares"), { column: 1 });
  return steps;
}
