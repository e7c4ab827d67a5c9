import fc from 'fast-check';
import semver from 'semver';
import { expect, test } from 'vitest';
import { retargetRange, satisfiesRange } from '../../src/ecosystems/shared/range.js';

test.each([
  ['^1.2.0', '1.3.0', '^1.3.0'],
  ['~1.2.0', '1.3.0', '~1.3.0'],
  ['=1.2.0', '1.3.0', '=1.3.0'],
  ['v1.2.0', '1.3.0+7', 'v1.3.0'],
  ['>= 1.2.0', '1.3.0', '>= 1.3.0'],
  ['>1.0.0', '1.3.0', '>1.0.0'],
  ['^1.2', '2.0.1', '^2.0'],
  ['1.x', '1.3.0', '1.x'],
  ['1.2.*', '2.1.0', '2.1.*'],
  ['*', '2.0.0', '*'],
  ['>=1.2.0 <2.0.0', '1.3.0', '>=1.3.0 <2.0.0'],
  ['>=1.2.0 <2.0.0-0', '2.0.0', '>=2.0.0 <3.0.0-0'],
  ['>=1.2, <1.3', '1.3.0', '>=1.3, <1.4'],
  ['<=1.2.0', '1.3.0', '<=1.3.0'],
  ['1.0.0 - 1.2.0', '1.3.0', '1.0.0 - 1.3.0'],
  ['^1.0.0 || ^2.0.0', '2.1.0', '^1.0.0 || ^2.0.0'],
  ['1.x||2.x', '3.0.0', '1.x||2.x||3.x'],
  ['^1.2.0', '1.3.0-beta.1', '^1.3.0-beta.1'],
  ['^1.3.0-beta.1', '1.3.0', '^1.3.0'],
  ['1.2.x', '1.3.0-beta.1', '~1.3.0-beta.1'],
  ['>=1 <2', '2.0.0-beta.1', '>=2.0.0-beta.1 <3'],
  ['*', '2.0.0-beta.1', '^2.0.0-beta.1'],
  ['latest', '2.0.0', 'latest'],
])('%s at %s becomes %s', (range, version, expected) => expect(retargetRange(range, version)).toBe(expected));

test('a retargeted range always holds', () => {
  const numbers = fc.tuple(fc.nat(3), fc.nat(3), fc.nat(3)).map((parts) => parts.join('.'));
  const version = fc.tuple(numbers, fc.constantFrom('', '', '-rc.1')).map((parts) => parts.join(''));
  const partial = fc
    .tuple(numbers, fc.constantFrom(1, 3), fc.constantFrom('', '.x', '.*'))
    .map(([text, length, wildcard]) => text.slice(0, length) + wildcard);
  const bound = fc
    .tuple(fc.constantFrom('', '=', '^', '~', '>', '>=', '>= ', '<', '<='), fc.oneof(version, partial))
    .map((parts) => parts.join(''));
  const joined = (item, separator) => fc.array(item, { minLength: 1, maxLength: 2 }).map((all) => all.join(separator));
  const hyphenated = fc.tuple(numbers, numbers).map((ends) => ends.join(' - '));
  const range = joined(fc.oneof(joined(bound, ' '), hyphenated, fc.constant('*')), ' || ');

  const property = fc.property(range, version, (before, target) => {
    const after = retargetRange(before, target);
    expect([satisfiesRange(after, target), semver.satisfies(target, after)]).toEqual([true, true]);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
