// Drives the action's bundle through a whole cycle against the stand-in for GitHub. Nothing leaves this machine.
import { stripVTControlCharacters } from 'node:util';
import colors from 'picocolors';
import type { Run } from '../__tests__/support/world.js';
import { COMMITS, showcase } from './showcase.js';

const { bold, cyan, dim, green } = colors;
const OUTPUTS = ['release_created', 'tags', 'versions', 'paths_released', 'packages/core--tag_name'];

let steps = 0;
const step = (title: string) => console.log(`\n${bold(cyan(`${++steps}. ${title}`))}\n`);
const say = (lines: string[]) => console.log(lines.map((line) => `   ${line}`.trimEnd()).join('\n'));

function panel(title: string, lines: string[]): void {
  say(['', `${dim('╭─')} ${bold(title)}`, ...lines.map((line) => `${dim('│')} ${line}`), dim('╰─')]);
}

function columns(rows: string[][]): string[] {
  const length = (cell: string) => stripVTControlCharacters(cell).length;
  const width = (column: number) => Math.max(...rows.map((row) => length(row[column])));
  return rows.map((row) => row.map((cell, column) => cell + ' '.repeat(width(column) - length(cell))).join('  '));
}

/** Markdown as a reader sees it: without comments and link targets, and with its tables lined up. */
function rendered(markdown: string): string[] {
  const cells = (row: string) => row.slice(2, -2).split(' | ');
  return markdown
    .replace(/<!--.*?-->|<\/?sub>/gs, '')
    .replace(/\[([^\]]+)\]\([^)]+\)/g, '$1')
    .replace(/^#+ (.*)/gm, (_, heading) => bold(heading))
    .replace(/\*\*(.+?)\*\*/g, (_, text) => bold(text))
    .replace(/`(.+?)`/g, (_, text) => green(text))
    .replace(/^\|.*(\n\|.*)+/gm, (table) => columns(table.split('\n').toSpliced(1, 1).map(cells)).join('\n'))
    .replace(/^(?=.{101})(?!.* {2}).*/gm, (paragraph) => paragraph.replace(/(.{1,100})( |$)/g, '$1\n'))
    .replace(/\n{3,}/g, '\n\n')
    .trim()
    .split('\n');
}

function showLog({ log, requests, writes }: Run): void {
  const lines = log.split('\n').filter((line) => line && !line.startsWith('::'));
  const api = requests.filter(({ kind }) => kind === 'api');
  say([...lines, dim(`API requests: ${api.length}, writes: ${writes.length}`)]);
}

const world = await showcase();
const { hub, repo } = world;
try {
  step('A monorepo with npm, Cargo and Python packages, and no config, has four new commits');
  say(columns(COMMITS.map(([path, message]) => [message.split('\n')[0], dim(path)])));

  step('The workflow runs on the push, and Slipway opens the release pull request');
  showLog(await world.run());
  const { pr } = world;
  panel(`#${pr.number} ${pr.title}`, rendered(pr.body ?? ''));
  panel('Files changed', repo.changed('main', pr.head));
  panel('packages/core/CHANGELOG.md', rendered(world.proposed('packages/core/CHANGELOG.md') ?? ''));

  step('Someone merges it, and the next run tags and releases');
  hub.merge(pr);
  const release = await world.run();
  showLog(release);
  const [page] = world.releasesOf(release.outputs['packages/core--tag_name']);
  panel(`Release ${page.name}`, rendered(page.body));
  panel('Some of the outputs', columns(OUTPUTS.map((name) => [green(name), release.outputs[name]])));

  step('A further run finds nothing to do, and writes nothing');
  showLog(await world.run());
  console.log();
} finally {
  world.close();
}
