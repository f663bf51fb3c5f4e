import data from "../data.js";
import { lookUp } from "../engine/model-numbers.js";
import { word } from "../engine/notices.js";
import { html, noticeList, section, table, tableRow, textOutput, tile, tiles } from "../view/elements.js";
import { start } from "../view/form.js";
import { hasTolerance, measured } from "../view/measures.js";
import { inWords, linkRow } from "../view/sheet.js";

/** @import { Row } from "../data.js" */

start((inputs, typed) => {
  const product = lookUp(inputs.model);
  const name = textOutput("order_number", product.order_number);
  const pieces = product.decoded.map(({ text, meaning }) =>
    html("div", {}, html("dt", {}, text), html("dd", {}, meaning)),
  );
  const parts = product.parts.map(({ role, table: name, values }) =>
    section(data.tables[product.table].columns.find((column) => column.name === role)?.label ?? role, valueTable(name, values, `parts.${role}.`)),
  );
  return [
    noticeList("warning", product.warnings),
    tiles([tile(word("order_number"), [name])], "calc-lead"),
    html("dl", { class: "calc-pieces" }, ...pieces),
    html("p", { class: "calc-remark" }, word("inferred_patterns")),
    linkRow(inputs.model, typed, "model-number"),
    section(word("values"), valueTable(product.table, product.values)),
    ...parts,
  ];
});

/** @param {string} name a table @param {Row} row @param {string} path where the JSON has the row */
function valueTable(name, row, path = "") {
  const rows = data.tables[name].columns.map(({ name: field, label, symbol, unit }) =>
    tableRow([`${label} ${symbol}`, cell(path + field, row[field], unit, hasTolerance(name, field))]),
  );
  return table([word("model"), textOutput(`${path}model`, row.model)], rows);
}

/** Table values are not rounded. @param {string} key @param {any} value @param {string} unit
 * @param {boolean} isToleranced */
function cell(key, value, unit, isToleranced) {
  if (value === null) return inWords(value);
  if (typeof value !== "number") return textOutput(key, inWords(value));
  return html("span", {}, ...measured(key, value, unit, (number) => String(number).replace("-", "−"), isToleranced));
}
