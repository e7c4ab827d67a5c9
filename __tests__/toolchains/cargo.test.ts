// The published crates in these cases are vendored, so Cargo needs no network.
import { expect, test } from 'vitest';
import { workbench } from '../support/workbench.js';

const CHECK = 'cargo check --workspace --all-targets --locked --offline';

test.each([
  ['inherited', ['.']],
  ['nested', ['.', 'fuzz', 'plugins']],
  ['patch', ['.']],
])('%s: the lockfile is the one that Cargo would write', (name, roots) => {
  const bench = workbench(`cargo/${name}`);
  const relock = () => {
    for (const root of roots) {
      bench.remove(`${root}/Cargo.lock`);
      bench.run(root, 'cargo generate-lockfile --offline');
    }
  };
  relock();
  expect(Object.keys(bench.release().edited)).toContain('Cargo.lock');
  const released = bench.read();

  for (const root of roots) bench.run(root, CHECK);
  relock();
  expect(bench.read()).toEqual(released);
});

test.each(['v1', 'v2', 'v4'])('a %s lockfile holds as a crate meets, leaves and passes its namesake', (format) => {
  const bench = workbench(`cargo/namesakes-lock-${format}`);
  bench.run('.', CHECK);
  for (const versions of [{ codec: '1.3.0', wire: '1.1.0' }, { wire: '2.0.0-rc.1' }]) {
    bench.release(versions);
    bench.run('.', CHECK);
  }
});

test('Cargo rejects the same release without its lockfile', () => {
  const bench = workbench('cargo/inherited');
  const { 'Cargo.lock': lock } = bench.read();
  bench.release();
  bench.write({ 'Cargo.lock': lock });
  expect(bench.attempt('.', CHECK).output).toContain('--locked was passed');
});
