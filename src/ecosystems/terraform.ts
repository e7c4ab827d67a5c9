import { posix } from 'node:path';
import { groupBy, unique } from '../collections.js';
import { joinPath, parentsOf } from '../edit/files.js';
import type { Ecosystem, Manifest } from './ecosystem.js';
import { codeOf } from './shared/code.js';
import { filesNamed, projectFolders } from './shared/layout.js';

const INTERFACE = /^[ \t]*(variable|output)[ \t]+"/m;
/** Only a configuration that is deployed keeps state. */
const STATE = /^[ \t]*(backend[ \t]+"|cloud[ \t]*\{)/m;
const LOCAL_SOURCE = /^[ \t]*source[ \t]*=[ \t]*"(\.\.?\/[^"\n]*)"/gm;

/** A module has no version but its tags. Only a repository that is made of modules has any as packages. */
export const terraform: Ecosystem = {
  type: 'terraform',
  discover(files, candidates): Manifest[] {
    const folders = groupBy(filesNamed(candidates, /\.(tf|tofu)$/), posix.dirname);
    if (folders.size === 0) return [];
    const isOtherKind = [...projectFolders(files)].some((folder) => folder === '.' || !folders.has('.'));
    const read = (paths: string[]): string => paths.map((path) => codeOf(files, path, 'hash')).join('\n');
    const code = new Map([...folders].map(([path, paths]) => [path, isOtherKind ? '' : read(paths)]));
    const isDeployed = [...code.values()].some((text) => STATE.test(text));

    const isModule = (path: string, text: string): boolean =>
      INTERFACE.test(text) &&
      (path === '.'
        ? !STATE.test(text)
        : !isDeployed && path.startsWith('modules/') && !parentsOf(path).some((parent) => folders.has(parent)));

    return [...code].map(
      ([path, text]): Manifest => ({
        type: 'terraform',
        path,
        file: folders.get(path)?.[0] ?? path,
        versionSpans: [],
        private: false,
        container: !isModule(path, text),
        dependencies: unique([...text.matchAll(LOCAL_SOURCE)].map(([, source = '']) => source))
          .map((name) => ({ on: joinPath(path, name), name, kind: 'runtime' as const, range: '' }))
          .filter(({ on }) => folders.has(on)),
      }),
    );
  },
};
