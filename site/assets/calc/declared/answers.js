// Mirrors lmstroke.calc.declared.answers.

import { valueOf } from "../engine/working.js";

/** @import { Tree } from "../data.js" */
/** @import { Calculator, Check, Part } from "./calculators.js" */
/** @typedef {Map<string, number>} Values */
/** @typedef {ReturnType<typeof answerFor>} Answer */

const ROUNDING = 1e-12;
const VERDICTS = ["passes", "unknown", "fails"];
/** @type {Record<string, (left: number, right: number) => boolean>} */
const TESTS = {
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  "=": (left, right) => left === right,
  ">=": (left, right) => left >= right,
  ">": (left, right) => left > right,
};

/** The calculator, less what needs an optional input that was left out.
 * @param {Calculator} calculator @param {Values} inputs @returns {Calculator} */
export function asked(calculator, inputs) {
  const leftOut = calculator.inputs.map(({ name }) => name).filter((name) => !inputs.has(name));
  const isAsked = (/** @type {{needs: string[]}} */ { needs }) => !needs.some((name) => leftOut.includes(name));
  const [results, checks] = [calculator.results.filter(isAsked), calculator.checks.filter(isAsked)];
  const isNeeded = (/** @type {string} */ name) => [...results, ...checks].some(({ needs }) => needs.includes(name));
  const [columns, figures] = [calculator.columns.filter(isNeeded), calculator.figures.filter(isNeeded)];
  return { ...calculator, results, checks, columns, figures };
}

/** Each given input that has no effect, with the blank ones that it waits for.
 * @param {Calculator} calculator @param {Values} inputs */
export function idleInputs(calculator, inputs) {
  /** @param {Calculator} own @param {string} name */
  const users = (own, name) => [...own.results, ...own.checks].filter(({ needs }) => needs.includes(name));
  const [wanted, blank] = [asked(calculator, inputs), calculator.inputs.filter(({ name }) => !inputs.has(name))];
  return calculator.inputs
    .filter(({ name, default: usual }) => inputs.has(name) && inputs.get(name) !== usual)
    .filter(({ name }) => users(calculator, name).length && !users(wanted, name).length)
    .map(({ name }) => {
      const beside = users(calculator, name).flatMap(({ needs }) => needs);
      return { name, blank: blank.map((other) => other.name).filter((other) => beside.includes(other)) };
    });
}

/** @param {Calculator} calculator as it was asked @param {Values} inputs @param {Part} part */
export function answerFor({ results, checks, columns, figures }, inputs, part) {
  const values = new Map([...inputs, ...Object.entries(part.values)]);
  /** @type {string[]} */
  const undefinedResults = [];
  for (const { name, tree } of results) {
    const value = valueOrNull(tree, values);
    if (value !== null) values.set(name, value);
    else if (isKnown(tree, values)) undefinedResults.push(name);
  }
  const cells = [...columns, ...figures];
  const verdicts = checks.map((check) => ({ check, holds: holds(check, values) }));
  const missing = cells.filter((name) => !values.has(name));
  const isUnknown = verdicts.some(({ holds }) => holds === null) || missing.length + undefinedResults.length > 0;
  return {
    part,
    values,
    checks: verdicts,
    missing,
    disputed: cells.filter((name) => part.disputed.includes(name)),
    undefined: undefinedResults,
    verdict: verdicts.some(({ holds }) => holds === false) ? "fails" : isUnknown ? "unknown" : "passes",
  };
}

/** Those that pass come first, and those that fail last. @param {Answer[]} answers */
export function ranked(answers) {
  return VERDICTS.flatMap((verdict) => answers.filter((answer) => answer.verdict === verdict));
}

/** Each step must be finite. @param {Tree} tree @param {Values} values @returns {number | null} */
export function valueOrNull(tree, values) {
  if (!Array.isArray(tree)) return typeof tree === "number" || tree === "pi" ? valueOf(tree, {}) : (values.get(tree) ?? null);
  const [operation, ...trees] = tree;
  const operands = numbers(trees, values);
  const value = operands ? valueOf([operation, ...operands], {}) : NaN;
  return Number.isFinite(value) ? value : null;
}

/** Null unless all have a value. @param {Tree[]} trees @param {Values} values */
function numbers(trees, values) {
  const found = trees.flatMap((tree) => valueOrNull(tree, values) ?? []);
  return found.length === trees.length ? found : null;
}

/** @param {Tree} tree @param {Values} values @returns {boolean} */
function isKnown(tree, values) {
  return Array.isArray(tree) ? tree.slice(1).every((each) => isKnown(each, values)) : valueOrNull(tree, values) !== null;
}

/** Null if the check cannot be made. @param {Check} check @param {Values} values */
function holds({ signs, sides }, values) {
  const found = numbers(sides, values);
  return found && signs.every((sign, at) => compare(sign, found[at], found[at + 1]));
}

/** Sides that differ only by rounding error are equal.
 * @param {string} sign @param {number} left @param {number} right */
function compare(sign, left, right) {
  const isClose = Math.abs(left - right) <= ROUNDING * Math.max(Math.abs(left), Math.abs(right));
  return TESTS[sign](isClose ? right : left, right);
}
