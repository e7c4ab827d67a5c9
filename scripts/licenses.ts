import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'esbuild';

/** The licence of every package that `entry` pulls in. ncc's own list holds those of its last chunk alone. */
export async function writeLicenses(entry: string, file: string) {
  const { metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    platform: 'node',
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  const folders = new Set(
    Object.keys(metafile.inputs).flatMap((path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );

  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const texts = readdirSync(folder)
      .filter((own) => /^(licen[cs]e|notice|copying)/i.test(own))
      .sort();
    return [
      `${name} ${version} (${license})`,
      ...texts.map((own) => readFileSync(`${folder}/${own}`, 'utf8').trim()),
    ].join('\n\n');
  });
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}
