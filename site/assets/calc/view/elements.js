// Builds the page from nodes, never from markup, so that text from a URL stays text.

import data from "../data.js";
import { word } from "../engine/notices.js";
import { significant } from "../engine/numerals.js";

/** @import { Notice } from "../engine/notices.js" */
/** @typedef {Node | string | null | false} Child */

/** @param {string} namespace */
function builder(namespace) {
  /** @type {(name: string, attributes: Record<string, string | number>, ...children: Child[]) => Element} */
  const build = (name, attributes, ...children) => {
    const element = document.createElementNS(`http://www.w3.org/${namespace}`, name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
    element.append(...children.filter((child) => child !== null && child !== false));
    return element;
  };
  return build;
}

export const html = builder("1999/xhtml");
export const svg = builder("2000/svg");
export const mathml = builder("1998/Math/MathML");

/** A result under its JSON key. The unrounded number is in `data-value`.
 * @param {string} name @param {number} value */
export function output(name, value, format = significant) {
  return html("output", { name, "data-value": value, "aria-live": "off" }, format(value));
}

/** A result that is shown as it stands. @param {string} name @param {string} text */
export function textOutput(name, text) {
  return html("output", { name, "aria-live": "off" }, text);
}

/** @param {string} label @param {Child[]} figure @param {Child} remark */
export function tile(label, figure, remark = null, isBad = false) {
  return html(
    "div",
    { class: isBad ? "calc-tile calc-bad" : "calc-tile" },
    html("dt", {}, label),
    html("dd", { class: "calc-figure" }, ...figure),
    remark && html("dd", { class: "calc-remark" }, remark),
  );
}

/** @param {Child[]} children */
export function tiles(children, kind = "") {
  return html("dl", { class: `calc-tiles ${kind}` }, ...children);
}

/** @param {string} text */
export function unit(text) {
  return html("small", {}, `\u00a0${text}`);
}

/** @param {"warning" | "note"} kind @param {Notice[]} notices */
export function noticeList(kind, notices) {
  const items = notices.map(({ code, message }) =>
    html("li", { "data-code": code }, html("strong", {}, word(kind)), html("span", {}, message)),
  );
  return items.length > 0 && html("ul", { class: `calc-notices calc-${kind}s` }, ...items);
}

/** @param {string} heading @param {...Child} children */
export function section(heading, ...children) {
  return html("section", {}, html("h2", {}, heading), ...children);
}

/** @param {string} name @param {Element} element */
export function classed(name, element) {
  element.classList.add(name);
  return element;
}

/** A table whose first column heads its rows. @param {Child[]} header @param {Element[]} rows */
export function table(header, rows) {
  const head = html("tr", {}, ...header.map((text) => html("th", { scope: "col" }, text)));
  const body = html("table", { class: "calc-table" }, html("thead", {}, head), html("tbody", {}, ...rows));
  return html("div", { class: "calc-scroll", tabindex: 0 }, body);
}

/** @param {Child[]} cells @param {Record<string, string>} attributes */
export function tableRow([first, ...rest], attributes = {}) {
  const cells = rest.map((cell) => html("td", {}, cell));
  return html("tr", attributes, html("th", { scope: "row" }, first), ...cells);
}

/** A symbol's letter and its subscript. @param {string} name */
export function spelling(name) {
  return data.spellings[name] ?? [name[0], name.slice(1)];
}

/** @param {string} name */
export function variable(name) {
  const [letter, subscript] = spelling(name);
  return html("var", {}, letter, subscript && html("sub", {}, subscript));
}

/** @param {string} kind @param {number} x1 @param {number} y1 @param {number} x2 @param {number} y2 */
export function line(kind, x1, y1, x2, y2) {
  return svg("line", { class: kind, x1, y1, x2, y2 });
}

/** @param {string} kind @param {number} x @param {number} y @param {string} anchor @param {string} text */
export function label(kind, x, y, anchor, text) {
  return svg("text", { class: kind, x, y, "text-anchor": anchor }, text);
}
