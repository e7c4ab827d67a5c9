import { isRange } from '../shared/range.js';

/** What a package.json asks for: `^1.2.0`, `workspace:*`, `npm:other@^1.2.0`, `file:../other` and so on. */
export interface Specifier {
  /** The package's real name. */
  name: string;
  /** It can only be met from the workspace. */
  workspace: boolean;
  /** The folder that it points at, from the dependent's. */
  folder?: string;
  /** The SemVer range with which it ends, if it has one. */
  range?: string;
  /** What packing puts before the exact version, in place of `workspace:*`, `workspace:^` or `workspace:~`. */
  packedAs?: string;
}

export function parseSpecifier(key: string, text: string): Specifier {
  const [, protocol, rest = ''] = /^(?:(workspace|npm|file|link|portal):)?(.*)$/s.exec(text) ?? [];
  const workspace = protocol === 'workspace';
  const packedAs = workspace ? '' : undefined;
  const [, alias, aliased] = (protocol && /^(@?[^@]+)@(.*)$/.exec(rest)) || [];

  const isPath = /^\.\.?(\/|$)/.test(rest) || (workspace && !alias && rest.includes('/'));
  if (isPath || /^(file|link|portal):/.test(text)) return { name: key, workspace, folder: rest, packedAs };

  const name = alias ?? key;
  const range = aliased ?? rest;
  if (workspace && /^[*^~]?$/.test(range)) return { name, workspace, packedAs: range.replace('*', '') };
  return { name, workspace, range: isRange(range) ? range : undefined };
}
