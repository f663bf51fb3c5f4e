// Calculates with the formulas of lmstroke.calc.formulas, which arrive as trees. None is written here.

import data from "../data.js";

/** @import { Step, Symbols, Tree } from "../data.js" */

/** @type {Record<string, (...operands: number[]) => number>} */
const OPERATIONS = {
  add: (...terms) => terms.reduce((sum, term) => sum + term),
  mul: (...factors) => factors.reduce((product, factor) => product * factor),
  sub: (left, right) => left - right,
  div: (left, right) => left / right,
  neg: (value) => -value,
  max: Math.max,
  min: Math.min,
  pow: Math.pow,
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  abs: Math.abs,
};
/** @type {Record<string, string>} */
const OVER_STEPS = { sum: "add", peak: "max" };

/** The given symbols, and all that follow from them. @param {Step[]} steps @param {Symbols} given */
export function solve(steps, given) {
  const symbols = { ...given };
  for (const step of steps) {
    if (!(step.symbol in symbols) && applies(step, symbols)) symbols[step.symbol] = valueOf(step.tree, symbols);
  }
  return symbols;
}

/** @param {Step[]} steps @param {Symbols} symbols */
export function stepsTaken(steps, symbols) {
  const applicable = steps.filter((step) => applies(step, symbols));
  return applicable.filter((step) => step === applicable.find(({ symbol }) => symbol === step.symbol));
}

/** Those that the steps use and do not work out, and so need a definition. @param {Step[]} taken */
export function givenSymbols(taken) {
  /** @type {(tree: Tree) => string[]} */
  const names = (tree) => (Array.isArray(tree) ? tree.slice(1).flatMap(names) : typeof tree === "string" ? [tree] : []);
  const known = ["pi", ...data.figures, ...taken.map(({ symbol }) => symbol)];
  return [...new Set(taken.flatMap(({ tree }) => names(tree)))].filter((name) => !known.includes(name));
}

/** @param {Step} step @param {Symbols} symbols */
function applies({ needs, when, when_negative: negative }, symbols) {
  if (negative && !(symbols[negative] < 0)) return false;
  return needs.every((name) => name in symbols) && (!when || Boolean(symbols[when]));
}

/** @param {Tree} tree @param {Symbols} symbols @returns {number} */
export function valueOf(tree, symbols) {
  if (typeof tree === "number") return tree;
  if (typeof tree === "string") return tree === "pi" ? Math.PI : symbols[tree];
  const [operation, ...operands] = tree;
  if (operation in OVER_STEPS) return valueOf(expanded(tree, symbols), symbols);
  return OPERATIONS[operation](...operands.map((operand) => valueOf(operand, symbols)));
}

/** With each sum or peak written out, step by step.
 * @param {Tree} tree @param {Symbols} symbols @returns {Tree} */
export function expanded(tree, symbols, number = 0) {
  if (!Array.isArray(tree)) return number && tree in data.indexed ? data.indexed[tree] + number : tree;
  const [operation, ...operands] = tree;
  if (!(operation in OVER_STEPS)) return [operation, ...operands.map((one) => expanded(one, symbols, number))];
  const terms = [];
  for (let each = 1; `s${each}` in symbols; each++) terms.push(expanded(operands[0], symbols, each));
  return [OVER_STEPS[operation], ...terms];
}
