import { readDocument } from '../../edit/document.js';
import { isInside, joinPath } from '../../edit/files.js';
import { at, entriesAt, textAt } from '../../edit/node.js';
import type { Followers } from '../ecosystem.js';
import { spliceIf } from '../shared/locks.js';
import { followCopy, type LockFormat } from './lockfile.js';

/** bun.lock. Bun packs `workspace:` ranges with the versions that it finds here. */
export const bunLock: LockFormat = {
  links({ files, path }, dependent, { name }): boolean | undefined {
    const packages = at(readDocument(files, path, 'json'), 'packages');
    const source = textAt(packages, `${dependent.name}/${name}`, 0) ?? textAt(packages, name, 0);
    return source && /@(workspace|root):/.test(source.value);
  },

  follow(file, moves): Followers {
    const lock = readDocument(file.files, file.path, 'json');
    const members = entriesAt(lock, 'workspaces').flatMap(([folder, copy]) =>
      followCopy(copy, moves.at(folder), moves),
    );
    const packages = entriesAt(lock, 'packages').flatMap(([, entry]) => {
      const folder = /@(?:workspace|file):(.*)/.exec(textAt(entry, 0)?.value ?? '')?.[1];
      return folder ? followCopy(at(entry, 1), moves.at(folder), moves) : [];
    });
    const catalogs = moves.catalogued.flatMap((dependency) => {
      const { catalog, name } = dependency;
      const copy = textAt(lock, 'catalogs', catalog, name) ?? textAt(lock, 'catalog', name);
      return spliceIf(copy, moves.range(dependency));
    });
    return { splices: [...members, ...packages, ...catalogs] };
  },
};

/** bun.lockb, which is binary. */
export const binaryBunLock: LockFormat = {
  follow({ files, path, folder }, moves): Followers {
    const isStale = moves.manifests.some(
      (manifest) =>
        isInside(manifest.path, folder) &&
        ((manifest.path !== folder && moves.version(manifest)) || manifest.dependencies.some(moves.range)),
    );
    const message =
      'This binary lockfile cannot follow the release. Replace it with bun.lock: ' +
      'run `bun install --save-text-lockfile --frozen-lockfile --lockfile-only`, and delete it.';
    const isUsed = !files.has(joinPath(folder, 'bun.lock'));
    return { splices: [], warnings: isStale && isUsed ? [{ message, at: { file: path } }] : [] };
  },
};
