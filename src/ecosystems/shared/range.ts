import semver, { type SemVer } from 'semver';

/** One bound of a range, such as `>= v1.2.x`. */
const COMPARATOR = /(?<![^\s,])([<>!]=?|~>?|[=^])?(\s?v?)([\dxX*]+(?:\.[\dxX*]+){0,2})([-+][\w.+-]+)?/g;

interface Comparator {
  operator: string;
  /** What stands between the operator and the numbers. */
  gap: string;
  parts: string[];
  suffix: string;
}

export function isRange(range: string): boolean {
  return semver.validRange(withoutCommas(range)) !== null;
}

/** By npm's rules: a pre-release satisfies only a range that names a pre-release of the same version. */
export function satisfiesRange(range: string, version: string): boolean {
  return semver.satisfies(version, withoutCommas(range));
}

/**
 * `range`, moved up to `version` with its own operators, precision and spacing. Alternatives are a list of what is
 * supported, so they only ever gain one. Text that is no range stays as it is.
 */
export function retargetRange(range: string, version: string): string {
  const target = semver.parse(version);
  if (!target || !isRange(range)) return range;
  const holds = satisfiesRange(range, version);
  const alternatives = range.split('||');
  if (holds && (alternatives.length > 1 || range.includes(' - '))) return range;

  const moved = moveBounds((alternatives.at(-1) ?? '').trim(), target);
  const valid = satisfiesRange(moved, version) ? moved : `^${target.version}`;
  const widened = `${range}${range.includes(' ||') ? ' || ' : '||'}${valid}`;
  // An alternative of `*` swallows the others, and with them any pre-release.
  return alternatives.length > 1 && satisfiesRange(widened, version) ? widened : valid;
}

/** Moves one of several bounds. On its own a ceiling would gain a floor for a pre-release, which the others give. */
export function retargetBound(bound: string, version: string): string {
  return retargetRange(bound, version).replace(/ >=.*/, '');
}

/** Some ecosystems join bounds with a comma. */
function withoutCommas(range: string): string {
  return range.replaceAll(',', ' ');
}

function moveBounds(range: string, target: SemVer): string {
  const [from, to] = range.split(' - ');
  if (to !== undefined) return `${from} - ${target.version}`;

  const moved = range.replace(COMPARATOR, (text, operator = '', gap, numbers, suffix = '') => {
    const comparator = { operator, gap, parts: numbers.split('.'), suffix };
    if (operator.startsWith('<')) return raiseCeiling(text, comparator, target);
    return operator === '>' && target.prerelease.length === 0 ? text : raiseFloor(comparator, target);
  });
  const lacksFloor = /^<[^>]*$/.test(moved) && !satisfiesRange(moved, target.version);
  return lacksFloor ? `${moved} >=${target.version}` : moved;
}

function raiseFloor({ operator, gap, parts }: Comparator, target: SemVer): string {
  const precision = parts.filter(isNumber).length;
  if (precision < 3 && target.prerelease.length === 0) return operator + gap + fill(parts, numbersOf(target));
  // Only a whole version can name a pre-release, so `1.x` and `1.2.x` become the operators that mean the same.
  const isWildcard = precision < 3 && /^=?$/.test(operator);
  const whole = isWildcard ? (precision === 2 ? '~' : '^') : operator.replace(/^>$/, '>=');
  return isWildcard && operator === '' ? gap + whole + target.version : whole + gap + target.version;
}

function raiseCeiling(text: string, { operator, gap, parts, suffix }: Comparator, target: SemVer): string {
  const numbers = numbersOf(target);
  // A pre-release is measured by the version that it leads to, or that release would leave the range again.
  if (semver.satisfies(numbers.join('.'), text)) return text;
  if (operator === '<=') return operator + gap + fill(parts, numbers);
  // `<2.0.0` stops at the next major and `<1.3.0` at the next minor, and so does the new ceiling.
  const level = Math.max(
    parts.findLastIndex((part) => Number(part) > 0),
    0,
  );
  const next = numbers.map((number, index) => (index > level ? 0 : number + Number(index === level)));
  return operator + gap + fill(parts, next) + (suffix === '-0' ? suffix : '');
}

function fill(parts: string[], numbers: number[]): string {
  return parts.map((part, index) => (isNumber(part) ? numbers[index] : part)).join('.');
}

function numbersOf({ major, minor, patch }: SemVer): number[] {
  return [major, minor, patch];
}

function isNumber(part: string): boolean {
  return /^\d+$/.test(part);
}
