// Life and static safety side by side, since either one alone can mislead.

import { isLifeVoid } from "../engine/limits.js";
import { word } from "../engine/notices.js";
import { classed, output, tile } from "./elements.js";
import { measured, quantity } from "./measures.js";
import { stepLabel } from "./working.js";

/** @import { Life } from "../engine/service-life.js" */

/** @param {Life} result */
export function verdictTiles(result) {
  const fails = (/** @type {string} */ wanted) => result.checks.some(({ name, status }) => name === wanted && status === "fail");
  const isVoid = result.motion !== null && isLifeVoid(result.checks);
  const limit = word("limit_is", { limit: quantity(result.static_limit_n, "N") });
  const basis = word(isVoid ? "void_life" : `by_${result.motion ?? "nothing"}`);
  const hours = result.motion ? measured("life_h", result.life_h, "h") : ["—"];
  const safety = [output("static_safety", result.static_safety)];
  const life = tile(word("life_h"), hours, basis, isVoid || fails("life"));
  return [
    isVoid ? classed("calc-void", life) : life,
    tile(word("marked_ours", { label: stepLabel("fs") }), safety, limit, fails("static_safety")),
  ];
}

/** @param {Life} result */
export function shaftTiles({ shaft_stress_mpa: stress, shaft_deflection_mm: deflection }) {
  if (stress === null) return [];
  return [
    tile(stepLabel("sigma"), measured("shaft_stress_mpa", stress, "MPa")),
    tile(stepLabel("delta"), measured("shaft_deflection_mm", deflection, "mm")),
  ];
}

/** The load that life comes from, and the peaks, if they are another matter. @param {Life} result */
export function loadTiles({ load_n: load, peak_load_n: peak, nut_loads_n: nuts, symbols }) {
  return [
    tile(`${stepLabel("P")} P`, measured("load_n", load, "N")),
    "Pmax" in symbols && tile(stepLabel("Pmax"), measured("peak_load_n", peak, "N")),
    ...(nuts ?? []).map((value, i) => tile(stepLabel(`P${i + 1}`), measured(`nut_loads_n.${i}`, value, "N"))),
  ];
}
