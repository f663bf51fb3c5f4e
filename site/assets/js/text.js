// Text as search and filters compare it.

const LONGEST_MODEL = 48;

/** Full-width letters and case make no difference. @param {string} text */
export const fold = (text) => text.normalize("NFKC").toLowerCase();

/** A model number however it is typed: "ｓｔ 20-uu形" gives "st20uu". @param {string} text */
export const squeeze = (text) =>
  fold(text).replace(/[\s\p{Pd}−_·・/ー]+|(?<!\d)\.|\.(?!\d)/gu, "").replace(/[形型]$/, "");

/** A typed model number less the chapter's options, squeezed, in each way that they can be read.
 * @param {string} typed @param {string} options the pattern, as publish/browser_patterns.py writes it */
export function withoutOptions(typed, options) {
  if (!options || typed.length > LONGEST_MODEL) return [];
  const [text, pattern] = [fold(typed).trim().replace(/[形型]$/, ""), new RegExp(options, "giu")];
  const spellings = [text, text.replace(/[\s\p{Pd}−ー]+/gu, "-"), squeeze(text)];
  const bare = spellings.map((each) => squeeze(each.replace(pattern, "")));
  return [...new Set(bare)].filter((key) => key && key !== squeeze(text));
}

/** @param {string} phrase @param {Record<string, string | number>} values */
export const fill = (phrase, values) => phrase.replace(/\{(\w+)\}/g, (_, name) => String(values[name]));

/** An element whose children, if they are strings, stay text.
 * @template {keyof HTMLElementTagNameMap} Name
 * @param {Name} name @param {Partial<HTMLElementTagNameMap[Name]>} properties @param {(Node | string)[]} children */
export function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}
