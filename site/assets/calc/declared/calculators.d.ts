// The shape of calculators.js, which `lmstroke publish` writes for each language.

import type { Field, Tree } from "../data.js";

export type Unit = [factor: number, zero: number];
export interface Input {
  name: string;
  default: number | null;
  isRequired: boolean;
  field: Field;
  units: { exact: Record<string, Unit>; any_case: Record<string, Unit>; usual: string; weights: string[] };
}
export interface Result {
  name: string;
  tree: Tree;
  needs: string[];
}
export interface Check {
  name: string;
  label: string;
  signs: string[];
  sides: Tree[];
  needs: string[];
}
export interface Quantity {
  label: string;
  unit: string;
  symbol: [letters: string, subscript: string] | null;
}
export interface Part {
  model: string;
  table: string;
  values: Record<string, number>;
  disputed: string[];
  page: string | null;
}
export interface Calculator {
  source: string;
  inputs: Input[];
  results: Result[];
  checks: Check[];
  columns: string[];
  figures: string[];
  figuresPage: string | null;
  tables: Record<string, { label: string; quantities: Record<string, Quantity> }>;
  parts: Part[];
}

declare const data: { calculators: Record<string, Calculator>; options: string; words: Record<string, string> };
export default data;
