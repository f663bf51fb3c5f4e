// Mirrors lmstroke.calc.checks.

import { notice } from "./notices.js";
import { exceeds } from "./numerals.js";

/** @import { Notice } from "./notices.js" */
/**
 * @typedef {object} Check
 * @property {string} name
 * @property {string} status pass, fail, warning or not_checked
 * @property {string | null} relation
 * @property {number | boolean | null} required
 * @property {number | boolean | null} found
 * @property {string} unit
 * @property {Notice | null} reason
 */
/** @typedef {(name: string, found: number, required: number, unit: string, problem: Notice) => Check} Comparison */

/** @param {string} name @param {Check["found"]} found @param {Check["relation"]} relation
 * @param {Check["required"]} required @returns {Check} */
export function passing(name, found, relation, required, unit = "") {
  return { name, status: "pass", relation, required, found, unit, reason: null };
}

/** @type {Comparison} */
export const atLeast = (name, found, required, unit, problem) =>
  failingIf(exceeds(required, found), passing(name, found, "≥", required, unit), problem);

/** @type {Comparison} */
export const atMost = (name, found, required, unit, problem) =>
  failingIf(exceeds(found, required), passing(name, found, "≤", required, unit), problem);

/** @param {boolean} fails @param {Check} check @param {Notice} reason @returns {Check} */
export function failingIf(fails, check, reason) {
  return fails ? { ...check, status: "fail", reason } : check;
}

/** @param {Check} check @returns {Check} */
export function advisory(check) {
  return check.status === "fail" ? { ...check, status: "warning" } : check;
}

/** @param {Check} check @param {string} why @returns {Check} */
export function unchecked(check, why) {
  return { ...check, status: "not_checked", reason: notice(`not_checked.${why}`) };
}

/** A check with nothing to compare. @param {string} name @param {string} why @param {number | null} found */
export function leftOpen(name, why, found = null, unit = "") {
  return unchecked(passing(name, found, null, null, unit), why);
}

/** @param {Check[]} checks */
export function problems(checks) {
  return checks.flatMap(({ status, reason }) => (reason && status !== "not_checked" ? [reason] : []));
}

/** How far apart the two figures are, as the greater over the lesser. @param {Check} check */
export function ratio({ found, required }) {
  const [least, most] = [Number(found), Number(required)].sort((a, b) => a - b);
  // Rounded, so that binary residue does not decide the order of two equal models.
  return least > 0 ? Number((most / least).toPrecision(9)) : 1;
}
