import { posix } from 'node:path';
import { SlipwayError } from '../errors.js';

/**
 * The files of one commit. Paths start at the repository's root, which is `.` as a folder.
 *
 * Contents are fetched on demand: code that reads a file that has not arrived is run again once it has. So read
 * everything that you may need in one pass, and keep no state between passes.
 */
export interface Files {
  /** Every file, sorted. */
  readonly paths: readonly string[];
  has(path: string): boolean;
  /** The decoded text, without its byte-order mark and with its own line ends. */
  text(path: string): string | undefined;
}

/** A stretch of a file's text. */
export interface Span {
  path: string;
  start: number;
  end: number;
}

export interface Splice extends Span {
  text: string;
}

/** A file's whole new text, or `null` to delete it. */
export interface FileEdit {
  path: string;
  text: string | null;
}

export function spliceOf({ path, start, end }: Span, text: string): Splice {
  return { path, start, end, text };
}

/** Applies each file's splices. The same splice may be asked for twice; files that come out the same are left out. */
export function applySplices(files: Files, splices: readonly Splice[]): FileEdit[] {
  const edits = new Map<string, { text: string; last?: Splice }>();
  for (const splice of splices.toSorted((a, b) => b.start - a.start || b.end - a.end)) {
    const { path, start, end, text } = splice;
    const edit = edits.get(path) ?? { text: files.text(path) ?? '' };
    const { last } = edit;
    if (last?.start === start && last.end === end && last.text === text) continue;
    if (last && last.start < end) {
      throw new SlipwayError(
        `Two edits disagree about the same text: "${text}" and "${last.text}". Let only one package or version file write it.`,
        { file: path, line: edit.text.slice(0, start).split('\n').length },
      );
    }
    edits.set(path, { text: edit.text.slice(0, start) + text + edit.text.slice(end), last: splice });
  }
  return [...edits].map(([path, { text }]) => ({ path, text })).filter(({ path, text }) => text !== files.text(path));
}

/** Joins and normalises, with no trailing slash. */
export function joinPath(...parts: string[]): string {
  return posix.join(...parts).replace(/(?<=.)\/$/, '');
}

export function isInside(path: string, folder: string): boolean {
  return folder === '.' || path === folder || path.startsWith(`${folder}/`);
}

/** The folders that hold `path`, nearest first, ending with `.`. */
export function parentsOf(path: string): string[] {
  const parent = posix.dirname(path);
  return parent === path ? [] : [parent, ...parentsOf(parent)];
}

/** The line end that `text` uses first. */
export function lineEndOf(text: string): string {
  return /\r?\n/.exec(text)?.[0] ?? '\n';
}
