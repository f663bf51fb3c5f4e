// The form's controls, read and written in the address's terms whatever units they show.

import data from "../data.js";
import { shown, shownAs, toAddress, toForm, useUnits } from "./measures.js";
import { attachStepRows } from "./step-rows.js";

/** @import { Typed } from "./address.js" */
/** @typedef {HTMLInputElement | HTMLSelectElement} Control */

/** @param {HTMLElement} form @param {Typed} initial */
export function attachControls(form, initial) {
  /** @type {Control[]} */
  const controls = [...form.querySelectorAll("input"), ...form.querySelectorAll("select")];
  const named = Object.fromEntries(controls.map((control) => [control.name, control]));
  const [steps, load] = /** @type {HTMLInputElement[]} */ ([named.step, named.load]);
  const drawSteps = steps && attachStepRows(steps, load);
  let system = "";

  /** @param {Typed} typed */
  function write(typed) {
    useUnits((system = typed.units));
    for (const control of controls) restore(control, converted(control.name, typed[control.name], toForm));
    for (const label of form.querySelectorAll("small")) label.textContent = `(${shownAs(label.dataset.unit ?? "").name})`;
    for (const [name, { default: usual, unit }] of Object.entries(data.fields)) {
      if (usual && unit) named[name]?.setAttribute("placeholder", String(shown(Number(usual), unit)));
    }
    drawSteps?.();
  }

  function read() {
    const typed = Object.fromEntries(controls.map(({ name, value }) => [name, converted(name, value, toAddress)]));
    // A change of units keeps what each number means.
    if (typed.units !== system) write(typed);
    return typed;
  }

  write(initial);
  // Nothing that counts is left folded away.
  for (const control of controls) if (initial[control.name]) control.closest("details")?.setAttribute("open", "");
  return { controls, read };
}

/** @param {string} name @param {string} text @param {(text: string, unit: string) => string} convert */
function converted(name, text, convert) {
  if (name !== "step") return convert(text, data.fields[name]?.unit ?? "");
  return text.split(";").map((entry) => entry.replace(/^[^:：]*/, (load) => convert(load, "N"))).join(";");
}

/** @param {Control} control @param {string} text */
function restore(control, text) {
  if (control instanceof HTMLSelectElement) {
    if (!text) return;
    // An unknown choice is shown and refused; falling back to the default would hide it.
    if (![...control.options].some(({ value }) => value === text)) control.add(new Option(text, text));
  }
  control.value = text;
}
