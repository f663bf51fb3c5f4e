// Mirrors lmstroke.calc.declared.inputs.

import { fold, readQuantity, unitKey, within } from "../engine/fields.js";
import { FieldError, notice } from "../engine/notices.js";
import { say } from "./wording.js";

/** @import { Input, Unit } from "./calculators.js" */

/** A blank input takes its default, which is null for an optional one.
 * @param {Input} input @param {string} typed */
export function readInput(input, typed) {
  if (typed.trim()) return within(input.name, input.field, number(input, typed));
  if (input.isRequired) throw new FieldError(input.name, { code: "required", message: say("required") });
  return input.default;
}

/** Was a mass typed for a force? @param {Input} input @param {string} typed */
export function isWeight({ units }, typed) {
  return units.weights.includes(unitKey(readQuantity(typed)?.[1] ?? ""));
}

/** @param {Input} input @param {string} typed */
function number({ name, field, units }, typed) {
  if (fold(typed).includes(",")) throw new FieldError(name, notice("ambiguous_comma"));
  const quantity = readQuantity(typed);
  if (quantity) {
    const [value, rest] = quantity;
    const unit = rest && (own(units.exact, rest.replace(/\s/g, "")) ?? own(units.any_case, unitKey(rest)));
    // Twelve digits drop the binary residue, which would put 176 °F above 80 °C.
    const converted = unit ? Number(((value - unit[1]) * unit[0]).toPrecision(12)) : rest ? NaN : value;
    if (Number.isFinite(converted)) return converted;
  }
  throw new FieldError(name, notice(`not_a_number.${field.unit ? "quantity" : "plain"}`, { units: units.usual }));
}

/** @param {Record<string, Unit>} units @param {string} key */
function own(units, key) {
  return Object.hasOwn(units, key) ? units[key] : undefined;
}
