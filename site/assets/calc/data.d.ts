// The shape of data.js, which `lmstroke publish` writes for each language.

export type Row = Record<string, any>;
export type Tree = number | string | [string, ...Tree[]];
export type Symbols = Record<string, number>;
export interface Field {
  unit: string;
  symbol: string;
  default: number | string | null;
  at_least: number;
  at_most: number;
  choices: string[];
}
export interface Step {
  symbol: string;
  tree: Tree;
  needs: string[];
  when: string;
  when_negative: string;
  unit: string;
  label: string;
  source: string;
  isOurs: boolean;
  adopted: string;
  printed: { edition: string; line: number } | null;
}
export interface Column {
  name: string;
  label: string;
  symbol: string;
  unit: string;
}

declare const data: {
  tables: Record<string, { key: string; columns: Column[]; rows: Row[] }>;
  disputedFormulas: string[];
  version: Record<"format" | "digest" | "editions", string>;
  fasterBands: string[];
  dimensions: string[];
  products: string[];
  mstParts: Record<string, string>;
  cadFormats: string[];
  fields: Record<string, Field>;
  share: Field;
  units: Record<string, Record<string, [factor: number, zero: number]>>;
  usualUnits: Record<string, string>;
  inchUnits: Record<string, [name: string, size: number]>;
  tolerances: Record<"size" | "room" | "travel" | "percent" | "near", number>;
  most: Record<"nearest" | "nearMisses" | "causes", number>;
  steel: Symbols;
  roomChecks: string[];
  computedChecks: string[];
  ourChecks: string[];
  definitions: Record<string, [meaning: string, unit: string]>;
  drawingSizes: Record<string, [width: number, height: number]>;
  iso286: [top: number, Record<string, [upper: number, lower: number]>][];
  folds: Record<string, string>;
  steps: Record<"life" | "fit", Step[]>;
  indexed: Record<string, string>;
  figures: string[];
  spellings: Record<string, [string, string]>;
  labels: Record<string, string>;
  messages: Record<string, string>;
  words: Record<string, string>;
};
export default data;
