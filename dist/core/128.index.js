export const id = 128;
export const ids = [128,423,127];
export const modules = {

/***/ 6508:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ markPublished),
/* harmony export */   lookUpShipped: () => (/* binding */ lookUpShipped)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19473);
/* harmony import */ var _items_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43447);
// Where a registry cannot show that a version is published, a mark in the Release's text is the record.


/** Finds where each item of a release stands, by its registry or else by its mark. */
async function lookUpShipped(job, items) {
    await (0,_items_js__WEBPACK_IMPORTED_MODULE_1__.lookUp)(items);
    for (const item of items) {
        const { parcel, shipment, destination } = item;
        await (0,_items_js__WEBPACK_IMPORTED_MODULE_1__.attend)(item, async () => {
            if (shipment && destination?.needsMark?.() && isDone(job, shipment, parcel))
                item.presence = 'published';
            if (item.presence === 'published')
                item.status = 'already there';
        });
    }
}
async function markPublished({ forge, log }, { parcel, shipment, destination }) {
    if (!shipment?.page || !destination?.needsMark?.() || shipment.page.body.includes(markOf(parcel)))
        return;
    try {
        shipment.page = await forge.updateRelease(shipment.page, { body: `${shipment.page.body}\n\n${markOf(parcel)}` });
    }
    catch (error) {
        if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SlipwayError */ .GQ))
            throw error;
        if (parcel.settings.command)
            log.warn({
                message: `Later runs will publish ${parcel.name} again, unless it has a \`publish.check\`. ${error.message}`,
            });
        else
            log.info(`Later runs will compare the files of ${parcel.name} again. ${error.message}`);
    }
}
function isDone({ request, outcome, repository }, shipment, parcel) {
    const { page, recorded, commit } = shipment;
    if (page)
        return page.body.includes(markOf(parcel));
    if (!parcel.settings.command || (recorded.tag && !repository.tags.has(recorded.tag)))
        return false;
    const { from, steps, trigger, dryRun } = request;
    const isReleasing = steps.includes('release');
    // The run that does make the Release would find no mark in it, and run the command a second time.
    if (recorded.tag && recorded.release && isReleasing && !dryRun)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SlipwayError */ .GQ('Its command waits for the Release, which records that it has run. Mend that, then run again.');
    // With no place for a mark, only the run that makes the release, or one that is asked to, runs the command.
    const isOwnPush = trigger?.sha === commit && (trigger.isRerun || !recorded.tag);
    return !(from || !isReleasing || isOwnPush || outcome.released.includes(shipment));
}
function markOf({ id }) {
    return `<!-- slipway:published ${encodeURIComponent(id)} -->`;
}


/***/ }),

/***/ 62406:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kj: () => (/* binding */ needsAmong),
/* harmony export */   al: () => (/* binding */ inOrder),
/* harmony export */   rG: () => (/* binding */ ESSENTIAL)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65505);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19473);
/* harmony import */ var _plan_units_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46949);
// Dependencies before dependents.



/** Without these a package cannot be installed. */
const ESSENTIAL = ['runtime', 'peer'];
/** Dev and peer dependencies go first where they can, but may form a cycle. */
const STRICTNESS = [[...ESSENTIAL, 'dev'], ESSENTIAL, ['runtime']];
/** For each item, those of `items` that it depends on. `depends_on` counts as a peer dependency. */
function needsAmong({ units }, items) {
    const byManifest = new Map(items.map((item) => [`${item.parcel.type} ${item.parcel.path}`, item]));
    const byId = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(items, ({ parcel }) => parcel.id);
    const names = (0,_plan_units_js__WEBPACK_IMPORTED_MODULE_1__/* .namesOf */ .eZ)(units);
    return (item, kinds) => {
        const { id, type, manifest } = item.parcel;
        const declared = manifest?.dependencies.filter(({ kind }) => kinds.includes(kind)) ?? [];
        const configured = (kinds.includes('peer') && names.get(id)?.[0]?.settings.depends_on) || [];
        return [
            ...declared.flatMap(({ on }) => byManifest.get(`${type} ${on}`) ?? []),
            ...configured.flatMap((name) => names.get(name) ?? []).flatMap((on) => byId.get(on.id) ?? []),
        ].filter((other) => other !== item);
    };
}
function inOrder(items, needs) {
    const left = new Set(items);
    const waitsFor = (item, kinds) => needs(item, kinds).find((other) => left.has(other));
    const ordered = [];
    while (left.size > 0) {
        const waiting = [...left];
        const next = STRICTNESS.reduce((found, kinds) => found ?? waiting.find((item) => !waitsFor(item, kinds)), undefined);
        if (!next)
            throw cycleFrom(waiting[0], (item) => waitsFor(item, ['runtime']));
        left.delete(next);
        ordered.push(next);
    }
    return ordered;
}
function cycleFrom(start, next) {
    const path = [];
    let item = start;
    for (; !path.includes(item); item = next(item))
        path.push(item);
    const names = [...path.slice(path.indexOf(item)), item].map(({ parcel }) => parcel.name);
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SlipwayError */ .GQ(`There is a dependency cycle, so no order of publishing works: ${names.join(' → ')}. Make one of these a dev or peer dependency.`, item.parcel.manifest && { file: item.parcel.manifest.file });
}


/***/ }),

/***/ 85461:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   forecast: () => (/* binding */ forecast),
/* harmony export */   preflight: () => (/* binding */ preflight),
/* harmony export */   preflightWorkTree: () => (/* binding */ preflightWorkTree)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65505);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19473);
/* harmony import */ var _items_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43447);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62406);
/* harmony import */ var _site_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27479);
// Everything that can be found wrong before the first upload.





/** Gives each item its upload, or its errors. All are checked, so that one run shows all that there is to mend. */
async function preflight(items, needs, root) {
    for (const item of items) {
        const { parcel, site, destination, presence } = item;
        await (0,_items_js__WEBPACK_IMPORTED_MODULE_1__.attend)(item, async () => destination?.authorize(presence === 'new'));
        await (0,_items_js__WEBPACK_IMPORTED_MODULE_1__.attend)(item, async () => {
            const other = parcel.manifest && (await (0,_items_js__WEBPACK_IMPORTED_MODULE_1__.otherVersion)(site.snapshot, parcel.manifest, parcel.version));
            if (other)
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SlipwayError */ .GQ(`Its manifest is at ${other} there. Move its tag back to the release with \`repair\`.`);
            const isEarly = needs(item, ['runtime', 'dev']).some((need) => need.presence !== 'published');
            item.upload = await destination?.pack(root, isEarly);
        });
    }
}
/** What is no fault, but good to know beforehand. */
function forecast(items) {
    const fresh = items.filter(({ presence }) => presence === 'new');
    const delays = [
        ...(0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(items, ({ destination, presence }) => `${destination?.label} ${presence}`).values(),
    ].flatMap((group) => {
        const [{ destination, presence = 'missing', parcel }] = group;
        const limit = destination?.limits?.[presence];
        if (!limit || group.length <= limit.burst)
            return [];
        const what = presence === 'new' ? 'new names' : 'versions';
        return `By default ${destination.label} takes ${limit.burst} ${what} at once and then one every ${limit.minutes} min, so these ${group.length} will take about ${(group.length - limit.burst) * limit.minutes} min. A run waits ${parcel.settings.wait_minutes ?? _site_js__WEBPACK_IMPORTED_MODULE_3__/* .WAIT_MINUTES */ .K} min at most.`;
    });
    return [
        ...fresh.map(({ parcel, destination }) => `${parcel.name} is a new name on ${destination?.label}.`),
        ...delays,
    ];
}
async function preflightWorkTree(workspace, root, ids) {
    const items = (0,_items_js__WEBPACK_IMPORTED_MODULE_1__.localItems)(workspace, { folder: root, dryRun: true }, ids);
    if (items.length === 0)
        return { report: ['No package has `publish` on and a registry to go to.'], errors: [] };
    const needs = (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .needsAmong */ .Kj)(workspace, items);
    const errors = [];
    const ordered = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .collecting */ .HI)(errors, () => (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .inOrder */ .al)(items, needs)) ?? items;
    await (0,_items_js__WEBPACK_IMPORTED_MODULE_1__.lookUp)(ordered);
    await preflight(ordered, needs, root);
    const verdicts = ordered.map((item) => {
        const verdict = item.status ? 'is not ready for' : item.presence === 'published' ? 'is already on' : 'is ready for';
        return `${(0,_items_js__WEBPACK_IMPORTED_MODULE_1__.titleOf)(item)} ${verdict} ${item.destination?.label ?? 'publishing'}`;
    });
    return {
        report: [...verdicts, ...forecast(ordered.filter(({ presence }) => presence !== 'published'))],
        errors: [...errors, ...ordered.flatMap((item) => item.errors)],
    };
}


/***/ }),

/***/ 5880:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  publishShipments: () => (/* binding */ publishShipments)
});

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(65505);
// EXTERNAL MODULE: ./build/notes/markdown.js
var markdown = __webpack_require__(63733);
// EXTERNAL MODULE: ./build/flows/hooks.js
var hooks = __webpack_require__(47586);
// EXTERNAL MODULE: ./build/flows/job.js
var flows_job = __webpack_require__(19617);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/edit/files.js
var files = __webpack_require__(25542);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(19473);
// EXTERNAL MODULE: ./build/git/checkout.js
var checkout = __webpack_require__(82223);
// EXTERNAL MODULE: ./build/git/clone.js
var clone = __webpack_require__(64778);
// EXTERNAL MODULE: ./build/git/git.js
var git_git = __webpack_require__(40075);
// EXTERNAL MODULE: ./build/git/snapshot.js
var snapshot = __webpack_require__(48775);
// EXTERNAL MODULE: ./build/words.js
var words = __webpack_require__(39181);
// EXTERNAL MODULE: ./build/flows/local/pipeline.js
var pipeline = __webpack_require__(28478);
;// CONCATENATED MODULE: ./build/flows/publish/checkout.js
// A folder that holds the release commit, and nothing but it.










/** Naming the repository spares a container job git's check on who owns it; and looking must not rewrite the index. */
const HERE = ['--git-dir=.git', '--no-optional-locks'];
/**
 * A job's workspace serves if it can, since earlier steps have built there, and its tracked files are put back after.
 * In a person's clone, a stray file must not be published, and an edit that is made meanwhile must not be lost.
 */
async function inCheckout(job, commit, work) {
    const { workspace } = job.request;
    const isPersonal = !(0,pipeline/* isCi */.X)(job.env);
    const git = workspace && (await (0,clone/* headOf */.Uo)(workspace, job.env)) === commit ? git_git/* Git */.TU.isolated(workspace, job.env) : undefined;
    const isWhole = git && (await git.ask([...HERE, 'config', '--bool', 'core.sparseCheckout'])) !== 'true';
    if (!isWhole || (await modified(git, isPersonal ? 'normal' : 'no'))?.length !== 0) {
        job.log.info(`The workspace is not an unmodified checkout of ${(0,words/* short */.h0)(commit)}, so a clean one is used.`);
        return work((await (0,checkout/* checkOut */.b$)(job.repository, commit, await job.scratch(), job.env)).cwd);
    }
    if (isPersonal)
        return work(git.cwd);
    try {
        await work(git.cwd);
    }
    finally {
        const paths = (await modified(git, 'no')) ?? [];
        if (paths.length > 0)
            await git.attempt([...HERE, 'checkout-index', '--force', '-z', '--stdin'], { input: paths.join('\0') });
    }
}
/** A package that lacks a submodule's files would be published without a word from its package manager. */
function requireSubmodules({ parcel, site }, root) {
    for (const [path, { mode }] of site.snapshot.entries)
        if (mode === snapshot/* SUBMODULE */.N && (0,files/* isInside */.FK)(path, parcel.path) && (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, path)).length === 0)
            throw new errors/* SlipwayError */.GQ(`Its submodule ${path} is empty. Run \`git submodule update --init\` in \`before_publish\`.`);
}
async function modified(git, untracked) {
    const flags = ['--porcelain', '-z', '--no-renames', `--untracked-files=${untracked}`];
    const { code, stdout } = await git.attempt([...HERE, 'status', ...flags]);
    return code === 0 ? (0,git_git/* split */.lD)(stdout.toString(), '\0').map((line) => line.slice(3)) : undefined;
}

// EXTERNAL MODULE: ./build/flows/publish/items.js + 13 modules
var publish_items = __webpack_require__(43447);
// EXTERNAL MODULE: ./build/flows/publish/marks.js
var marks = __webpack_require__(6508);
// EXTERNAL MODULE: ./build/plan/landings.js
var plan_landings = __webpack_require__(61476);
// EXTERNAL MODULE: ./build/flows/release/batches.js
var batches = __webpack_require__(23948);
// EXTERNAL MODULE: ./build/flows/publish/order.js
var order = __webpack_require__(62406);
;// CONCATENATED MODULE: ./build/flows/publish/needs.js
// A dependency that a run does not publish still holds back its dependents, if its registry lacks it.






/** What the `pending` items of a commit depend on, among the run's `known` items and those that never reached it. */
async function lookUpNeeds(job, commit, pending, known) {
    const absent = (await releasesIn(job, commit, pending)).filter((release) => release.packages.some(({ publish }) => publish) && !holds(known, release));
    const others = absent.length > 0 ? await itemsOf(job, commit, absent) : [];
    const needs = (0,order/* needsAmong */.Kj)(job, [...known, ...others]);
    const unasked = (0,collections/* unique */.Am)(pending.flatMap((item) => needs(item, order/* ESSENTIAL */.rG))).filter(({ presence, status }) => !presence && !status);
    await (0,marks.lookUpShipped)(job, unasked);
    job.outcome.errors.push(...others.flatMap(({ errors }) => errors));
    return needs;
}
/** The whole of the items' record, and the earlier releases that still lack their tags; the latest of each id. */
async function releasesIn(job, commit, items) {
    const { repository, landings } = job;
    const history = await repository.history();
    const untagged = (0,batches/* openBatches */.X_)(job, history)
        .flatMap((batch) => (history.reaches(commit, batch.commit) ? batch.releases : []))
        .filter(({ tag }) => tag && !repository.tags.has(tag));
    const isOwn = ({ releases }) => releases.some((release) => holds(items, release));
    const landed = (0,plan_landings/* standingLandings */.JM)(landings.all).map(({ record }) => record);
    // A pre-release is on no branch, and an old release is beyond the history that has been read.
    const record = landed.findLast(isOwn) ?? (await (0,batches/* readRecordsAt */.C2)(job, commit)).find(isOwn);
    return [...new Map([...untagged, ...(record?.releases ?? [])].map((release) => [release.id, release])).values()];
}
async function itemsOf(job, commit, releases) {
    const { byTag } = await job.forge.releases(releases.flatMap(({ tag }) => tag ?? []));
    const shipments = releases.map((recorded) => ({
        recorded,
        commit,
        isRoot: false,
        page: byTag.get(recorded.tag ?? ''),
    }));
    return (0,publish_items.shippedItems)(job, commit, shipments);
}
function holds(items, { id, version }) {
    return items.some(({ shipment }) => shipment?.recorded.id === id && shipment.recorded.version === version);
}

// EXTERNAL MODULE: ./build/flows/publish/preflight.js
var preflight = __webpack_require__(85461);
// EXTERNAL MODULE: ./build/flows/publish/upload.js
var publish_upload = __webpack_require__(36961);
;// CONCATENATED MODULE: ./build/flows/publish/run.js
// Publishes what the registries lack, one release commit at a time.











const ARRIVED = [
    'published',
    'already there',
    'accepted, not yet visible',
    'would be published',
];
async function publishShipments(job, shipments) {
    const { outcome, log } = job;
    const chosen = (0,publish_items/* choose */.S)(job, job.request.packages);
    const isChosen = ({ parcel }) => chosen?.some(({ id }) => id === parcel.id) ?? true;
    const known = [];
    const notes = [];
    for (const [commit, own] of (0,collections/* groupBy */.$z)(shipments, (shipment) => shipment.commit)) {
        const items = (await (0,flows_job/* isolated */.My)(job, () => (0,publish_items.shippedItems)(job, commit, own))) ?? [];
        known.push(...items);
        const wanted = items.filter(isChosen);
        await (0,marks.lookUpShipped)(job, wanted);
        const pending = wanted.filter(({ status }) => !status);
        if (pending.length === 0)
            continue;
        for (const note of (0,preflight.forecast)(pending)) {
            log.info(note);
            notes.push(note);
        }
        await (0,flows_job/* isolated */.My)(job, async () => {
            const needs = await lookUpNeeds(job, commit, pending, known);
            await publishCommit(job, commit, (0,order/* inOrder */.al)(pending, needs), needs);
        });
        for (const item of pending)
            if (!item.status)
                holdBack(item, 'the preflight did not pass');
    }
    outcome.errors.push(...known.flatMap(({ errors }) => errors));
    const told = known.filter(({ status }) => status);
    if (told.every(({ status }) => status === 'already there')) {
        for (const item of told)
            log.info(`${(0,publish_items.titleOf)(item)} is published already.`);
        return;
    }
    const results = tableOf(told);
    log.info(results);
    outcome.sections.push((0,markdown/* paragraphs */.qN)('### Publishing', results, ...notes.map(markdown/* escapeText */.X1)));
}
async function publishCommit(job, commit, items, needs) {
    const isBlocked = (item, isAwaited) => {
        const lacking = needs(item, order/* ESSENTIAL */.rG).find((need) => !ARRIVED.includes(need.status) && !isAwaited(need));
        if (lacking)
            holdBack(item, `${(0,publish_items.titleOf)(lacking)} is not published`);
        return Boolean(lacking);
    };
    const isToCome = (need) => items.includes(need) && !need.status;
    const due = items.filter((item) => !isBlocked(item, isToCome));
    // A dependency that was left out has no error of its own to fail the run with.
    for (const item of items.filter(({ status }) => status))
        job.outcome.errors.push({
            message: `${(0,publish_items.titleOf)(item)} is held back: ${item.note}. Publish that first, or with it.`,
        });
    if (due.length === 0)
        return;
    await inCheckout(job, commit, async (root) => {
        const releases = (0,collections/* unique */.Am)(due.flatMap(({ shipment }) => shipment?.recorded ?? []));
        await (0,hooks/* runHook */.DB)(job, 'before_publish', root, (0,hooks/* hookEnvironment */.Nn)(job, releases, commit));
        for (const item of due)
            await (0,publish_items.attend)(item, async () => requireSubmodules(item, root));
        await (0,preflight.preflight)(due, needs, root);
        // While nothing of a release is out, `repair` can still move it to a commit that mends it.
        if (due.some(({ status }) => status))
            return;
        for (const item of due)
            if (!isBlocked(item, isToCome))
                await (0,publish_items.attend)(item, () => send(job, item));
    });
}
async function send(job, item) {
    const { parcel, shipment, upload, destination } = item;
    if (job.request.dryRun || !upload || !shipment) {
        item.status = 'would be published';
        return;
    }
    job.log.info(`Publishing ${(0,publish_items.titleOf)(item)} to ${destination?.label}`);
    item.status = await (0,publish_upload.deliver)(item, upload);
    if (item.status === 'published') {
        job.outcome.published.push({ name: parcel.name, version: parcel.version });
        (0,flows_job/* report */.z8)(job, shipment);
    }
    await (0,marks/* markPublished */.O)(job, item);
}
function holdBack(item, note) {
    item.status = 'held back';
    item.note = note;
}
function tableOf(items) {
    const rows = items.map(({ parcel, destination, status, note }) => [parcel.name, parcel.version, destination?.label ?? parcel.type, note ? `${status}: ${note}` : `${status}`].map(markdown/* escapeCell */.kq));
    return (0,markdown/* table */.tp)(['Package', 'Version', 'Registry', 'Result'], rows);
}


/***/ }),

/***/ 36961:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   deliver: () => (/* binding */ deliver)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19473);
/* harmony import */ var _registries_http_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84736);
/* harmony import */ var _registries_tool_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99334);
// One upload, tried until its result is known.




// A tool's words are all that it tells of the registry's answer. A bare number could be a file's size.
const EXISTS = /cannot publish over|EPUBLISHCONFLICT|already (exists|uploaded|published|present)|already been (published|uploaded)/i;
const UNSEEN = /previously staged/i;
const LIMITED = /\b(E|status:? |code:? |got |HTTP(Error:)? )429\b|too many requests|rate limit exceeded/i;
const UNCERTAIN = /\b(E|status:? |code:? |got |HTTP(Error:)? )50[0234]\b|bad gateway|gateway time-?out|service unavailable|ECONNRESET|ETIMEDOUT|socket hang up|empty reply|connection (reset|closed)/i;
const RETRY_AFTER = /(?:retry-after:|try again after) {0,3}(\w{3}, \d\d? \w{3} \d{4} [\d:]{8} GMT|\d+\b(?![-:]))/i;
async function deliver({ site, destination, parcel }, upload) {
    for (let failures = 0, limits = 0;;) {
        const { ok, output } = await upload();
        if (ok)
            return 'published';
        site.log.debug(output);
        // What an earlier try of this run may have left there is this run's work.
        if (saysItExists(output, parcel))
            return failures > 0 ? 'published' : UNSEEN.test(output) ? 'accepted, not yet visible' : 'already there';
        if (LIMITED.test(output)) {
            await site.waitOut(RETRY_AFTER.exec(output)?.[1], limits++);
            continue;
        }
        if ((await destination?.lookUp().catch(() => undefined)) === 'published')
            return 'published';
        // A user's command may not be safe to repeat.
        if (parcel.settings.command || !UNCERTAIN.test(output) || ++failures === _registries_http_js__WEBPACK_IMPORTED_MODULE_2__/* .TRIES */ .Qm)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SlipwayError */ .GQ(`The upload failed. Mend the cause, then run again.\n${(0,_registries_tool_js__WEBPACK_IMPORTED_MODULE_3__/* .tailOf */ .Cj)(output)}`);
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(1000 * failures);
    }
}
/** A command may say the same of something else, as `docker push` does of each layer, so it must name the version. */
function saysItExists(output, { version, settings }) {
    const isAboutIt = (line) => (settings.command ? line.includes(version) : !line.includes('EEXIST'));
    return output.split('\n').some((line) => EXISTS.test(line) && isAboutIt(line));
}


/***/ }),

/***/ 9643:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ PLACEHOLDER)
/* harmony export */ });
const PLACEHOLDER = { version: '0.0.0', description: 'This name is reserved for a coming release.' };


/***/ })

};
