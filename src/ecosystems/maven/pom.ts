// The part of Maven's model that decides versions: the reactor, parents and properties.
import { posix } from 'node:path';
import { groupBy } from '../../collections.js';
import { readDocument } from '../../edit/document.js';
import type { Files } from '../../edit/files.js';
import { at, itemsAt, type Node, stringsAt, type Text, textAt } from '../../edit/node.js';
import { captures, escapeRegExp } from '../../edit/text.js';
import { beside, filesNamed, isWithin } from '../shared/layout.js';

export interface Pom {
  file: string;
  project: Node;
  /** Its parent, if that is in the repository at the version that it asks for. */
  parent?: Pom;
  /** The nearest `.mvn/maven.config`, whose `-D` options override properties. */
  config?: { path: string; text: string };
}

const PROPERTY = /\$\{([^${}]+)\}/g;
/** Properties may refer to each other in a circle, or multiply. */
const MAX_DEPTH = 8;
const MAX_LENGTH = 256;

/** A plugin that uploads modules, with the parameter and the property that turn it off. */
type Deployer = readonly [plugin: string, parameter: string, property: string];

const DEPLOY_PLUGIN: Deployer = ['maven-deploy-plugin', 'skip', 'maven.deploy.skip'];
const SUBSTITUTES: Deployer[] = [
  ['nexus-staging-maven-plugin', 'skipNexusStagingDeployMojo', 'skipNexusStagingDeployMojo'],
  ['central-publishing-maven-plugin', 'skipPublishing', 'skipPublishing'],
];

export function readPoms(files: Files, candidates: readonly string[]): Pom[] {
  // Below `src` lie archetypes and the projects of a plugin's tests.
  const queue = new Set(
    filesNamed(candidates, /^pom\.xml$/).filter((file) => !isWithin(files, file, 'src', 'pom.xml')),
  );
  const poms: Pom[] = [];
  for (const file of queue) {
    const project = at(readDocument(files, file, 'xml'), 'project');
    if (!project) continue;
    poms.push({ file, project, config: configAbove(files, posix.dirname(file)) });
    for (const module of modulesOf(project))
      queue.add(beside(file, module.endsWith('.xml') ? module : `${module}/pom.xml`));
  }

  const byArtifact = groupBy(poms, ({ project }) => textAt(project, 'artifactId')?.value);
  const link = (pom: Pom, isMatch: (parent: Pom, wanted: string) => boolean): void => {
    const [group, artifact, version] = ['groupId', 'artifactId', 'version'].map((key) =>
      textAt(pom.project, 'parent', key),
    );
    if (!artifact || pom.parent) return;
    pom.parent = byArtifact
      .get(artifact.value)
      ?.find(
        (parent) =>
          inherited(parent, 'groupId')?.value === group?.value &&
          (!version || isMatch(parent, version.value)) &&
          !lineage(parent).includes(pom),
      );
  };
  // A parent's version may come from a property further up, so the links that need no properties are made first.
  for (const pom of poms) link(pom, (parent, wanted) => inherited(parent, 'version')?.value === wanted);
  for (const pom of poms) link(pom, (parent, wanted) => interpolate(parent, wanted) === coordinate(parent, 'version'));
  return poms;
}

function configAbove(files: Files, folder: string): Pom['config'] {
  const path = posix.join(folder, '.mvn/maven.config');
  if (files.has(path)) return { path, text: (files.text(path) ?? '').replace(/^#.*/gm, (c) => ' '.repeat(c.length)) };
  return folder === '.' ? undefined : configAbove(files, posix.dirname(folder));
}

export function modulesOf(project: Node): string[] {
  return [project, ...itemsAt(project, 'profiles', 'profile')].flatMap((node) => [
    ...stringsAt(node, 'modules', 'module'),
    ...stringsAt(node, 'subprojects', 'subproject'),
  ]);
}

/** The POM and its ancestors, nearest first. */
export function lineage(pom: Pom): Pom[] {
  return pom.parent ? [pom, ...lineage(pom.parent)] : [pom];
}

export function inherited(pom: Pom, key: string): Text | undefined {
  return textAt(pom.project, key) ?? textAt(pom.project, 'parent', key) ?? (pom.parent && inherited(pom.parent, key));
}

export function coordinate(pom: Pom, key: 'groupId' | 'artifactId' | 'version'): string {
  return interpolate(pom, inherited(pom, key)?.value ?? '');
}

export function property(pom: Pom, name: string): Text | undefined {
  const [, parent, key] = /^(?:project\.|pom\.)?(parent\.)?(groupId|artifactId|version)$/.exec(name) ?? [];
  if (key && key !== name) return parent ? textAt(pom.project, 'parent', key) : inherited(pom, key);
  const option = new RegExp(String.raw`(?:-D ?|--define[ =])${escapeRegExp(name)}=["']?(?<version>[^\s"']*)`);
  const override = pom.config && captures(pom.config.path, pom.config.text, option).at(-1);
  return override ?? lineage(pom).flatMap(({ project }) => textAt(project, 'properties', name) ?? [])[0];
}

/** `text` with the properties that are known filled in. */
export function interpolate(pom: Pom, text: string): string {
  let result = text;
  for (let depth = 0; depth < MAX_DEPTH && result.includes('${') && result.length < MAX_LENGTH; depth++)
    result = result.replace(PROPERTY, (whole, name) => property(pom, name)?.value ?? unset(name) ?? whole);
  return result;
}

function unset(name: string): string | undefined {
  return name === 'sha1' || name === 'changelist' ? '' : undefined;
}

/** Where a value is really written: itself, or the end of the chain of properties that it stands for. */
export function origin(pom: Pom, text: Text | undefined, depth = 0): Text | undefined {
  const name = /^\$\{([^${}]+)\}$/.exec(text?.value ?? '')?.[1];
  return name ? (depth < MAX_DEPTH ? origin(pom, property(pom, name), depth + 1) : undefined) : text;
}

export function isDeployed(pom: Pom): boolean {
  if (SUBSTITUTES.some((deployer) => isSkipped(pom, deployer))) return false;
  if (!isSkipped(pom, DEPLOY_PLUGIN)) return true;
  // A build may turn the standard plugin off for every module, because another one does its work.
  const isReplaced = SUBSTITUTES.some(([plugin]) => declarations(pom, plugin, 'plugins').length > 0);
  return isReplaced && isSkipped(lineage(pom).at(-1) ?? pom, DEPLOY_PLUGIN);
}

function isSkipped(pom: Pom, [plugin, parameter, name]: Deployer): boolean {
  const [setting = property(pom, name)] = [
    ...declarations(pom, plugin, 'plugins'),
    ...declarations(pom, plugin, 'pluginManagement', 'plugins'),
  ].flatMap(({ node, inProfile }) => (inProfile ? [] : (textAt(node, 'configuration', parameter) ?? [])));
  return /^(true|releases)$/i.test(interpolate(pom, setting?.value ?? ''));
}

/** The declarations of a plugin that reach the POM, nearest first. */
function declarations(pom: Pom, plugin: string, ...section: string[]): { node: Node; inProfile: boolean }[] {
  return lineage(pom).flatMap(({ project }) =>
    [project, ...itemsAt(project, 'profiles', 'profile')].flatMap((scope) =>
      itemsAt(scope, 'build', ...section, 'plugin')
        .filter((node) => textAt(node, 'artifactId')?.value === plugin)
        .filter((node) => project === pom.project || textAt(node, 'inherited')?.value !== 'false')
        .map((node) => ({ node, inProfile: scope !== project })),
    ),
  );
}
