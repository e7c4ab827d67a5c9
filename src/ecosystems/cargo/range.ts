// Cargo's requirements are npm's ranges, but for two things: commas join the bounds, and a bare version means a caret.

import { rangesIn } from '../shared/dialect.js';
import { retargetRange } from '../shared/range.js';

export const requirements = rangesIn({
  toNpm: withCarets,
  move(range, version): string {
    // Cargo warns of build metadata in a requirement.
    const moved = retargetRange(withCarets(range), version.replace(/\+.*/, '')).replace(/(?<=[\w*]) >=/, ', >=');
    return range.includes('^') ? moved : moved.replaceAll('^', '');
  },
});

function withCarets(range: string): string {
  const isWildcard = (bound: string): boolean => /^\s*[\d.]*[*xX]/.test(bound);
  return range
    .split(',')
    .map((bound) => (isWildcard(bound) ? bound : bound.replace(/^\s*(?=\d)/, '$&^')))
    .join(',');
}
