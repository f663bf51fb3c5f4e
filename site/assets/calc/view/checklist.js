// What an engineer signs: the verdict, and every check with what it required and what it found.

import data from "../data.js";
import { leftOpen, passing } from "../engine/checks.js";
import { rounded, word } from "../engine/notices.js";
import { classed, html, table } from "./elements.js";
import { compared } from "./measures.js";

/** @import { Check } from "../engine/checks.js" */
/** @import { Notice } from "../engine/notices.js" */
/** @import { Fit } from "./clearance.js" */

/** @param {Check[]} checks @param {Notice[]} warnings */
export function verdict(checks, warnings) {
  const failed = checks.filter(({ status }) => status === "fail").map(({ name }) => word(`check.${name}`));
  const open = checks.filter(({ status }) => status === "not_checked").length;
  const kind = failed.length ? "fail" : warnings.length ? "warning" : "pass";
  return html(
    "p",
    { class: `calc-verdict${failed.length ? " calc-bad" : ""}`, "data-verdict": kind },
    html("strong", {}, word(`verdict.${kind}`, { checks: failed.join(word("comma")) })),
    ` ${word("verdict.counts", { warnings: warnings.length, open })}`,
  );
}

/** @param {Check[]} checks */
export function checkTable(checks) {
  const header = ["name", "required", "found", "status"].map((key) => word(`checks.${key}`));
  return classed("calc-checks", table(header, checks.map(row)));
}

/** The classes are chosen on the page alone, so their check is made here. @param {Fit | null} fitted @returns {Check} */
export function fitCheck(fitted) {
  if (!fitted) return leftOpen("fit", "no_classes");
  const has = (/** @type {string} */ wanted) => fitted.warnings.some(({ code }) => code === wanted);
  const isAdvised = !has("fit_not_advised");
  const status = has("preload_exceeded") ? "fail" : isAdvised ? "pass" : "warning";
  return { ...passing("fit", status === "pass", "=", true), status };
}

/** @param {Check} check */
function row(check) {
  const { name, status, relation, reason } = check;
  const [found, required] = figures(check);
  const label = word(`check.${name}`);
  return html(
    "tr",
    { "data-check": name, "data-status": status },
    html("th", { scope: "row" }, data.ourChecks.includes(name) ? word("marked_ours", { label }) : label),
    html("td", required ? {} : { class: "calc-blank" }, required ? `${relation === "=" ? "" : `${relation} `}${required}` : "—"),
    html("td", found ? {} : { class: "calc-blank" }, found || "—"),
    html("td", {}, html("strong", {}, word(`status.${status}`)), status === "not_checked" && html("span", {}, reason?.message ?? "")),
  );
}

/** @param {Check} check @returns {string[]} */
function figures({ name, found, required, unit }) {
  if (typeof found === "boolean" || typeof required === "boolean") return [found, required].map((one) => word(one ? "yes" : "no"));
  const isComputed = found !== null && data.computedChecks.includes(name);
  return compared([isComputed ? rounded(found, required ?? undefined) : found, required], unit);
}
