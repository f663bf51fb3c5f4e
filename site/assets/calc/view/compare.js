// Two to four candidates of a selection, side by side.

import data from "../data.js";
import { word } from "../engine/notices.js";
import { significant } from "../engine/numerals.js";
import { html, noticeList, section, table, tableRow } from "./elements.js";
import { quantity } from "./measures.js";
import { cellText, mainColumns } from "./sheet.js";
import { stepLabel } from "./working.js";

/** @import { Rejection } from "../engine/selection.js" */
/** @import { Life } from "../engine/service-life.js" */

const MOST = 4;
const TABLE = "st_models";

/** The ticked matches, and why each other ticked model is not among them.
 * @param {Life[]} matches @param {Rejection[]} rejected @param {string} text the `compare` field */
export function ticked(matches, rejected, text) {
  const models = [...new Set(text.toUpperCase().split(/[,\s]+/).filter(Boolean))];
  const chosen = matches.filter(({ model }) => models.includes(model)).slice(0, MOST);
  const leftOut = models.filter((name) => !chosen.some(({ model }) => model === name)).map((model) => {
    const reason = rejected.find((one) => one.model === model)?.reasons.map(({ message }) => message).join(" ");
    const why = reason ? "rejected" : matches.some((one) => one.model === model) ? "too_many" : "unknown";
    return { code: "not_compared", message: word(`compare.${why}`, { model, reason: reason ?? "" }) };
  });
  return { chosen, leftOut };
}

/** @param {string} model @param {Life[]} chosen */
export function tickBox(model, chosen) {
  const others = chosen.map((one) => one.model).filter((name) => name !== model);
  const attributes = { type: "checkbox", id: `tick-${model}`, "aria-label": word("compare.tick", { model }) };
  const box = /** @type {HTMLInputElement} */ (html("input", attributes));
  box.checked = others.length < chosen.length;
  box.disabled = others.length >= MOST;
  box.addEventListener("change", () => {
    const field = /** @type {HTMLInputElement} */ (document.getElementById("calc-compare"));
    field.value = [...others, ...(box.checked ? [model] : [])].join(",");
    field.dispatchEvent(new Event("input", { bubbles: true }));
  });
  return box;
}

/** Stays in view under a long list. @param {Life[]} chosen */
export function compareBar(chosen) {
  const models = chosen.map(({ model }) => model).join(", ");
  const content = chosen.length < 2 ? word("compare.hint") : html("a", { href: "#comparison" }, word("compare.go", { models }));
  return html("p", { class: "calc-compare-bar" }, content);
}

/** @param {ReturnType<typeof ticked>} ticks @param {(model: string) => Element[]} linksOf the first heads its column */
export function comparison({ chosen, leftOut }, linksOf) {
  const omitted = noticeList("note", leftOut);
  if (chosen.length < 2) return omitted;
  const kinds = data.tables[TABLE].columns.filter(({ name }) => ["load_type", "is_sealed"].includes(name));
  /** @type {[string, (one: Life) => string][]} */
  const properties = [
    [word("life_h"), (one) => quantity(one.life_h, "h", significant)],
    [stepLabel("fs"), (one) => significant(one.static_safety)],
    [stepLabel("P"), (one) => quantity(one.load_n, "N", significant)],
  ];
  if (chosen[0].shaft_stress_mpa !== null) {
    properties.push(
      [stepLabel("sigma"), (one) => quantity(one.shaft_stress_mpa, "MPa", significant)],
      [stepLabel("delta"), (one) => quantity(one.shaft_deflection_mm, "mm", significant)],
    );
  }
  for (const column of [...kinds, ...mainColumns(TABLE)]) {
    properties.push([`${column.label} ${column.symbol}`, (one) => cellText(TABLE, one.model, column)]);
  }
  const rows = properties.map(([name, textOf]) => {
    const texts = chosen.map(textOf);
    const differs = new Set(texts).size > 1;
    return tableRow([differs ? `≠ ${name}` : name, ...texts], differs ? { "data-differs": "" } : {});
  });
  const links = chosen.map(({ model }) => linksOf(model));
  const onward = links.map(([, ...rest]) => pagesAboveFiles(rest));
  rows.push(tableRow([word("links"), ...onward], { class: "calc-onward" }));
  const body = table([word("model"), ...links.map(([first]) => first)], rows);
  const whole = section(word("compare.title"), omitted, body, html("p", { class: "calc-remark" }, word("compare.legend")));
  whole.id = "comparison";
  return whole;
}

/** @param {Element[]} links */
function pagesAboveFiles(links) {
  const groups = [false, true].map((isFile) => links.filter((link) => link.hasAttribute("download") === isFile));
  return html("div", {}, ...groups.map((group) => html("span", { class: "calc-links" }, ...group)));
}
