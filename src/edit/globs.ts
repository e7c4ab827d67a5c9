import picomatch from 'picomatch';
import { joinPath } from './files.js';

/** Tests a path against globs. One that names a folder matches everything in it. */
export function matcher(globs: readonly string[]): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  const isMatch = picomatch(
    globs.flatMap((glob) => [joinPath(glob), joinPath(glob, '**')]),
    { dot: true },
  );
  return (path) => isMatch(path);
}
