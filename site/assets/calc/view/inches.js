// A metric figure in inches and pounds, with no more digits than it deserves.

const MOST_DECIMALS = 5;

/**
 * A length gets two more decimals than it has in millimetres, and at least thousandths; anything
 * else gets three significant digits. A figure that was typed in inches comes back as it was typed.
 * @param {number} value @param {string} unit its metric unit @param {number} size of the inch unit, in that
 * @param {{isToleranced?: boolean, isResult?: boolean, more?: number}} how `more` digits than usual
 */
export function converted(value, unit, size, { isToleranced = false, isResult = false, more = 0 } = {}) {
  const [exact, short] = [value / size, Number((value / size).toPrecision(5))];
  if (!isResult && Math.abs(short - exact) <= 1e-10 * Math.abs(exact)) return short;
  if (isResult || !["mm", "µm"].includes(unit)) return Number(exact.toPrecision(3 + more));
  const own = unit === "µm" ? 3 : (String(Number(value.toFixed(3))).split(".")[1] ?? "").length;
  const decimals = Math.min(Math.max(own + 2, isToleranced ? 4 : 3), MOST_DECIMALS);
  return Number(exact.toFixed(decimals + more)) || Number(exact.toPrecision(1 + more));
}
