export const id = 180;
export const ids = [180];
export const modules = {

/***/ 180:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  JK: () => (/* binding */ attend),
  Sw: () => (/* binding */ choose),
  Yd: () => (/* binding */ localItems),
  TE: () => (/* binding */ items_lookUp),
  manifestsOf: () => (/* binding */ manifestsOf),
  otherVersion: () => (/* binding */ otherVersion),
  shippedItems: () => (/* binding */ shippedItems),
  titleOf: () => (/* binding */ titleOf)
});

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(370);
// EXTERNAL MODULE: ./build/ecosystems/index.js + 37 modules
var ecosystems = __webpack_require__(1610);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/plan/units.js
var plan_units = __webpack_require__(6949);
// EXTERNAL MODULE: ./build/plan/version.js
var plan_version = __webpack_require__(5434);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var valibot_dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./build/ecosystems/cargo/workspace.js
var workspace = __webpack_require__(9878);
// EXTERNAL MODULE: ./build/edit/document.js + 9 modules
var edit_document = __webpack_require__(306);
// EXTERNAL MODULE: ./build/edit/files.js
var edit_files = __webpack_require__(5542);
// EXTERNAL MODULE: ./build/edit/node.js
var edit_node = __webpack_require__(3961);
// EXTERNAL MODULE: ./build/registries/http.js
var http = __webpack_require__(4736);
// EXTERNAL MODULE: ./build/registries/tool.js
var registries_tool = __webpack_require__(9334);
;// CONCATENATED MODULE: ./build/registries/cargo-index.js
// Which registry a crate goes to, and what its index holds.











/** Cargo's name for its public registry, whose address it alone knows. */
const PUBLIC = 'crates-io';
async function findRegistry({ path, settings }, site) {
    const configs = await readConfigs(site, path);
    const setting = (...keys) => site.env[variableOf(keys)] || configs.map((config) => (0,edit_node/* textAt */.$6)(config, ...keys)?.value).find(Boolean);
    const allowed = await site.snapshot.compute((files) => (0,edit_node/* stringsAt */.kp)((0,workspace/* cratesIn */.U)(files).field(path, 'publish')));
    const [sole, ...others] = allowed;
    const url = settings.registry?.includes('://') ? settings.registry : undefined;
    const name = url
        ? (sole ?? 'slipway')
        : (settings.registry ?? (others.length === 0 ? sole : undefined) ?? setting('registry', 'default') ?? PUBLIC);
    const table = name === PUBLIC ? ['registry'] : ['registries', name];
    const index = name === PUBLIC ? undefined : (url ?? setting(...table, 'index'));
    if (name === PUBLIC ? url : !index)
        throw new errors/* SlipwayError */.GQ(`Cargo cannot publish it to "${url ?? name}". Define that registry in .cargo/config.toml, and allow it in \`package.publish\`.`);
    const provided = [
        [...table, 'token'],
        [...table, 'credential-provider'],
        ['registry', 'global-credential-providers'],
    ];
    return {
        name,
        index,
        tokenVariable: variableOf([...table, 'token']),
        isLoggedIn: provided.some((keys) => [site.env[variableOf(keys)], ...configs.flatMap((config) => (0,edit_node/* stringsAt */.kp)(config, ...keys))].some((value) => value && value !== 'cargo:token')),
        definition: index ? { [variableOf([...table, 'index'])]: index } : {},
    };
}
async function lookUp({ name, version }, site, registry) {
    const [number] = version.split('+');
    if (registry.index?.startsWith('sparse+')) {
        const url = (0,http/* asFolder */.hS)(registry.index.slice('sparse+'.length)) + indexPath(name.toLowerCase());
        const { status, text } = await (0,http/* request */.Em)(site, url, {
            headers: { authorization: site.trusted[registry.tokenVariable] },
        });
        const versions = text.split('\n').map((line) => (0,http/* parse */.qg)(valibot_dist/* object */.Ikc({ vers: valibot_dist/* string */.YjP() }), line)?.vers.split('+')[0]);
        if (status === 200)
            return versions.includes(number) ? 'published' : 'missing';
        if (status === 404)
            return 'new';
    }
    if (await knows(site, registry, `${name}@${number}`))
        return 'published';
    return (await knows(site, registry, name)) ? 'missing' : 'new';
}
/** The registry's web API, from the config.json that Cargo fetches into an empty home when it first asks the index. */
function apiOf({ name }, site, registry) {
    return site.once(`cargo api ${registry.name} ${registry.index}`, async () => {
        const home = await site.scratch();
        await knows(site, registry, name, { CARGO_HOME: home });
        const indexes = (0,external_node_path_.join)(home, 'registry', 'index');
        const [folder = ''] = await (0,promises_.readdir)(indexes).catch(() => []);
        const text = await (0,promises_.readFile)((0,external_node_path_.join)(indexes, folder, 'config.json'), 'utf8').catch(() => undefined);
        const api = (0,http/* parse */.qg)(valibot_dist/* object */.Ikc({ api: valibot_dist/* pipe */.FsL(valibot_dist/* string */.YjP(), valibot_dist/* url */.OZ5()) }), text)?.api;
        if (!api)
            throw new errors/* SlipwayError */.GQ(`${registry.name} offers no trusted publishing. Set ${registry.tokenVariable}.`);
        return (0,http/* asFolder */.hS)((0,http/* labelOf */.Wy)(api));
    });
}
async function knows(site, { name, definition }, spec, more) {
    await (0,registries_tool/* firstInstalled */.tk)(site, ['cargo']);
    const env = { ...site.trusted, ...definition, ...more };
    const { ok, output } = await (0,registries_tool/* attempt */.CD)(site, ['cargo', 'info', '--registry', name, spec], await site.scratch(), env);
    if (ok || output.includes('could not find `'))
        return ok;
    throw new errors/* SlipwayError */.GQ(`Could not ask ${name} for it, which takes Cargo 1.82 or newer.\n${(0,registries_tool/* tailOf */.Cj)(output)}`);
}
/** In Cargo's order, the nearest first; and the job's own file before the committed one. */
async function readConfigs({ workspace, snapshot, env }, path) {
    const fromDisk = (...parts) => (0,promises_.readFile)((0,external_node_path_.join)(...parts), 'utf8').catch(() => undefined);
    const files = [path, ...(0,edit_files/* parentsOf */.fY)(path)].flatMap((folder) => ['config.toml', 'config'].map((file) => (0,edit_files/* joinPath */.uJ)(folder, '.cargo', file)));
    const committed = await snapshot.compute((view) => files.map((file) => view.text(file)));
    const home = env.CARGO_HOME || (0,external_node_path_.join)(env.HOME || (0,external_node_os_.homedir)(), '.cargo');
    const personal = ['config.toml', 'config', 'credentials.toml', 'credentials'];
    const texts = await Promise.all([
        ...files.map(async (file, i) => (workspace && (await fromDisk(workspace, file))) || committed[i]),
        ...personal.map((file) => fromDisk(home, file)),
    ]);
    return [...files, ...personal].map((file, i) => (0,edit_document/* parseDocuments */.eV)(file, texts[i]?.replace(/^\uFEFF/, '') ?? '', 'toml')[0]);
}
function variableOf(keys) {
    return ['cargo', ...keys].join('_').replaceAll('-', '_').toUpperCase();
}
function indexPath(name) {
    if (name.length < 3)
        return `${name.length}/${name}`;
    return name.length === 3 ? `3/${name[0]}/${name}` : `${name.slice(0, 2)}/${name.slice(2, 4)}/${name}`;
}

;// CONCATENATED MODULE: ./build/registries/identity.js
// Trusted publishing: the job proves who it is with an OIDC token, and the registry answers with one of its own.



const SET_UP_TRUST = "In the package's settings on the registry, add a trusted publisher with this repository, this workflow's file name and the job's environment.";
function hasIdentity({ trusted }) {
    return Boolean(trusted.ACTIONS_ID_TOKEN_REQUEST_URL && trusted.ACTIONS_ID_TOKEN_REQUEST_TOKEN);
}
/** The refusal for a job that has neither a token nor an identity. */
function noCredential(label, otherwise) {
    return new errors/* SlipwayError */.GQ(`There is no credential for ${label}. For trusted publishing, give the job the permission \`id-token: write\`. Otherwise ${otherwise}.`);
}
function cannotCreate(remedy) {
    return new errors/* SlipwayError */.GQ(`This name is new, and trusted publishing cannot create a package. ${remedy}`);
}
const RESERVE = 'Reserve it with `slipway publish --placeholder`, then add a trusted publisher to it.';
/** A fresh token, since a registry may take each only once. */
async function idToken(site, audience) {
    const url = new URL(site.trusted.ACTIONS_ID_TOKEN_REQUEST_URL ?? '');
    url.searchParams.set('audience', audience);
    const reply = await (0,http/* request */.Em)(site, url.href, {
        headers: { authorization: `Bearer ${site.trusted.ACTIONS_ID_TOKEN_REQUEST_TOKEN}` },
    });
    const token = (0,http/* parse */.qg)(valibot_dist/* object */.Ikc({ value: valibot_dist/* string */.YjP() }), reply.text)?.value;
    if (!token)
        throw new errors/* SlipwayError */.GQ(`The job was refused an OIDC token (${(0,http/* explain */.WE)(reply)}). It needs \`id-token: write\`.`);
    site.log.mask(token);
    return token;
}
/** The registry's token, from its answer to an exchange. */
function grantedToken(site, label, reply) {
    const token = (0,http/* parse */.qg)(valibot_dist/* object */.Ikc({ token: valibot_dist/* string */.YjP() }), reply.text)?.token;
    if (!token)
        throw new errors/* SlipwayError */.GQ(`${label} does not trust this job (${(0,http/* explain */.WE)(reply)}). ${SET_UP_TRUST}`);
    site.log.mask(token);
    return token;
}
/** What a token says of the job. Anything but an OIDC token says nothing. */
function claimsOf(token) {
    const payload = Buffer.from(token.split('.')[1] ?? '', 'base64url').toString();
    return (0,http/* parse */.qg)(valibot_dist/* record */.g1P(valibot_dist/* string */.YjP(), valibot_dist/* unknown */.L5J()), payload) ?? {};
}

;// CONCATENATED MODULE: ./build/registries/registry.js
const PLACEHOLDER = { version: '0.0.0', description: 'This name is reserved for a coming release.' };

;// CONCATENATED MODULE: ./build/registries/cargo.js









const PUBLIC_LIMITS = { new: { burst: 5, minutes: 10 }, missing: { burst: 30, minutes: 1 } };
const cargo = async (parcel, site) => {
    const registry = await findRegistry(parcel, site);
    const { name: label, tokenVariable, definition } = registry;
    const isPublic = label === PUBLIC;
    const hasToken = Boolean(site.trusted[tokenVariable]) || registry.isLoggedIn;
    // Cargo refuses files that git does not know, and a hook's output is such a file.
    const flags = ['--allow-dirty', '--registry', label];
    /** A token lives for one piece of work, so it never runs out during a long wait, and is revoked straight after. */
    const withTrust = async (work) => {
        const url = new URL('api/v1/trusted_publishing/tokens', await apiOf(parcel, site, registry));
        const json = { jwt: await idToken(site, url.hostname) };
        const token = grantedToken(site, label, await (0,http/* request */.Em)(site, url.href, { method: 'POST', json }));
        try {
            return await work(token);
        }
        finally {
            const headers = { authorization: `Bearer ${token}` };
            const reply = await (0,http/* request */.Em)(site, url.href, { method: 'DELETE', headers }).catch(() => undefined);
            if (!reply || reply.status >= 300)
                site.log.warn({ message: `${label} did not revoke a token. It runs out by itself.` });
        }
    };
    const uploadOf = async (cwd, isEarly) => {
        const CARGO_TARGET_DIR = site.env.CARGO_TARGET_DIR || (await site.once('cargo target', site.scratch));
        const settings = { ...definition, CARGO_TARGET_DIR };
        // The build runs other people's code, so it gets a token only where the index may need one to be read.
        const reader = isPublic ? {} : { [tokenVariable]: site.trusted[tokenVariable] };
        const pack = (...more) => (0,registries_tool/* succeed */.Py)(site, ['cargo', 'package', '-p', parcel.name, ...flags, ...more], cwd, {
            ...site.env,
            ...settings,
            ...reader,
        });
        await (isEarly ? pack('--list') : pack());
        const publish = (token) => (0,registries_tool/* attempt */.CD)(site, ['cargo', 'publish', '-p', parcel.name, '--no-verify', ...flags], cwd, {
            ...site.trusted,
            ...settings,
            [tokenVariable]: token,
        });
        let verified;
        return async () => {
            verified ??= isEarly ? pack() : undefined;
            await verified;
            return hasToken
                ? (0,registries_tool/* advise */.TH)(await publish(site.trusted[tokenVariable]), `Check that the token may publish ${parcel.name}.`)
                : (0,registries_tool/* advise */.TH)(await withTrust(publish), SET_UP_TRUST);
        };
    };
    return {
        label,
        limits: isPublic ? PUBLIC_LIMITS : undefined,
        lookUp: () => lookUp(parcel, site, registry),
        async authorize(isNew) {
            if (hasToken)
                return;
            if (!hasIdentity(site))
                throw noCredential(label, `set ${tokenVariable}`);
            if (isNew)
                throw cannotCreate(RESERVE);
            if (!site.dryRun)
                await site.once(`cargo trust ${label}`, () => withTrust(async () => { }));
        },
        async pack(root, isEarly) {
            await (0,registries_tool/* firstInstalled */.tk)(site, ['cargo']);
            const cwd = (0,external_node_path_.join)(root, parcel.path);
            const listing = await (0,registries_tool/* succeed */.Py)(site, ['cargo', 'metadata', '--no-deps', '--format-version=1'], cwd, {
                ...site.env,
                ...definition,
            });
            const crates = JSON.parse(listing).packages;
            const faults = crates.flatMap((crate) => (crate.name === parcel.name ? faultsOf(crate, isPublic) : []));
            if (faults.length > 0)
                throw new errors/* SlipwayError */.GQ(`${label} would reject it. In Cargo.toml, ${faults.join('; ')}.`);
            return uploadOf(cwd, isEarly);
        },
        async placeholder() {
            const folder = await site.scratch();
            const manifest = {
                package: { name: parcel.name, ...PLACEHOLDER, edition: '2021', license: 'CC0-1.0' },
                workspace: {},
            };
            await (0,promises_.mkdir)((0,external_node_path_.join)(folder, 'src'));
            await (0,promises_.writeFile)((0,external_node_path_.join)(folder, 'src', 'lib.rs'), '');
            await (0,promises_.writeFile)((0,external_node_path_.join)(folder, 'Cargo.toml'), (0,dist/* stringify */.As)(manifest));
            return uploadOf(folder, false);
        },
    };
};
function faultsOf(crate, isPublic) {
    const shipped = crate.dependencies.filter(({ kind }) => kind !== 'dev');
    const unbounded = shipped.filter(({ req, source }) => req === '*' && (isPublic || !source || source.startsWith('git+')));
    const rules = [
        [!crate.description?.trim(), 'add a `description`'],
        [!crate.license && !crate.license_file, 'add a `license` or a `license-file`'],
        [crate.keywords.length > 5 || crate.categories.length > 5, 'keep to five `keywords` and five `categories`'],
        [
            crate.keywords.some((word) => !/^[a-z\d][\w+-]{0,19}$/i.test(word)),
            'make each keyword one word of up to 20 characters',
        ],
        [shipped.some(({ registry }) => registry), 'depend on no other registry'],
    ];
    return [
        ...unbounded.map(({ name }) => `give the dependency ${name} a \`version\``),
        ...rules.flatMap(([isBroken, remedy]) => (isPublic && isBroken ? remedy : [])),
    ];
}

;// CONCATENATED MODULE: ./build/registries/dart.js









const LISTING = valibot_dist/* object */.Ikc({ versions: valibot_dist/* array */.YOg(valibot_dist/* object */.Ikc({ version: valibot_dist/* string */.YjP() })) });
const BY_HAND = 'publish the first version by hand, with `dart pub publish`';
const AUTOMATE = "On the package's admin page, enable automated publishing for this repository, tag pattern and event.";
const dart = async (parcel, site) => {
    const { name, path, settings } = parcel;
    const pubspec = await site.snapshot.compute((files) => (0,edit_document/* readDocument */.u0)(files, (0,edit_files/* joinPath */.uJ)(path, 'pubspec.yaml'), 'yaml'));
    // With its build number, which pub counts as part of the version.
    const version = (0,edit_node/* textAt */.$6)(pubspec, 'version')?.value ?? parcel.version;
    const stated = settings.registry || (0,edit_node/* textAt */.$6)(pubspec, 'publish_to')?.value || site.env.PUB_HOSTED_URL;
    const url = (0,http/* requireUrl */.pS)(stated || 'https://pub.dev').replace(/\/$/, '');
    const label = (0,http/* labelOf */.Wy)(url);
    // dart-lang/setup-dart leaves an OIDC token in this variable. A fresh one is better.
    const { PUB_TOKEN = '' } = site.trusted;
    const token = claimsOf(PUB_TOKEN).ref_type ? '' : PUB_TOKEN;
    const usesFlutter = (0,edit_node.at)(pubspec, 'environment', 'flutter') ?? (0,edit_node.at)(pubspec, 'dependencies', 'flutter');
    return {
        label,
        placeholder: `takes no placeholder: ${BY_HAND}`,
        async lookUp() {
            const headers = { accept: 'application/vnd.pub.v2+json', authorization: stated && token && `Bearer ${token}` };
            const versions = (await (0,http/* readJson */.Vh)(site, `${url}/api/packages/${name}`, LISTING, headers))?.versions;
            return !versions ? 'new' : versions.some((own) => own.version === version) ? 'published' : 'missing';
        },
        async authorize(isNew) {
            if (token)
                return;
            if (!hasIdentity(site))
                throw noCredential(label, 'set PUB_TOKEN');
            if (isNew)
                throw cannotCreate(`So ${BY_HAND}.`);
            if (site.env.GITHUB_REF_TYPE !== 'tag')
                throw new errors/* SlipwayError */.GQ(`${label} trusts only a run on the release's tag. Leave \`publish\` out of this job's \`mode\`, and start a workflow on the tag that runs \`mode: publish\`.`);
        },
        async pack(root, isEarly) {
            const tool = await (0,registries_tool/* firstInstalled */.tk)(site, [usesFlutter ? 'flutter' : 'dart']);
            const cwd = (0,external_node_path_.join)(root, path);
            const publish = [tool, 'pub', 'publish', ...(settings.registry ? ['--server', url] : [])];
            const rehearsal = await (0,registries_tool/* attempt */.CD)(site, [...publish, '--dry-run'], cwd, {
                ...site.env,
                PUB_TOKEN: (stated && token) || site.env.PUB_TOKEN,
            });
            // Warnings fail a dry run but not an upload; and it cannot resolve dependencies that are yet to be published.
            const isExcused = /Package has \d+ warning/.test(rehearsal.output) ||
                (isEarly && rehearsal.output.includes('version solving failed'));
            if (!rehearsal.ok && !isExcused)
                throw new errors/* SlipwayError */.GQ(`${label} would reject it:\n${rehearsal.output}`);
            return async () => {
                const env = { ...site.trusted, PUB_TOKEN: token || (await idToken(site, url)) };
                // This stores the variable's name, and not its value.
                await (0,registries_tool/* succeed */.Py)(site, [tool, 'pub', 'token', 'add', url, '--env-var', 'PUB_TOKEN'], cwd, env);
                const remedy = token ? `Check that the token may publish ${name}.` : AUTOMATE;
                return (0,registries_tool/* advise */.TH)(await (0,registries_tool/* attempt */.CD)(site, [...publish, '--force'], cwd, env), remedy);
            };
        },
    };
};

;// CONCATENATED MODULE: ./build/registries/jsr.js






const META = valibot_dist/* object */.Ikc({ versions: valibot_dist/* record */.g1P(valibot_dist/* string */.YjP(), valibot_dist/* unknown */.L5J()) });
const LINK = "create the package on JSR's site, and link it to this repository in its settings";
const jsr = async ({ name, version, path, settings }, site) => {
    const JSR_URL = (0,http/* asFolder */.hS)((0,http/* requireUrl */.pS)(settings.registry || site.env.JSR_URL || 'https://jsr.io'));
    const label = (0,http/* labelOf */.Wy)(JSR_URL);
    return {
        label,
        placeholder: `needs no placeholder: ${LINK}`,
        async lookUp() {
            const versions = (await (0,http/* readJson */.Vh)(site, `${JSR_URL}${name}/meta.json`, META))?.versions;
            return !versions ? 'new' : Object.hasOwn(versions, version) ? 'published' : 'missing';
        },
        async authorize() {
            // Deno takes a token only as an argument, where every process on the machine could read it.
            if (!hasIdentity(site))
                throw noCredential(label, 'publish it with `publish.command`');
        },
        async pack(root) {
            if (!/^@[a-z\d-]{2,20}\/[a-z\d-]{2,58}$/.test(name))
                throw new errors/* SlipwayError */.GQ('JSR takes only names such as @scope/name, of lower-case letters, digits and hyphens.');
            const argv = [await (0,registries_tool/* firstInstalled */.tk)(site, ['deno', 'jsr']), 'publish', '--allow-dirty'];
            const cwd = (0,external_node_path_.join)(root, path);
            await (0,registries_tool/* succeed */.Py)(site, [...argv, '--dry-run'], cwd, { ...site.env, JSR_URL });
            return async () => (0,registries_tool/* advise */.TH)(await (0,registries_tool/* attempt */.CD)(site, argv, cwd, { ...site.trusted, JSR_URL }), `To publish, ${LINK}.`);
        },
    };
};

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./node_modules/semver/index.js
var semver = __webpack_require__(2088);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/ecosystems/npm/workspaces.js
var workspaces = __webpack_require__(1790);
;// CONCATENATED MODULE: ./build/registries/npm-config.js
// Which package manager packs an npm package, and which registry it is set up for.









const SIGNS = [
    ['pnpm-lock.yaml', 'pnpm'],
    ['pnpm-workspace.yaml', 'pnpm'],
    ['bun.lock', 'bun'],
    ['bun.lockb', 'bun'],
    ['.yarnrc.yml', 'yarn'],
];
async function readProject({ name, path, settings }, site) {
    const { snapshot } = site;
    const roots = await site.once('npm workspaces', () => snapshot.compute((files) => (0,workspaces/* findWorkspaces */.gt)(files, files.paths, ['package.json'])));
    const root = roots.get(path) ?? path;
    const scope = /^@([^/]+)\//.exec(name)?.[1];
    const { json, manager, stated } = await snapshot.compute((files) => {
        const manager = managerOf(files, root);
        const json = (0,edit_document/* readDocument */.u0)(files, (0,edit_files/* joinPath */.uJ)(path, 'package.json'), 'json');
        return { json, manager, stated: registryOf(files, root, manager, scope) };
    });
    const cwd = await site.once(`npmrc ${root}`, () => configFolder(site, root));
    const scoped = scope && `@${scope}:registry`;
    const config = await site.once(`npm config ${root} ${scope}`, () => readConfig(site, cwd, scoped));
    const own = (key) => (0,edit_node/* textAt */.$6)(json, 'publishConfig', key)?.value;
    const choices = [
        settings.registry,
        scoped && own(scoped),
        own('registry'),
        stated,
        scoped && config.get(scoped),
        config.get('registry'),
    ];
    const registry = (0,http/* asFolder */.hS)((0,http/* requireUrl */.pS)(choices.find(Boolean) ?? ''));
    // A scope's registry outranks the general one, even one on the command line.
    const flags = ['--workspaces=false', `--registry=${registry}`, ...(scoped ? [`--${scoped}=${registry}`] : [])];
    return { manager, json, registry, cwd, flags, tag: own('tag') ?? config.get('tag') };
}
/** Not from `npm config list`, which silently leaves out an address that looks like a secret. */
async function readConfig(site, cwd, scoped) {
    const keys = ['registry', 'tag', ...(scoped ? [scoped] : [])];
    const output = await (0,registries_tool/* succeed */.Py)(site, ['npm', 'config', 'get', ...keys, '--workspaces=false', '--update-notifier=false'], cwd);
    return new Map([...output.matchAll(/^([^=\n]+)=(?!undefined$)(.*)$/gm)].map(([, key = '', value = '']) => [key, value]));
}
/** Yarn 1 has no protocols of its own to resolve, so npm packs for it. */
function managerOf(files, root) {
    const stated = (0,edit_node/* textAt */.$6)((0,edit_document/* readDocument */.u0)(files, (0,edit_files/* joinPath */.uJ)(root, 'package.json'), 'json'), 'packageManager')?.value;
    if (stated)
        return /^(pnpm|bun|yarn(?!@1\.))/.exec(stated)?.[0] ?? 'npm';
    const sign = SIGNS.find(([file]) => files.has((0,edit_files/* joinPath */.uJ)(root, file)))?.[1];
    return sign ?? (files.text((0,edit_files/* joinPath */.uJ)(root, 'yarn.lock'))?.includes('\n__metadata:') ? 'yarn' : 'npm');
}
/** The registry in the package manager's own file, which npm does not read. */
function registryOf(files, root, manager, scope = '') {
    const candidates = {
        npm: () => [],
        pnpm: () => {
            const file = (0,edit_document/* readDocument */.u0)(files, (0,edit_files/* joinPath */.uJ)(root, 'pnpm-workspace.yaml'), 'yaml');
            return [(0,edit_node.at)(file, 'registries', `@${scope}`), (0,edit_node.at)(file, 'registries', 'default'), (0,edit_node.at)(file, 'registry')];
        },
        yarn: () => {
            const file = (0,edit_document/* readDocument */.u0)(files, (0,edit_files/* joinPath */.uJ)(root, '.yarnrc.yml'), 'yaml');
            const tables = [(0,edit_node.at)(file, 'npmScopes', scope), file];
            return ['npmPublishRegistry', 'npmRegistryServer'].flatMap((key) => tables.map((table) => (0,edit_node.at)(table, key)));
        },
        bun: () => {
            const install = (0,edit_node.at)((0,edit_document/* readDocument */.u0)(files, (0,edit_files/* joinPath */.uJ)(root, 'bunfig.toml'), 'toml'), 'install');
            return [(0,edit_node.at)(install, 'scopes', `@${scope}`), (0,edit_node.at)(install, 'scopes', scope), (0,edit_node.at)(install, 'registry')];
        },
    };
    return candidates[manager]()
        .map((node) => ((0,edit_node/* textAt */.$6)(node) ?? (0,edit_node/* textAt */.$6)(node, 'url'))?.value)
        .find(Boolean);
}
/** The job's own .npmrc comes first, since an earlier step may have written it. */
async function configFolder(site, root) {
    const own = [root, '.'].flatMap((folder) => (site.workspace ? (0,external_node_path_.join)(site.workspace, folder) : []));
    const found = own.find((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.npmrc')));
    if (found)
        return found;
    const folder = await site.scratch();
    const committed = await site.snapshot.compute((files) => files.text((0,edit_files/* joinPath */.uJ)(root, '.npmrc')) ?? files.text('.npmrc'));
    await (0,promises_.writeFile)((0,external_node_path_.join)(folder, '.npmrc'), committed ?? '');
    await (0,promises_.writeFile)((0,external_node_path_.join)(folder, 'package.json'), '{}');
    return folder;
}

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
;// CONCATENATED MODULE: ./node_modules/nanotar/dist/index.mjs
const tarItemTypeMap = {
  // Standard
  "0": "file",
  // Regular file
  "1": "hardLink",
  // Hard link (meta)
  "2": "symbolicLink",
  // Symbolic link (meta)
  "3": "characterDevice",
  // Character device (meta)
  "4": "blockDevice",
  // Block device (meta)
  "5": "directory",
  // Directory (meta)
  "6": "fifo",
  // Named pipe (FIFO) (meta)
  "7": "contiguousFile",
  // Contiguous file (rarely used, mostly for older systems)
  // Extended headers
  "g": "globalExtendedHeader",
  // Global extended header (meta)
  "x": "extendedHeader",
  // Extended header for the next file (meta)
  // GNU tar
  "D": "gnuDirectory",
  // GNU directory metadata (meta)
  "I": "gnuInodeMetadata",
  // GNU inode metadata
  "K": "gnuLongLinkName",
  // GNU long link name
  "L": "gnuLongFileName",
  // GNU long file name
  "N": "gnuOldLongFileName",
  // GNU long file name (old)
  "M": "gnuMultiVolume",
  // Multi-volume archive entry
  "S": "gnuSparseFile",
  // Sparse file (for files with holes)
  "E": "gnuExtendedSparse",
  // Extended sparse file (used in GNU tar for large sparse files)
  // Solaris tar
  "A": "solarisAcl",
  // Solaris access control list
  "V": "solarisVolumeLabel",
  // Solaris volume label (meta)
  "X": "solarisOldExtendedHeader"
  // Deprecated extended header format (meta)
};

function parseTar(data, opts) {
  const buffer = data.buffer || data;
  const files = [];
  let offset = 0;
  let nextExtendedHeader;
  let globalExtendedHeader;
  while (offset < buffer.byteLength - 512) {
    let name = _readString(buffer, offset, 100);
    if (name.length === 0) {
      break;
    }
    if (nextExtendedHeader) {
      const longName = nextExtendedHeader.path || nextExtendedHeader.linkpath;
      if (longName) {
        name = longName;
      }
    }
    const mode = _readString(buffer, offset + 100, 8).trim();
    const uid = Number.parseInt(_readString(buffer, offset + 108, 8));
    const gid = Number.parseInt(_readString(buffer, offset + 116, 8));
    const size = _readNumber(buffer, offset + 124, 12);
    const seek = 512 + 512 * Math.trunc(size / 512) + (size % 512 ? 512 : 0);
    const mtime = _readNumber(buffer, offset + 136, 12);
    const _type = _readString(buffer, offset + 156, 1) || "0";
    const type = tarItemTypeMap[_type] || _type;
    switch (type) {
      // Extended headers for next entry
      case "extendedHeader":
      case "globalExtendedHeader": {
        const headers = _parseExtendedHeaders(
          new Uint8Array(buffer, offset + 512, size)
        );
        if (type === "extendedHeader") {
          nextExtendedHeader = headers;
        } else {
          nextExtendedHeader = void 0;
          globalExtendedHeader = {
            ...globalExtendedHeader,
            ...headers
          };
        }
        offset += seek;
        continue;
      }
      // GNU tar long file names
      case "gnuLongFileName":
      case "gnuOldLongFileName":
      case "gnuLongLinkName": {
        nextExtendedHeader = { path: _readString(buffer, offset + 512, size) };
        offset += seek;
        continue;
      }
    }
    const user = _readString(buffer, offset + 265, 32);
    const group = _readString(buffer, offset + 297, 32);
    name = _sanitizePath(name);
    const meta = {
      name,
      type,
      size,
      attrs: {
        ...globalExtendedHeader,
        ...nextExtendedHeader,
        mode,
        uid,
        gid,
        mtime,
        user,
        group
      }
    };
    nextExtendedHeader = void 0;
    if (opts?.filter && !opts.filter(meta)) {
      offset += seek;
      continue;
    }
    if (opts?.metaOnly) {
      files.push(meta);
      offset += seek;
      continue;
    }
    const data2 = size === 0 ? void 0 : new Uint8Array(buffer, offset + 512, size);
    files.push({
      ...meta,
      data: data2,
      get text() {
        return new TextDecoder().decode(this.data);
      }
    });
    offset += seek;
  }
  return files;
}
async function parseTarGzip(data, opts = {}) {
  const stream = new ReadableStream({
    start(controller) {
      controller.enqueue(new Uint8Array(data));
      controller.close();
    }
  }).pipeThrough(new DecompressionStream(opts.compression ?? "gzip"));
  const decompressedData = await new Response(stream).arrayBuffer();
  return parseTar(decompressedData, opts);
}
function _sanitizePath(path) {
  let normalized = path.replace(/\\/g, "/");
  normalized = normalized.replace(/^[a-zA-Z]:\//, "");
  normalized = normalized.replace(/^\/+/, "");
  const hasLeadingDotSlash = normalized.startsWith("./");
  const parts = normalized.split("/");
  const resolved = [];
  for (const part of parts) {
    if (part === "..") {
      resolved.pop();
    } else if (part !== "." && part !== "") {
      resolved.push(part);
    }
  }
  let result = resolved.join("/");
  if (hasLeadingDotSlash && !result.startsWith("./")) {
    result = "./" + result;
  }
  if (path.endsWith("/") && !result.endsWith("/")) {
    result += "/";
  }
  return result;
}
function _readString(buffer, offset, size) {
  const view = new Uint8Array(buffer, offset, size);
  const i = view.indexOf(0);
  const td = new TextDecoder();
  return td.decode(i === -1 ? view : view.slice(0, i));
}
function _readNumber(buffer, offset, size) {
  const view = new Uint8Array(buffer, offset, size);
  let str = "";
  for (let i = 0; i < size; i++) {
    str += String.fromCodePoint(view[i]);
  }
  return Number.parseInt(str, 8);
}
function _parseExtendedHeaders(data) {
  const dataStr = new TextDecoder().decode(data);
  const headers = {};
  for (const line of dataStr.split("\n")) {
    const s = line.split(" ")[1]?.split("=");
    if (s) {
      headers[s[0]] = s[1];
    }
  }
  return headers;
}

function createTar(files, opts = {}) {
  const _files = files.map((file) => {
    const data = _normalizeData(file.data);
    return {
      ...file,
      data,
      size: data?.length || 0
    };
  });
  let tarDataSize = 0;
  for (let i = 0; i < files.length; i++) {
    const size = _files[i].data?.length ?? 0;
    tarDataSize += 512 + 512 * Math.trunc(size / 512);
    if (size % 512) {
      tarDataSize += 512;
    }
  }
  let bufSize = 10240 * Math.trunc(tarDataSize / 10240);
  if (tarDataSize % 10240) {
    bufSize += 10240;
  }
  const buffer = new ArrayBuffer(bufSize);
  let offset = 0;
  for (const file of _files) {
    const isDir = !file.data;
    _writeString(buffer, file.name, offset, 100);
    const mode = file.attrs?.mode ?? opts.attrs?.mode ?? (isDir ? "775" : "664");
    _writeString(buffer, _leftPad(mode, 7), offset + 100, 8);
    const uid = file.attrs?.uid ?? opts.attrs?.uid ?? 1e3;
    _writeString(buffer, _leftPad(uid.toString(8), 7), offset + 108, 8);
    const gid = file.attrs?.gid ?? opts.attrs?.gid ?? 1e3;
    _writeString(buffer, _leftPad(gid.toString(8), 7), offset + 116, 8);
    _writeString(buffer, _leftPad(file.size.toString(8), 11), offset + 124, 12);
    const mtime = file.attrs?.mtime ?? opts.attrs?.mtime ?? Date.now();
    _writeString(
      buffer,
      _leftPad(Math.trunc(mtime / 1e3).toString(8), 11),
      offset + 136,
      12
    );
    const type = isDir ? "5" : "0";
    _writeString(buffer, type, offset + 156, 1);
    _writeString(
      buffer,
      "ustar",
      offset + 257,
      6
      /* magic string */
    );
    _writeString(
      buffer,
      "00",
      offset + 263,
      2
      /* magic version */
    );
    const user = file.attrs?.user ?? opts.attrs?.user ?? "";
    _writeString(buffer, user, offset + 265, 32);
    const group = file.attrs?.group ?? opts.attrs?.group ?? "";
    _writeString(buffer, group, offset + 297, 32);
    _writeString(buffer, "        ", offset + 148, 8);
    const header = new Uint8Array(buffer, offset, 512);
    let chksum = 0;
    for (let i = 0; i < 512; i++) {
      chksum += header[i];
    }
    _writeString(buffer, chksum.toString(8), offset + 148, 8);
    if (!isDir) {
      const destArray = new Uint8Array(buffer, offset + 512, file.size);
      for (let byteIdx = 0; byteIdx < file.size; byteIdx++) {
        destArray[byteIdx] = file.data[byteIdx];
      }
      offset += 512 * Math.trunc(file.size / 512);
      if (file.size % 512) {
        offset += 512;
      }
    }
    offset += 512;
  }
  return new Uint8Array(buffer);
}
function createTarGzipStream(files, opts = {}) {
  const buffer = createTar(files, opts);
  return new ReadableStream({
    start(controller) {
      controller.enqueue(buffer);
      controller.close();
    }
  }).pipeThrough(new CompressionStream(opts.compression ?? "gzip"));
}
async function createTarGzip(files, opts = {}) {
  const data = await new Response(createTarGzipStream(files, opts)).arrayBuffer().then((buffer) => new Uint8Array(buffer));
  return data;
}
function _writeString(buffer, str, offset, size) {
  const strView = new Uint8Array(buffer, offset, size);
  const te = new TextEncoder();
  const written = te.encodeInto(str, strView).written;
  for (let i = written; i < size; i++) {
    strView[i] = 0;
  }
}
function _leftPad(input, targetLength) {
  return String(input).padStart(targetLength, "0");
}
function _normalizeData(data) {
  if (data === null || data === void 0) {
    return void 0;
  }
  if (typeof data === "string") {
    return new TextEncoder().encode(data);
  }
  if (data instanceof ArrayBuffer) {
    return new Uint8Array(data);
  }
  return data;
}



// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
;// CONCATENATED MODULE: ./build/registries/npm-pack.js
// Packs an npm package, and checks that the tarball can be installed and used.











const PACK = {
    npm: (folder) => ['pack', '--pack-destination', folder],
    pnpm: (folder) => ['pack', '--pack-destination', folder],
    yarn: (folder) => ['pack', '--out', (0,external_node_path_.join)(folder, 'package.tgz')],
    bun: (folder) => ['pm', 'pack', '--destination', folder],
};
/** How pnpm, Yarn and Bun say that they cannot resolve `workspace:` in a checkout where nothing is installed. */
const NOT_INSTALLED = /CANNOT_RESOLVE_WORKSPACE_PROTOCOL|run(ning)? an install|yarn install|bun install/i;
const NAME = /^(@[a-z0-9~-][\w.~-]*\/[\w.~-]+|[a-z0-9~-][\w.~-]*)$/i;
const LOCAL = /^((workspace|catalog|link|portal|file):|\.{1,2}\/|\/)/;
/** What Node and TypeScript try after a path in `main` or `types`. */
const ENDINGS = ['', '.js', '.json', '.node', '.d.ts', '.ts', '/index.js', '/index.json', '/index.d.ts'];
/** Gives the tarball's path. */
async function pack(parcel, site, { manager, json }, root) {
    const cwd = (0,external_node_path_.join)(root, parcel.path);
    // Publishing a tarball runs no scripts, and this is the one that packing leaves out.
    if ((0,edit_node.at)(json, 'scripts', 'prepublishOnly'))
        await (0,registries_tool/* succeed */.Py)(site, [manager, 'run', 'prepublishOnly'], cwd);
    const tarball = await packWith(manager, site, cwd);
    const faults = npm_pack_faultsOf(parcel, await (0,promises_.readFile)(tarball));
    if (faults.length > 0)
        throw new errors/* SlipwayError */.GQ(faults.join('\n'));
    return tarball;
}
async function packPlaceholder({ name }, site) {
    const folder = await site.scratch();
    await (0,promises_.writeFile)((0,external_node_path_.join)(folder, 'package.json'), JSON.stringify({ name, ...PLACEHOLDER }));
    return packWith('npm', site, folder);
}
async function packWith(manager, site, cwd) {
    const folder = await site.scratch();
    const argv = [manager, ...PACK[manager](folder)];
    const { ok, output } = await (0,registries_tool/* attempt */.CD)(site, argv, cwd);
    if (!ok && !NOT_INSTALLED.test(output))
        throw (0,registries_tool/* failure */.V2)(argv, output);
    if (!ok)
        for (const step of [[manager, 'install'], argv])
            await (0,registries_tool/* succeed */.Py)(site, step, cwd);
    const [file] = await (0,promises_.readdir)(folder);
    if (!file)
        throw new errors/* SlipwayError */.GQ(`${manager} packed nothing. Check that its config does not set \`dry-run\`.`);
    return (0,external_node_path_.join)(folder, file);
}
function npm_pack_faultsOf({ name, version }, tarball) {
    // nanotar reads a view's whole buffer, which for a small Buffer is Node's shared pool.
    const files = new Map(parseTar(new Uint8Array((0,external_node_zlib_.gunzipSync)(tarball))).map((file) => [file.name.replace(/^[^/]+\//, ''), file]));
    const [json] = (0,edit_document/* parseDocuments */.eV)('package.json', files.get('package.json')?.text.replace(/^\uFEFF/, '') ?? '{}', 'json');
    const has = (path) => files.has(external_node_path_.posix.join('.', path));
    const hasPattern = (pattern) => {
        const [start = '', ...rest] = external_node_path_.posix.join('.', pattern).split('*');
        return [...files.keys()].some((path) => path.startsWith(start) && path.endsWith(rest.at(-1) ?? ''));
    };
    const isPacked = (path) => (/\*|\/$/.test(path) ? hasPattern(path) : has(path));
    const lacking = (0,collections/* unique */.Am)([
        ...['main', 'module', 'types', 'typings']
            .flatMap((key) => pathsIn((0,edit_node.at)(json, key)))
            .filter((path) => !ENDINGS.some((ending) => has(path + ending))),
        ...[...pathsIn((0,edit_node.at)(json, 'bin')), ...pathsIn((0,edit_node.at)(json, 'exports'))].filter((path) => !isPacked(path)),
    ]);
    const local = ['dependencies', 'optionalDependencies', 'peerDependencies']
        .flatMap((field) => (0,edit_node/* entriesAt */.ws)(json, field))
        .map(([on, range]) => [on, (0,edit_node/* textAt */.$6)(range)?.value ?? ''])
        .filter(([on, range]) => LOCAL.test(range) && !has(`node_modules/${on}/package.json`))
        .filter(([, range]) => !(range.startsWith('file:') && isPacked(range.slice(5).replace(/(?<!gz|\/)$/, '/'))));
    const packed = `${(0,edit_node/* valueAt */.fK)(json, 'name')}@${semver.clean((0,edit_node/* textAt */.$6)(json, 'version')?.value ?? '')}`;
    return [
        (!NAME.test(name) || name.length > 214) && 'npm does not allow this name. Change it in package.json.',
        packed !== `${name}@${semver.clean(version)}` &&
            `Its tarball holds ${packed}. No script may change the name or version.`,
        lacking.length > 0 &&
            `Its tarball lacks ${lacking.join(', ')}, which package.json names as an entry point. Build it in \`before_publish\`, or correct \`files\`.`,
        local.length > 0 &&
            `Its tarball depends on ${local.map((pair) => pair.join('@')).join(', ')}, which no one else can install. Write a version range, or name the package manager that resolves it in \`packageManager\`.`,
    ].flatMap((fault) => fault || []);
}
/** Conditions for tools that read a workspace's sources name files that are left out on purpose. */
function pathsIn(node) {
    if (node?.kind === 'list')
        return pathsIn(node.items[0]);
    if (node?.kind !== 'table')
        return (0,edit_node/* textAt */.$6)(node)?.value ? [(0,edit_node/* textAt */.$6)(node)?.value ?? ''] : [];
    return (0,edit_node/* entriesAt */.ws)(node).flatMap(([key, value]) => /^(@.*|(.*-)?source|development)$/.test(key) ? [] : pathsIn(value));
}

;// CONCATENATED MODULE: ./build/registries/npm.js
// Whichever package manager packs, npm uploads: it alone has trusted publishing and provenance everywhere.












const FIRST_WITH_OIDC = '11.5.1';
const PACKUMENT = valibot_dist/* object */.Ikc({
    versions: valibot_dist/* record */.g1P(valibot_dist/* string */.YjP(), valibot_dist/* unknown */.L5J()),
    'dist-tags': valibot_dist/* optional */.lqM(valibot_dist/* object */.Ikc({ latest: valibot_dist/* optional */.lqM(valibot_dist/* string */.YjP()) })),
});
/** npm neither obeys nor prints a Retry-After, so it is started with this, which prints it. */
const SHOW_RETRY_AFTER = `require('node:diagnostics_channel').subscribe('http.client.response.finish', ({ response }) => {
  if (response.headers['retry-after']) console.error('Retry-After: ' + response.headers['retry-after']);
});`;
const npm = async (parcel, site) => {
    const { name, settings } = parcel;
    const version = semver.clean(parcel.version) ?? parcel.version;
    const project = await readProject(parcel, site);
    const { registry } = project;
    const label = (0,http/* labelOf */.Wy)(registry);
    const call = (args, env) => (0,registries_tool/* attempt */.CD)(site, ['npm', ...args, ...project.flags, '--fetch-retries=0', '--update-notifier=false'], project.cwd, env);
    const login = () => site.once(`npm login ${registry} ${project.cwd} ${settings.credentials}`, () => logIn(site, registry, call));
    /** What npm prints of a field; nothing if the registry lacks the very name. No other failure is taken for an answer. */
    const view = async (spec, field) => {
        const { ok, stdout, output } = await call(['view', spec, field], (await login()).env);
        if (ok)
            return stdout.trim();
        if (/^npm \S+ code E404$/m.test((0,external_node_util_.stripVTControlCharacters)(output)))
            return output.includes('No match found') ? '' : undefined;
        throw new errors/* SlipwayError */.GQ(`Could not ask ${label} for it. Check the address, and NODE_AUTH_TOKEN.\n${(0,registries_tool/* tailOf */.Cj)(output)}`);
    };
    const uploadOf = async (tarball, tag) => {
        const preload = (0,external_node_path_.join)(await site.scratch(), 'retry-after.cjs');
        await (0,promises_.writeFile)(preload, SHOW_RETRY_AFTER);
        const { env, isKnown } = await login();
        const NODE_OPTIONS = `${env.NODE_OPTIONS ?? ''} --require ${JSON.stringify(preload)}`;
        const options = Object.entries({ tag, access: settings.access, provenance: settings.provenance, 'dry-run': false });
        const args = options.flatMap(([key, value]) => (value === undefined ? [] : `--${key}=${value}`));
        const remedy = isKnown ? `Check that the token may publish ${name}.` : SET_UP_TRUST;
        return async () => (0,registries_tool/* advise */.TH)(await call(['publish', tarball, ...args], { ...env, NODE_OPTIONS }), remedy);
    };
    /** The version that has the dist-tag `latest`: empty if there is none, and absent until that is known. */
    let latest;
    return {
        label,
        async lookUp() {
            // Starting npm is slow, and is needed only where the registry shows strangers less than it has.
            const headers = { accept: 'application/vnd.npm.install-v1+json, application/json' };
            const reply = await (0,http/* request */.Em)(site, registry + escaped(name), { headers }).catch(() => undefined);
            const packument = reply?.status === 200 ? (0,http/* parse */.qg)(PACKUMENT, reply.text) : undefined;
            latest = packument && (packument['dist-tags']?.latest ?? '');
            if (packument)
                return Object.hasOwn(packument.versions, version) ? 'published' : 'missing';
            const found = await view(`${name}@${version}`, 'version');
            if (found !== undefined)
                return found.includes(version) ? 'published' : 'missing';
            latest = '';
            return 'new';
        },
        async authorize(isNew) {
            if (settings.provenance && !hasIdentity(site) && !site.trusted.SIGSTORE_ID_TOKEN)
                throw new errors/* SlipwayError */.GQ('Provenance needs the permission `id-token: write`. Give it to the job.');
            if (!(await login()).isKnown)
                await requireTrust(parcel, site, project, isNew);
        },
        async pack(root) {
            const tarball = await pack(parcel, site, project, root);
            latest ??= (await view(name, 'dist-tags.latest')) ?? '';
            const isBehind = semver.valid(latest) !== null && !semver.prerelease(latest) && semver.gt(latest, version);
            return uploadOf(tarball, distTag({ ...parcel, isBackport: parcel.isBackport || isBehind }, project.tag));
        },
        placeholder: async () => uploadOf(await packPlaceholder(parcel, site), 'latest'),
    };
};
async function logIn(site, registry, call) {
    const { trusted } = site;
    const token = trusted.NODE_AUTH_TOKEN || trusted.NPM_TOKEN || trusted.YARN_NPM_AUTH_TOKEN || trusted.NPM_CONFIG_TOKEN;
    let env = trusted;
    let { output } = await call(['whoami'], env);
    if (token && output.includes('ENEEDAUTH')) {
        // No .npmrc ties the token to the registry.
        env = { ...trusted, [`npm_config_${(0,http/* labelOf */.Wy)(registry).replace(/^https?:/, '')}:_authToken`]: token };
        ({ output } = await call(['whoami'], env));
    }
    // Not every registry answers `whoami`, so only a plain no counts.
    return { env, isKnown: !/\b(ENEEDAUTH|E401)\b/.test(output) };
}
/** npm makes the exchange itself, but keeps quiet when it fails. Here it is tried aloud. */
async function requireTrust({ name }, site, { registry, cwd, json }, isNew) {
    const label = (0,http/* labelOf */.Wy)(registry);
    if (!hasIdentity(site) && !site.trusted.NPM_ID_TOKEN)
        throw noCredential(label, 'set NODE_AUTH_TOKEN to a token that it accepts');
    if (isNew)
        throw cannotCreate(RESERVE);
    const installed = (await site.once('npm version', () => (0,registries_tool/* succeed */.Py)(site, ['npm', '--version'], cwd))).trim();
    if (semver.lt(installed, FIRST_WITH_OIDC))
        throw new errors/* SlipwayError */.GQ(`Trusted publishing needs npm ${FIRST_WITH_OIDC} or newer, and this is ${installed}. Set up Node 24 in an earlier step.`);
    if (site.dryRun)
        return;
    const token = site.trusted.NPM_ID_TOKEN || (await idToken(site, `npm:${new URL(registry).hostname}`));
    const { repository, repository_visibility: visibility } = claimsOf(token);
    const stated = ((0,edit_node/* textAt */.$6)(json, 'repository') ?? (0,edit_node/* textAt */.$6)(json, 'repository', 'url'))?.value ?? '';
    if (visibility === 'public' && !stated.includes(`${repository}`))
        throw new errors/* SlipwayError */.GQ(`Provenance needs \`repository.url\` in package.json to name ${repository}, in the same letter case.`);
    const url = new URL(`/-/npm/v1/oidc/token/exchange/package/${escaped(name)}`, registry);
    grantedToken(site, label, await (0,http/* request */.Em)(site, url.href, { method: 'POST', headers: { authorization: `Bearer ${token}` } }));
}
/** Neither a pre-release nor a backport ever takes `latest`, unless `prerelease_tag` says so. */
function distTag({ version, settings, isBackport }, configured) {
    const wanted = settings.tag ?? configured;
    const chosen = wanted === 'latest' ? undefined : wanted;
    const tag = semver.prerelease(version)
        ? (settings.prerelease_tag ?? chosen ?? 'next')
        : (chosen ?? (isBackport ? `release-${semver.major(version)}.${semver.minor(version)}` : 'latest'));
    if (semver.validRange(tag))
        throw new errors/* SlipwayError */.GQ(`npm would read the dist-tag "${tag}" as a version range. Choose another.`);
    return tag;
}
function escaped(name) {
    return name.replace('/', '%2f');
}

// EXTERNAL MODULE: ./build/ecosystems/python/range.js
var range = __webpack_require__(3566);
;// CONCATENATED MODULE: ./build/registries/python-index.js
// Where a Python project's files go, and which of them are there.








/** Each installer's help gives the address of the public index. */
const HELP = [
    ['uv', 'help', '--no-pager', 'build'],
    ['pip', 'install', '--isolated', '--help'],
    ['pip3', 'install', '--isolated', '--help'],
];
async function findIndex({ path, settings }, site) {
    const { env } = site;
    const tables = await site.snapshot.compute((files) => [path, ...(0,edit_files/* parentsOf */.fY)(path)].flatMap((folder) => [
        (0,edit_document/* readDocument */.u0)(files, (0,edit_files/* joinPath */.uJ)(folder, 'uv.toml'), 'toml'),
        (0,edit_node.at)((0,edit_document/* readDocument */.u0)(files, (0,edit_files/* joinPath */.uJ)(folder, 'pyproject.toml'), 'toml'), 'tool', 'uv'),
    ]));
    const setting = (key, from = tables) => from.map((table) => (0,edit_node/* textAt */.$6)(table, key)?.value).find(Boolean);
    const wanted = settings.registry ||
        env.UV_PUBLISH_INDEX ||
        env.UV_PUBLISH_URL ||
        env.TWINE_REPOSITORY_URL ||
        env.TWINE_REPOSITORY ||
        setting('publish-url') ||
        'pypi';
    const named = tables
        .flatMap((table) => (0,edit_node/* itemsAt */.Ct)(table, 'index'))
        .filter((index) => (0,edit_node/* textAt */.$6)(index, 'name')?.value === wanted);
    const prefix = new Map([
        ['pypi', 'upload'],
        ['testpypi', 'test'],
    ]).get(wanted);
    const upload = (0,http/* requireUrl */.pS)(setting('publish-url', named) ?? (prefix ? `https://${prefix}.${await publicHost(site)}/legacy/` : wanted));
    // The uv settings for checking belong to the upload URL beside them, and not to one from Slipway's config.
    const beside = settings.registry ? undefined : env.UV_PUBLISH_CHECK_URL || setting('check-url');
    const derived = `${(0,http/* asFolder */.hS)(upload)
        .replace(/^(https:\/\/)upload\.(?=.*\/legacy\/$)/, '$1')
        .replace(/legacy\/$/, '')}simple/`;
    return { upload, simple: (0,http/* asFolder */.hS)((0,http/* requireUrl */.pS)(settings.index ?? setting('url', named) ?? beside ?? derived)) };
}
function publicHost(site) {
    return site.once('python index', async () => {
        const cwd = await site.scratch();
        const env = { ...site.env, COLUMNS: '1000', PIP_CONFIG_FILE: external_node_os_.devNull, PIP_INDEX_URL: undefined };
        for (const argv of HELP) {
            const help = await (0,registries_tool/* attempt */.CD)(site, argv, cwd, env).catch(() => undefined);
            const host = /default:?\s+<?https:\/\/([\w.]+)\/simple/.exec(help?.stdout ?? '')?.[1];
            if (host)
                return host;
        }
        throw new errors/* SlipwayError */.GQ('Neither uv nor pip is here to name the public index. Install one, or set `publish.registry`.');
    });
}
/** The names of this version's wheels and source archives, in an index's page (HTML or JSON) or a folder's listing. */
function distributionsIn(text, { name, version }) {
    const wanted = (0,range/* toPep440 */.tj)(version);
    return text.split(/[^\w.!+-]+/).filter((file) => {
        const parts = file.endsWith('.whl') ? file.split('-').slice(0, 2) : file.replace(/\.(tar\.gz|zip)$/, '').split('-');
        const number = parts.pop() ?? '';
        return (/\.(whl|tar\.gz|zip)$/.test(file) &&
            (0,range/* normalName */.tK)(parts.join('-')) === (0,range/* normalName */.tK)(name) &&
            (0,range/* toPep440 */.tj)(number) === wanted);
    });
}

;// CONCATENATED MODULE: ./build/registries/python.js












const TOKEN_USER = '__token__';
const isWheel = (file) => file.endsWith('.whl');
const python = async (parcel, site) => {
    const { upload, simple } = await findIndex(parcel, site);
    const label = (0,http/* labelOf */.Wy)(upload);
    const isPypi = label.endsWith('/legacy/');
    const { trusted } = site;
    const { dist } = parcel.settings;
    const token = trusted.UV_PUBLISH_TOKEN || trusted.PYPI_TOKEN || trusted.PYPI_API_TOKEN;
    const secret = token || trusted.UV_PUBLISH_PASSWORD || trusted.TWINE_PASSWORD;
    const user = (!token && (trusted.UV_PUBLISH_USERNAME || trusted.TWINE_USERNAME)) || TOKEN_USER;
    const listed = async () => {
        const url = `${simple}${(0,range/* normalName */.tK)(parcel.name)}/`;
        const accept = 'application/vnd.pypi.simple.v1+json, text/html;q=0.5';
        // The password is for the upload's server, and for no other.
        const isOwn = secret && new URL(url).origin === new URL(upload).origin;
        const page = await (0,http/* read */.LF)(site, url, { accept, authorization: isOwn ? (0,http/* basic */.HX)(user, secret) : undefined });
        return page === undefined ? undefined : distributionsIn(page, parcel);
    };
    const filesIn = async (folder) => distributionsIn((await (0,promises_.readdir)(folder).catch(() => [])).join('\n'), parcel);
    /** A token lasts for minutes, so each file gets its own. */
    const mint = async () => {
        const { text } = await (0,http/* request */.Em)(site, new URL('/_/oidc/audience', upload).href);
        const audience = (0,http/* parse */.qg)(valibot_dist/* object */.Ikc({ audience: valibot_dist/* string */.YjP() }), text)?.audience;
        if (!audience)
            throw new errors/* SlipwayError */.GQ(`${label} offers no trusted publishing. Set UV_PUBLISH_TOKEN or TWINE_PASSWORD.`);
        const json = { token: await idToken(site, audience) };
        return grantedToken(site, label, await (0,http/* request */.Em)(site, new URL('/_/oidc/mint-token', upload).href, { method: 'POST', json }));
    };
    const send = async (tool, folder, file) => {
        const password = secret || (await mint());
        const inherited = Object.entries(site.env).filter(([name]) => !/^(UV_PUBLISH_|TWINE_REPOSITORY)/.test(name));
        const [argv, env] = tool === 'uv'
            ? [
                ['uv', 'publish', '--no-config', '--trusted-publishing=never'],
                { UV_PUBLISH_URL: upload, UV_PUBLISH_USERNAME: user, UV_PUBLISH_PASSWORD: password, UV_HTTP_RETRIES: '0' },
            ]
            : [
                ['twine', 'upload', '--non-interactive', '--disable-progress-bar', '--verbose'],
                { TWINE_REPOSITORY_URL: upload, TWINE_USERNAME: user, TWINE_PASSWORD: password },
            ];
        const result = await (0,registries_tool/* attempt */.CD)(site, [...argv, file], folder, { ...Object.fromEntries(inherited), ...env });
        return (0,registries_tool/* advise */.TH)(result, secret ? `Check that the token may publish ${parcel.name}.` : SET_UP_TRUST);
    };
    /** No source archive shows that the version is whole, and no files at hand say that it is not. */
    let needsMark = false;
    return {
        label,
        needsMark: () => needsMark,
        limits: isPypi ? { new: { burst: 20, minutes: 3 } } : undefined,
        placeholder: 'needs no placeholder: add a pending publisher on the registry',
        async lookUp() {
            const there = await listed();
            if (!there)
                return 'new';
            if (there.length === 0)
                return 'missing';
            const built = dist && site.workspace ? await filesIn((0,external_node_path_.join)(site.workspace, dist)) : [];
            // The source archive goes last, so it shows that the wheels have arrived.
            const isWhole = built.length > 0 ? built.every((file) => there.includes(file)) : !there.every(isWheel);
            needsMark = Boolean(dist) && built.length === 0 && !isWhole;
            return isWhole ? 'published' : 'partial';
        },
        async authorize() {
            if (secret)
                return;
            if (!hasIdentity(site))
                throw noCredential(label, 'set UV_PUBLISH_TOKEN or TWINE_PASSWORD');
            if (!site.dryRun)
                await site.once(`python trust ${upload}`, mint);
        },
        async pack(root) {
            const tool = await (0,registries_tool/* firstInstalled */.tk)(site, ['uv', 'twine']);
            await requireAcceptable(parcel, site, isPypi);
            const folder = dist ? (0,external_node_path_.join)(root, dist) : await build(site, tool, (0,external_node_path_.join)(root, parcel.path));
            const files = (await filesIn(folder)).sort((a, b) => Number(isWheel(b)) - Number(isWheel(a)));
            // Where only wheels are published, a later run has none of them, and nothing to add.
            if (files.length === 0 && !(dist && (await listed())?.length))
                throw new errors/* SlipwayError */.GQ(dist
                    ? `${dist} holds no distribution of this version. Put them there in a checkout of the release commit, or in \`before_publish\`.`
                    : 'The build made no distribution of this version. Where the version comes from the tag, check out with `fetch-depth: 0`.');
            needsMark = files.every(isWheel);
            if (tool === 'twine' && files.length > 0)
                await (0,registries_tool/* succeed */.Py)(site, ['twine', 'check', ...files], folder);
            return async () => {
                const there = (await listed()) ?? [];
                let last = { ok: false, stdout: '', output: 'Every file already exists.' };
                for (const file of files.filter((own) => !there.includes(own))) {
                    const result = await send(tool, folder, file);
                    if (!result.ok && !/already exists/i.test(result.output))
                        return result;
                    if (!last.ok)
                        last = result;
                }
                return last;
            };
        },
    };
};
async function build(site, tool, cwd) {
    const folder = await site.scratch();
    const argv = tool === 'uv' ? ['uv', 'build', '--out-dir'] : [await (0,registries_tool/* firstInstalled */.tk)(site, ['pyproject-build']), '--outdir'];
    await (0,registries_tool/* succeed */.Py)(site, [...argv, folder], cwd);
    return folder;
}
/** `isStrict` is for PyPI and its kind, which take less than the standards allow. */
async function requireAcceptable({ path, version }, { snapshot }, isStrict) {
    if (!(0,range/* toPep440 */.tj)(version) || (isStrict && version.includes('+')))
        throw new errors/* SlipwayError */.GQ('The registry takes only public PEP 440 versions. Release another, such as 1.2.3 or 1.2.3rc1.');
    const project = await snapshot.compute((files) => (0,edit_node.at)((0,edit_document/* readDocument */.u0)(files, (0,edit_files/* joinPath */.uJ)(path, 'pyproject.toml'), 'toml'), 'project'));
    const needs = [(0,edit_node.at)(project, 'dependencies'), ...(0,edit_node/* entriesAt */.ws)(project, 'optional-dependencies').map(([, list]) => list)];
    const direct = needs
        .flatMap((list) => (0,edit_node/* stringsAt */.kp)(list))
        .filter((need) => (isStrict ? /^[^;@]+@/ : /^[^;@]+@\s*file:/).test(need));
    if (direct.length > 0)
        throw new errors/* SlipwayError */.GQ(`It depends on ${direct.join(', ')} by address, which no published package may. Write a version range.`);
}

;// CONCATENATED MODULE: ./build/registries/index.js





const REGISTRIES = { npm: npm, deno: jsr, cargo: cargo, python: python, dart: dart };
/** Their users fetch from the repository itself. */
const PUBLISHED_BY_TAG = ['go', 'terraform', 'php', 'julia', 'simple'];

// EXTERNAL MODULE: ./build/flows/release/tagging.js
var tagging = __webpack_require__(7551);
// EXTERNAL MODULE: ./build/flows/survey/workspace.js + 1 modules
var survey_workspace = __webpack_require__(6174);
// EXTERNAL MODULE: ./build/flows/commands.js
var commands = __webpack_require__(7718);
;// CONCATENATED MODULE: ./build/flows/publish/command.js
// Publishing with the user's own command, to a registry of which Slipway knows nothing.




const ownCommand = async ({ path, settings }, site) => {
    const { command = [], check, registry, credentials = [] } = settings;
    const call = (line, cwd) => (0,registries_tool/* attempt */.CD)(site, (0,commands/* argvOf */.UU)(line), cwd, { ...site.trusted, SLIPWAY_REGISTRY: registry });
    return {
        label: registry ?? 'command',
        placeholder: 'takes no placeholder: it has its own command',
        needsMark: () => !check,
        async lookUp() {
            return check && (await call(check, site.workspace ?? (await site.scratch()))).ok ? 'published' : 'missing';
        },
        async authorize() {
            const unset = credentials.filter((name) => !site.trusted[name]);
            if (unset.length > 0)
                throw new errors/* SlipwayError */.GQ(`Its command needs ${unset.join(', ')}. Set that in the step's \`env\`.`);
        },
        pack: async (root) => async () => {
            const result = await call(command, (0,external_node_path_.join)(root, path));
            if (result.ok)
                site.log.info(result.output);
            return result;
        },
    };
};

// EXTERNAL MODULE: ./build/flows/publish/site.js
var site = __webpack_require__(7479);
;// CONCATENATED MODULE: ./build/flows/publish/items.js
// What there is to publish, and where each piece stands.










/** The items of releases that are tagged on one commit. The manifests are that commit's, and the settings the tip's. */
async function shippedItems(job, commit, shipments) {
    const { snapshot, manifests } = await (0,survey_workspace/* manifestsAt */._2)(job, commit, shipments.map(({ recorded }) => recorded));
    const siteOf = (0,site/* sites */.f)(job, { snapshot, folder: job.request.workspace, dryRun: job.request.dryRun });
    return shipments.flatMap((shipment) => {
        const { version, packages } = shipment.recorded;
        const isBackport = !(0,plan_version/* isPrerelease */.V1)(version) && !(0,tagging/* isHighest */.rI)(job, shipment);
        return packages.flatMap(({ id, path, type, publish }) => {
            if (!publish)
                return [];
            const current = job.packages.find((own) => own.id === id) ?? job.packages.find((own) => own.path === path);
            if (!current)
                job.log.warn({ message: `${id} is no longer a package of ${job.branch}, so ${version} is not published.` });
            const found = current && {
                ...current,
                id,
                path,
                type,
                manifests: manifestsOf(manifests, { path, type }, current),
            };
            return (found ? parcelsOf(found, version, isBackport) : []).map((parcel) => ({
                parcel,
                site: siteOf(parcel, shipment),
                shipment,
                errors: [],
            }));
        });
    });
}
/** The items of the work tree: those of the packages named, or else of all that have `publish` on. */
function localItems(workspace, source, ids) {
    const siteOf = (0,site/* sites */.f)(workspace, { ...source, snapshot: workspace.snapshot });
    const chosen = choose(workspace, ids)?.map((found) => ({
        ...found,
        settings: { ...found.settings, publish: found.settings.publish || true },
    }));
    return (chosen ?? workspace.packages.filter(({ released }) => released))
        .flatMap((found) => parcelsOf(found, found.version ?? found.manifests[0]?.version ?? found.settings.initial_version))
        .map((parcel) => ({ parcel, site: siteOf(parcel), errors: [] }));
}
/** The packages that these ids name. A group's id names its members, and a member's only itself. */
function choose({ units, packages }, ids) {
    if (!ids?.length)
        return undefined;
    const names = (0,plan_units/* namesOf */.eZ)(units);
    const unknown = ids.find((id) => !names.has(id));
    if (unknown)
        throw new errors/* SlipwayError */.GQ((0,plan_units/* unknownId */.uO)(unknown, packages, names));
    return packages.filter((found) => ids.some((id) => names.get(id)?.includes(found)));
}
/** Those in a package's folder, with the one that names it first. */
function manifestsOf(all, { path, type }, current) {
    const here = all.filter((manifest) => manifest.path === path);
    const others = here.filter((manifest) => manifest.type !== type && !manifest.container && !manifest.private);
    return [...here.filter((manifest) => manifest.type === type), ...(current?.settings.type ? [] : others)];
}
/** The version that a manifest states, if that is not `version`. */
function otherVersion(snapshot, manifest, version) {
    return snapshot.compute((files) => {
        const spelt = ecosystems/* ECOSYSTEMS */.S[manifest.type].spell?.(version, manifest, files) ?? version;
        const [stated, wanted] = [manifest.version, spelt].map((text) => (0,plan_version/* completeVersion */.C9)(text?.split('+')[0]));
        return stated && wanted && (0,plan_version/* compareVersions */.Zy)(stated, wanted) !== 0 ? manifest.version : undefined;
    });
}
/** Finds each item's registry, and asks whether it is there. */
async function items_lookUp(items) {
    await (0,p_limit/* default */.A)(8).map(items, (item) => attend(item, async () => {
        const { parcel, site } = item;
        const registry = parcel.settings.command ? ownCommand : REGISTRIES[parcel.type];
        if (!registry)
            throw new errors/* SlipwayError */.GQ(`Slipway has no publisher for ${parcel.type}. Give it a \`publish.command\`, or set \`publish = false\`.`);
        item.destination = await registry(parcel, site);
        item.presence = await item.destination.lookUp();
    }));
}
/** Trouble with this work fails the item, and no other. */
async function attend(item, work) {
    try {
        await work();
    }
    catch (error) {
        if (!(error instanceof errors/* SlipwayError */.GQ))
            throw error;
        const { manifest } = item.parcel;
        item.errors.push({
            message: `${titleOf(item)}: ${error.message}`,
            at: error.at ?? (manifest && { file: manifest.file }),
        });
        item.status = 'failed';
    }
}
function titleOf({ parcel }) {
    return `${parcel.name} ${parcel.version}`;
}
/** A folder with several manifests goes to each one's registry, unless its settings name one place. */
function parcelsOf({ id, path, type, manifests, settings: { publish } }, version, isBackport = false) {
    if (!publish)
        return [];
    const settings = publish === true ? {} : publish;
    const base = { id, path, version, settings, isBackport };
    const [first] = manifests;
    if (settings.command)
        return [{ ...base, type, name: first?.name ?? id, manifest: first }];
    return (settings.registry ? manifests.slice(0, 1) : manifests)
        .filter((manifest) => !manifest.private && (REGISTRIES[manifest.type] || (manifest === first && !PUBLISHED_BY_TAG.includes(type))))
        .map((manifest) => ({ ...base, type: manifest.type, name: manifest.name ?? id, manifest }));
}


/***/ }),

/***/ 7479:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ WAIT_MINUTES),
/* harmony export */   f: () => (/* binding */ sites)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5505);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
/* harmony import */ var _registries_credentials_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4624);
/* harmony import */ var _hooks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7586);
// What a registry is given to work with: its environment, and the time that it may wait.





const WAIT_MINUTES = 30;
/** The first wait after a 429 that does not say how long. Each further one is twice as long. */
const FIRST_WAIT_MS = 5000;
/** For each run, by its repository: how long it has waited for rate limits, and when its last wait ends. */
const budgets = new WeakMap();
/** The sites of one source share their answers. */
function sites(workspace, { snapshot, folder, dryRun }) {
    const { log, scratch } = workspace;
    const answers = new Map();
    const once = (key, work) => {
        if (!answers.has(key))
            answers.set(key, work());
        return answers.get(key);
    };
    // A package that is named in a terminal is packed even if the config publishes nothing.
    const environmentOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((shipment) => (0,_hooks_js__WEBPACK_IMPORTED_MODULE_3__/* .hookEnvironment */ .Nn)(workspace, shipment ? [shipment.recorded] : [], shipment?.commit, true));
    return (parcel, shipment) => {
        const env = { ...environmentOf(shipment), SLIPWAY_PACKAGE: parcel.name };
        const trusted = { ...env, ...(0,_registries_credentials_js__WEBPACK_IMPORTED_MODULE_2__/* .credentialsOf */ .Y)(workspace.env, parcel) };
        const waitOut = waiting(workspace, parcel.settings.wait_minutes);
        return { snapshot, workspace: folder, env, trusted, dryRun, log, scratch, once, waitOut };
    };
}
function waiting({ repository, log }, minutes = WAIT_MINUTES) {
    const budget = budgets.get(repository) ?? { waited: 0, resumeAt: 0 };
    budgets.set(repository, budget);
    return async (retryAfter = '', count) => {
        const now = Date.now();
        const stated = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now;
        const wait = Number.isNaN(stated) ? FIRST_WAIT_MS * 2 ** count : Math.max(stated, 1000);
        const seconds = Math.ceil(wait / 1000);
        // Waits that overlap count once.
        const extra = Math.max(0, now + wait - Math.max(budget.resumeAt, now));
        if (budget.waited + extra > minutes * 60_000)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SlipwayError */ .GQ(`The registry's rate limit holds for another ${seconds} s, and a run waits ${minutes} minutes at most. Run again after that, or raise \`publish.wait_minutes\`.`);
        budget.waited += extra;
        budget.resumeAt = Math.max(budget.resumeAt, now + wait);
        log.info(`Waiting ${seconds} s for the registry's rate limit, out of ${minutes} minutes at most.`);
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(wait);
    };
}


/***/ }),

/***/ 4736:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Em: () => (/* binding */ request),
/* harmony export */   HX: () => (/* binding */ basic),
/* harmony export */   LF: () => (/* binding */ read),
/* harmony export */   Qm: () => (/* binding */ TRIES),
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   hS: () => (/* binding */ asFolder),
/* harmony export */   pS: () => (/* binding */ requireUrl),
/* harmony export */   qg: () => (/* binding */ parse)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var _actions_http_client__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4942);
/* harmony import */ var undici__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6752);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7934);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5505);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9473);






const TIME_LIMIT_MS = 60_000;
const TRIES = 3;
const proxyFor = (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((origin) => new _actions_http_client__WEBPACK_IMPORTED_MODULE_1__/* .HttpClient */ .Qq().getAgentDispatcher(origin));
/** A registry's answer. Rate limits are waited out, and a server's failure is tried again before it counts. */
async function request(site, address, { method, headers, json } = {}) {
    const url = new URL(address);
    const all = {
        'user-agent': 'slipway',
        accept: 'application/json',
        'content-type': json && 'application/json',
        ...headers,
        ...(url.username && { authorization: basic(decodeURIComponent(url.username), decodeURIComponent(url.password)) }),
    };
    const init = {
        method,
        headers: Object.entries(all).flatMap(([name, value]) => (value ? [[name, value]] : [])),
        body: json && JSON.stringify(json),
        dispatcher: proxyFor(url.origin),
    };
    for (let failures = 0, limits = 0;;) {
        const reply = await (0,undici__WEBPACK_IMPORTED_MODULE_2__.fetch)(labelOf(address) + url.search, { ...init, signal: AbortSignal.timeout(TIME_LIMIT_MS) })
            .then(async (answer) => ({ status: answer.status, text: await answer.text(), headers: answer.headers }))
            .catch((error) => ({ status: 0, text: (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error.cause ?? error), headers: undefined }));
        if (reply.status === 429)
            await site.waitOut(reply.headers?.get('retry-after') ?? undefined, limits++);
        else if (reply.status > 0 && reply.status < 500)
            return reply;
        else if (++failures < TRIES)
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(500 * failures);
        else
            throw unanswered(address, reply);
    }
}
/** The text at an address, or nothing if the registry has no such thing. */
async function read(site, address, headers) {
    const reply = await request(site, address, { headers });
    if (reply.status !== 200 && reply.status !== 404)
        throw unanswered(address, reply);
    return reply.status === 200 ? reply.text : undefined;
}
/** The same for JSON. An answer of another shape, such as a proxy's login page, says nothing of what the registry has. */
async function readJson(site, address, schema, headers) {
    const text = await read(site, address, headers);
    const data = parse(schema, text);
    if (text !== undefined && data === undefined)
        throw unanswered(address, { status: 200, text });
    return data;
}
/** JSON of the shape expected, or nothing. */
function parse(schema, text = '') {
    const { success, output } = valibot__WEBPACK_IMPORTED_MODULE_5__/* .safeParse */ .xLC(valibot__WEBPACK_IMPORTED_MODULE_5__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .qFJ(), schema), text);
    return success ? output : undefined;
}
function explain({ status, text }) {
    return `${status || 'no answer'}: ${text.replace(/\s+/g, ' ').slice(0, 300)}`;
}
function unanswered(address, reply) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SlipwayError */ .GQ(`${labelOf(address)} gave no usable answer (${explain(reply)}). Check the address and its credential, then run again.`);
}
function basic(user, password) {
    return `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
}
/** An address without the password or query that it may hold. */
function labelOf(address) {
    const { origin, pathname } = new URL(address);
    return origin + pathname;
}
function requireUrl(text) {
    if (/^https?:\/\//.test(text) && URL.canParse(text))
        return text;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SlipwayError */ .GQ(`The registry "${text}" is unknown. Give its URL as \`publish.registry\`.`);
}
function asFolder(address) {
    return address.endsWith('/') ? address : `${address}/`;
}


/***/ }),

/***/ 9334:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ attempt),
/* harmony export */   Cj: () => (/* binding */ tailOf),
/* harmony export */   Py: () => (/* binding */ succeed),
/* harmony export */   TH: () => (/* binding */ advise),
/* harmony export */   V2: () => (/* binding */ failure),
/* harmony export */   tk: () => (/* binding */ firstInstalled)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4677);
// Running package managers.


const TIME_LIMIT_MS = 60 * 60_000;
/** Anything shorter is a user name or a flag, and hiding it would garble the output. */
const SHORTEST_SECRET = 8;
async function attempt(site, argv, cwd, env = site.env) {
    const { code, stdout, stderr } = await (0,_process_js__WEBPACK_IMPORTED_MODULE_1__/* .run */ .e)(argv, { cwd, env, timeoutMs: TIME_LIMIT_MS });
    const output = withoutSecrets(`${stdout}${stderr}`.trim(), site, env);
    return { ok: code === 0, stdout: stdout.toString(), output };
}
/** What the program prints, if it succeeds. */
async function succeed(site, argv, cwd, env = site.env) {
    const { ok, stdout, output } = await attempt(site, argv, cwd, env);
    if (!ok)
        throw failure(argv, output);
    return stdout;
}
function failure(argv, output) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SlipwayError */ .GQ(`\`${argv.join(' ')}\` failed:\n${tailOf(output)}`);
}
/** The first of these programs that is installed. */
function firstInstalled(site, programs) {
    return site.once(`installed ${programs}`, async () => {
        const cwd = await site.scratch();
        for (const program of programs)
            if ((await attempt(site, [program, '--version'], cwd).catch(() => undefined))?.ok)
                return program;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SlipwayError */ .GQ(`Publishing it needs ${programs.join(' or ')}. Install that in an earlier step of the job.`);
    });
}
/** Hides whatever `env` holds beyond the site's harmless variables. */
function withoutSecrets(text, site, env) {
    return Object.entries(env)
        .filter(([name, value]) => value !== site.env[name] && (name in site.trusted || /token|password/i.test(name)))
        .reduce((rest, [, value = '']) => (value.length < SHORTEST_SECRET ? rest : rest.replaceAll(value, '***')), text);
}
function tailOf(output) {
    return output.split('\n').slice(-30).join('\n');
}
/** Adds a remedy to an attempt that failed for want of permission. */
function advise(result, remedy) {
    const isDenied = !result.ok && /\b(E?40[134]|ENEEDAUTH|unauthori[sz]ed|forbidden|not authorized)\b/i.test(result.output);
    return isDenied ? { ...result, output: `${result.output}\n${remedy}` } : result;
}


/***/ })

};
