/** A program as its author wrote it. File names are relative and use `/`. */
export interface Source {
  entry: string;
  files: Record<string, string>;
}

/** A compiled program. The library is not in it: every engine has that loaded already. */
export interface Bundle {
  code: string;
  /** A source map, as JSON. */
  map: string;
}

export type Json = null | boolean | number | string | Json[] | { [name: string]: Json };

/** The exported function to call once the program's top level has run. */
export interface Call {
  name: string;
  args: Json[];
}

/** A program's private files: absolute path to content in base64. A path that ends in `/` is an empty folder. */
export type Disk = Record<string, string>;

/** A place in the author's files. Lines and columns count from 1. */
export interface Location {
  file: string;
  line: number;
  column: number;
  /** How many characters to underline. */
  length?: number;
}

/** Something wrong with a program, found while compiling or running it. */
export interface Problem {
  severity: 'error' | 'warning';
  /** What happened, in plain words. */
  message: string;
  /** How to fix it. */
  hint?: string;
  /** The id of the recipe that teaches it. */
  recipe?: string;
  location?: Location;
  /** The author's own calls that led to `location`, innermost first. */
  callers?: Location[];
  /** An edit that is certain to be right: `length` characters at `location` become `text`. */
  fix?: { title: string; location: Location; text: string };
}

export type Compiled = { ok: true; bundle: Bundle; problems: Problem[] } | { ok: false; problems: Problem[] };
