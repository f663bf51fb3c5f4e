// Mirrors lmstroke.calc.remarks.

import data from "../data.js";
import { overhangTravel } from "./conditions.js";
import { notice, rounded } from "./notices.js";

/** @import { Conditions } from "./conditions.js" */

/** @param {Conditions} conditions */
export function* inputWarnings({ step: steps, moment, k, nuts }) {
  const total = steps.reduce((sum, { share, isPercentage }) => sum + (isPercentage ? share : 0), 0);
  if (total && Math.abs(total - 100) > data.tolerances.percent) yield notice("shares_not_100", { total });
  if (moment && k) yield notice("k_assumed", { k });
  if (moment && nuts > 1) yield notice("moment_on_several_nuts");
}

/** @param {Conditions} conditions */
export function* inputNotes(conditions) {
  const { load, step: steps, moment, stroke, weights } = conditions;
  const weight = Math.max(weights.includes("load") ? load : 0, ...steps.map((step) => (step.isWeight ? step.load : 0)));
  if (weight) yield notice("weight_assumed.load", { mass: weight / data.units.N.kgf[0], value: rounded(weight) });
  if (weights.includes("moment")) yield notice("weight_assumed.moment", { value: rounded(moment) });
  if (conditions.overhang_min === null) return;
  const change = overhangTravel(conditions);
  if (Math.abs(change - stroke) > data.tolerances.travel * stroke) yield notice("overhang_travel", { value: change, stroke });
  if (steps.length) yield notice("steps_over_stroke");
}
