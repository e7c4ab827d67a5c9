import { readDocument } from '../../edit/document.js';
import { joinPath, parentsOf, type Splice } from '../../edit/files.js';
import { at, entriesAt, type Node, textAt, valueAt } from '../../edit/node.js';
import type { Followers, Manifest } from '../ecosystem.js';
import { followCopy, followRanges, type LockFormat, pathFrom, warnIfStranded } from './lockfile.js';

/** package-lock.json and npm-shrinkwrap.json. Version 1 has `dependencies`, version 3 `packages`, version 2 both. */
export const packageLock: LockFormat = {
  links({ files, path, folder }, dependent, { name }): boolean | undefined {
    const lock = readDocument(files, path, 'json');
    const installed = installedFor(lock, pathFrom(folder, dependent.path) || '.', name);
    if (installed) return valueAt(installed, 'link') === true;
    return textAt(lock, 'dependencies', name, 'version')?.value.startsWith('file:');
  },

  follow(file, moves): Followers {
    const lock = readDocument(file.files, file.path, 'json');
    const linked = (node: Node, key: string): Manifest | undefined => {
      const source = textAt(node, key)?.value;
      return source?.startsWith('file:') ? moves.at(source.slice('file:'.length)) : undefined;
    };
    const followTree = (parent: Node | undefined): Splice[] =>
      entriesAt(parent, 'dependencies').flatMap(([, node]) => [
        ...followRanges(entriesAt(node, 'requires'), linked(node, 'version'), ['dev', 'runtime', 'peer'], moves),
        ...followTree(node),
      ]);
    const copies = entriesAt(lock, 'packages').flatMap(([key, copy]) =>
      followCopy(copy, key.includes('node_modules/') ? linked(copy, 'resolved') : moves.at(key), moves),
    );
    const downloads = entriesAt(lock, 'packages').filter(([key]) => key.includes('node_modules/'));
    const links = downloads.filter(([, copy]) => valueAt(copy, 'link'));
    const names = new Set(links.map(([key]) => key.split('node_modules/').at(-1)));
    const warnings = downloads.flatMap(([key, copy]) =>
      [...entriesAt(copy, 'dependencies'), ...entriesAt(copy, 'peerDependencies')].flatMap(([name, range]) => {
        const folder =
          names.has(name) && !linked(copy, 'resolved') && textAt(installedFor(lock, key, name), 'resolved');
        const target = folder && moves.at(folder.value);
        return target ? warnIfStranded(file, target, textAt(range)?.value ?? '', moves) : [];
      }),
    );
    return { splices: [...followCopy(lock, moves.at(''), moves), ...copies, ...followTree(lock)], warnings };
  },
};

/** The entry that Node would find for `name`, looking up from `folder`. */
function installedFor(lock: Node | undefined, folder: string, name: string): Node | undefined {
  return [folder, ...parentsOf(folder)]
    .map((parent) => at(lock, 'packages', joinPath(parent, 'node_modules', name)))
    .find(Boolean);
}
