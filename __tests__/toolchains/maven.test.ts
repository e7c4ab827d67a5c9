// Offline, and with an empty local repository, Maven can find a parent or a sibling only in the reactor.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { workbench } from '../support/workbench.js';

const validate = (bench) => `mvn --batch-mode --offline -Dmaven.repo.local=${join(bench.root, 'target')} validate`;

/** The version of each module, as Maven works it out. */
function versionsIn(bench) {
  const built = bench.run('.', validate(bench)).matchAll(/Building (\S+) (\S+)/g);
  return Object.fromEntries([...built].map(([, artifact, version]) => [artifact, version]));
}

test.each([
  ['modules', ['widget-parent', 'core', 'cli', 'smoke', 'examples']],
  ['changelist', ['widget', 'core', 'cli']],
  ['config-back-to-snapshot', ['widget', 'core']],
])('%s: the build is valid after a release, and after the return to a snapshot', (name, artifacts) => {
  const bench = workbench(`maven/${name}`);
  bench.edit({ core: '1.3.1-SNAPSHOT' });
  for (const version of ['2.0.0-rc.1', '2.0.0', '2.0.1-SNAPSHOT', '2.0.1']) {
    // With nothing to release, what is applied is the return to a snapshot.
    bench.release(version.endsWith('-SNAPSHOT') ? {} : { core: version });
    expect(versionsIn(bench)).toEqual(Object.fromEntries(artifacts.map((artifact) => [artifact, version])));
  }
});

test('a module with a version of its own is still built after the sibling that it needs', () => {
  const bench = workbench('maven/independent');
  bench.write({ 'pom.xml': bench.read()['pom.xml'].replace(/(<module>core<\/module>)(.*)(?=<\/modules>)/, '$2$1') });
  for (const core of ['2.0.0', '2.0.1-SNAPSHOT']) {
    bench.edit({ core });
    expect(Object.entries(versionsIn(bench)).slice(0, 2)).toEqual([
      ['core', core],
      ['app', '0.4.0-SNAPSHOT'],
    ]);
  }
});

test('Maven rejects a release that leaves a module behind', () => {
  const bench = workbench('maven/modules');
  const { 'core/pom.xml': stale } = bench.read();
  bench.release();
  bench.write({ 'core/pom.xml': stale });
  expect(bench.attempt('.', validate(bench)).output).toContain('Non-resolvable parent POM');
});
