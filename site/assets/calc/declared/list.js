// Every model's results in one table, with those that pass first.

import { word } from "../engine/notices.js";
import { plain } from "../engine/numerals.js";
import { html, section, table, tableRow } from "../view/elements.js";
import { figure, named, say, warnings, withMinus } from "./wording.js";

/** @import { Answer, Values } from "./answers.js" */
/** @import { Calculator, Part, Quantity } from "./calculators.js" */

// More rows than these would stall a phone at each key.
const FIRST_ROWS = 250;

/** @param {Calculator} calculator @param {Values} inputs @param {Answer[]} answers ranked
 * @param {(part: Part) => string} addressOf its sheet */
export function modelList(calculator, inputs, answers, addressOf) {
  const { results, columns, checks, tables } = calculator;
  const { quantities } = tables[answers[0]?.part.table] ?? Object.values(tables)[0];
  const count = answers.filter(({ verdict }) => verdict === "passes").length;
  const header = [
    word("model"),
    ...results.map(({ name }) => heading(quantities[name])),
    html("span", { class: "declared-verdict" }, say("verdict")),
    ...columns.map((name) => heading(quantities[name])),
  ];
  const rows = (/** @type {Answer[]} */ some) => some.map((answer) => row(calculator, answer, addressOf));
  const list = table(header, rows(answers.slice(0, FIRST_ROWS)));
  const more = html("button", { type: "button", class: "md-button" }, say("show_all", { total: answers.length }));
  more.addEventListener("click", () => {
    const rest = rows(answers.slice(FIRST_ROWS));
    list.querySelector("tbody")?.append(...rest);
    rest[0].querySelector("a")?.focus();
    more.remove();
  });
  const given = [...inputs].map(([name, value]) => `${quantities[name].label}: ${withMinus(plain(value))} ${quantities[name].unit}`.trim());
  return [
    html("h2", { class: "declared-gist" }, say(checks.length ? "passing" : "models", { count, total: answers.length })),
    html("p", { class: "calc-remark" }, given.join(" · ")),
    list,
    answers.length > FIRST_ROWS && html("p", {}, more),
    section(word("sources"), html("p", { class: "calc-remark" }, calculator.source)),
  ];
}

/** @param {Quantity} quantity */
function heading(quantity) {
  return html("span", {}, ...named(quantity), quantity.unit && ` (${quantity.unit})`);
}

/** @param {Calculator} calculator @param {Answer} answer @param {(part: Part) => string} addressOf */
function row(calculator, answer, addressOf) {
  const { part, values, verdict, checks, disputed } = answer;
  const remarks = warnings(calculator, answer).map(({ code, message }) => html("span", { "data-code": code }, message));
  const passes = checks.length > 0 && verdict === "passes" && html("span", {}, say("passes"));
  const given = calculator.columns.map((name) => {
    const value = values.get(name);
    return value === undefined ? "—" : withMinus(plain(value)) + (disputed.includes(name) ? "?" : "");
  });
  const cells = [
    html("a", { href: addressOf(part), title: calculator.tables[part.table].label }, part.model),
    ...calculator.results.map((result) => html("span", {}, ...figure(result, answer))),
    html("span", { class: "declared-verdict" }, passes, ...remarks),
    ...given,
  ];
  return tableRow(cells, { "data-model": part.model, "data-verdict": verdict });
}
