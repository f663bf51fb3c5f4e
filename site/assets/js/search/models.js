// Finds the model number in a query, and the rows that it names or comes near.

import { fold, squeeze, withoutOptions } from "../text.js";
import { cheapest, distance } from "./spelling.js";
import { LETTER } from "./vocabulary.js";

/** @import { Index, Row, Table } from "./types.js" */
/** @import { Vocabulary } from "./vocabulary.js" */
/** @typedef {{table: Table, row: Row, key: string, series: string, number: number, suffix: string}} Model */

const CHUNK = new RegExp(String.raw`(?:${LETTER}|\d(?:\.\d)?)+`, "gu");
const LONGEST_SUFFIX = 4;
const NEIGHBOURS = 6;

/** "st20uu" is the series "st", the number 20 and the suffix "uu". @param {string} key */
function parse(key) {
  const [, series = "", digits = "", suffix = ""] = /^(\D*)([\d.]*)(.*)$/.exec(key) ?? [];
  return { key, series, number: Number(digits), suffix };
}

/** The same for a model number whose letters are in another order. @param {string} key */
const anagram = (key) => key.replace(/\D/g, "") + [...key.replace(/\d/g, "")].sort().join("");

export class Models {
  /** @param {Index} index @param {Vocabulary} vocabulary */
  constructor({ tables, options }, vocabulary) {
    this.options = options;
    this.vocabulary = vocabulary;
    /** @type {Model[]} */
    this.all = tables.flatMap((table) =>
      table.rows.map((row) => ({ table, row, ...parse(squeeze(row.model)) })),
    );
    this.series = new Set(this.all.map((model) => model.series));
    // In "LMF20 PCD" the symbol asks for a value, unless it could be part of a suffix.
    const suffixes = [...new Set(this.all.map((model) => model.suffix))].join();
    const symbols = tables.flatMap((table) => table.columns.map((column) => fold(column.symbol)));
    this.symbols = new Set(symbols.filter((symbol) => !suffixes.includes(symbol)));
  }

  /** The stretch of a query that is, or looks like, a model number, and the rest. @param {string} query */
  locate(query) {
    const text = fold(query).trim();
    if (this.named(squeeze(text)).length) return { typed: text.replace(/[形型]$/, ""), rest: "" };
    const chunks = [...text.matchAll(CHUNK)].map(({ 0: word, index }) => ({
      word,
      index,
      end: index + word.length,
    }));
    for (const [first, start] of chunks.entries()) {
      // The maker's name may be an option too, but is better left to the rest of the query.
      const optioned = this.vocabulary.isListed(start.word) ? [] : chunks.slice(first);
      let { end } =
        optioned.findLast((last) => this.plain(text.slice(start.index, last.end)).length) ?? start;
      for (const next of chunks.slice(first + 1)) {
        if (next.end <= end) continue;
        if (
          squeeze(text.slice(end, next.index)) ||
          (text[end] === " " && this.symbols.has(next.word) && /\d/.test(text.slice(start.index, end))) ||
          !this.#continues(squeeze(text.slice(start.index, end)), next.word)
        )
          break;
        end = next.end;
      }
      const typed = text.slice(start.index, end);
      const isSize = this.vocabulary.cut(text.slice(end - 1))[0]?.unit && !this.named(squeeze(typed)).length;
      if (this.plain(typed).length || (!isSize && this.#isModelLike(typed, start.word)))
        return { typed, rest: `${text.slice(0, start.index)} ${text.slice(end).replace(/^ ?mm/, "")}` };
    }
    return null;
  }

  /** The rows that have this very number, with any options that were ordered after it.
   * @param {string} key @returns {Model[]} */
  named(key) {
    return this.all.flatMap((model) => {
      if (!key.startsWith(model.key)) return [];
      const added = key.slice(model.key.length);
      if (!added) return [model];
      const options = model.table.options.filter((option) => added.includes(fold(option)));
      if (anagram(fold(options.join(""))) !== anagram(added)) return [];
      return [{ ...model, row: { ...model.row, url: model.row.url.replace(/(?=#|$)/, options.join("")) } }];
    });
  }

  /** The rows that it names once the chapter's options are taken off. @param {string} typed */
  plain(typed) {
    return withoutOptions(typed, this.options).flatMap((key) => this.named(key));
  }

  /** @param {string} key */
  reordered(key) {
    const wanted = anagram(key);
    return this.all.filter((model) => anagram(model.key) === wanted);
  }

  /** After ST10 come ST10B and ST10UU, and only then ST100. @param {string} key */
  beginning(key) {
    const begun = this.all.filter((model) => model.key.startsWith(key));
    return cheapest(begun, (model) => Number(/\d\d/.test(model.key.slice(key.length - 1, key.length + 1))));
  }

  /** @param {string} key */
  containing(key) {
    return this.all.filter((model) => model.key.includes(key));
  }

  /** Those of the series whose size, rather than whole number, was typed: KS25. @param {string} key */
  ofSize(key) {
    const { number, suffix } = parse(key);
    return suffix ? [] : this.beginning(key).filter(({ table, row }) => row.values[table.size] === number);
  }

  /** The same type in other sizes. @param {string} key */
  kin(key) {
    const { series, suffix } = parse(key);
    return this.all.filter((model) => model.series === series && anagram(model.suffix) === anagram(suffix));
  }

  /** The next smaller and larger of its kind, then those spelt most like it. @param {string} key */
  neighbours(key) {
    const [{ number }, kin] = [parse(key), this.kin(key)];
    /** @param {Model} model */
    const gap = (model) => Math.abs(model.number - number) / (model.number + number || 1);
    const [smaller, larger] = [-1, 1].map(
      (side) =>
        cheapest(
          kin.filter((model) => (model.number - number) * side > 0),
          gap,
        )[0],
    );
    const [alike, ...others] = cheapest(
      this.all,
      (model) =>
        distance(key, model.key) / 2 +
        distance(anagram(key), anagram(model.key)) / 4 +
        4 * Math.min(gap(model), 0.2),
    );
    const nearest = cheapest([...kin.filter((model) => !gap(model)), smaller, larger].filter(Boolean), gap);
    const begun = this.beginning(key);
    // With letters added that no table has, the model without them is the nearest.
    const base = this.all.filter((model) => key.startsWith(model.key) && model.number === number);
    return [
      ...new Set([
        ...cheapest(base, (model) => -model.key.length).slice(0, 1),
        ...nearest,
        begun[0] ?? alike,
        ...begun,
        alike,
        ...others,
      ]),
    ]
      .filter(Boolean)
      .slice(0, NEIGHBOURS);
  }

  /** Whether a word is more of the model number `key`. @param {string} key @param {string} word */
  #continues(key, word) {
    if (/\d/.test(word) && this.beginning(key + word).length) return true;
    if (this.named(key + word).length || this.reordered(key + word).length) return true;
    if (/^\d/.test(word))
      return !this.named(key).length && /^\d+$|^\d+\D{1,4}$/.test(word) && !/\dmm$/.test(word);
    return word.length < LONGEST_SUFFIX && !this.vocabulary.isListed(word);
  }

  /** @param {string} typed @param {string} first its first word */
  #isModelLike(typed, first) {
    const key = squeeze(typed);
    const { series, number, suffix } = parse(key);
    if (this.named(key).length) return true;
    if (!/\d/.test(key) || /\dmm$/.test(typed) || (key.includes(".") && series.length < 2)) return false;
    if (this.reordered(key).length || (this.series.has(series) && series.length > 1)) return true;
    // It ends as our models do, so it is one even if a page has it as an example.
    const hasOurSuffix = suffix.length > 1 && this.all.some((model) => model.suffix === suffix);
    if (hasOurSuffix && series.length > 1 && /\d/.test(first)) return true;
    const letters = parse(first).series;
    const isWord = this.vocabulary.knows(first) || (letters.length > 1 && this.vocabulary.knows(letters));
    // One letter and a small number are a symbol and its value, or a fit.
    if (this.series.has(series))
      return number > (series ? 99 : 999) && (series === first || !this.vocabulary.knows(first));
    if (isWord && !this.series.has(letters) && !suffix) return false;
    return (
      series.length > 1 &&
      series.length <= LONGEST_SUFFIX &&
      (this.series.has(letters) || (/\d/.test(first) && !this.vocabulary.knows(first)))
    );
  }
}
