// Typesets each step twice, in symbols and with the numbers put in, and says where it is from.

import data from "../data.js";
import { notice, word } from "../engine/notices.js";
import { plain } from "../engine/numerals.js";
import { expanded, givenSymbols, stepsTaken } from "../engine/working.js";
import { classed, html, mathml, section, spelling, variable } from "./elements.js";
import { shownAs } from "./measures.js";
import { math, number, sign, typeset } from "./typeset.js";

/** @import { Step, Symbols } from "../data.js" */

// A formula cannot break across lines, so a sum over more load steps is not written out.
const MOST_TERMS = 3;

/** @param {string} symbol */
export function stepLabel(symbol) {
  return [...data.steps.life, ...data.steps.fit].find((step) => step.symbol === symbol)?.label ?? symbol;
}

/** The working, its symbols and its sources. @param {[Step[], Symbols][]} calculations */
export function working(calculations, heading = word("working")) {
  const all = calculations.flatMap(([steps, symbols]) => stepsTaken(steps, symbols).map((step) => ({ step, symbols })));
  const taken = all.filter((one) => one === all.find(({ step }) => step.symbol === one.step.symbol));
  const sources = [...new Set(taken.map(({ step }) => step.source))];
  const lines = taken.map(({ step, symbols }) => line(step, symbols, sources.indexOf(step.source) + 1));
  const inUnits = shownAs("N").isConverted && html("p", { class: "calc-remark" }, word("working_units"));
  const cited = sources.map((source) => citation(source, taken.map(({ step }) => step)));
  const version = html("p", { class: "calc-remark calc-version" }, word("version", data.version));
  const known = Object.assign({}, ...calculations.map(([, symbols]) => symbols).reverse());
  const defined = givenSymbols(taken.map(({ step }) => step)).map((name) => definition(name, known[name]));
  return [
    classed("calc-detail", section(heading, inUnits, html("dl", { class: "calc-working" }, ...lines))),
    classed("calc-detail", section(word("symbols"), html("dl", { class: "calc-symbols" }, ...defined))),
    section(word("sources"), html("ol", { class: "calc-sources" }, ...cited), version),
  ];
}

/** @param {string} name @param {number | undefined} value undefined for the load steps' own symbols */
function definition(name, value) {
  const [meaning, unit] = data.definitions[name];
  const figure = `${value === undefined ? "" : plain(value).replace("-", "−")} ${unit}`.trim();
  return html("div", {}, html("dt", {}, variable(name)), html("dd", {}, meaning), html("dd", {}, figure));
}

/** @param {string} source @param {Step[]} taken */
function citation(source, taken) {
  const places = taken.flatMap(({ symbol, source: its, printed }) =>
    its === source && printed ? [`${spelling(symbol).join("")}: ${word("printed_at", printed)}`] : [],
  );
  const link = places.length > 0 && html("a", { href: "../../audit/formulas/" }, places.join("; "));
  return html("li", { "data-source": source }, notice(`source.${source}`).message, " ", link);
}

/** @param {Step} step @param {Symbols} symbols @param {number} source its number */
function line({ symbol, tree, needs, unit, label, isOurs }, symbols, source) {
  const figures = Object.fromEntries(Object.entries(symbols).filter(([name]) => data.figures.includes(name)));
  const isLong = needs.includes("F1") && `s${MOST_TERMS + 1}` in symbols;
  const sides = [
    math(identifier(symbol), sign("="), typeset(tree, leafFrom(figures))),
    Array.isArray(tree) && !isLong && math(sign("="), typeset(expanded(tree, symbols), leafFrom(symbols))),
    html("strong", {}, `= ${plain(symbols[symbol]).replace("-", "−")} ${unit}`),
  ];
  const name = `${isOurs ? word("marked_ours", { label }) : label} [${source}]`;
  return html("div", {}, html("dt", {}, name), html("dd", { tabindex: 0 }, ...sides));
}

/** A symbol, or its number if that is among these. @param {Symbols} numbers */
function leafFrom(numbers) {
  return (/** @type {string} */ name) => (name in numbers ? number(numbers[name]) : identifier(name));
}

/** @param {string} name */
function identifier(name) {
  const [letter, subscript] = spelling(name);
  const base = mathml("mi", {}, letter);
  return subscript ? mathml("msub", {}, base, mathml("mtext", {}, subscript)) : base;
}
