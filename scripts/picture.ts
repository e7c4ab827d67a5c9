// Draws the demo's release pull request, in GitHub's style, as docs/pull-request.png. Needs `chromium` on PATH.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Marked } from 'marked';
import alerts from 'marked-alert';
import type { Pull } from '../__tests__/support/hub/model.js';
import { showcase } from './showcase.js';

const PICTURE = 'docs/pull-request.png';
const WIDTH = 920;

const STYLE = `
  ${readFileSync(createRequire(import.meta.url).resolve('github-markdown-css/github-markdown-light.css'), 'utf8')}
  body.markdown-body { box-sizing: border-box; width: ${WIDTH}px; padding: 24px; font-size: 14px; }
  .markdown-body header h1 { margin: 0 0 8px; padding: 0; border: 0; font-size: 26px; font-weight: 400; }
  .muted { color: #59636e; }
  .state { margin-right: 8px; padding: 6px 14px; border-radius: 2em; background: #1f883d; color: white; }
  main { margin-top: 24px; padding: 16px 16px 0; border: 1px solid #d1d9e0; border-radius: 6px; }`;

function pageOf({ title, number, user, base, head, body }: Pull): string {
  // In a pull request, unlike in a file, GitHub keeps line breaks.
  const markdown = new Marked({ breaks: true }, alerts());
  return `<!doctype html><meta charset="utf-8"><style>${STYLE}</style>
    <body class="markdown-body" onload="document.title = document.body.offsetHeight">
    <header>
      <h1>${markdown.parseInline(title)} <span class="muted">#${number}</span></h1>
      <b class="state">Open</b>
      <span class="muted"><b>${user}</b> wants to merge 1 commit into <code>${base}</code> from <code>${head}</code></span>
    </header>
    <main>${markdown.parse(body ?? '')}</main>`;
}

function chromium(page: string, ...args: string[]): string {
  const flags = [
    ...['--headless', '--disable-gpu', '--hide-scrollbars', '--no-first-run', `--user-data-dir=${page}.profile`],
    ...['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
    // Chromium does not start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const url = pathToFileURL(page).href;
  return execFileSync('chromium', [...flags, ...args, url], { encoding: 'utf8', stdio: 'pipe', timeout: 120_000 });
}

const world = await showcase();
try {
  await world.run();
  const page = join(world.root, 'pull-request.html');
  writeFileSync(page, pageOf(world.pr));
  // A screenshot is as large as the window, so the page first tells its height.
  const height = /<title>(\d+)/.exec(chromium(page, '--dump-dom'))?.[1];
  chromium(
    page,
    `--window-size=${WIDTH},${height}`,
    '--force-device-scale-factor=2',
    `--screenshot=${resolve(PICTURE)}`,
  );
  console.log(`Wrote ${PICTURE}`);
} finally {
  world.close();
}
