import data from "../data.js";
import { notice, word } from "../engine/notices.js";
import { beside, plain, significant } from "../engine/numerals.js";
import { inputNotes, inputWarnings } from "../engine/remarks.js";
import { select } from "../engine/selection.js";
import { rowOf } from "../engine/source.js";
import { calculatorLink, onwardLinks } from "../view/address.js";
import { checkTable } from "../view/checklist.js";
import { compareBar, comparison, tickBox, ticked } from "../view/compare.js";
import { classed, html, noticeList, section, table, tableRow, textOutput, tile, tiles } from "../view/elements.js";
import { start } from "../view/form.js";
import { loadCase } from "../view/load-case.js";
import { hasTolerance, shown, shownAs } from "../view/measures.js";
import { verdictTiles } from "../view/verdict.js";
import { stepLabel, working } from "../view/working.js";

/** @import { Notice } from "../engine/notices.js" */
/** @import { Rejection } from "../engine/selection.js" */
/** @import { Life } from "../engine/service-life.js" */
/** @import { Typed } from "../view/address.js" */

const TABLE = "st_models";
// The bore is in the model number, and a phone has no room for it twice.
const DIMENSIONS = data.dimensions.filter((name) => name !== "bore_mm");
// On paper. The list is smallest first, so these are its best rows.
const PRINTED_ROWS = 10;
const WITH_FW = "static_overload_with_fw";

start((inputs, typed) => {
  const { matches, nearest, skipped, near_misses: nearMisses, causes, rejected } = select(inputs, inputs);
  const omitted = skipped.length > 0 && skippedModels(skipped);
  if (!matches.length) {
    const lead = tiles([tile(word("smallest"), [word("none")], null, true)], "calc-lead");
    // A mistyped input may be the reason, and there is no match to carry the remark.
    const remarks = [noticeList("warning", [...inputWarnings(inputs)]), noticeList("note", [...inputNotes(inputs)])];
    const opening = html("div", { class: "calc-opening" }, lead, causeList(causes), ...remarks);
    return [opening, nearest.length > 0 && nearestModels(nearest, typed), omitted];
  }
  const [first] = matches;
  const ticks = ticked(matches, rejected, inputs.compare);
  const list = [
    classed("calc-matches", matchTable(matches, ticks.chosen, typed)),
    matches.length > PRINTED_ROWS && html("p", { class: "calc-remark calc-printed" }, word("best_rows", { count: PRINTED_ROWS })),
    matches.length > 1 && compareBar(ticks.chosen),
  ];
  return [
    html(
      "div",
      { class: "calc-opening" },
      tiles([tile(word("smallest"), [textOutput("model", first.model)]), ...verdictTiles(first)], "calc-lead"),
      noticeList("warning", sharedWarnings(matches)),
      noticeList("note", first.notes),
    ),
    section(word("matches", { count: matches.length }), html("div", {}, ...list)),
    nearMisses.length > 0 && section(word("near_misses"), nearMissTable(nearMisses, typed)),
    omitted,
    comparison(ticks, (model) => linksOf(model, typed)),
    section(word("checks.of", { model: first.model }), checkTable(first.checks)),
    loadCase(first.symbols, inputs.step),
    ...working([[data.steps.life, first.symbols]], word("working_for", { model: first.model })),
  ];
});

/** First to its life, then to its part, fit and files, with the conditions that it was judged by.
 * @param {string} model @param {Typed} typed */
function linksOf(model, typed) {
  const judged = { ...typed, model, k: rowOf(TABLE, model)?.equivalent_factor_per_mm ? "" : typed.k };
  const found = { table: TABLE, model, options: [] };
  return [calculatorLink("life", judged, model), ...onwardLinks(found, judged, "life", "select")];
}

/** @param {Life[]} matches @param {Life[]} chosen @param {Typed} typed */
function matchTable(matches, chosen, typed) {
  const columns = data.tables[TABLE].columns.filter(({ name }) => DIMENSIONS.includes(name));
  const shaft = matches[0].shaft_stress_mpa === null ? [] : [["sigma", "MPa", "stress"], ["delta", "mm", "deflection"]];
  const header = [word("model"), ...lifeHeader(), ...shaft.map(([, unit, name]) => `${word(`check.shaft_${name}`)} (${shownAs(unit).name})`)];
  const rows = matches.map(({ model, life_h: hours, static_safety: safety, symbols, warnings }, place) => {
    const row = rowOf(TABLE, model) ?? {};
    const sizes = columns.map(({ name, unit }) => (row[name] === null ? "—" : plain(shown(row[name], unit, hasTolerance(TABLE, name)))));
    const bending = shaft.map(([symbol, unit]) => significant(symbols[symbol] / shownAs(unit).size));
    const [life, ...onward] = linksOf(model, typed);
    const name = html("span", { class: "calc-tick" }, tickBox(model, chosen), life);
    const links = html("span", { class: "calc-links" }, ...onward);
    const marks = { ...(warnings.length && { "data-warned": "" }), ...(place >= PRINTED_ROWS && { "data-unprinted": "" }) };
    return tableRow([name, significant(hours), significant(safety), ...bending, ...sizes, links], { "data-model": model, ...marks });
  });
  return table([...header, ...columns.map(({ label, unit }) => `${label} (${shownAs(unit).name})`), word("links")], rows);
}

function lifeHeader() {
  return [`${word("life_h")} (h)`, stepLabel("fs")];
}

/** @param {Rejection[]} nearMisses @param {Typed} typed */
function nearMissTable(nearMisses, typed) {
  const rows = nearMisses.map(({ model, reasons, result }) => {
    const figures = [result?.life_h, result?.static_safety].map((value) => significant(value ?? 0));
    return tableRow([linksOf(model, typed)[0], ...figures, reasons.map(({ message }) => message).join(" ")], { "data-near-miss": model });
  });
  return classed("calc-near-misses", table([word("model"), ...lifeHeader(), word("lacks")], rows));
}

/** Each warning once, with the models that it concerns. @param {Life[]} matches */
function sharedWarnings(matches) {
  const all = matches.flatMap(({ model, warnings }) => warnings.filter(({ code }) => code !== WITH_FW).map((w) => ({ ...w, model })));
  const shared = [...new Map(all.map(({ message, code }) => [message, code]))].map(([message, code]) => {
    const models = all.filter((one) => one.message === message).map(({ model }) => model);
    const concernsAll = models.length === matches.length;
    return { code, message: concernsAll ? message : `${models.join(", ")}: ${message}` };
  });
  // Each of these has a figure of its own, and would repeat a long message.
  const overloaded = matches.flatMap(({ model, checks }) =>
    checks.filter(({ reason }) => reason?.code === WITH_FW).map(({ found }) => `${model} (${beside(Number(found), 1)})`),
  );
  return [...(overloaded.length ? [notice(`${WITH_FW}.models`, { models: overloaded.join(", ") })] : []), ...shared];
}

/** @param {Notice[]} causes */
function causeList(causes) {
  /** @type {Record<string, string>} */
  const families = { try_mst: "mst", try_die_set: "ks-bs" };
  const items = causes.map(({ code, message }) => {
    const page = families[code];
    const link = page && html("a", { href: `../../${page}/` }, word(`link.${page}`));
    return html("li", { "data-code": code }, html("span", {}, message), " ", link ?? null);
  });
  return html("ul", { class: "calc-notices calc-causes" }, ...items);
}

/** @param {Rejection[]} nearest @param {Typed} typed */
function nearestModels(nearest, typed) {
  const items = nearest.map(({ model, reasons }) => {
    const misses = reasons.map(({ message }) => html("li", {}, message));
    return html("li", { "data-nearest": model }, linksOf(model, typed)[0], html("ul", {}, ...misses));
  });
  return section(word("nearest"), html("ul", { class: "calc-nearest" }, ...items));
}

/** @param {Rejection[]} skipped */
function skippedModels(skipped) {
  const withoutK = skipped.filter(({ reasons }) => reasons[0].code === "no_k");
  const models = withoutK.map(({ model }) => model).join(", ");
  const others = skipped.filter((one) => !withoutK.includes(one)).flatMap(({ reasons }) => reasons);
  const lackOfK = models ? [{ code: "no_k", message: word("skipped", { models }) }] : [];
  return noticeList("note", [...lackOfK, ...others]);
}
