import data from "../data.js";
import { fit } from "../engine/fits.js";
import { word } from "../engine/notices.js";
import { life } from "../engine/service-life.js";
import { checkTable, fitCheck, verdict } from "../view/checklist.js";
import { clearanceTiles, limitsTiles } from "../view/clearance.js";
import { html, noticeList, section, textOutput, tile, tiles } from "../view/elements.js";
import { start } from "../view/form.js";
import { loadCase } from "../view/load-case.js";
import { measured } from "../view/measures.js";
import { lifePlot } from "../view/plot.js";
import { linkRow, partSection } from "../view/sheet.js";
import { loadTiles, shaftTiles, verdictTiles } from "../view/verdict.js";
import { stepLabel, working } from "../view/working.js";

const LIVES = /** @type {const} */ ([
  ["l10_rev", "L10"],
  ["l10m_rev", "L10m"],
]);

start((inputs, typed) => {
  const result = life(inputs.model, inputs, inputs);
  // A cage alone has no fit, though its case may bring classes along.
  const fitted = (inputs.shaft || inputs.housing) && inputs.model.table !== "mst_cages" ? fit(inputs.model, inputs) : null;
  const lives = LIVES.filter(([key]) => result[key] !== null).map(([key, symbol]) =>
    tile(`${stepLabel(symbol)} ${symbol}`, measured(key, result[key], "rev")),
  );
  const warnings = new Map([...result.warnings, ...(fitted?.warnings ?? [])].map((one) => [one.message, one]));
  /** @type {Parameters<typeof working>[0]} */
  const calculations = [[data.steps.life, result.symbols]];
  if (fitted) calculations.push([data.steps.fit, fitted.symbols]);
  // The last check is of what the sheet leaves out.
  const checks = result.checks.toSpliced(-1, 0, fitCheck(fitted));
  return [
    html(
      "div",
      { class: "calc-opening" },
      html("h2", {}, textOutput("model", result.model), inputs.model.options.map((/** @type {string} */ o) => ` ${o}`).join("")),
      verdict(checks, [...warnings.values()]),
      tiles(verdictTiles(result), "calc-lead"),
      checkTable(checks),
      noticeList("warning", [...warnings.values()]),
    ),
    tiles([...loadTiles(result), ...shaftTiles(result), ...lives], "calc-more"),
    noticeList("note", result.notes),
    linkRow(inputs.model, typed, "life"),
    loadCase(result.symbols, inputs.step),
    result.motion !== null && section(word("plot"), lifePlot(result)),
    partSection(inputs.model),
    fitted && section(word("link.fit"), tiles([...clearanceTiles(fitted), ...limitsTiles(fitted)], "calc-fit"), noticeList("note", fitted.notes)),
    ...working(calculations),
  ];
});
