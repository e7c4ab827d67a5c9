import { type ChangeTypes, changeTypes } from '../../changes/types.js';
import { type LoadedConfig, loadConfig } from '../../config/load.js';
import type { Manifest } from '../../ecosystems/ecosystem.js';
import { SlipwayError } from '../../errors.js';
import type { Style } from '../../notes/notes.js';
import { compileTemplate, type Template } from '../../notes/template.js';
import { type Attribution, attribution } from '../../plan/attribution.js';
import { type Graph, graphOf } from '../../plan/graph.js';
import type { Package } from '../../plan/package.js';
import { findPackages } from '../../plan/packages.js';
import { type PreMode, readPreMode } from '../../plan/pre-mode.js';
import { type TagScheme, Tags, tagScheme } from '../../plan/tags.js';
import { formUnits, type Unit } from '../../plan/units.js';
import type { Context } from '../context.js';

/** The repository as its files and tags describe it, before any history is read. */
export interface Workspace extends Omit<Context, 'config'>, LoadedConfig {
  packages: Package[];
  manifests: Manifest[];
  units: Unit[];
  graph: Graph;
  belongs: Attribution;
  types: ChangeTypes;
  tags: Tags;
  scheme: TagScheme;
  style: Style;
  bodyTemplate?: Template;
  preMode?: PreMode;
}

export async function readWorkspace(
  context: Context,
  tags = new Tags(context.repository.tags.keys()),
): Promise<Workspace> {
  const { snapshot, name, links, branch } = context;

  const { loaded, packages, manifests, warnings, preMode } = await snapshot.compute((files) => {
    const loaded = loadConfig(files, { ...context.config, name });
    const preMode =
      loaded.config.changes.includes('files') && loaded.config.defaults.current_version === 'manifest'
        ? readPreMode(files)
        : undefined;
    return { loaded, preMode, ...findPackages(files, loaded, { name, tags }) };
  });

  for (const {
    id,
    manifests: [first],
  } of packages)
    if (first) snapshot.requireLegible(first.file, id);

  const readTemplate = async (table: 'changelog' | 'pull_request'): Promise<Template | undefined> => {
    const path = loaded.config[table].template;
    if (!path) return undefined;
    const source = await snapshot.compute((files) => files.text(path));
    if (source !== undefined) return compileTemplate(path, source);
    throw new SlipwayError(
      `The template ${path} does not exist. Commit it, or correct the path.`,
      loaded.locate(table, 'template'),
    );
  };
  const [template, bodyTemplate] = await Promise.all([readTemplate('changelog'), readTemplate('pull_request')]);

  const units = formUnits(packages, loaded);
  const scheme = tagScheme(units, tags);
  const types = changeTypes(loaded.config.types);
  const { format, authors } = loaded.config.changelog;
  return {
    ...context,
    ...loaded,
    packages,
    manifests,
    units,
    graph: graphOf(units, loaded.config.dependencies.release),
    belongs: attribution(packages, units, loaded.config.commits.empty),
    types,
    tags,
    scheme,
    warnings: [...loaded.warnings, ...warnings, ...scheme.warnings],
    style: { format, authors, types, links, template, branch },
    bodyTemplate,
    preMode,
  };
}

export function channelOf({ config, branch }: Pick<Workspace, 'config' | 'branch'>): string | undefined {
  return new Map(Object.entries(config.prerelease)).get(branch);
}
