// Versions as manifests write them: in a scalar, in a file of their own, in a program, or in two parts.
import { type Format, parseDocuments, readDocument } from '../../edit/document.js';
import { applySplices, type Files, type Span, type Splice, spliceOf } from '../../edit/files.js';
import type { Node, Text } from '../../edit/node.js';
import { captures } from '../../edit/text.js';
import type { Manifest, Moves } from '../ecosystem.js';
import { filesNamed } from './layout.js';

type Written = Pick<Manifest, 'version' | 'versionSpans' | 'snapshot'>;

export function written(version: Text | undefined): Written {
  return { version: version?.value, versionSpans: version ? [version] : [] };
}

/** Sets `-SNAPSHOT` apart, and drops the qualifiers that only say "not a snapshot". */
export function withSnapshot({ version, versionSpans }: Written): Written {
  const snapshot = /[-.](BUILD-)?SNAPSHOT$/i.exec(version ?? '')?.[0];
  const bare = snapshot ? version?.slice(0, -snapshot.length) : version?.replace(/\.(Final|RELEASE|GA)$/, '');
  return { version: bare, versionSpans, snapshot: snapshot?.replace(/^\./, '-') };
}

/** `spell` for manifests that may write `v1.2.3`. */
export function keepPrefix(version: string, manifest: Manifest): string {
  return manifest.version?.startsWith('v') ? `v${version}` : version;
}

/** A scalar's text even where it looks like a number, as `version: 1.10` does in YAML. */
export function literal(files: Files, node: Node | undefined): Text | undefined {
  if (node?.kind !== 'scalar') return undefined;
  const value = typeof node.value === 'number' ? files.text(node.path)?.slice(node.start, node.end) : node.value;
  return typeof value === 'string' ? { ...node, value } : undefined;
}

/** The version in a file that holds nothing else but comments. */
export function loneVersion(files: Files, path: string): Text | undefined {
  const [line, ...more] = captures(path, files.text(path) ?? '', /^[ \t]*(?<version>[^\s#](?:.*\S)?)/m);
  return line && more.length === 0 && /^v?\d+\.\d[\w.+-]*$/.test(line.value) ? line : undefined;
}

const STRING = String.raw`"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?`;
const COMMENTS = {
  hash: new RegExp(`${STRING}|(#.*|^=begin[^]*?(?:^=end|(?![^])))`, 'gm'),
  slash: new RegExp(String.raw`${STRING}|(//.*|/\*[^]*?(?:\*/|$))`, 'g'),
};

/** A program's text with its comments blanked out, so that offsets still hold. */
export function codeOf(files: Files, path: string, style: keyof typeof COMMENTS): string {
  return (files.text(path) ?? '').replace(COMMENTS[style], (text, comment) =>
    comment ? text.replace(/[^\r\n]/g, ' ') : text,
  );
}

/** Writes the three numbers in one place and what follows them, less `separator`, in another. */
export function spliceInTwo(version: string, numbers: Span, suffix: Span, separator = ''): Splice[] {
  const cut = version.search(/-|$/);
  return [spliceOf(numbers, version.slice(0, cut)), spliceOf(suffix, version.slice(cut + separator.length))];
}

/** The new version of each folder that moves. */
export function movedFolders({ manifests, version }: Moves): Map<string, string> {
  return new Map(
    manifests.flatMap((manifest) => {
      const next = version(manifest);
      return next ? [[manifest.path, next]] : [];
    }),
  );
}

/** The lockfiles that mention a package that moves, wherever they lie: that of an example or a test counts too. */
export function locksNaming({ manifests, version }: Moves, files: Files, name: RegExp): string[] {
  const names = manifests.flatMap((manifest) => (version(manifest) && manifest.name?.toLowerCase()) || []);
  return filesNamed(files.paths, name).filter((lock) => {
    const text = files.text(lock)?.toLowerCase();
    return names.some((moved) => text?.includes(moved));
  });
}

/** What the release writes into the manifest itself. */
export function ownSplices(moves: Moves, manifest: Manifest): Splice[] {
  const version = moves.version(manifest);
  return [
    ...manifest.versionSpans.flatMap((span) => spliceIf(span, version)),
    ...manifest.dependencies.flatMap((dependency) => spliceIf(dependency.span, moves.range(dependency))),
  ];
}

export function spliceIf(span: Span | undefined, text: string | undefined): Splice[] {
  return span && text !== undefined ? [spliceOf(span, text)] : [];
}

/** A document as it will be after `splices`, for the lockfiles that hold a hash of it. */
export function documentAfter(files: Files, path: string, format: Format, splices: Splice[]): Node | undefined {
  const text = applySplices(files, splices).find((edit) => edit.path === path)?.text;
  return text ? parseDocuments(path, text, format)[0] : readDocument(files, path, format);
}
