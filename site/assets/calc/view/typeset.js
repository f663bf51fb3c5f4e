// A formula's tree as MathML.

import { plain } from "../engine/numerals.js";
import { mathml } from "./elements.js";

/** @import { Tree } from "../data.js" */

/** @type {Record<string, string>} */
const SIGNS = { add: "+", sub: "−", mul: "×", div: "/" };

/** @param {Tree} tree @param {(name: string) => Element} leaf draws a name @returns {Element} */
export function typeset(tree, leaf, inFraction = false) {
  if (typeof tree === "number") return number(tree);
  if (typeof tree === "string") return leaf(tree);
  const [operation, ...operands] = tree;
  if (operation === "div" && !inFraction) {
    return mathml("mfrac", {}, ...operands.map((operand) => typeset(operand, leaf, true)));
  }
  const parts = operands.map((operand, place) => {
    const part = typeset(operand, leaf, inFraction);
    return needsBrackets(operation, place, operand) ? fenced(part) : part;
  });
  switch (operation) {
    case "pow":
      return mathml("msup", {}, ...parts);
    case "sqrt":
      return mathml("msqrt", {}, ...parts);
    case "cbrt":
      return mathml("mroot", {}, ...parts, number(3));
    case "abs":
      return fenced(parts[0], "||");
    case "neg":
      return row(sign("−"), ...parts);
    case "sum":
      return row(mathml("mi", { mathvariant: "normal" }, "Σ"), fenced(parts[0]));
    case "max":
    case "min":
    case "peak":
      return row(mathml("mi", {}, operation === "min" ? "min" : "max"), fenced(joined(parts, ",")));
    default:
      return joined(parts, SIGNS[operation]);
  }
}

/** @param {string} operation @param {number} place @param {Tree} operand */
function needsBrackets(operation, place, operand) {
  if (!Array.isArray(operand)) return false;
  if (operation === "pow" || (operation === "div" && place > 0)) return true;
  const binds = ["mul", "div", "neg"].includes(operation) || (operation === "sub" && place > 0);
  return binds && ["add", "sub"].includes(operand[0]);
}

/** @param {number} value */
export function number(value) {
  const text = plain(value).replace("-", "−");
  return /[−×]/.test(text) ? fenced(mathml("mn", {}, text)) : mathml("mn", {}, text);
}

/** @param {Element[]} parts @param {string} between */
function joined(parts, between) {
  return row(...parts.flatMap((part, place) => (place ? [sign(between), part] : [part])));
}

/** @param {Element} content */
function fenced(content, fences = "()") {
  return row(sign(fences[0]), content, sign(fences[1]));
}

/** @param {...Element} children */
function row(...children) {
  return mathml("mrow", {}, ...children);
}

/** @param {string} text */
export function sign(text) {
  return mathml("mo", {}, text);
}

/** @param {...Element} children */
export function math(...children) {
  return mathml("math", { displaystyle: "true" }, ...children);
}
