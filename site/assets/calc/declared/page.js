// Keeps a declared calculator's form, its address and its result in step.

import { FieldError, word } from "../engine/notices.js";
import { plain } from "../engine/numerals.js";
import { html, noticeList } from "../view/elements.js";
import { remember } from "../view/history.js";
import { answerFor, asked, idleInputs, ranked } from "./answers.js";
import data from "./calculators.js";
import { isWeight, readInput } from "./inputs.js";
import { modelList } from "./list.js";
import { partsNamed, suggestions } from "./models.js";
import { modelSheet } from "./sheet.js";
import { say } from "./wording.js";

/** @import { Values } from "./answers.js" */
/** @import { Part } from "./calculators.js" */
/** @typedef {Record<string, string>} Typed */

const root = /** @type {HTMLElement} */ (document.querySelector(".calc"));
const calculator = data.calculators[root.dataset.calculator ?? ""];
const controls = [...root.querySelectorAll("input"), ...root.querySelectorAll("select")];

/** @param {string} selector */
function part(selector) {
  return /** @type {HTMLElement} */ (root.querySelector(selector));
}

/** Blank inputs are left out. @param {Typed} typed */
function queryString(typed) {
  const query = String(new URLSearchParams(Object.entries(typed).filter(([, text]) => text)));
  return query && `?${query}`;
}

/** @param {Typed} typed @param {Part} chosen */
function sheetAddress(typed, { model, table }) {
  return queryString({ ...typed, model, table: repeated.has(model) ? table : "" });
}

/** @param {Typed} typed */
function read(typed) {
  /** @type {[Values, FieldError[]]} */
  const [inputs, errors] = [new Map(), []];
  const listed = calculator.parts.filter(({ table }) => !typed.table || table === typed.table);
  // A model that was asked for by name is found in any table.
  const named = () => [listed, calculator.parts].map((among) => partsNamed(among, typed.model)).find(({ length }) => length);
  const parts = typed.model.trim() ? (named() ?? []) : listed;
  if (typed.model.trim() && !parts.length) {
    errors.push(new FieldError("model", { code: "no_model", message: say("no_model", { model: typed.model.slice(0, 48) }) }));
  }
  for (const input of calculator.inputs) {
    try {
      const value = readInput(input, typed[input.name]);
      if (value !== null) inputs.set(input.name, value);
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      errors.push(error);
    }
  }
  return { parts, inputs, errors };
}

/** @param {Typed} typed @param {Part[]} parts @param {Values} inputs */
function result(typed, parts, inputs) {
  const wanted = asked(calculator, inputs);
  const answers = ranked(parts.map((each) => answerFor(wanted, inputs, each)));
  if (!typed.model.trim()) return modelList(wanted, inputs, answers, (chosen) => sheetAddress(typed, chosen));
  const listAddress = `./${queryString({ ...typed, model: "" })}`;
  return answers.flatMap((answer) => modelSheet(wanted, answer, typed, listAddress));
}

/** @param {Typed} typed @param {Values} inputs */
function aboutInputs(typed, inputs) {
  const { quantities } = Object.values(calculator.tables)[0];
  const warnings = idleInputs(calculator, inputs).map(({ name, blank }) => {
    const others = new Intl.ListFormat(document.documentElement.lang).format(blank.map((each) => quantities[each].label));
    return { code: "idle", message: say("idle", { of: quantities[name].label, blank: others }) };
  });
  for (const { name, field } of calculator.inputs.filter((input) => isWeight(input, typed[input.name]))) {
    const value = `${plain(inputs.get(name) ?? 0)} ${field.unit}`;
    warnings.push({ code: "weight", message: say("weight", { of: quantities[name].label, value }) });
  }
  return noticeList("warning", warnings);
}

/** What stands in place of a result. @param {Typed} typed @param {FieldError[]} errors */
function refusal(typed, errors) {
  const near = errors[0].field === "model" ? suggestions(calculator.parts, typed.model) : [];
  const links = near.map((each) => html("a", { href: sheetAddress(typed, each) }, each.model));
  const offer = links.length > 0 && html("p", { class: "calc-links" }, word("did_you_mean"), ...links);
  return [html("div", { class: "calc-empty" }, html("p", {}, word("no_result")), offer)];
}

/** A form that is not filled in yet is prompted, not scolded. @param {FieldError[]} errors */
function mark(errors) {
  for (const control of controls) {
    const [error, message] = [errors.find(({ field }) => field === control.name), part(`#${control.id}-error`)];
    const isWrong = Boolean(error) && error?.code !== "required";
    message.textContent = error?.message ?? "";
    message.className = isWrong ? "calc-error" : "calc-prompt";
    message.dataset.code = error?.code ?? "";
    control.setAttribute("aria-invalid", String(isWrong));
  }
}

/** One line for a phone, where the result is below the form, and for a screen reader. @param {Element} shown */
function summary(shown) {
  const gist = [...shown.querySelectorAll(".declared-gist, .declared-passes, .calc-warnings li:first-child span")];
  const figures = [...shown.querySelectorAll(".calc-tile")].map(({ children: [label, text] }) => `${label.textContent}: ${text.textContent}`);
  return [...gist.map(({ textContent }) => textContent), ...figures.slice(0, 2)].join(" · ");
}

function update() {
  const typed = Object.fromEntries(controls.map(({ name, value }) => [name, value]));
  const shown = part(".calc-result");
  // Emptied first, so that no failure can leave the last result beside new inputs.
  shown.replaceChildren();
  const { parts, inputs, errors } = read(typed);
  mark(errors);
  const children = errors.length ? refusal(typed, errors) : [aboutInputs(typed, inputs), ...result(typed, parts, inputs)];
  shown.append(...children.filter((child) => child !== false));
  part(".calc-status").textContent = errors[0]?.message ?? summary(shown);
  part(".calc-address").textContent = location.href.split(/[?#]/)[0] + queryString(typed);
  root.toggleAttribute("data-has-result", !errors.length);
  return typed;
}

// Model numbers that several tables list.
const [seen, repeated] = [new Set(), new Set()];
for (const { model } of calculator.parts) (seen.has(model) ? repeated : seen).add(model);

const query = new URLSearchParams(location.search);
for (const control of controls) {
  control.value = query.get(control.name) ?? "";
  if (control instanceof HTMLSelectElement && control.selectedIndex < 0) control.value = "";
}
root.addEventListener("input", () => remember(queryString(update())));
root.addEventListener("submit", (event) => event.preventDefault());
part(".calc-print").addEventListener("click", () => window.print());
update();
root.toggleAttribute("data-ready", true);
