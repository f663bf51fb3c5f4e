// Keeps the address up to date.

// When the address changes too often, as under a held key, Safari throws and Chromium ignores it.
const RETRY_MS = 1000;
let retry = 0;

/** @param {string} query with its question mark, or empty */
export function remember(query) {
  clearTimeout(retry);
  try {
    history.replaceState(null, "", location.pathname + query);
  } catch {
    // Tried again below.
  }
  if (location.search !== query) retry = setTimeout(remember, RETRY_MS, query);
}
