// Each folder in fixtures/ecosystems/<type>/ is a case: `in/` is a repository, `out/` holds the files that a release
// changes, and `case.json` gives the packages to be found and the versions to move to, both by folder.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PACKAGE_TYPES } from '../../src/ecosystems/ecosystem.js';
import { bump, readTree } from '../support/files.js';

const mapTexts = (texts, change) =>
  Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, change(text)]));
const crlf = (text) => text.replace(/\r?\n/g, '\r\n');

describe.each(PACKAGE_TYPES)('%s', (type) => {
  const root = join('fixtures/ecosystems', type);
  const cases = readdirSync('fixtures/ecosystems').includes(type) ? readdirSync(root) : [];

  test('has fixtures', () => expect(cases).not.toEqual([]));

  test.each(cases)('%s', (name) => {
    const { packages, versions } = JSON.parse(readFileSync(join(root, name, 'case.json'), 'utf8'));
    const before = readTree(join(root, name, 'in'));
    const after = readdirSync(join(root, name)).includes('out') ? readTree(join(root, name, 'out')) : {};

    const { manifests, edited } = bump(before, versions);
    const found = manifests.filter((manifest) => manifest.type === type && !manifest.container);
    const label = (m) => [m.id ?? m.name, m.version, m.private && 'private'].filter(Boolean).join(' ');
    expect(Object.fromEntries(found.map((manifest) => [manifest.path, label(manifest)]))).toEqual(packages);
    expect(edited).toEqual(after);
    expect(bump(mapTexts(before, crlf), versions).edited).toEqual(mapTexts(after, crlf));
  });
});
