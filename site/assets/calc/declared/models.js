// Finds the models that a person means.

import { squeeze, withoutOptions } from "../../js/text.js";
import data from "./calculators.js";

/** @import { Part } from "./calculators.js" */

const SUGGESTIONS = 8;

/** Two tables may list one model number. @param {Part[]} parts @param {string} typed */
export function partsNamed(parts, typed) {
  const exact = parts.filter(({ model }) => model === typed.trim());
  const keys = [squeeze(typed), ...withoutOptions(typed, data.options)];
  const alike = keys.map((key) => parts.filter(({ model }) => squeeze(model) === key));
  return [exact, ...alike].find(({ length }) => length) ?? [];
}

/** Those that share the longest start with what was typed. @param {Part[]} parts @param {string} typed */
export function suggestions(parts, typed) {
  for (let start = squeeze(typed).slice(0, 48); start; start = start.slice(0, -1)) {
    const found = parts.filter(({ model }) => squeeze(model).startsWith(start));
    if (found.length) return found.slice(0, SUGGESTIONS);
  }
  return [];
}
