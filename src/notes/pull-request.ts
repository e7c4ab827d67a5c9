import type { Bump } from '../config/schema.js';
import { SlipwayError } from '../errors.js';
import { code, escapeCell, escapeText, link, paragraphs, quiet, shorten } from './markdown.js';
import { marked, markedNotes, readPullRequestBody, type Writing } from './markers.js';
import type { Notes, Style } from './notes.js';
import { notesVariables } from './render.js';
import type { Template } from './template.js';
import { compareUrl } from './variables.js';

export { readPullRequestBody } from './markers.js';

/** What a release pull request proposes. */
export interface Proposal {
  branch: string;
  head: string;
  releases: ProposedRelease[];
  /** Packages that return to `-SNAPSHOT`. */
  snapshots: { id: string; version: string }[];
  draftReleases: boolean;
  warnings: string[];
  /** Markdown from the config. */
  header?: string;
  footer?: string;
}

export interface ProposedRelease {
  id: string;
  previous?: string;
  version: string;
  bump: Bump;
  tag?: string;
  /** Plain text, the most decisive first. */
  reasons: string[];
  notes: string;
  data: Notes;
  /** Its path. */
  changelog?: string;
  makesRelease: boolean;
  /** Ids of the packages that go to a registry. */
  publishes: string[];
}

interface Options {
  limit: number;
  previousBody?: string;
  style: Style;
  template?: Template;
}

/** How much a body shows. */
interface Detail {
  /** Characters of each release's notes. At 0, a release has only what people wrote for it. */
  notes: number;
  /** Characters of the reason in each row. */
  reason: number;
  rows: number;
}

const WHOLE: Detail = { notes: Infinity, reason: 120, rows: Infinity };
/** With more releases than this, the notes of each are folded away. */
const UNFOLDED = 3;
const LISTED = 5;
const WARNINGS = 10;

/** The body, with as much detail as `limit` allows. What people wrote in the previous one always stays. */
export function pullRequestBody(proposal: Proposal, options: Options): string {
  const { limit, previousBody = '' } = options;
  const writings = readPullRequestBody(previousBody);
  const releases = proposal.releases
    .map((release) => ({ ...release, notes: quiet(release.notes) }))
    .sort((a, b) => weightOf(b) - weightOf(a));
  const steps = [...details(limit, releases.length + proposal.snapshots.length)];
  // A template that does not fit at any step gives way to the built-in body.
  for (const template of options.template ? [options.template, undefined] : [undefined]) {
    let fitting: string | undefined;
    // The whole body nearly always fits. If it does not, bisect for the first step that does.
    for (let [low, step, high] = [0, 0, steps.length]; low < high; step = (low + high) >> 1) {
      const body = compose({ ...proposal, releases }, writings, steps[step] ?? WHOLE, { ...options, template });
      if (body.length > limit) low = step + 1;
      else [fitting, high] = [body, step];
    }
    if (fitting !== undefined) return fitting;
  }
  const written = paragraphs(...[...writings].map(([id, writing]) => keptBlocks(id, writing)));
  if (written.length <= limit) return written;
  throw new SlipwayError(
    `The headers and footers in the release pull request are longer than ${limit} characters. Shorten them.`,
  );
}

/** What needs a reviewer's eye comes first, and a release that only follows its dependencies last. */
function weightOf({ data: { entries } }: ProposedRelease): number {
  return entries.some(({ breaking }) => breaking) ? 2 : Math.sign(entries.length);
}

function* details(limit: number, rows: number): Generator<Detail> {
  yield WHOLE;
  for (let notes = limit; notes > 300; notes = Math.floor(notes * 0.7)) yield { ...WHOLE, notes };
  for (const reason of [WHOLE.reason, 50, 0]) yield { notes: 0, reason, rows };
  for (let fewer = rows >> 1; fewer > 0; fewer >>= 1) yield { notes: 0, reason: 0, rows: fewer };
}

function compose(
  proposal: Proposal,
  writings: Map<string, Writing>,
  detail: Detail,
  { style, template }: Options,
): string {
  const { releases, branch, head, snapshots } = proposal;
  const parts = {
    header: quiet(proposal.header ?? ''),
    warnings: warningsOf(proposal),
    table: tableOf(proposal, detail, style),
    effects: effectsOf(proposal),
    footer: quiet(proposal.footer ?? ''),
  };
  const blocks = releases.map((release) => blocksOf(release, writings.get(release.id), detail, head, style));

  let body: string;
  if (template) {
    const variables = releases.map((release, index) => {
      const { bump, reasons, changelog, publishes, data } = release;
      return {
        ...notesVariables(data, style),
        bump,
        reasons: reasons.map(escapeText),
        changelog,
        publishes,
        ...blocks[index],
      };
    });
    body = fill(template, { ...parts, branch, head, snapshots }, variables, blocks);
  } else {
    const sections = releases.map((release, index) => {
      const { header, notes, footer } = blocks[index] ?? {};
      const text = paragraphs(header, notes, footer);
      const name = `${code(release.id)} ${escapeText(release.version)}`;
      if (releases.length <= UNFOLDED) return paragraphs(`## ${name}`, text);
      const summary = `<code>${release.id.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</code> ${release.version}`;
      return paragraphs(`<details><summary>${summary}</summary>`, text, '</details>');
    });
    const notes =
      detail.notes > 0
        ? sections
        : ["_The notes are too long to show here. They are in this pull request's changelogs._"];
    body = paragraphs(
      parts.header,
      leadOf(proposal),
      parts.warnings,
      parts.table,
      parts.effects,
      ...notes,
      '---',
      helpOf(proposal, detail),
      parts.footer,
    );
  }

  // Text for a release that is not shown, or is no longer proposed, waits at the end for its return.
  const shown = readPullRequestBody(body);
  const waiting = [...writings].map(([id, { header, footer }]) =>
    keptBlocks(id, {
      header: shown.get(id)?.header ? undefined : header,
      footer: shown.get(id)?.footer ? undefined : footer,
    }),
  );
  return paragraphs(body, ...waiting);
}

type Blocks = Record<'header' | 'notes' | 'footer', string>;

function blocksOf(
  { id, notes, changelog }: ProposedRelease,
  writing: Writing | undefined,
  detail: Detail,
  head: string,
  { links }: Style,
): Blocks {
  const rest = changelog ? ` All of it is in ${link(code(changelog), links?.file(head, changelog))}.` : '';
  return {
    header: marked('header', id, writing?.header),
    // Shortened notes have no markers, so that nobody's edit of a part can stand for the whole.
    notes:
      notes.length <= detail.notes
        ? markedNotes(id, notes)
        : shorten(notes, detail.notes, `_Shortened to fit.${rest}_`),
    footer: marked('footer', id, writing?.footer),
  };
}

/** Runs a template. All that it writes is made quiet, but for the marked blocks, which go in afterwards. */
function fill(template: Template, variables: object, releases: object[], blocks: Blocks[]): string {
  const held: string[] = [];
  // A NUL is in no escaped text, and `quiet` leaves it alone.
  const hold = (text = ''): string => `\0${held.push(text) - 1}\0`;
  const holding = releases.map((release, index) => {
    const { header, notes, footer } = blocks[index] ?? {};
    return { ...release, header: hold(header), notes: hold(notes), footer: hold(footer) };
  });
  return quiet(template({ ...variables, releases: holding }))
    .replace(/\0(\d+)\0/g, (_, index) => `\n${held[Number(index)] ?? ''}\n`)
    .trim();
}

function keptBlocks(id: string, { header, footer }: Writing): string {
  if (!header && !footer) return '';
  return paragraphs(
    `Written for ${code(id)}:`,
    header && marked('header', id, header),
    footer && marked('footer', id, footer),
  );
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** The names, or only their number if they are many. */
function list(names: string[], noun: string): string {
  if (names.length > LISTED) return count(names.length, noun);
  return [names.slice(0, -1), names.slice(-1)].flatMap((some) => some.map(code).join(', ') || []).join(' and ');
}

function leadOf({ releases, branch }: Proposal): string {
  const [only] = releases;
  if (!only) return `Merging this pull request returns ${code(branch)} to development versions. It releases nothing.`;
  const what =
    releases.length === 1 ? `${code(only.id)} ${escapeText(only.version)}` : count(releases.length, 'package');
  const breaking = releases.filter(({ data }) => data.entries.some((entry) => entry.breaking)).map(({ id }) => id);
  const caution =
    releases.length === 1
      ? ' It has **breaking changes**.'
      : ` There are **breaking changes** in ${list(breaking, 'package')}.`;
  return `Merging this pull request releases **${what}** from ${code(branch)}.${breaking.length > 0 ? caution : ''}`;
}

function clip(text: string, length: number): string {
  return text.length > length ? `${[...text.slice(0, length)].slice(0, -1).join('').trimEnd()}…` : text;
}

function warningsOf({ warnings }: Proposal): string {
  if (warnings.length === 0) return '';
  const lines = warnings.slice(0, WARNINGS).map((warning) => quiet(escapeText(clip(warning, 600))));
  if (warnings.length > WARNINGS) lines.push(`And ${warnings.length - WARNINGS} more, in the log of the run.`);
  return ['> [!WARNING]', ...lines.map((line) => `> ${lines.length > 1 ? '- ' : ''}${line}`)].join('\n');
}

function tableOf({ releases, snapshots }: Proposal, detail: Detail, style: Style): string {
  const name = (id: string): string => escapeCell(code(id));
  const rows = releases.map(({ id, previous, version, bump, reasons: [reason = '', ...others], data }) => {
    const size = previous && bump !== 'none' ? ` (${bump})` : '';
    const why = detail.reason
      ? quiet(escapeCell(clip(reason, detail.reason))) + (others.length > 0 ? ` (+${others.length} more)` : '')
      : '';
    // The new tag does not exist yet, so the comparison ends at the branch.
    const changes = detail.notes > 0 ? compareUrl({ ...data, tag: style.branch }, style) : undefined;
    return [
      name(id),
      previous ? escapeCell(previous) : '_new_',
      `**${escapeCell(version)}**${size}${data.entries.some(({ breaking }) => breaking) ? ' ⚠️' : ''}`,
      changes ? `${why} · ${link('diff', changes)}` : why,
    ];
  });
  for (const { id, version } of snapshots) rows.push([name(id), '', escapeCell(version), 'back to development']);

  const lines = [['Package', 'From', 'To', 'Why'], ['---', '---', '---', '---'], ...rows.slice(0, detail.rows)];
  const table = lines.map((cells) => `| ${cells.slice(0, detail.reason ? 4 : 3).join(' | ')} |`).join('\n');
  return paragraphs(table, rows.length > detail.rows && `_And ${rows.length - detail.rows} more._`);
}

function effectsOf({ releases, draftReleases }: Proposal): string {
  const tags = releases.flatMap(({ tag }) => tag ?? []);
  const made = releases.filter(({ makesRelease }) => makesRelease).length;
  const published = releases.flatMap(({ publishes }) => publishes);
  const kind = draftReleases ? 'draft Release' : 'Release';
  const effects = [
    tags.length > 0 && `tag the merged commit ${tags.length > LISTED ? 'with' : 'as'} ${list(tags, 'tag')}`,
    made > 0 && `create ${made === 1 ? `a ${kind} with its` : `${count(made, kind)} with their`} notes`,
    published.length > 0 && `publish ${list(published, 'package')}`,
  ].flatMap((effect) => (effect ? `- ${effect}` : []));
  return effects.length > 0 ? `After the merge, Slipway will:\n\n${effects.join('\n')}` : '';
}

function helpOf({ branch, releases }: Proposal, detail: Detail): string {
  const editing =
    ' To add your own words to a Release, edit this description and write between its `header` or `footer` markers.' +
    ' Edits to the notes reach the Release too, unless an update comes first.';
  const editable = detail.notes > 0 && releases.some(({ makesRelease }) => makesRelease);
  return `<sub>Slipway updates this pull request as ${code(branch)} moves, so merge it whenever you are ready.${editable ? editing : ''}</sub>`;
}
