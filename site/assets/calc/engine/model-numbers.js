import data from "../data.js";
import { fold } from "./fields.js";
import { FieldError, notice, rounded } from "./notices.js";
import { Source, rowOf } from "./source.js";

/** @import { Row } from "../data.js" */
/** @typedef {{table: string, model: string, options: string[]}} Found */

const WITH_OPTIONS = /^(MST\d{7,})(M|C1|MC1|C1M)$/;
const UNTABULATED = { inner_ring: /^ST\d*I/, felt_seal: /^ST.*DD/ };
// Closing the gap would turn ST6.0 into ST60.
const SPLIT_SIZE = /\d\D+\d/;
const LONGEST = 24;
const SUGGESTIONS = 3;
const KNOWN = new Map(
  data.products.flatMap((table) =>
    data.tables[table].rows.map(({ model }) => [squeeze(model), { table, model }]),
  ),
);

/** A model number that no table has, with the real ones that come nearest. */
export class UnknownModel extends FieldError {
  /** @param {string} key */
  constructor(key) {
    // Another family may be nearer in digits, but is no stand-in for one that exists.
    const nearest = [...KNOWN]
      .map(([real, { model }]) => ({
        model,
        isForeign: Number(pieces(real)[0] !== pieces(key)[0]),
        cost: distance(key, real),
      }))
      .sort((first, second) => first.isForeign - second.isForeign || first.cost - second.cost)
      .slice(0, SUGGESTIONS)
      .map(({ model }) => String(model));
    const kind = Object.entries(UNTABULATED).find(([, pattern]) => pattern.test(key))?.[0];
    const message = kind ? `not_tabulated.${kind}` : "unknown_model";
    super("model", notice(message, { nearest: nearest.join(", ") }));
    this.nearest = nearest;
  }
}

/** @param {string} typed @returns {Found} */
export function find(typed) {
  const whole = squeeze(typed);
  if (!whole) throw new FieldError("model", notice("no_model"));
  const [, key = whole, options = ""] = WITH_OPTIONS.exec(whole) ?? [];
  const found = KNOWN.get(key);
  if (!found || (key.startsWith("ST") && SPLIT_SIZE.test(fold(typed)))) {
    throw new UnknownModel([...key].slice(0, LONGEST).join(""));
  }
  return { ...found, options: ["M", "C1"].filter((option) => options.includes(option)) };
}

/** @param {Found} found */
export function optionWarnings(found) {
  return found.options.map((option) => notice(`option_not_tabulated.${option}`));
}

/** The catalog rates the cage alone, as if all of it were inside the nut. @param {Source} source @param {Found} found */
export function cageWarnings(source, { table, model }) {
  if (table !== "mst_assemblies") return [];
  const [cage, nut] = ["cage", "nut"].map((role) => source.optional(data.mstParts[role], source.optional(table, model, role), "length_mm"));
  if (!(cage && nut && cage > nut)) return [];
  const load = source.optional(table, model, "permissible_load_n");
  return [notice("cage_longer_than_nut", { cage, nut, load: load || "—", share: load ? rounded((load * nut) / cage) : "—" })];
}

/** @param {Found} found */
export function lookUp(found) {
  const source = new Source();
  const values = wholeRow(source, found.table, found.model);
  const roles = found.table === "mst_assemblies" ? Object.entries(data.mstParts) : [];
  const parts = roles.map(([role, table]) => ({
    role,
    table,
    values: wholeRow(source, table, values[role]),
  }));
  return {
    model: found.model,
    order_number: [found.model, ...found.options].join(" "),
    table: found.table,
    values,
    decoded: segments(found, values).map(([text, meaning]) => ({
      text,
      meaning: notice(`means.${meaning}`, { value: text }).message,
    })),
    parts,
    warnings: [...cageWarnings(source, found), ...optionWarnings(found), ...source.doubts],
  };
}

/** @param {string} typed */
function squeeze(typed) {
  return fold(typed)
    .toUpperCase()
    .replace(/[\s\-—_.·・•×…/ー]+/g, "")
    .replace(/型?形?$/, "");
}

/** @param {Source} source @param {string} table @param {string} model @returns {Row} */
function wholeRow(source, table, model) {
  source.value(table, model, "model");
  const fields = Object.keys(rowOf(table, model) ?? {});
  return Object.fromEntries(fields.map((field) => [field, source.optional(table, model, field)]));
}

/** The number cut into pieces, each with the name of its meaning.
 * @param {Found} found @param {Row} row @returns {string[][]} */
function segments({ table, model, options }, row) {
  const size = [String(row.size), "shaft_diameter"];
  const [series, middle, last] = [model.slice(0, 2), model.slice(2, -2), model.slice(-2)];
  const digits = model.split("-")[1];
  switch (table) {
    case "die_set_cages":
      return [
        [series, series],
        [model.slice(2, 4), "shaft_diameter"],
        [model.slice(4), "cage_length"],
      ];
    case "st_models":
      return [
        ["ST", "ST"],
        size,
        ...(row.is_sealed ? [["UU", "sealed"]] : []),
        ...(row.load_type === "medium" ? [["B", "medium"]] : []),
      ];
    case "mst_assemblies":
      return [
        ["MST", "MST"],
        size,
        [digits.slice(0, 2), "cage_length"],
        [digits.slice(2, 4), "nut_length"],
        [digits.slice(4), "shaft_length"],
        ...options.map((option) => [option, `option_${option}`]),
      ];
    case "mst_shafts":
      return [["T", "shaft"], size, [model.slice(2), "shaft_length"]];
    case "mst_cages":
      return [["M", "cage"], size, [middle, "nut_bore"], [last, "cage_length"]];
    default:
      return [["S", "nut"], [model[1], "nut_bore"], [middle, "outer_diameter"], [last, "nut_length"]];
  }
}

/** The family counts most, then the size, then the letters after it in any order.
 * @param {string} typed @param {string} real */
function distance(typed, real) {
  const [family, digits, suffix] = pieces(typed);
  const [realFamily, realDigits, realSuffix] = pieces(real);
  const [size, realSize] = [Number(digits), Number(realDigits)];
  const apart = Math.abs(size - realSize) / Math.max(size, realSize, 1);
  // A long number is several dimensions in a row, of which the shaft comes first.
  const sizeCost =
    Math.max(digits.length, realDigits.length) <= 3
      ? 4 * apart
      : edits(digits, realDigits) + apart + Number(digits[0] !== realDigits[0]) / 2;
  const unshared = [...new Set(suffix + realSuffix)].filter(
    (letter) => suffix.includes(letter) !== realSuffix.includes(letter),
  );
  return 3 * edits(family, realFamily) + sizeCost + 0.75 * unshared.length;
}

/** @param {string} key */
function pieces(key) {
  return (/^(\D*)(\d*)(.*)$/s.exec(key) ?? []).slice(1);
}

/** Levenshtein distance. @param {string} first @param {string} second */
function edits(first, second) {
  let above = [...Array(second.length + 1).keys()];
  [...first].forEach((letter, i) => {
    const row = [i + 1];
    [...second].forEach((other, j) => {
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + Number(letter !== other)));
    });
    above = row;
  });
  return above[second.length];
}
