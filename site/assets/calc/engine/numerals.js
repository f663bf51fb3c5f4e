// Mirrors lmstroke.calc.numerals digit for digit, whatever the browser's locale.

const ROUNDING = 1e-12;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** A result, to three significant digits. @param {number} value */
export function significant(value) {
  const [mantissa, power] = rounded(value, 3);
  if (power < -4 || power >= 12) return `${mantissa}×${powerOfTen(power)}`;
  const digits = Number(`${mantissa}e${power}`).toFixed(Math.max(0, 2 - power));
  return power < 3 ? digits : digits.replace(/\B(?=(\d{3})+$)/g, ",");
}

/** A result that is compared with a limit, with more digits if three would blur the two.
 * @param {number} value @param {number} limit */
export function beside(value, limit) {
  const isBlurred = (Number(value.toPrecision(3)) - limit) * (value - limit) <= 0 && plain(value) !== plain(limit);
  return isBlurred ? plain(value) : significant(value);
}

/** An input, a limit or a step of the working, to at most six digits. @param {number} value */
export function plain(value) {
  const [mantissa, power] = rounded(value, 6);
  if (power < -6 || power >= 7) return `${Number(mantissa)}×${powerOfTen(power)}`;
  return String(Number(`${mantissa}e${power}`));
}

/** @param {number} value */
export function signed(value) {
  return (value > 0 ? "+" : "") + plain(value).replace("-", "−");
}

/** @param {number} power */
export function powerOfTen(power) {
  return "10" + [...String(power)].map((digit) => SUPERSCRIPTS[Number(digit)] ?? "⁻").join("");
}

/** kN to N or mm to µm, without the binary residue of a plain product. @param {number} value */
export function thousandfold(value) {
  return Math.round(value * 1e6) / 1e3;
}

/** Above a positive limit by more than rounding error. @param {number} value @param {number} limit */
export function exceeds(value, limit) {
  return value > limit * (1 + ROUNDING);
}

/** @param {number} value @param {number} digits @returns {[string, number]} */
function rounded(value, digits) {
  const [mantissa, power] = value.toExponential(digits - 1).split("e");
  return [mantissa, Number(power)];
}
