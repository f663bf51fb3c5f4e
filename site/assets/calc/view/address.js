// A case as a query string, and the links that carry it from page to page.

import data from "../data.js";
import { word } from "../engine/notices.js";
import { html } from "./elements.js";

/** @import { Found } from "../engine/model-numbers.js" */
/** What was typed, by field. The load steps are one text, joined by semicolons.
 * @typedef {Record<string, string>} Typed */

export const SIGNED = ["project", "author", "checker"];
const CASE = ["model", ...Object.keys(data.fields), "units", "compare", ...SIGNED];
/** @type {Record<string, string[]>} */
const CALCULATORS = {
  st_models: ["life", "fit", "select"],
  die_set_cages: ["life", "fit"],
  mst_assemblies: ["life", "fit"],
  mst_cages: ["life"],
};

/** The whole case, whether or not this page has a field for each input. @returns {Typed} */
export function readAddress() {
  const query = new URLSearchParams(location.search);
  const steps = query.getAll("step").filter(Boolean).join(";");
  return { ...Object.fromEntries(CASE.map((name) => [name, query.get(name) ?? ""])), step: steps };
}

/** Blank inputs are left out. @param {Typed} typed */
export function queryString(typed) {
  const pairs = Object.entries(typed)
    .filter(([, text]) => text)
    .flatMap(([name, text]) => (name === "step" ? text.split(";") : [text]).map((one) => [name, one]));
  const query = String(new URLSearchParams(pairs)).replaceAll("%3A", ":").replaceAll("%2C", ",");
  return query && `?${query}`;
}

/** @param {string} page @param {Typed} typed @param {string} text */
export function calculatorLink(page, typed, text) {
  return html("a", { href: `../${page}/${queryString(typed)}`, "data-has-case": "" }, text);
}

/** @param {Found} found @param {Typed} typed */
function partLink({ table, model, options }, typed) {
  const href =
    table === "mst_assemblies"
      ? `../../mst/${queryString({ ...typed, shaft: "", model: [model, ...options].join(" ") })}`
      : `../../models/${encodeURIComponent(model)}/${queryString({ ...typed, model: "" })}`;
  return html("a", { href, "data-has-case": "" }, word("data_sheet"));
}

/** @param {string} model @param {string} format */
export function cadAddress(model, format) {
  return `../../../downloads/cad/${encodeURIComponent(model)}.${format}`;
}

/** To the part, to the other calculators that take it, and to its CAD files.
 * @param {Found} found @param {Typed} typed @param {string[]} without calculators to leave out */
export function onwardLinks(found, typed, ...without) {
  const model = [found.model, ...found.options].join(" ");
  const pages = (CALCULATORS[found.table] ?? []).filter((page) => !without.includes(page));
  const formats = found.model in data.drawingSizes ? data.cadFormats : [];
  return [
    partLink(found, typed),
    ...pages.map((page) => calculatorLink(page, { ...typed, model: page === "select" ? "" : model }, word(`link.${page}`))),
    ...formats.map((format) => html("a", { href: cadAddress(found.model, format), download: "" }, format.toUpperCase())),
  ];
}
