// search.json, which publish/search.py writes.

export type Value = string | number | boolean | null;

export interface Entry {
  title: string;
  url: string;
  text: string;
  page?: string;
}

export interface Section extends Entry {
  weight: number;
  tab: string;
  takes_model: boolean;
}

export interface Column {
  name: string;
  label: string;
  names: string[];
  symbol: string;
  unit: string;
  is_number: boolean;
  in_summary: boolean;
  choices: { value: Value; label: string; names: string[] }[];
}

export interface Row {
  model: string;
  url: string;
  values: Record<string, Value>;
  doubtful: string[];
  /** The letters of its model number that the table's description speaks of. */
  letters?: string[];
}

/** One clause of a description. It is about the models with one of its letters, or else about all. */
export interface Remark {
  clause: string;
  sentence: string;
  letters: string[];
}

export interface Table {
  title: string;
  names: string[];
  page: string;
  anchor: string;
  size: string;
  options: string[];
  remarks: Remark[];
  columns: Column[];
  rows: Row[];
}

export interface Index {
  language: string;
  words: Record<string, string>;
  vocabulary: Record<"grammar" | "units" | "same", Record<string, string[]>>;
  subject: string[];
  /** A pattern for what may be added to any model number, or empty. */
  options: string;
  remarks: Remark[];
  tables: Table[];
  /** The table that lists several tables as one, with the fields of each that it filters by, keyed by its anchor. */
  all_tables: { title: string; page: string; anchor: string; filters: Record<string, string[]> } | null;
  sections: Section[];
  findings: Entry[];
  findings_page: Entry;
  starts: Entry[];
}

/** One word, phrase or number of a query. Terms that mean the same have one `key`. */
export interface Term {
  word: string;
  key: string;
  number?: number;
  unit?: string;
}

export interface Answer {
  results: Entry[];
  notice: string;
  /** Nothing was found, and the results are places to start from. */
  isEmpty?: boolean;
}
