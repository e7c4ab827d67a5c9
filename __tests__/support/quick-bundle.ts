import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';

/** Bundles the source with esbuild and points the tests at the result, leaving dist/ alone. */
export default async function setup() {
  const outdir = mkdtempSync(join(tmpdir(), 'slipway-bundle-'));
  await build({
    entryPoints: { 'action/index': 'src/action/main.ts', 'cli/index': 'src/cli/main.ts' },
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    banner: {
      js: "import { createRequire as __require_ } from 'node:module'; const require = __require_(import.meta.url);",
    },
  });
  writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }');
  process.env.SLIPWAY_DIST = outdir;
  return () => rmSync(outdir, { recursive: true, force: true });
}
