import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { expect, onTestFinished, test } from 'vitest';
import { bundle } from '../support/hub/runner.js';
import { monorepo } from './project.js';

test("the MCP server answers the SDK's client", async () => {
  const project = monorepo();
  const client = new Client({ name: 'test', version: '1.0.0' });
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [bundle('cli'), 'mcp', '-C', project.dir] }),
  );
  onTestFinished(() => client.close());
  const call = (name: string, input = {}) => client.callTool({ name, arguments: input });
  const data = async (name: string, input = {}) => (await call(name, input)).structuredContent;

  const { tools } = await client.listTools();
  expect(tools.map(({ name }) => name)).toEqual(['packages', 'plan', 'explain', 'check', 'change']);
  expect(await data('packages')).toMatchObject({ packages: [{ id: 'core' }, { id: 'site' }, { id: 'web' }] });
  expect(await data('plan')).toMatchObject({ releases: [] });

  const path = '.changeset/add-streams.md';
  expect(await data('change', { packages: { core: 'minor' }, summary: 'Add streams' })).toEqual({ path });
  expect(await data('explain', { id: 'core' })).toMatchObject({
    release: { version: '1.1.0' },
    changes: [{ file: path }],
  });
  expect(await data('check')).toEqual({ problems: [], fixed: [] });

  expect(await call('change', { packages: { cor: 'minor' }, summary: 'More' })).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining('Did you mean "core"?') }],
  });
  expect(project.status).toBe(`?? ${path}`);
});
