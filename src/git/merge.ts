import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Git } from './git.js';

/** Applies to `ours` what `theirs` changed in `base`, in a scratch repository. Gives nothing on a conflict. */
export async function mergeFile(
  git: Git,
  sides: { ours: Buffer; base: Buffer; theirs: Buffer },
): Promise<Buffer | undefined> {
  const names = ['ours', 'base', 'theirs'] as const;
  await Promise.all(names.map((name) => writeFile(join(git.cwd, name), sides[name])));
  const { code, stdout } = await git.attempt(['merge-file', '--stdout', ...names]);
  return code === 0 ? stdout : undefined;
}
