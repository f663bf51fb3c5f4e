// Reads the words of a query against what the chapter says of itself and of each table.

import { cheapest, stem } from "./spelling.js";

/** @import { Remark, Row, Term } from "./types.js" */
/** @import { Vocabulary } from "./vocabulary.js" */
/** @typedef {Term & {isDenied: boolean, denial?: Term, term: Term}} Word */

/** "No flange", 不带法兰 and フランジのない all deny a flange. @param {Term[]} terms @returns {Word[]} */
function withDenials(terms) {
  const words = terms.filter(({ key }) => key !== "#filler");
  /** @param {Term | undefined} term @param {boolean} isAfter as only Japanese puts it */
  const denies = (term, isAfter) =>
    term?.key === "#without" && /\p{sc=Hiragana}/u.test(term.word) === isAfter ? term : undefined;
  return words.flatMap((term, at) => {
    const denial = denies(words[at - 1], false) ?? denies(words[at + 1], true);
    return term.key === "#without" ? [] : [{ ...term, term, denial, isDenied: Boolean(denial) }];
  });
}

/** "Short" is found in "a shorter body". @param {Word} said @param {Word} asked */
const isSame = (said, asked) =>
  said.isDenied === asked.isDenied && (said.key === asked.key || said.word === `${asked.word}er`);

/** @param {Row} row @param {Remark[]} remarks each of which must be about it */
export const isAbout = (row, remarks) =>
  remarks.every(({ letters }) => !letters.length || letters.some((each) => row.letters?.includes(each)));

export class Descriptions {
  /** @type {Map<Remark, Word[]>} */
  #words = new Map();

  /** @param {Vocabulary} vocabulary */
  constructor(vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** The remarks that say what the query asks, each time the one that says most of what is left.
   * @param {Remark[]} remarks @param {Term[]} terms @param {Set<Term>} left they take their words from it
   * @param {(term: Term, isSaidSo: boolean) => boolean} isFree whether a word may be taken
   * @returns {Remark[]} */
  read(remarks, terms, left, isFree) {
    const asked = withDenials(terms).filter(({ term }) => left.has(term) && term.number === undefined);
    const offers = remarks.map((remark) => {
      const said = this.#wordsOf(remark);
      /** @param {Word} word */
      const isSaidSo = (word) => said.some((each) => stem(each.word) === stem(word.word));
      const free = asked.filter(
        (word) => said.some((each) => isSame(each, word)) && isFree(word.term, isSaidSo(word)),
      );
      // In "cylindrical nut 25" the nut ends a phrase of the remark, and measures nothing.
      /** @param {Word} word @param {number} at */
      const endsPhrase = (word, at) =>
        free.includes(asked[at - 1]) &&
        terms[terms.indexOf(word.term) + 1]?.number !== undefined &&
        said.some((each, own) => own > 0 && isSame(each, word) && isSame(said[own - 1], asked[at - 1]));
      const used = asked.filter((word, at) => free.includes(word) || endsPhrase(word, at));
      const score =
        used.length + 0.1 * Math.sign(remark.letters.length) + 0.01 * used.filter(isSaidSo).length;
      return { remark, used, score };
    });
    const [best, ...others] = cheapest(
      offers.filter(({ used }) => used.length),
      ({ score }) => -score,
    );
    if (!best) return [];
    for (const { term, denial } of best.used) [term, denial].forEach((each) => each && left.delete(each));
    // One clause may say it of M, and another of MG.
    const alike = others.filter(({ used }) => best.used.every((word) => used.includes(word)));
    const letters = [...new Set([best, ...alike].flatMap(({ remark }) => remark.letters))];
    return [{ ...best.remark, letters }, ...this.read(remarks, terms, left, isFree)];
  }

  /** @param {Remark} remark */
  #wordsOf(remark) {
    if (!this.#words.has(remark)) this.#words.set(remark, withDenials(this.vocabulary.cut(remark.clause)));
    return this.#words.get(remark) ?? [];
  }
}
