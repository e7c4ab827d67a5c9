// JSONPath and XPath, as far as they are used to point at a version, in the spelling of `version_files` keys.

const QUOTED = `'[^']*'|"[^"]*"`;
const JSON_STEP = new RegExp(
  String.raw`(?<deep>\.\.)|\.?(?<name>[^.[\]'"]+)|\.?\[\s*(?:(?<plain>\d+|\*|${QUOTED})|\?\((?<filter>(?:${QUOTED}|[^'")])*)\))\s*\]|\.(?<quoted>${QUOTED})`,
  'gy',
);
const COMPARISON = new RegExp(
  String.raw`^@(?<field>(?:\.[\w-]+|\[(?:${QUOTED})\])+)\s*===?\s*(?<value>${QUOTED}|[\w.]+)$`,
);

/** One key, or one for each alternative of a filter. Nothing if the path uses more of JSONPath than keys can say. */
export function fromJsonPath(jsonPath: string): string[] | undefined {
  const path = jsonPath.trim().replace(/^\$/, '');
  const steps = [...path.matchAll(JSON_STEP)];
  if (steps.length === 0 || steps.map(([text]) => text).join('') !== path) return undefined;

  let keys = [''];
  for (const { groups: { deep, name, plain, quoted, filter } = {} } of steps) {
    const options = filter
      ? fromFilter(filter)
      : [deep ? '.**' : name === '*' ? '.*' : `[${plain ?? quoted ?? `"${name}"`}]`];
    if (!options) return undefined;
    keys = keys.flatMap((key) => options.map((step) => key + step));
  }
  return keys.map(tidy);
}

function fromFilter(filter: string): string[] | undefined {
  const alternatives = filter
    .split('||')
    .map((all) => all.split('&&').map((test) => COMPARISON.exec(test.trim())?.groups));
  if (alternatives.flat().includes(undefined)) return undefined;
  // release-please wraps TOML's values, so its users write `@.name.value` for `@.name`.
  const fieldOf = (field = ''): string =>
    field.replace(/\[['"]|['"]\]/g, (edge) => (edge.startsWith('[') ? '.' : '')).replace(/^\.|(?<=.)\.value$/g, '');
  return alternatives.map((tests) => `.*${tests.map((test) => `[${fieldOf(test?.field)}=${test?.value}]`).join('')}`);
}

const XML_STEP = new RegExp(
  String.raw`(?<axis>//?|^)(?<name>text\(\)|@?[\w.:*-]+)(?<tests>(?:\[(?:${QUOTED}|[^\]'"])*\])*)`,
  'gy',
);
const XML_TEST = new RegExp(
  String.raw`^(?:(?<position>\d+)|(?<field>(?:local-)?name\(\)|@?[\w.:-]+(?:/text\(\))?)\s*=\s*(?<value>${QUOTED}))$`,
);

export function fromXPath(xPath: string): string[] | undefined {
  const steps = [...xPath.trim().matchAll(XML_STEP)];
  if (steps.length === 0 || steps.map(([text]) => text).join('') !== xPath.trim()) return undefined;

  let key = '';
  for (const { groups: { axis, name = '', tests = '' } = {} } of steps) {
    if (name === 'text()') continue;
    let step = name === '*' ? '.*' : `["${name}"]`;
    for (const test of tests
      .slice(1, -1)
      .split(/\]\[| and /)
      .filter(Boolean)) {
      const { position, field, value } = XML_TEST.exec(test.trim())?.groups ?? {};
      if (!position && !field) return undefined;
      if (field?.endsWith('name()')) step = `[${value}]`;
      else step += position ? `[${Number(position) - 1}]` : `[${field?.replace('/text()', '')}=${value}]`;
    }
    key += (axis === '//' ? '.**' : '') + step;
  }
  return [tidy(key)];
}

/** `a.b` in place of `["a"]["b"]`, for those who will read it in their config. */
function tidy(key: string): string {
  return key.replace(/\[['"](@?[\w-]+)['"]\]/g, '.$1').replace(/^\./, '');
}
