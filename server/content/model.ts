import type { Call, Disk, Source } from '@/sandbox-runtime/protocol/program';

export interface Page {
  /** The folder's name. */
  id: string;
  title: string;
  summary: string;
  /** Where the site shows it. */
  href: string;
  /** Its place among its siblings, lowest first. */
  order: number;
  /** More words that search finds it by. */
  keywords: string[];
  folder: string;
  /** The MDX file. */
  file: string;
  /** Its text, with empty lines in place of the front matter. */
  mdx: string;
}

export type Guide = Page;

export interface Recipe extends Page {
  chapterId: string;
  source: Source;
  disk: Disk;
  checkFile: string;
}

export interface Chapter extends Page {
  recipes: Recipe[];
}

export interface Exercise extends Page {
  labId: string;
  /** What Run calls. Without it, the program is its top level. */
  call?: Call;
  points: number;
  starter: Source;
  /** Never sent to a student who has not earned it. */
  solution: Source;
  disk: Disk;
  checkFile: string;
  /** Checks that only the server has. */
  hiddenCheckFile?: string;
}

export interface Checkpoint {
  /** Counts from 1 within its lab. */
  number: number;
  title: string;
  exerciseIds: string[];
}

export interface Lab extends Page {
  exercises: Exercise[];
  checkpoints: Checkpoint[];
}

/** All the content that loaded, in reading order. */
export interface Catalog {
  chapters: Chapter[];
  labs: Lab[];
}

export type ContentPage = Chapter | Recipe | Lab | Exercise | Guide;

/** A mistake in content. Lines count from 1. */
export interface ContentProblem {
  file: string;
  line: number;
  message: string;
}

/** A program and where it was written: its main file is `file`, from the line after `offset`. */
export interface PlacedSource {
  source: Source;
  file: string;
  offset?: number;
}
