// Hands the case in the address on through every link of the site, so that no page loses it.

const CASE = `load step moment span overhang overhang-min stroke cycles rpm nuts fh ft fw k lubricant
  temperature hardness hours min-static-safety max-stress max-deflection shaft-diameter
  max-outer-diameter max-length sealed shaft housing units compare project author checker`.split(/\s+/);
// On other pages, `model` picks or filters what the page shows.
const TAKES_MODEL = /\/(calculators|guide)\//;
const root = new URL("../../", import.meta.url).href;
/** Each link's own address, and what was last made of it. @type {WeakMap<Element, [string, string]>} */
const rewritten = new WeakMap();

/** The MST page has a column `shaft`, which would take the class for a filter.
 * @param {string} name @param {string} path */
function nameAt(name, path) {
  return name === "shaft" && path.endsWith("/mst/") ? "shaft-class" : name;
}

/** @param {Element | null} link */
function carry(link) {
  if (!(link instanceof HTMLAnchorElement) || !link.href.startsWith(root) || !link.pathname.endsWith("/")) return;
  // An example replaces the case, and a result's own links bring the case that it was judged by.
  if (link.matches(".calc-examples a, [data-has-case], [href^='#']")) return;
  // The MST builder writes its links anew for each assembly.
  const [own, last] = rewritten.get(link) ?? [];
  const original = own && link.href === last ? own : link.href;
  const [url, given] = [new URL(original), new URLSearchParams(location.search)];
  const hasModel = TAKES_MODEL.test(url.pathname) && (TAKES_MODEL.test(location.pathname) || location.pathname.endsWith("/mst/"));
  for (const name of [...(hasModel ? ["model"] : []), ...CASE]) {
    const there = nameAt(name, url.pathname);
    if (url.searchParams.has(there)) continue;
    for (const value of given.getAll(nameAt(name, location.pathname))) url.searchParams.append(there, value);
  }
  if (link.href !== url.href) link.href = url.href;
  rewritten.set(link, [original, link.href]);
}

function carryNavigation() {
  document.querySelectorAll("nav a").forEach(carry);
}

if (location.search) document.querySelectorAll("a").forEach(carry);
// A calculator changes the address as one types.
document.addEventListener("input", carryNavigation);
for (const type of ["pointerover", "pointerdown", "focusin", "click"]) {
  document.addEventListener(type, ({ target }) => target instanceof Element && carry(target.closest("a")), true);
}
