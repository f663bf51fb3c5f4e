// One model: its results, the values behind them, the working and the checks.

import { word } from "../engine/notices.js";
import { plain } from "../engine/numerals.js";
import { html, mathml, noticeList, section, table, tableRow, tile, tiles, unit } from "../view/elements.js";
import { math, number, sign, typeset } from "../view/typeset.js";
import { valueOrNull } from "./answers.js";
import { figure, named, say, warnings, withMinus } from "./wording.js";

/** @import { Answer } from "./answers.js" */
/** @import { Calculator, Check, Quantity, Result } from "./calculators.js" */
/** @typedef {Record<string, Quantity>} Quantities */

const SITE = "../../";
/** @type {Record<string, string>} */
const SIGNS = { "<=": "≤", ">=": "≥" };

/** @param {Calculator} calculator @param {Answer} answer @param {Record<string, string>} typed
 * @param {string} listAddress the same case for all models */
export function modelSheet(calculator, answer, typed, listAddress) {
  const { part, verdict, checks } = answer;
  const { quantities, label } = calculator.tables[part.table];
  const figures = calculator.results.map((result) => {
    const { label, unit: its } = quantities[result.name];
    return tile(label, [...figure(result, answer), its && answer.values.has(result.name) && unit(its)]);
  });
  const passes = checks.length > 0 && verdict === "passes";
  const links = [
    part.page && html("a", { href: SITE + part.page }, word("data_sheet")),
    html("a", { href: listAddress }, say("back_to_list")),
  ];
  const steps = calculator.results.map((result) => step(result, answer, quantities));
  const compared = checks.map(({ check, holds }) => comparison(check, holds, answer, quantities));
  return [
    html("h2", { "data-model": part.model, "data-verdict": verdict }, part.model, " ", html("small", {}, label)),
    passes && html("p", { class: "declared-passes" }, say("passes")),
    noticeList("warning", warnings(calculator, answer)),
    figures.length > 0 && tiles(figures, "calc-lead"),
    html("p", { class: "calc-links" }, ...links),
    compared.length > 0 && section(say("checks"), html("dl", { class: "calc-working" }, ...compared)),
    steps.length > 0 && section(word("working"), html("dl", { class: "calc-working" }, ...steps)),
    section(say("given"), givenValues(calculator, answer, typed)),
    section(word("sources"), html("p", { class: "calc-remark" }, calculator.source)),
  ];
}

/** @param {Calculator} calculator @param {Answer} answer @param {Record<string, string>} typed */
function givenValues({ inputs, columns, figures, figuresPage, tables }, { part, values, missing, disputed }, typed) {
  /** @param {string} name @param {Node | string} origin */
  const row = (name, origin) => {
    const [quantity, value] = [tables[part.table].quantities[name], values.get(name)];
    const code = !quantity.symbol && html("code", {}, name);
    const shown = value === undefined ? "—" : `${withMinus(plain(value))} ${quantity.unit}`;
    return tableRow([html("span", {}, ...named(quantity), code && " ", code), shown, origin]);
  };
  /** @param {string} name @param {string | null} evidence */
  const fromCatalog = (name, evidence) => {
    const origin = say(`from_${missing.includes(name) ? "missing" : disputed.includes(name) ? "disputed" : "catalog"}`);
    return row(name, evidence ? html("a", { href: SITE + evidence }, origin) : origin);
  };
  const entered = inputs.filter(({ name }) => values.has(name));
  return table(["quantity", "value", "origin"].map((key) => say(key)), [
    ...entered.map(({ name }) => row(name, say(typed[name].trim() ? "from_input" : "from_default"))),
    ...columns.map((name) => fromCatalog(name, part.page?.includes("#") ? part.page : part.page && `${part.page}#source-${name}`)),
    ...figures.map((name) => fromCatalog(name, `${figuresPage}#${name}-value`)),
  ]);
}

/** In symbols, with the numbers put in, and its value.
 * @param {Result} result @param {Answer} answer @param {Quantities} quantities */
function step({ name, tree }, { values }, quantities) {
  const [value, inSymbols] = [values.get(name), (/** @type {string} */ each) => identifier(each, quantities)];
  /** @param {string} each */
  const inNumbers = (each) => {
    const known = values.get(each);
    return known === undefined ? inSymbols(each) : number(known);
  };
  return line(quantities[name].label, [
    math(inSymbols(name), sign("="), typeset(tree, inSymbols)),
    Array.isArray(tree) && math(sign("="), typeset(tree, inNumbers)),
    html("strong", {}, value === undefined ? "= —" : `= ${withMinus(plain(value))} ${quantities[name].unit}`),
  ]);
}

/** @param {Check} check @param {boolean | null} holds @param {Answer} answer @param {Quantities} quantities */
function comparison({ name, label, signs, sides }, holds, { values }, quantities) {
  /** @param {Element[]} parts */
  const chained = (parts) =>
    math(...parts.flatMap((part, at) => (at ? [sign(SIGNS[signs[at - 1]] ?? signs[at - 1]), part] : [part])));
  const numbers = sides.map((side) => valueOrNull(side, values));
  return line(label, [
    chained(sides.map((side) => typeset(side, (each) => identifier(each, quantities)))),
    html("span", {}, "→"),
    chained(numbers.map((value) => (value === null ? mathml("mtext", {}, "—") : number(value)))),
    html("strong", { "data-check": name, "data-holds": String(holds) }, say(`check_${holds}`)),
  ]);
}

/** @param {string} label @param {(Node | false)[]} sides */
function line(label, sides) {
  return html("div", {}, html("dt", {}, label), html("dd", { tabindex: 0 }, ...sides));
}

/** A quantity without a symbol goes by its name. @param {string} name @param {Quantities} quantities */
function identifier(name, quantities) {
  const [letters, subscript] = name === "pi" ? ["π", ""] : (quantities[name].symbol ?? [name, ""]);
  const base = mathml("mi", {}, letters);
  return subscript ? mathml("msub", {}, base, mathml("mtext", {}, subscript)) : base;
}
