import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Writes the package's `bin` and `exports`, which both lead into the bundle in `core/`. */
export function writeEntries(dist: string): void {
  const entries = {
    cli: "#!/usr/bin/env node\nimport { startCli } from '../core/index.js';\n\nawait startCli();\n",
    library: "export { apply, plan, run, SlipwayError } from '../core/index.js';\n",
  };
  for (const [name, text] of Object.entries(entries)) {
    mkdirSync(join(dist, name), { recursive: true });
    writeFileSync(join(dist, name, 'index.js'), text, { mode: name === 'cli' ? 0o755 : 0o644 });
  }
}
