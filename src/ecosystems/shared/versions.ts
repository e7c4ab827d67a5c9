// Versions as manifests write them: in a scalar, in a file of their own, or in two parts.
import { type Files, type Span, type Splice, spliceOf } from '../../edit/files.js';
import type { Node, Text } from '../../edit/node.js';
import { captures } from '../../edit/text.js';
import type { Manifest } from '../ecosystem.js';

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

/** Writes the three numbers in one place and what follows them, less `separator`, in another. */
export function spliceInTwo(version: string, numbers: Span, suffix: Span, separator = ''): Splice[] {
  const cut = version.search(/-|$/);
  return [spliceOf(numbers, version.slice(0, cut)), spliceOf(suffix, version.slice(cut + separator.length))];
}
