// Filters and sorts what is already on the page. Filters are kept in the address.

import { Item, describe, numberIn, parse, sift, sorted } from "./filters.js";

/** @import { Filter, Labels } from "./filters.js" */
/** @typedef {HTMLInputElement | HTMLSelectElement} Control */

// Laying out thousands of rows would stall a phone at every key. tables.css has this number too.
const ROWS_AT_FIRST = 60;

/** Puts a filter of the address into the control for it, if there is one that can hold it.
 * @param {Control[]} controls @param {Filter} filter */
function adopt(controls, [name, wanted]) {
  const control = controls.find((each) => each.name === name || each.dataset.alias === name);
  if (!control) return false;
  const offered = control instanceof HTMLSelectElement ? [...control.options].map(({ value }) => value) : [];
  control.value = offered.find((value) => numberIn(value) === numberIn(wanted)) ?? wanted;
  if (!control.value) control.value = ""; // A list given an unknown value would show a blank.
  if (control.value) control.closest("details")?.setAttribute("open", "");
  return control.value !== "";
}

/** @param {string | undefined} phrase with %1 and %2 @param {(string | number)[]} values */
const say = (phrase = "", ...values) => phrase.replace(/%(\d)/g, (_, at) => String(values[at - 1]));

/** The rows of a table or the items of a list, with their controls. */
class Listing {
  /** @type {Filter[]} Those that no control shows. The note tells them, so that no row is hidden without a word. */
  others = [];
  /** @type {Item[]} */
  passed = [];
  laidOut = 0;

  /** @param {Element} scope holds them, and may hold a form of controls and a product table's note */
  constructor(scope) {
    this.scope = scope;
    this.form = /** @type {HTMLFormElement | null} */ (scope.querySelector("form[data-filters]"));
    this.note = /** @type {HTMLElement | null} */ (scope.querySelector(".filtered"));
    this.rest = /** @type {HTMLElement | null} */ (scope.querySelector("button.rest"));
    this.allColumns = /** @type {HTMLInputElement | null} */ (scope.querySelector(".columns input"));
    this.controls = /** @type {Control[]} */ ([...(this.form?.querySelectorAll("[name]") ?? [])]);
    this.printed = [...scope.querySelectorAll(this.form?.dataset.filters ?? "tbody tr")].map(
      (element) => new Item(element),
    );
    this.items = this.printed;
    /** @type {Labels} */
    this.labels = JSON.parse(this.note?.dataset.labels ?? "{}");
  }

  start() {
    const { form, controls, labels, allColumns } = this;
    const address = new URLSearchParams(location.search);
    const given = [...address].filter(([name, wanted]) => wanted && name !== "model");
    this.others = given.filter(
      (each) => !adopt(controls, each) && Object.hasOwn(labels, parse(each[0], labels).field),
    );
    if (allColumns && address.get("columns") === "all") allColumns.checked = true;
    given.forEach(([name]) => this.#reveal(name));

    const showAll = () => setTimeout(() => this.#applyAndRemember(() => true));
    form?.addEventListener("input", ({ target }) => {
      const { name, dataset } = /** @type {Control} */ (target);
      this.#reveal(name);
      this.#applyAndRemember((other) => other === name || other === dataset.alias);
    });
    form?.addEventListener("reset", showAll);
    form?.addEventListener("submit", (event) => event.preventDefault());
    this.note?.querySelector("button")?.addEventListener("click", () => (form ? form.reset() : showAll()));
    this.rest?.addEventListener("click", () => this.#layOut(Infinity));
    allColumns?.addEventListener("change", () => this.#applyAndRemember());
    this.scope.querySelectorAll("[data-sort]").forEach((label) => this.#sortWith(label));
    this.#apply();
    const frame = this.scope.querySelector(".long .scroll");
    frame?.classList.add("is-started");
    frame?.addEventListener("scroll", () => {
      const isNearEnd = frame.scrollTop + 1.5 * frame.clientHeight > frame.scrollHeight;
      if (isNearEnd && !this.rest?.hidden) this.#layOut(this.laidOut + ROWS_AT_FIRST);
    });
  }

  /** A column that rows are chosen by is shown. @param {string} name */
  #reveal(name) {
    const selector = `[data-sort="${CSS.escape(parse(name, this.labels).field)}"]`;
    const isHidden = this.scope.querySelector(selector) && !this.scope.querySelector(`.brief ${selector}`);
    if (this.allColumns && isHidden) this.allColumns.checked = true;
  }

  #apply() {
    const { form, note, labels, others, items } = this;
    const filled = this.controls.filter(({ value }) => value.trim());
    const active = [...others, ...filled.map(({ name, value }) => /** @type {Filter} */ ([name, value]))];
    const { passed, unknown } = sift(items, active, labels, form?.dataset.options ?? "");
    const shown = new Set((this.passed = passed));
    for (const item of items) item.element.toggleAttribute("hidden", !shown.has(item));
    this.#layOut(ROWS_AT_FIRST);

    const [output, told] = [form?.querySelector("output"), note?.querySelector("span")];
    if (output) {
      const doubt = unknown ? ` · ${say(output.dataset.unknown, unknown)}` : "";
      output.textContent = say(output.dataset.text, passed.length, items.length) + doubt;
    }
    if (told)
      told.textContent = say(told.dataset.text, others.map((each) => describe(each, labels)).join(" · "));
    note?.toggleAttribute("hidden", !others.length);
    return active;
  }

  /** @param {number} most how many of the rows that passed; scrolling or the button brings more */
  #layOut(most) {
    if (!this.rest) return;
    this.laidOut = most;
    this.passed.forEach(({ element }, at) => element.classList.toggle("later", at >= most));
    this.rest.hidden = this.passed.length <= most;
    this.rest.textContent = this.rest.hidden ? "" : say(this.rest.dataset.text, this.passed.length - most);
  }

  /** @param {(name: string) => boolean} [isDropped] which of the filters without a control to end */
  #applyAndRemember(isDropped = () => false) {
    const url = new URL(location.href);
    for (const [name] of this.others) url.searchParams.delete(name);
    for (const { name, dataset } of this.controls)
      for (const each of [name, dataset.alias ?? ""]) url.searchParams.delete(each);
    this.others = this.others.filter(([name]) => !isDropped(name));
    for (const [name, wanted] of this.#apply()) url.searchParams.set(name, wanted);
    if (this.allColumns?.checked) url.searchParams.set("columns", "all");
    else url.searchParams.delete("columns");
    history.replaceState(null, "", url);
  }

  /** A column may have a heading in each of the table's two headers. @param {Element} label */
  #sortWith(label) {
    const [button, heading, table] = [label.closest("button"), label.closest("th"), label.closest("table")];
    if (!button || !heading || !table) return;
    const field = label.getAttribute("data-sort") ?? "";
    button.disabled = false;
    button.addEventListener("click", () => {
      const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      for (const each of table.querySelectorAll("[data-sort]")) {
        const own = each.closest("th");
        if (each.getAttribute("data-sort") !== field) own?.removeAttribute("aria-sort");
        else own?.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
      }
      this.items = sorted(this.printed, field, direction);
      table.tBodies[0].replaceChildren(...this.items.map(({ element }) => element));
      this.#apply();
    });
  }
}

export function attachTables() {
  const withForms = [...document.querySelectorAll("form[data-filters]")].map(
    (form) => form.parentElement ?? form,
  );
  const bare = [...document.querySelectorAll(".products")].filter(
    (table) => !withForms.some((each) => each.contains(table)),
  );
  for (const scope of [...withForms, ...bare]) new Listing(scope).start();
}
