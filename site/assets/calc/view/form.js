// Keeps a calculator's form, its URL and its result in step.

import data from "../data.js";
import { isWeight, readField } from "../engine/fields.js";
import { UnknownModel, find } from "../engine/model-numbers.js";
import { FieldError, word } from "../engine/notices.js";
import { calculatorLink, queryString, readAddress } from "./address.js";
import { attachControls } from "./controls.js";
import { html } from "./elements.js";
import { remember } from "./history.js";
import { inputList, titleBlock } from "./sheet.js";

/** @import { Typed } from "./address.js" */
/** @import { Control } from "./controls.js" */
/** @import { Child } from "./elements.js" */
/** Draws the result of this page's checked inputs, or throws FieldError. `typed` is the whole case.
 * @typedef {(inputs: any, typed: Typed) => Child[]} Render */

// A form that is not filled in yet is prompted, not scolded.
const PROMPTS = ["no_model", "no_load", "no_motion", "no_hours", "no_cycles", "no_stroke", "no_span", "no_overhang"];

/** @param {Render} render */
export function start(render) {
  const root = /** @type {HTMLElement} */ (document.querySelector(".calc"));
  const [form, carried] = [part(root, "form"), readAddress()];
  const { controls, read } = attachControls(form, carried);

  const sign = (/** @type {Typed} */ typed) => part(root, ".calc-title-block").replaceChildren(...titleBlock(typed));
  const update = () => {
    const [own, focused] = [read(), document.activeElement?.id];
    const typed = { ...carried, ...own };
    const result = part(root, ".calc-result");
    // Emptied first, so that no failure can leave the last result beside new inputs.
    result.replaceChildren();
    const { children, errors } = attempt(render, own, typed);
    for (const control of controls) mark(root, control, errors);
    result.append(...children.filter((child) => child !== null && child !== false));
    // A tick box in the result has just been replaced.
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
    part(root, ".calc-status").textContent = summary(result, errors);
    // A sheet opens with its checks, and its inputs follow them.
    const [inputs, opening] = [html("dl", { class: "calc-inputs" }, ...inputList(own)), result.querySelector(".calc-opening")];
    if (opening) opening.after(inputs);
    else result.prepend(inputs);
    sign(typed);
    part(root, ".calc-address").textContent = location.href.split(/[?#]/)[0] + queryString(typed);
    root.toggleAttribute("data-has-result", !errors.length);
    return typed;
  };
  form.addEventListener("input", () => remember(queryString(update())));
  form.addEventListener("submit", (event) => event.preventDefault());
  part(root, ".calc-print").addEventListener("click", () => window.print());
  addEventListener("beforeprint", () => sign({ ...carried, ...read() }));
  update();
  reveal(root);
}

/** Lays the first result out a section a frame, since all at once would stall a slow phone.
 * @param {HTMLElement} root */
async function reveal(root) {
  const sections = [...root.querySelectorAll("section")];
  for (const section of sections) section.classList.add("calc-waiting");
  for (const section of sections) {
    await new Promise(requestAnimationFrame);
    section.classList.remove("calc-waiting");
  }
  root.toggleAttribute("data-ready", true);
}

/** @param {Element} root @param {string} selector */
function part(root, selector) {
  return /** @type {HTMLElement} */ (root.querySelector(selector));
}

/** @param {Render} render @param {Typed} own @param {Typed} typed */
function attempt(render, own, typed) {
  /** @type {FieldError[]} */
  const errors = [];
  /** @template T @param {() => T} action */
  const guarded = (action) => {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      errors.push(error);
    }
  };
  const inputs = Object.fromEntries(
    Object.entries(own).map(([name, text]) => [
      name.replaceAll("-", "_"),
      guarded(() => (name === "model" ? find(text) : name in data.fields ? readField(name, text) : text)),
    ]),
  );
  const weights = Object.keys(own).filter((name) => isWeight(own[name]));
  const children = errors.length ? undefined : guarded(() => render({ ...inputs, weights }, typed));
  return { errors, children: children ?? refusal(errors, typed) };
}

/** What stands in place of a result. @param {FieldError[]} errors @param {Typed} typed */
function refusal(errors, typed) {
  const page = String(document.querySelector(".calc")?.getAttribute("data-page"));
  const general = errors.filter(({ field }) => !(field in typed));
  const nearest = errors.flatMap((error) => (error instanceof UnknownModel ? error.nearest : []));
  const links = nearest.map((model) => calculatorLink(page, { ...typed, model }, model));
  return [
    html(
      "div",
      { class: "calc-empty" },
      html("p", {}, word("no_result")),
      ...general.map(({ code, message }) => html("p", { class: "calc-error", "data-code": code }, message)),
      links.length > 0 && html("p", { class: "calc-links" }, word("did_you_mean"), ...links),
    ),
  ];
}

/** @param {Element} root @param {Control} control @param {FieldError[]} errors */
function mark(root, control, errors) {
  const error = errors.find(({ field }) => field === control.name);
  const isPrompt = !control.value && PROMPTS.includes(error?.code ?? "");
  const message = part(root, `#${control.id}-error`);
  message.textContent = error?.message ?? "";
  message.className = isPrompt ? "calc-prompt" : "calc-error";
  message.dataset.code = error?.code ?? "";
  if (error) control.closest("details")?.setAttribute("open", "");
  if (control.type !== "hidden") return control.setAttribute("aria-invalid", String(Boolean(error) && !isPrompt));
  // The load steps are one hidden field, which stands for rows of inputs.
  const rows = [...(control.parentElement?.querySelectorAll(".calc-steps > div") ?? [])].map((row) => [...row.querySelectorAll("input")]);
  const filled = rows.filter((row) => row.some(({ value }) => value.trim()));
  for (const row of rows) {
    row.forEach((input, column) => {
      const place = { row: filled.indexOf(row), column };
      const isMeant = error && place.row >= 0 && (error.place.row ?? place.row) === place.row && (error.place.column ?? column) === column;
      input.setAttribute("aria-invalid", String(Boolean(isMeant)));
    });
  }
}

/** One line for a phone, where the result is below the form, and for a screen reader,
 * which would otherwise hear the whole sheet at each key.
 * @param {Element} result @param {FieldError[]} errors */
function summary(result, errors) {
  if (errors.length) return errors[0].message;
  /** @param {string} selector */
  const lines = (selector) =>
    [...result.querySelectorAll(selector)].map(({ children: [label, text] }) =>
      [label.textContent, text.textContent].join(": "),
    );
  const verdict = result.querySelector(".calc-verdict.calc-bad strong")?.textContent;
  return [...(verdict ? [verdict] : []), ...lines(".calc-lead .calc-tile"), ...lines(".calc-warnings li").slice(0, 1)].join(" · ");
}
