// Reads a query as conditions on each table's columns: a size, a feature, any other value.

import { fold } from "../text.js";
import { Descriptions, isAbout } from "./descriptions.js";
import { cheapest } from "./spelling.js";

/** @import { Column, Index, Remark, Row, Table, Term, Value } from "./types.js" */
/** @import { Vocabulary } from "./vocabulary.js" */
/** @typedef {{column: Column, value: Value, bound?: "min" | "max"}} Condition */
/** @typedef {{named: Condition[], others: Condition[]}} Quantity What a number may be, the likeliest first. */
/**
 * @typedef {object} Match What a query asks of one table.
 * @property {Table} table
 * @property {Condition[]} conditions
 * @property {Row[]} rows
 * @property {string} suffix letters that the model number must have
 * @property {Remark[]} remarks what the table's description says of the query's words
 * @property {Remark[]} asides the same of the chapter's, which need not hold for these rows
 * @property {number} unexplained how many terms say nothing about this table
 * @property {Condition} [unmet] what was asked, where the rows have only the nearest value
 */

/** What each unit measures, and how many of the first of its kind it is. @type {Record<string, [string, number]>} */
const UNITS = {
  mm: ["length", 1],
  cm: ["length", 10],
  um: ["length", 0.001],
  inch: ["length", 25.4],
  g: ["mass", 1],
  kg: ["mass", 1000],
  n: ["force", 1],
  kn: ["force", 1000],
  kgf: ["force", 9.80665],
  lbf: ["force", 4.4482216],
};
const NEUTRAL = ["#filler", "#subject", "#bearing", "#model", "#dimension", "#size"];
/** @type {Record<string, "min" | "max">} */
const BOUNDS = { "#at_least": "min", "#at_most": "max" };

/** @param {Row} row @param {Condition} condition */
export function meets(row, { column, value, bound }) {
  const has = row.values[column.name] ?? null;
  if (!bound || has === null) return has === value;
  return bound === "min" ? Number(has) >= Number(value) : Number(has) <= Number(value);
}

/** The words on one side of a number, up to the next number. @param {Term[]} terms */
function untilNumber(terms) {
  const next = terms.findIndex((term) => term.number !== undefined);
  return next < 0 ? terms : terms.slice(0, next);
}

/** @param {Match[]} matches @param {(match: Match) => number} cost */
const leastBy = (matches, cost) => cheapest(matches, cost, Math.min(...matches.map(cost)));

/** @param {Column} column */
const isYesOrNo = (column) => column.choices.some(({ value }) => typeof value === "boolean");

/** What follows the first digit of a model number. @param {Row} row */
const suffixesOf = (row) => row.model.toLowerCase().replace(/^\D*/, "");

/** Applies each quantity in turn. For one that no row has, the nearest values either side stand in.
 * @param {Match} match @param {Quantity[]} quantities @returns {Match[]} */
function narrowed(match, quantities) {
  let { rows, conditions } = match;
  /** @type {Condition | undefined} */
  let unmet;
  for (const { named, others } of quantities) {
    /** @param {Condition} condition */
    const count = (condition) => rows.filter((row) => meets(row, condition)).length;
    /** @param {string} name */
    const isTaken = (name) => conditions.some(({ column, bound }) => column.name === name && !bound);
    // In "20x32x45" the first number is the size, and the others are whatever they fit best.
    // A limit holds for its likeliest column alone: a load that C fails must not pass by C0.
    const possible = [
      ...(named[0]?.bound ? [named[0]] : named),
      ...(isTaken(match.table.size) ? cheapest(others, (each) => -count(each)) : []),
    ];
    const condition = possible.find((each) => !isTaken(each.column.name) && count(each));
    if (condition)
      [rows, conditions] = [rows.filter((row) => meets(row, condition)), [...conditions, condition]];
    else if (unmet || !named.length || isTaken(named[0].column.name)) return [];
    else unmet = named[0];
  }
  if (!unmet) return rows.length ? [{ ...match, conditions, rows }] : [];
  const [column, wanted] = [unmet.column, Number(unmet.value)];
  const values = rows.map((row) => row.values[column.name]).filter((value) => typeof value === "number");
  const nearest = [
    Math.max(...values.filter((each) => each < wanted)),
    Math.min(...values.filter((each) => each > wanted)),
  ];
  return nearest.filter(Number.isFinite).map((value) => ({
    ...match,
    unmet,
    conditions: [...conditions, { column, value }],
    rows: rows.filter((row) => meets(row, { column, value })),
  }));
}

export class Parts {
  /** @type {Map<string, Term[]>} */
  #cuts = new Map();

  /** @param {Index} index @param {Vocabulary} vocabulary @param {Set<string>} series */
  constructor({ tables, subject, remarks }, vocabulary, series) {
    this.tables = tables;
    this.remarks = remarks;
    this.series = series;
    this.descriptions = new Descriptions(vocabulary);
    this.vocabulary = vocabulary;
    this.subjectWords = subject.flatMap((title) => title.split(/\s+/));
  }

  /** The tables that explain most of the query, with the rows that it asks for or else the nearest.
   * @param {Term[]} terms @param {string} typed the query, whose capitals tell D from d */
  find(terms, typed) {
    // In "stroke bearing 30" the stroke is part of the chapter's name, and not a column.
    const subject = this.#keys(this.subjectWords);
    const telling = terms.filter(({ key }, at) => !(subject.has(key) && terms[at + 1]?.key === "#bearing"));
    const all = this.tables
      .flatMap((table) => this.#match(table, telling, typed))
      .filter((match) => match.unexplained < 3);
    const best = leastBy(all, (match) => Math.floor(match.unexplained)).filter(
      (match) => match.conditions.length || match.suffix || match.remarks.length,
    );
    const exact = leastBy(
      best.filter((match) => !match.unmet),
      (match) => match.unexplained,
    );
    /** @param {Match} match */
    const miss = ({ conditions, unmet }) =>
      Math.abs(Math.log(Number(conditions.at(-1)?.value) / Number(unmet?.value)) || 0);
    return exact.length
      ? exact
      : cheapest(
          leastBy(best, (match) => match.unexplained),
          miss,
        ).slice(0, 3);
  }

  /** What the chapter's description says of the letters after a model's number. @param {string} typed */
  explained(typed) {
    const terms = this.vocabulary.cut(typed.replace(/^\D*[\d.]*/, ""));
    const remarks = this.descriptions.read(this.remarks, terms, new Set(terms), (_, isSaidSo) => isSaidSo);
    return [...new Set(remarks.map(({ sentence }) => sentence))];
  }

  /** The columns that the terms name, the best first. @param {Table} table @param {Term[]} terms */
  columnsNamed(table, terms) {
    return cheapest(table.columns, (column) => -this.#naming(column, terms, "").score, -0.1);
  }

  /** @param {string} name */
  #cut(name) {
    if (!this.#cuts.has(name))
      this.#cuts.set(
        name,
        this.vocabulary.cut(name).filter(({ key }) => key !== "#filler"),
      );
    return this.#cuts.get(name) ?? [];
  }

  /** @param {string[]} names */
  #keys(names) {
    return new Set(names.flatMap((name) => this.#cut(name).map(({ key }) => key)));
  }

  /** The terms that are in the likeliest of some names, and how well they spell it.
   * @param {{names: string[], symbol?: string}} named @param {Term[]} terms @param {string} typed */
  #naming({ names, symbol = "" }, terms, typed) {
    const namings = names.map((name) => {
      const words = this.#cut(name);
      const used = terms.filter((term) => words.some(({ key }) => key === term.key));
      const literal = used.filter((term) => words.some(({ word }) => word === term.word));
      return {
        used,
        isLoose: used.length === 1 && used[0].key !== words.findLast(({ key }) => key !== "#limit")?.key,
        score:
          used.length && used.length + 0.01 * literal.length - 0.1 * Math.max(0, words.length - used.length),
      };
    });
    const used = terms.filter(({ word }) => word === symbol.toLowerCase());
    if (used.length) namings.push({ used, isLoose: false, score: typed.includes(symbol) ? 1.05 : 0.95 });
    return cheapest(namings, ({ score }) => -score)[0] ?? { used: [], isLoose: false, score: 0 };
  }

  /** @param {Table} table @param {Term[]} terms @param {string} typed @returns {Match[]} */
  #match(table, terms, typed) {
    const left = new Set(terms);
    // Yes-or-no columns come first, so that "sealed" does not pick the one series named UU.
    const features = cheapest(table.columns, (column) => Number(!isYesOrNo(column)));
    const conditions = features.flatMap((column) => this.#feature(column, terms, left));
    const suffix = this.#suffix(table.rows, left);
    const remarks = this.descriptions.read(table.remarks, terms, left, (term, isSaidSo) =>
      this.#describes(table, terms, term, isSaidSo),
    );
    const rows = table.rows.filter(
      (row) =>
        suffixesOf(row).includes(suffix) &&
        isAbout(row, remarks) &&
        conditions.every((each) => meets(row, each)),
    );
    // From the end, since a name may stand before or after its number: "20 mm shaft stroke 50".
    const numbers = terms.filter((term) => term.number !== undefined).reverse();
    const quantities = numbers.map((number) => this.#quantity(table, number, terms, left, typed)).reverse();
    const titled = this.#keys(table.names);
    const asides = this.descriptions.read(
      this.remarks,
      terms,
      left,
      (term) => !titled.has(term.key) && this.#describes(table, terms, term, false),
    );
    const unexplained = this.#unexplained(table, left) + 0.1 * asides.length;
    return narrowed({ table, conditions, rows, suffix, remarks, asides, unexplained }, quantities);
  }

  /** Whether a word can describe a part. Beside a number, one that names a column measures it:
   * "length 42" and "42 long" do, but "long 20" may be a long type.
   * @param {Table} table @param {Term[]} terms @param {Term} term
   * @param {boolean} isSaidSo a description has this very word */
  #describes(table, terms, term, isSaidSo) {
    const { key, word } = term;
    if (NEUTRAL.includes(key) || this.series.has(word) || this.#keys(this.subjectWords).has(key))
      return false;
    if (terms.every(({ number }) => number === undefined)) return true;
    const names = [...this.vocabulary.sizeNames, ...table.columns.flatMap((c) => [c.symbol, ...c.names])];
    const headed = names.flatMap((name) => this.#cut(name)).filter((each) => each.key === key);
    const isAfterNumber = terms[terms.indexOf(term) - 1]?.number !== undefined;
    if (Object.hasOwn(BOUNDS, key)) return false;
    return !headed.length || (isSaidSo && !isAfterNumber && headed.every((each) => each.word !== word));
  }

  /** A word that only names one of the columns counts a little, and so breaks ties.
   * @param {Table} table @param {Set<Term>} left */
  #unexplained(table, left) {
    const titled = this.#keys([...table.names, ...this.subjectWords]);
    const headed = this.#keys(table.columns.flatMap((column) => column.names));
    const words = [...left].filter(
      ({ key, number }) => number === undefined && !NEUTRAL.includes(key) && !titled.has(key),
    );
    return words.reduce((sum, { key }) => sum + (headed.has(key) ? 0.01 : 1), 0);
  }

  /** The value that the terms choose for a yes-or-no or category column. They are taken from `left`.
   * @param {Column} column @param {Term[]} terms @param {Set<Term>} left @returns {Condition[]} */
  #feature(column, terms, left) {
    const words = terms.filter((term) => left.has(term) && term.key !== "#filler");
    if (isYesOrNo(column)) {
      const keys = this.#keys(column.names);
      const at = words.findIndex(({ key }) => keys.has(key.replace("#not_", "#")));
      if (at < 0) return [];
      const denial = [words[at - 1], words[at + 1]].find((term) => term?.key === "#without");
      for (const term of [words[at], denial]) if (term) left.delete(term);
      return [{ column, value: !denial && !words[at].key.startsWith("#not_") }];
    }
    // The 20 of "20 kN" or "size 20" is not that of the thread M16×2×20.
    const namings = column.choices
      .map((choice) => ({ value: choice.value, ...this.#naming(choice, words, "") }))
      .filter(
        ({ used, score }) =>
          used.some((term) => term.number === undefined) || score > Math.max(1.5, used.length),
      );
    const [best, second] = cheapest(namings, ({ score }) => -score);
    // "Load" is in both "light load" and "medium load", and so chooses neither.
    const isTelling = best?.used.some(({ key }) =>
      column.choices.some(({ names }) => !this.#keys(names).has(key)),
    );
    if (!isTelling || best.score === second?.score) return [];
    const beside = words.filter((_, at) =>
      [words[at - 1], words[at + 1]].some((term) => best.used.includes(term)),
    );
    for (const term of [...best.used, ...this.#naming(column, beside, "").used]) left.delete(term);
    return [{ column, value: best.value }];
  }

  /** A feature that only the model numbers tell, such as UU for "sealed". @param {Row[]} rows @param {Set<Term>} left */
  #suffix(rows, left) {
    const suffixes = new Set(rows.flatMap((row) => suffixesOf(row).match(/[a-z]{2,}/g) ?? []));
    for (const suffix of suffixes) {
      const term = [...left].find(({ key }) => key === this.#cut(suffix)[0]?.key);
      if (term && left.delete(term)) return suffix;
    }
    return "";
  }

  /** A number is in a column that the words beside it name, or else the size.
   * @param {Table} table @param {Term} number @param {Term[]} terms @param {Set<Term>} left @param {string} typed
   * @returns {Quantity} */
  #quantity(table, number, terms, left, typed) {
    const at = terms.indexOf(number);
    const sides = [terms.slice(at + 1), terms.slice(0, at).reverse()].map((side) =>
      untilNumber(side).filter((term) => left.has(term)),
    );
    const limit = sides.flat().find(({ key }) => Object.hasOwn(BOUNDS, key));
    if (limit) left.delete(limit);
    // A unit that is not converted, such as V, still tells which columns are meant.
    const inUnit = table.columns.filter(({ unit }) => !number.unit && fold(unit) === terms[at + 1]?.word);
    if (inUnit.length) left.delete(terms[at + 1]);
    const possible = (inUnit.length ? inUnit : table.columns).flatMap((column) =>
      this.#condition(column, number, limit && BOUNDS[limit.key]),
    );
    const size = possible.filter(({ column }) => column.name === table.size);
    const titled = this.#keys(table.names);
    for (const side of sides) {
      const namings = [
        ...possible.map((condition) => ({ condition, ...this.#naming(condition.column, side, typed) })),
        ...size.map((condition) => ({
          condition,
          ...this.#naming({ names: this.vocabulary.sizeNames }, side, typed),
        })),
      ].filter(({ used }) => used.some(({ key }) => !titled.has(key)));
      // In "flange, shaft diameter 20" another word parts the flange from the diameter.
      const words = side.filter(({ key }) => key !== "#filler");
      for (const naming of namings) {
        const places = naming.used.map((term) => words.indexOf(term));
        naming.score -= 0.1 * (Math.max(...places) - Math.min(...places) + 1 - places.length);
      }
      const ranked = cheapest(namings, ({ score }) => -score);
      if (!ranked.length) continue;
      const named = ranked
        .filter(({ score }) => score > ranked[0].score - 0.08)
        .map(({ condition }) => condition);
      const sizeKeys = this.#keys(this.vocabulary.sizeNames);
      const also = size.includes(named[0]) ? sides.flat().filter(({ key }) => sizeKeys.has(key)) : [];
      for (const term of [...ranked[0].used, ...also]) left.delete(term);
      // In "flange 20", one word that is not the heading's noun more likely describes the part.
      const isSize = ranked[0].isLoose && size.some((each) => table.rows.some((row) => meets(row, each)));
      return { named: isSize ? size : named, others: [] };
    }
    const isLength = number.unit ? UNITS[number.unit][0] === "length" : !inUnit.length;
    return { named: isLength ? size : possible, others: possible };
  }

  /** The number in a column's unit, if it can be. @param {Column} column @param {Term} term
   * @param {"min" | "max"} [bound] @returns {Condition[]} */
  #condition(column, { number = 0, unit }, bound) {
    // A size that is only the number in a model number has no unit, but is asked for in mm.
    const own = column.unit || (column.name === "size" ? "mm" : "");
    const [kind, factor] = UNITS[this.#cut(`1 ${own}`)[0].unit ?? ""] ?? [];
    if (!column.is_number || (unit && UNITS[unit][0] !== kind)) return [];
    const value = Number((unit ? (number * UNITS[unit][1]) / factor : number).toPrecision(6));
    // Whoever gives a force wants a part that carries it.
    return [{ column, value, bound: bound ?? (unit && kind === "force" ? "min" : undefined) }];
  }
}
