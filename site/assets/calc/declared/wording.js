// What the list of models and the sheet of one model both say.

import { fill } from "../../js/text.js";
import { significant } from "../engine/numerals.js";
import { html, output } from "../view/elements.js";
import data from "./calculators.js";

/** @import { Answer } from "./answers.js" */
/** @import { Calculator, Quantity, Result } from "./calculators.js" */

/** @param {string} key @param {Record<string, string | number>} values */
export function say(key, values = {}) {
  return fill(data.words[key], values);
}

/** @param {string} text */
export function withMinus(text) {
  return text.replace("-", "−");
}

/** Why a model does not pass, and what is in doubt. @param {Calculator} calculator @param {Answer} answer */
export function warnings(calculator, answer) {
  const { quantities } = calculator.tables[answer.part.table];
  const failed = answer.checks.filter(({ holds }) => !holds);
  return [
    ...failed.map(({ check, holds }) => warning(holds === null ? "unchecked" : "fails", { check: check.label })),
    .../** @type {const} */ (["missing", "disputed", "undefined"]).flatMap((code) =>
      answer[code].map((name) => warning(code, { of: quantities[name].label })),
    ),
  ];
}

/** @param {string} code @param {Record<string, string>} values */
function warning(code, values) {
  return { code, message: say(code, values) };
}

/** A result, with a question mark if it rests on a disputed value. @param {Result} result @param {Answer} answer */
export function figure({ name, needs }, { values, disputed }) {
  const value = values.get(name);
  if (value === undefined) return ["—"];
  const isInDoubt = needs.some((each) => disputed.includes(each));
  return [output(name, value, (number) => withMinus(significant(number))), isInDoubt && html("sup", {}, "?")];
}

/** Its title and its symbol. @param {Quantity} quantity */
export function named({ label, symbol }) {
  return symbol ? [`${label} `, html("var", {}, symbol[0], symbol[1] && html("sub", {}, symbol[1]))] : [label];
}
