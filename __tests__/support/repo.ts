// A bare git repository, read and written with as few processes as will do.
import { execFileSync } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';

export type Variables = Record<string, string | undefined>;
export type Content = string | Buffer;
/** Each path's content, or its content and mode, or `null` to delete it. */
export type FileMap = Record<string, Content | { content: Content; mode: string } | null>;

export interface Ref {
  ref: string;
  sha: string;
  type: string;
  /** What an annotated tag points at; otherwise the same as `sha`. */
  commit: string;
}

export interface LoggedCommit {
  sha: string;
  tree: string;
  parents: string[];
  author: { name: string; email: string; date: string };
  message: string;
}

/** Keeps the settings of whoever runs the tests out of them. */
export const cleanGit = { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };

const IDENTITY = {
  GIT_AUTHOR_NAME: 'Dev',
  GIT_AUTHOR_EMAIL: 'dev@example.com',
  GIT_COMMITTER_NAME: 'Dev',
  GIT_COMMITTER_EMAIL: 'dev@example.com',
};

const CONFIG = `[core]
repositoryformatversion = 0
bare = true
fsync = none
[uploadpack]
allowFilter = true
allowAnySHA1InWant = true
[http]
receivepack = true
[receive]
autogc = false
`;

interface GitOptions {
  input?: Content;
  env?: Variables;
}

function gitBytes(cwd: string, args: string[], { input, env }: GitOptions = {}): Buffer {
  const variables = { PATH: process.env.PATH, ...cleanGit, ...IDENTITY, ...env };
  return execFileSync('git', args, { cwd, input, env: variables, maxBuffer: 1 << 30, stdio: 'pipe' });
}

/** Blocks, so it must not talk to a stand-in that runs in this process. */
export function git(cwd: string, args: string[], options?: GitOptions): string {
  return gitBytes(cwd, args, options).toString().trimEnd();
}

export const lines = (text: string, separator = '\n') => text.split(separator).filter(Boolean);

function orNothing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export class Repo {
  constructor(readonly dir: string) {}

  static create(dir: string): Repo {
    for (const folder of ['objects', 'refs/heads', 'refs/tags', 'hooks'])
      mkdirSync(join(dir, folder), { recursive: true });
    writeFileSync(join(dir, 'HEAD'), 'ref: refs/heads/main\n');
    writeFileSync(join(dir, 'config'), CONFIG);
    return new Repo(dir);
  }

  git(...args: string[]): string {
    return git(this.dir, args);
  }

  /** Gives nothing if git fails. */
  attempt(...args: string[]): string | undefined {
    return orNothing(() => this.git(...args));
  }

  sha(ref: string): string | undefined {
    return this.attempt('rev-parse', '-q', '--verify', `${ref}^{commit}`);
  }

  reaches(tip: string, ref: string): boolean {
    return this.attempt('merge-base', '--is-ancestor', ref, tip) !== undefined;
  }

  bytes(object: string): Buffer | undefined {
    return orNothing(() => gitBytes(this.dir, ['cat-file', 'blob', object]));
  }

  read(ref: string, path: string): string | undefined {
    return this.bytes(`${ref}:${path}`)?.toString();
  }

  changed(from: string, to: string): string[] {
    return lines(this.git('diff', '--name-only', '--no-renames', '-z', from, to), '\0');
  }

  tags(): string[] {
    return lines(this.git('tag', '--list'));
  }

  refs(prefix = 'refs/'): Ref[] {
    return lines(this.git('for-each-ref', '--format=%(refname) %(objectname) %(objecttype) %(*objectname)'))
      .map((row) => row.split(' '))
      .filter(([ref]) => ref.startsWith(prefix))
      .map(([ref, sha, type, peeled]) => ({ ref, sha, type, commit: peeled || sha }));
  }

  entries(tree: string, recursive = false) {
    return lines(this.git('ls-tree', '-z', ...(recursive ? ['-r', '-t'] : []), tree), '\0').map((row) => {
      const tab = row.indexOf('\t');
      const [mode, type, sha] = row.slice(0, tab).split(' ');
      return { path: row.slice(tab + 1), mode, type, sha };
    });
  }

  log(...args: string[]): LoggedCommit[] {
    return lines(this.git('log', '-z', '--format=%H%x01%T%x01%P%x01%an%x01%ae%x01%cI%x01%B', ...args), '\0').map(
      (row) => {
        const [sha, tree, parents, name, email, date, ...message] = row.split('\x01');
        return {
          sha,
          tree,
          parents: lines(parents, ' '),
          author: { name, email, date },
          message: message.join('\x01').trimEnd(),
        };
      },
    );
  }

  /** Writes the loose object itself, since a tree may bring hundreds. */
  blob(content: Content): string {
    const object = Buffer.concat([Buffer.from(`blob ${Buffer.byteLength(content)}\0`), Buffer.from(content)]);
    const sha = createHash('sha1').update(object).digest('hex');
    const folder = join(this.dir, 'objects', sha.slice(0, 2));
    mkdirSync(folder, { recursive: true });
    if (!existsSync(join(folder, sha.slice(2)))) writeFileSync(join(folder, sha.slice(2)), deflateSync(object));
    return sha;
  }

  /** A null `sha` deletes. */
  tree(base: string | undefined, entries: { path: string; mode: string; sha: string | null }[]): string {
    const env = { GIT_INDEX_FILE: join(this.dir, `index-${randomUUID()}`) };
    if (base) git(this.dir, ['read-tree', base], { env });
    const rows = entries.map(({ path, mode, sha }) => `${sha ? `${mode} ${sha}` : `0 ${'0'.repeat(40)}`}\t${path}\0`);
    git(this.dir, ['update-index', '-z', '--index-info'], { env, input: rows.join('') });
    const sha = git(this.dir, ['write-tree'], { env });
    rmSync(env.GIT_INDEX_FILE, { force: true });
    return sha;
  }

  commitTree(tree: string, parents: string[], message: string, env?: Variables): string {
    return git(this.dir, ['commit-tree', tree, ...parents.flatMap((parent) => ['-p', parent])], {
      input: message,
      env,
    });
  }

  /** As `git revert` does it, for a commit whose files have not changed since. */
  revert(sha: string, branch = 'main'): string {
    const [{ message, parents }] = this.log('-1', sha);
    const files = this.changed(parents[0], sha).map((path) => [path, this.bytes(`${parents[0]}:${path}`) ?? null]);
    const subject = message.split('\n')[0];
    return this.commit(branch, `Revert "${subject}"\n\nThis reverts commit ${sha}.`, Object.fromEntries(files));
  }

  /** Moves `branch` to a merge commit of `parents`, in that order. */
  join(branch: string, parents: [string, string], message = `Merge branch '${parents[1]}'`): string {
    const sha = this.commitTree(this.git('merge-tree', '--write-tree', ...parents), parents, message);
    this.git('update-ref', `refs/heads/${branch}`, sha);
    return sha;
  }

  /** Adds `count` commits that release nothing, each changing `path`. */
  pad(count: number, { branch = 'main', path = 'notes.txt' } = {}): void {
    const now = Math.floor(Date.now() / 1000);
    const commits = Array.from({ length: count }, (_, i) => [
      `commit refs/heads/${branch}\ncommitter Dev <dev@example.com> ${now} +0000\ndata <<END\nchore: step ${i}\nEND\n`,
      i === 0 ? `from refs/heads/${branch}^0\n` : '',
      `M 100644 inline ${path}\ndata <<END\n${randomUUID()}\nEND\n\n`,
    ]);
    git(this.dir, ['fast-import', '--quiet'], { input: commits.flat().join('') });
  }

  /** `env` takes git's own GIT_AUTHOR_* and GIT_COMMITTER_* variables. */
  commit(branch: string, message: string, files: FileMap = {}, env: Variables = {}): string {
    const ref = `refs/heads/${branch}`;
    const exists = existsSync(join(this.dir, ref)) || (existsSync(join(this.dir, 'packed-refs')) && this.sha(ref));
    const given: Variables = { ...IDENTITY, ...env };
    const person = (role: string) => {
      const [name, email, date] = ['NAME', 'EMAIL', 'DATE'].map((key) => given[`GIT_${role.toUpperCase()}_${key}`]);
      const zone =
        /([+-]\d\d):?(\d\d)$/
          .exec(date ?? '')
          ?.slice(1)
          .join('') ?? '+0000';
      return `${role} ${name} <${email}> ${Math.floor((date ? Date.parse(date) : Date.now()) / 1000)} ${zone}\n`;
    };
    const data = (content: Content) => [`data ${Buffer.byteLength(content)}\n`, content, '\n'];
    const changes = Object.entries(files).flatMap(([path, file]) => {
      const quoted = `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
      if (file === null) return [`D ${quoted}\n`];
      const { content, mode } =
        typeof file === 'string' || Buffer.isBuffer(file) ? { content: file, mode: '100644' } : file;
      return [`M ${mode} inline ${quoted}\n`, ...data(content)];
    });
    const header = [`commit ${ref}\nmark :1\n`, person('author'), person('committer'), ...data(message)];
    const stream = [...header, exists ? `from ${ref}^0\n` : '', ...changes, '\nget-mark :1\n'];
    return git(this.dir, ['fast-import', '--quiet'], { input: Buffer.concat(stream.map((part) => Buffer.from(part))) });
  }
}
