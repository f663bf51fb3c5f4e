// Parts and filtered tables as results.

import { fill } from "../text.js";
import { meets } from "./parts.js";

/** @import { Column, Entry, Index, Row, Table, Value } from "./types.js" */
/** @import { Condition, Match } from "./parts.js" */

export const MOST_RESULTS = 15;
const SIGNS = { min: "≥ ", max: "≤ ", exact: "" };

/** @param {Column} column @param {Value} value */
function shown(column, value) {
  if (value === null) return "–";
  const choice = column.choices.find((each) => each.value === value);
  return (
    choice?.label ??
    `${column.is_number ? String(value).replace("-", "−") : value}\u00a0${column.unit}`.trim()
  );
}

/** @param {Condition} condition */
export const described = ({ column, value, bound }) =>
  column.is_number
    ? `${column.label} ${SIGNS[bound ?? "exact"]}${shown(column, value)}`
    : shown(column, value);

/** A part with its main values, after those that were `asked` for.
 * @param {{table: Table, row: Row}} part @param {Column[]} asked
 * @param {string[]} reasons what a description says of it @returns {Entry} */
export function partEntry({ table, row }, asked = [], reasons = []) {
  const facts = [...new Set([...asked, ...table.columns.filter((column) => column.in_summary)])].map(
    (column) => {
      const name = asked.includes(column)
        ? column.label
        : column.is_number
          ? column.symbol || column.label
          : "";
      const doubt = row.doubtful.includes(column.name) ? "?" : "";
      return `${column.choices.length ? "" : name}\u00a0${shown(column, row.values[column.name] ?? null)}${doubt}`.trim();
    },
  );
  return {
    title: row.model,
    url: row.url,
    text: [...(reasons.length ? reasons : [table.title]), ...facts].join(" · "),
  };
}

/** As the address of its table has them. @param {Match} match */
function filtersOf({ table, conditions, suffix, remarks }) {
  const filters = conditions.map(({ column, value, bound }) => {
    const isSize = table.rows.every(({ values }) => values[column.name] === values[table.size]);
    const field = isSize ? "size" : column.name;
    const isTaken = table.columns.some(({ name }) => name === `${bound}_${field}`);
    const limit = bound && isTaken ? { min: "at_least", max: "at_most" }[bound] : bound;
    return [limit ? `${limit}_${field}` : field, String(value)];
  });
  filters.sort(([a], [b]) => Number(b === "size") - Number(a === "size"));
  if (suffix) filters.push(["q", suffix.toUpperCase()]);
  const letters = remarks.map((each) => each.letters.join()).filter(Boolean);
  return letters.length ? [...filters, ["with_letters", letters.join(" ")]] : filters;
}

/** @param {{title: string, page: string, anchor: string}} table @param {Match} match
 * @param {Record<string, string>} words @returns {Entry} */
function tableEntry(table, match, words) {
  const { conditions, remarks, rows } = match;
  const models =
    rows
      .slice(0, 4)
      .map((row) => row.model)
      .join(", ") + (rows.length > 4 ? ", …" : "");
  const query = String(new URLSearchParams(filtersOf(match)));
  const said = new Set(remarks.map(({ sentence }) => sentence));
  return {
    title: table.title,
    page: conditions.map(described).join(" · "),
    url: `${table.page}${query && `?${query}`}#${table.anchor}`,
    text: [fill(words.count, { count: rows.length }), models, ...said].join(" · "),
  };
}

/** The table of all tables, if one filter gives there the very rows that were found in several.
 * @param {Match[]} found @param {Index} index @returns {Entry[]} */
function jointEntry(found, { all_tables, tables, words }) {
  const matches = found.filter(({ table }) => all_tables?.filters[table.anchor]);
  if (!all_tables || matches.length < 2 || matches.some(({ remarks }) => remarks.length)) return [];
  const [first] = matches;
  const names = filtersOf(first).map(([name]) => name.replace(/^(min|max|at_least|at_most)_/, ""));
  const listed = tables.filter(({ anchor }) =>
    names.every((name) => all_tables.filters[anchor]?.includes(name)),
  );
  const there = listed.flatMap(({ rows }) =>
    rows.filter((row) => first.conditions.every((c) => meets(row, c))),
  );
  const rows = matches.flatMap((match) => match.rows);
  const isSame = rows.length === there.length && new Set([...rows, ...there]).size === rows.length;
  return isSame ? [tableEntry(all_tables, { ...first, rows }, words)] : [];
}

/** The first three show both ways on: a filtered table and a part.
 * @param {Match[]} matches @param {Index} index @returns {Entry[]} */
export function matchEntries(matches, index) {
  const parts = matches.map(({ table, rows, conditions, remarks }) => {
    const asked = conditions
      .map(({ column }) => column)
      .filter((column) => column.is_number && column.name !== table.size);
    const reasons = remarks.map(({ clause }) => clause);
    return rows.slice(0, MOST_RESULTS).map((row) => partEntry({ table, row }, asked, reasons));
  });
  const several = matches.filter(({ rows }) => rows.length > 1);
  const joint = jointEntry(matches, index);
  const tables = [...joint, ...several.map((match) => tableEntry(match.table, match, index.words))];
  if (parts.flat().length <= 2) return [...parts.flat(), ...tables];
  if (matches[0].rows.length === 1) return [parts[0][0], ...tables, ...parts.flat()];
  const early = tables.slice(0, 2);
  return [...early, ...parts.map((each) => each[0]).slice(0, 1), ...tables.slice(2), ...parts.flat()];
}
