// Answers a query from search.json: as a finding's id, a model number, a size or feature, or words.

import { fill, squeeze, withoutOptions } from "../text.js";
import { MOST_RESULTS, described, matchEntries, partEntry } from "./entries.js";
import { Models } from "./models.js";
import { Parts, meets } from "./parts.js";
import { Sections } from "./sections.js";
import { cheapest, distance } from "./spelling.js";
import { Vocabulary } from "./vocabulary.js";

/** @import { Answer, Index } from "./types.js" */

const MOST_SECTIONS = 8;
const LONGEST_QUERY = 120;
const FINDING_ID =
  /(?<![a-z\d])(?:f[\p{Pd}−ー_ ]\s*([a-z\d]{10}|[\da-f]{4,})|f?((?=\d*[a-f])[\da-f]{10}))(?![a-z\d])/u;

export class Search {
  /** @param {Index} index */
  constructor(index) {
    const { tables, sections } = index;
    const named = tables.flatMap((table) => [
      table,
      ...table.columns,
      ...table.columns.flatMap((column) => column.choices),
    ]);
    const corpus = [
      ...sections.flatMap((section) => [section.title, section.text]),
      ...[index, ...tables].flatMap(({ remarks }) => remarks.map(({ clause }) => clause)),
      ...named.flatMap((each) => each.names),
      ...tables.flatMap((table) => table.columns.map((column) => column.symbol)),
    ];
    this.index = index;
    this.words = index.words;
    this.vocabulary = new Vocabulary(index, corpus.join("\n"));
    this.models = new Models(index, this.vocabulary);
    this.parts = new Parts(index, this.vocabulary, this.models.series);
    this.sections = new Sections(sections, this.vocabulary);
  }

  /** @param {string} typed @returns {Answer} */
  answer(typed) {
    const query = typed.normalize("NFKC").trim().slice(0, LONGEST_QUERY);
    if (!query) return { results: [], notice: "" };
    const { results, notice } = this.#byFinding(query) ?? this.#byModel(query) ?? this.#byWords(query);
    if (!results.length) return { results: this.index.starts, notice: this.words.none, isEmpty: true };
    const distinct = results.filter((entry, at) => results.findIndex(({ url }) => url === entry.url) === at);
    return { results: distinct.slice(0, MOST_RESULTS), notice };
  }

  /** @param {string} query @returns {Answer | undefined} */
  #byFinding(query) {
    const match = FINDING_ID.exec(query.toLowerCase());
    if (!match || this.models.named(squeeze(query)).length) return;
    const id = `F-${match[1] ?? match[2]}`;
    const { findings, findings_page } = this.index;
    const results = findings.filter(({ title }) => title.startsWith(id));
    if (results.length) return { results, notice: "" };
    if (!match[1] || !/\d/.test(id) || id.length < 8) return;
    const near = cheapest(findings, ({ title }) => distance(id, title), 2);
    return { results: [...near, findings_page], notice: fill(this.words.no_finding, { typed: id }) };
  }

  /** @param {string} query @returns {Answer | undefined} */
  #byModel(query) {
    const located = this.models.locate(query);
    if (!located) return;
    const [whole, typed] = [squeeze(located.typed), located.typed.toUpperCase()];
    const { terms } = this.vocabulary.read(located.rest);
    // The ways to read it, the most literal first, each with what must then be said.
    const readings = [
      { meant: this.models.named(whole), notice: "" },
      { meant: this.models.plain(located.typed), notice: this.words.with_option },
      { meant: this.models.reordered(whole), notice: this.words.reordered },
    ];
    const { meant, notice } = readings.find((each) => each.meant.length) ?? readings[0];
    const [bare = whole] = withoutOptions(located.typed, this.index.options);
    const key = !meant.length ? bare : notice === this.words.with_option ? meant[0].key : whole;
    const explained = this.parts.explained(located.typed);
    const spelledOut = this.vocabulary.cut(key.replace(/\d+/, " $& "));
    const matches = this.parts
      .find([...terms, ...spelledOut], query)
      .filter((match) => !match.unmet && match.unexplained < 1);

    if (!meant.length) {
      // "KS25" is a series and a size.
      const ofSize = this.models.ofSize(key);
      const own = cheapest(matches, ({ table }) => Number(table !== ofSize[0]?.table));
      if (ofSize.length)
        return {
          results: [...matchEntries(own, this.index), ...ofSize.map((model) => partEntry(model))],
          notice: "",
        };
      const results = this.models.neighbours(key).map((model) => partEntry(model));
      // The pages may tell of a type that has no table.
      const told = this.sections.find(spelledOut.filter((term) => term.number === undefined));
      results.splice(2, 0, ...told.results.slice(0, Number(told.isWhole && !this.models.kin(key).length)));
      return { results, notice: [fill(this.words.no_model, { typed }), ...explained].join(" ") };
    }

    const [{ table, row }] = meant;
    const asked = this.parts.columnsNamed(table, terms).slice(0, 2);
    const [first, ...others] = [...meant, ...this.models.beginning(meant[0].key)].map((model) =>
      partEntry(model, asked),
    );
    // "Sealed ST20" is not ST20, but "ST20 length" is, though another part may be 20 long.
    const variants = matches.filter(
      ({ table: own, rows, conditions }) =>
        terms.length &&
        own === table &&
        !rows.includes(row) &&
        conditions.every((each) => !each.column.is_number || meets(row, each)),
    );
    const about = (this.#byModel(located.rest) ?? this.sections.find(terms, row.model)).results.slice(0, 2);
    const results = [
      ...matchEntries(variants, this.index),
      first,
      ...(asked.length ? [...others, ...about] : [...about, ...others]),
    ];
    return { results, notice: notice && [fill(notice, { typed, model: row.model }), ...explained].join(" ") };
  }

  /** @param {string} query @returns {Answer} */
  #byWords(query) {
    const { terms, correction } = this.vocabulary.read(query);
    const corrected = correction && fill(this.words.corrected, { words: correction });
    const sections = this.sections.find(terms);
    const pages = sections.results.slice(0, MOST_SECTIONS);
    const matches = this.parts.find(terms, query);
    const parts = matchEntries(matches, this.index);
    const key = squeeze(query);
    const begun = key ? this.models.beginning(key) : [];
    const models = [...begun, ...(key.length > 2 ? this.models.containing(key) : [])].map((model) =>
      partEntry(model),
    );
    const [match] = matches;
    const isWhole = match?.unexplained < 1;
    // What the chapter says of a word may be that such parts are not listed, so it is quoted.
    const asides = new Set(isWhole ? match.asides.map(({ sentence }) => sentence) : []);
    const told = [corrected, ...asides].filter(Boolean).join(" ");

    if (!terms.some((term) => term.number !== undefined)) {
      const series = begun
        .filter((model) => model.series === key && key.length > 1)
        .map(({ table }) => `${table.page}#${table.anchor}`);
      const tables = this.index.sections.filter(({ url }) => series.includes(url));
      // Every table whose description has the words comes before any page.
      const first = parts.slice(0, match?.remarks.length ? matches.length + 1 : 1);
      const results = isWhole ? [...first, ...pages, ...parts, ...models] : [...tables, ...pages, ...models];
      return {
        results,
        notice: sections.isWhole || isWhole || models.length ? told : this.words.partly,
      };
    }
    // "58 HRC" and "2870" are no sizes, but "24 mm" is one, though no part has it.
    const isSize = isWhole && (!match.unmet || terms.some((term) => term.unit || term.key.startsWith("#")));
    if (!isSize && key.length > 2 && (sections.isWhole || models.length))
      return { results: [...models, ...pages], notice: corrected };
    if (!match?.unmet) {
      return {
        results: isWhole ? parts : [...parts, ...pages],
        notice: isWhole || (sections.isWhole && !match) ? told : this.words.partly,
      };
    }
    const results = [...parts.slice(0, 3), ...models, ...pages.slice(0, sections.isWhole ? 2 : 0), ...parts];
    const wanted = [...match.conditions.slice(0, -1), match.unmet].map(described).join(" · ");
    return { results, notice: fill(this.words.no_part, { wanted }) };
  }
}
