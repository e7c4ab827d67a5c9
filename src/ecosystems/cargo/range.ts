// Cargo's requirements are npm's ranges, but for two things: commas join the bounds, and a bare version means a caret.
import { isRange, retargetRange, satisfiesRange } from '../shared/range.js';

export function cargoAccepts(range: string, version: string): boolean {
  return range === '' || !isRange(withCarets(range)) || satisfiesRange(withCarets(range), version);
}

export function cargoRetarget(range: string, version: string): string {
  if (range === '') return range;
  // Cargo warns of build metadata in a requirement.
  const moved = retargetRange(withCarets(range), version.replace(/\+.*/, '')).replace(/(?<=[\w*]) >=/, ', >=');
  return range.includes('^') ? moved : moved.replaceAll('^', '');
}

function withCarets(range: string): string {
  const isWildcard = (bound: string): boolean => /^\s*[\d.]*[*xX]/.test(bound);
  return range
    .split(',')
    .map((bound) => (isWildcard(bound) ? bound : bound.replace(/^\s*(?=\d)/, '$&^')))
    .join(',');
}
