// What makes a result a sheet for a colleague: the inputs, the part, and its drawing.

import data from "../data.js";
import { splitQuantity } from "../engine/fields.js";
import { word } from "../engine/notices.js";
import { plain } from "../engine/numerals.js";
import { Source } from "../engine/source.js";
import { SIGNED, cadAddress, onwardLinks } from "./address.js";
import { classed, html, section, table, tableRow, variable } from "./elements.js";
import { hasTolerance, quantity } from "./measures.js";

/** @import { Column } from "../data.js" */
/** @import { Found } from "../engine/model-numbers.js" */
/** @import { Typed } from "./address.js" */

// A drawing wider than this leaves no room on paper for the table beside it.
const WIDE_EMS = 43;
const MAIN_COLUMNS = [
  ...data.dimensions,
  ...["shaft_diameter_mm", "housing_bore_mm", "ball_diameter_mm", ...Object.keys(data.mstParts)],
  ...["dynamic_load_rating_kn", "static_load_rating_kn", "permissible_load_n"],
];

/** Who made the sheet, for what and when. A blank is left to be filled in by hand. @param {Typed} typed */
export function titleBlock(typed) {
  const now = new Date();
  const today = [now.getFullYear(), now.getMonth() + 1, now.getDate()].map((part) => String(part).padStart(2, "0")).join("-");
  const cells = [...SIGNED.map((name) => [data.labels[name], typed[name]]), [word("date"), today]];
  return cells.map(([label, text]) => html("div", {}, html("dt", {}, label), html("dd", {}, text)));
}

/** The inputs as they were typed, and the defaults that stood in for others. For print.
 * @param {Typed} typed */
export function inputList(typed) {
  return Object.entries(data.fields).flatMap(([name, field]) => {
    const isIdle = name === (typed.span ? "nuts" : "max-stress");
    const text = typed[name]?.trim() || (name in typed && field.default && !isIdle ? String(field.default) : "");
    if (!text) return [];
    const steps = text.split(";").map((entry) => entry.replace(/^([^:：]*)[:：]/, (_, load) => `${withUnit(load, "N")} : `));
    const value = name === "step" ? steps.join("; ") : (data.words[`choice.${text}`] ?? withUnit(text, field.unit));
    const label = html("dt", {}, data.labels[name], " ", field.symbol && variable(field.symbol));
    return [html("div", { "data-input": name }, label, html("dd", {}, value))];
  });
}

/** @param {string} text @param {string} unit */
function withUnit(text, unit) {
  const { number, rest } = splitQuantity(text);
  return number ? `${number} ${rest.trim() || unit}` : text;
}

/** @param {string} name a table */
export function mainColumns(name) {
  return data.tables[name].columns.filter((column) => MAIN_COLUMNS.includes(column.name));
}

/** A table's value with its unit; a disputed one says so.
 * @param {string} name a table @param {string} model @param {Column} column */
export function cellText(name, model, column) {
  const source = new Source();
  const value = source.optional(name, model, column.name);
  const text = typeof value === "number" ? quantity(value, column.unit, plain, hasTolerance(name, column.name)) : inWords(value);
  return source.doubts.length ? word("disputed", { value: text }) : text;
}

/** @param {string | boolean | null} value */
export function inWords(value) {
  if (typeof value === "boolean") return word(value ? "yes" : "no");
  return value === null ? "—" : (data.words[`choice.${value}`] ?? value);
}

/** @param {Found} found @param {Typed} typed @param {string} page this one */
export function linkRow(found, typed, page) {
  return html("p", { class: "calc-links" }, ...onwardLinks(found, typed, page));
}

/** @param {Found} found */
export function partSection({ table: name, model }) {
  const rows = mainColumns(name).map((column) =>
    tableRow([`${column.label} ${column.symbol}`, cellText(name, model, column)]),
  );
  const body = html("div", { class: "calc-pair" }, table([word("model"), model], rows), drawing(name, model));
  return classed("calc-part", section(word("the_part"), body));
}

/** Kept between results, so that it does not blink at each key. @type {Map<string, Element>} */
const drawings = new Map();

/** The file's English title block gives way to a caption. @param {string} name a table @param {string} model */
function drawing(name, model) {
  if (!(model in data.drawingSizes)) return null;
  if (!drawings.has(model)) {
    const caption = [word("envelope"), name === "mst_assemblies" && ` ${word("centred")}`];
    const [width, height] = data.drawingSizes[model];
    // In ems of the drawing's own type, so that print can keep that legible.
    const style = `--width: ${width}em; aspect-ratio: ${width} / ${height}`;
    const image = html("img", { src: `${cadAddress(model, "svg")}#views`, alt: word("drawing", { model }), style });
    drawings.set(model, html("figure", { class: width > WIDE_EMS ? "calc-drawing calc-wide" : "calc-drawing" }, image, html("figcaption", {}, ...caption)));
  }
  return drawings.get(model) ?? null;
}
