// Publishing with the user's own command, to a registry of which Slipway knows nothing.
import { join } from 'node:path';
import type { CommandLine } from '../config/schema.js';
import { SlipwayError } from '../errors.js';
import type { Attempt, Parcel, Presence, Registry } from '../registries/registry.js';
import { attempt } from '../registries/tool.js';
import { type Job, optional, type Shipment } from './job.js';
import type { Workspace } from './workspace.js';

export function commandRegistry(workspace: Workspace | Job, shipment?: Shipment): Registry {
  return async (parcel, site) => {
    const { command = [], check, registry } = parcel.settings;
    const call = (line: CommandLine, cwd: string): Promise<Attempt> =>
      attempt(site, argvOf(line), cwd, { ...site.trusted, SLIPWAY_REGISTRY: registry });

    return {
      label: registry ?? 'command',
      placeholder: 'takes no placeholder: it has its own command',

      async lookUp(): Promise<Presence> {
        if (check) return (await call(check, site.workspace ?? (await site.scratch()))).ok ? 'published' : 'missing';
        return shipment && 'request' in workspace && hasRun(workspace, shipment, parcel) ? 'published' : 'missing';
      },

      async authorize(): Promise<void> {
        const unset = parcel.settings.credentials?.filter((name) => !site.trusted[name]) ?? [];
        if (unset.length > 0)
          throw new SlipwayError(`Its command needs ${unset.join(', ')}. Set that in the step's \`env\`.`);
      },

      pack: async (root) => async () => {
        const result = await call(command, join(root, parcel.path));
        if (result.ok) site.log.info(result.output);
        return result;
      },
    };
  };
}

/** With no `check` to ask, a mark in the Release's text is the record that a command has done its work. */
export async function markPublished(job: Job, shipment: Shipment, parcel: Parcel): Promise<void> {
  const { page } = shipment;
  if (!page || !parcel.settings.command || parcel.settings.check) return;
  await optional(job, async () => {
    shipment.page = await job.forge
      .updateRelease(page, { body: `${page.body}\n\n${markOf(parcel)}` })
      .catch((error: Error) => {
        throw new SlipwayError(
          `Later runs will publish ${parcel.name} again, unless it has a \`publish.check\`. ${error.message}`,
        );
      });
  });
}

/** A release without a page has no place for a mark, so only the run that makes it, or one that is asked to, publishes it. */
function hasRun({ request, outcome }: Job, shipment: Shipment, parcel: Parcel): boolean {
  if (shipment.page) return shipment.page.body.includes(markOf(parcel));
  const { from, steps, trigger } = request;
  const isOwnPush = trigger?.sha === shipment.commit && (trigger.isRerun || !shipment.recorded.tag);
  return !(from || !steps.includes('release') || isOwnPush || outcome.released.includes(shipment));
}

function markOf({ id }: Parcel): string {
  return `<!-- slipway:published ${encodeURIComponent(id)} -->`;
}

function argvOf(line: CommandLine): string[] {
  if (typeof line !== 'string') return line;
  return process.platform === 'win32' ? ['pwsh', '-NoProfile', '-Command', line] : ['sh', '-ec', line];
}
