import { posix } from 'node:path';
import { parentsOf } from '../edit/files.js';
import type { Ecosystem, Manifest } from './ecosystem.js';
import { filesNamed, projectFolders } from './shared/layout.js';
import { keepPrefix, loneVersion, written } from './shared/versions.js';

/** Folders that hold a project's own sources and data, or copies of other projects. */
const INNARDS = /(^|\/)(src|lib|include|internal|deps|extern(al)?|contrib|docs?|data|assets|static|public|resources)\//;

export const simple: Ecosystem = {
  type: 'simple',
  discover(files, candidates): Manifest[] {
    const versions = filesNamed(candidates, /^version(\.txt)?$/i).flatMap((file) => loneVersion(files, file) ?? []);
    if (versions.length === 0) return [];
    const projects = projectFolders(files);
    const versioned = new Set(versions.map(({ path }) => posix.dirname(path)));

    return versions.map((version): Manifest => {
      const { path: file } = version;
      const path = posix.dirname(file);
      // A bare VERSION is too common a name to trust below another one.
      const isOwner = (folder: string): boolean =>
        projects.has(folder) || (versioned.has(folder) && !/\.txt$/i.test(file));
      const isCompanion = path !== '.' && projects.has(path);
      return {
        type: 'simple',
        path,
        file,
        ...written(version),
        // Whether such a package is public is for the manifest beside this file to say.
        private: isCompanion,
        container: !isCompanion && (INNARDS.test(file) || parentsOf(path).some(isOwner)),
        dependencies: [],
      };
    });
  },
  spell: keepPrefix,
};
