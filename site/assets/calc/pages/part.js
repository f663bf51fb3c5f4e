// Shows a part's page in inches and pounds when the address asks for it. The evidence stays as printed.

import { converted } from "../view/inches.js";

const button = /** @type {HTMLElement} */ (document.querySelector("[data-units]"));
/** @type {{inch: Record<string, [string, number]>, columns: Record<string, string>, toleranced: string[]}} */
const { inch, columns, toleranced } = JSON.parse(button.dataset.units ?? "");
const isInch = new URLSearchParams(location.search).get("units") === "inch";

/** @param {string} text a number as the page prints it @param {string} unit */
function inInches(text, unit, isToleranced = false) {
  const value = Number(text.replace("−", "-").replaceAll(",", ""));
  if (!text || Number.isNaN(value)) return text;
  return (text.startsWith("+") ? "+" : "") + String(converted(value, unit, inch[unit][1], { isToleranced })).replace("-", "−");
}

/** @param {Element} scope */
function textsIn(scope) {
  return [scope, ...scope.querySelectorAll("*")].flatMap(({ childNodes }) => [...childNodes].filter((node) => node instanceof Text));
}

/** @param {ParentNode} page */
function convert(page) {
  for (const figure of page.querySelectorAll(":is(.specification, .siblings) [data-field], .drawing [data-size]")) {
    const [name, text] = [figure.getAttribute("data-field") ?? figure.getAttribute("data-size") ?? "", figure.firstChild];
    if (text instanceof Text && name in columns) text.data = inInches(text.data, columns[name], toleranced.includes(name));
  }
  for (const text of [...page.querySelectorAll(".specification td, .siblings thead small")].flatMap(textsIn)) {
    const unit = text.data.trim();
    if (Object.hasOwn(inch, unit)) text.data = text.data.replace(unit, inch[unit][0]);
  }
  for (const text of [...page.querySelectorAll("[data-code]")].flatMap(textsIn)) {
    text.data = text.data.replace(/(\d[\d,.]*) (mm|N)\b/g, (_, number, unit) => `${inInches(number, unit)} ${inch[unit][0]}`);
  }
  for (const words of page.querySelectorAll("[data-in-inches]")) words.textContent = words.getAttribute("data-in-inches");
}

if (isInch) [document, ...[...document.querySelectorAll("template")].map(({ content }) => content)].forEach(convert);
button.addEventListener("click", () => {
  const url = new URL(location.href);
  if (isInch) url.searchParams.delete("units");
  else url.searchParams.set("units", "inch");
  location.replace(url);
});
