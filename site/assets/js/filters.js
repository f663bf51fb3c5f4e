// Whether a row of a table, or an item of a list, passes the filters. Each is read only once.

import { fold, squeeze, withoutOptions } from "./text.js";

/** @typedef {[name: string, wanted: string]} Filter */
/** @typedef {Record<string, [label: string, unit: string]>} Labels */
/** @typedef {{text: string, number: number, isInDoubt: boolean}} Value */

/** NaN for a gap or a word. @param {string} text */
export const numberIn = (text) =>
  Number(
    fold(text)
      .replace("−", "-")
      .replace(/[,?]|mm$/g, "")
      .trim() || NaN,
  );

export class Item {
  /** @type {Map<string, Value>} */
  #values = new Map();
  /** @type {string | undefined} */
  #key;

  /** @param {Element} element */
  constructor(element) {
    this.element = element;
  }

  /** Its model number, or else all its text. */
  get key() {
    return (this.#key ??= squeeze(this.value("model").text || (this.element.textContent ?? "")));
  }

  /** From a `data-` attribute, or else as it is shown. @param {string} field */
  value(field) {
    let value = this.#values.get(field);
    if (!value) {
      const { element } = this;
      const facet = `data-${field.replaceAll("_", "-")}`;
      const holder = element.hasAttribute(facet) ? element : element.querySelector(`[${facet}]`);
      const shown = element.querySelector(`[data-field="${field}"]`);
      const text = holder?.getAttribute(facet) ?? shown?.textContent ?? "";
      const isInDoubt = Boolean(shown?.parentElement?.matches(".disputed, .missing"));
      this.#values.set(field, (value = { text, number: numberIn(text), isInDoubt }));
    }
    return value;
  }
}

/** `min_FIELD` and `max_FIELD` set a limit, unless a field has that very name. `at_least_FIELD`
 * and `at_most_FIELD` are for that case.
 * @param {string} name @param {Labels} labels */
export function parse(name, labels) {
  const [, limit = "", field = name] = Object.hasOwn(labels, name)
    ? []
    : (/^(min|max)_(.*)/.exec(name.replace(/^at_least_/, "min_").replace(/^at_most_/, "max_")) ?? []);
  return { limit, field };
}

/** @param {Filter} filter @param {Labels} labels */
export function describe([name, wanted], labels) {
  const { limit, field } = parse(name, labels);
  const [label, unit] = labels[field];
  return `${label} ${{ min: "≥", max: "≤" }[limit] ?? "="} ${wanted} ${unit}`.trim();
}

/** @param {Item[]} items @param {string} typed @param {string} options @returns {(item: Item) => boolean} */
function textTest(items, typed, options) {
  const key = squeeze(typed);
  if (items.some((item) => item.key.includes(key))) return (item) => item.key.includes(key);
  const bare = withoutOptions(typed, options);
  return (item) => bare.includes(item.key);
}

/** `with_letters=M,MG L` asks for M or MG, and also L.
 * @param {Filter} filter @param {Labels} labels @returns {(item: Item) => boolean} */
function valueTest([name, wanted], labels) {
  const [{ limit, field }, number] = [parse(name, labels), numberIn(wanted)];
  if (limit) return (item) => (item.value(field).number - number) * (limit === "min" ? 1 : -1) >= 0;
  if (name === "with_letters") {
    const groups = wanted.split(" ").map((group) => group.split(","));
    return (item) => {
      const own = item.value(field).text.split(" ");
      return groups.every((group) => group.some((letters) => own.includes(letters)));
    };
  }
  return (item) =>
    item.value(field).text.replace(/\?$/, "") === wanted || item.value(field).number === number;
}

/** The items that pass, and how many more might if their values were known.
 * @param {Item[]} items @param {Filter[]} filters `q` looks for text
 * @param {Labels} labels @param {string} options the chapter's */
export function sift(items, filters, labels, options) {
  const tests = filters.map(([name, wanted]) => ({
    field: parse(name, labels).field,
    passes: name === "q" ? textTest(items, wanted, options) : valueTest([name, wanted], labels),
  }));
  const possible = items.filter((item) =>
    tests.every(({ field, passes }) => passes(item) || (field !== "q" && item.value(field).isInDoubt)),
  );
  const passed = possible.filter((item) => tests.every(({ passes }) => passes(item)));
  return { passed, unknown: possible.length - passed.length };
}

/** Numbers by value, model numbers naturally, and gaps last either way.
 * @param {Item[]} items @param {string} field @param {number} direction */
export function sorted(items, field, direction) {
  const { compare } = new Intl.Collator("en", { numeric: true });
  return [...items].sort((first, second) => {
    const [a, b] = [first.value(field), second.value(field)];
    const [isAWord, isBWord] = [Number.isNaN(a.number), Number.isNaN(b.number)];
    if (isAWord && isBWord) return direction * compare(a.text, b.text);
    return Number(isAWord) - Number(isBWord) || direction * (a.number - b.number) || 0;
  });
}
