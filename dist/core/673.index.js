export const id = 673;
export const ids = [673];
export const modules = {

/***/ 95673:
/***/ ((__unused_webpack___webpack_module__, __unused_webpack___webpack_exports__, __webpack_require__) => {


// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./build/errors.js
var build_errors = __webpack_require__(19473);
// EXTERNAL MODULE: ./build/flows/local/apply.js
var apply = __webpack_require__(99286);
// EXTERNAL MODULE: ./build/words.js
var words = __webpack_require__(39181);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __webpack_require__(57336);
// EXTERNAL MODULE: ./build/log.js
var log = __webpack_require__(36650);
;// CONCATENATED MODULE: ./build/cli/terminal.js
// Data goes to standard output. Progress, warnings and errors go to standard error.




const { env, stdout, stderr } = process;
const FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const FRAME_MS = 100;
/** Work that is over sooner shows no progress line. */
const PATIENCE_MS = 500;
const isScreen = (stream) => Boolean(stream.isTTY) && env.TERM !== 'dumb';
const coloursOf = (stream) => picocolors.createColors(!env.NO_COLOR && (env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : isScreen(stream)));
/** The colours of standard output. */
const paint = coloursOf(stdout);
function openTerminal({ json, quiet, verbose }) {
    const { dim, red, yellow, cyan } = coloursOf(stderr);
    const { mask, masked } = (0,log/* masking */.L)();
    let hasProgress = false;
    const clearProgress = () => {
        if (hasProgress)
            stderr.write('\r\x1b[K');
        hasProgress = false;
    };
    const say = (label, message) => {
        clearProgress();
        const time = verbose ? dim(`[${(performance.now() / 1000).toFixed(2)}s] `) : '';
        stderr.write(`${time}${label}${printable(masked(message))}\n`);
    };
    return {
        debug: (message) => void (verbose && say('', message)),
        info: (message) => void (quiet || say('', message)),
        warn: (notice) => void (quiet || say(yellow('warning: '), (0,build_errors/* describe */.q0)(notice))),
        mask,
        fail(notice) {
            say(red('error: '), (0,build_errors/* describe */.q0)(notice));
            process.exitCode = 1;
        },
        show(data, render) {
            clearProgress();
            const serialised = JSON.stringify(data, (_, value) => (typeof value === 'string' ? masked(value) : value), 2);
            const text = json
                ? serialised
                : render(JSON.parse(serialised, (_, value) => (typeof value === 'string' ? printable(value) : value)));
            if (text)
                stdout.write(`${text}\n`);
        },
        async during(label, work) {
            const start = performance.now();
            const draw = () => {
                const elapsed = performance.now() - start;
                if (elapsed < PATIENCE_MS)
                    return;
                const frame = FRAMES[Math.floor(elapsed / FRAME_MS) % FRAMES.length];
                stderr.write(`\r${cyan(frame)} ${label} ${dim(`${Math.floor(elapsed / 1000)}s`)}\x1b[K`);
                hasProgress = true;
            };
            const timer = isScreen(stderr) && !quiet ? setInterval(draw, FRAME_MS) : undefined;
            try {
                return await work();
            }
            finally {
                clearInterval(timer);
                clearProgress();
                if (verbose)
                    say('', `${label} took ${Math.round(performance.now() - start)} ms`);
            }
        },
    };
}
/** Users' text may steer neither the terminal nor, in a workflow, the runner that reads the log. */
function printable(text) {
    const visible = (0,external_node_util_.stripVTControlCharacters)(text).replace(/(?![\n\t]|\r\n)\p{Cc}/gu, '\uFFFD');
    return env.GITHUB_ACTIONS ? (0,log/* inert */.t)(visible) : visible;
}
function isInteractive() {
    return Boolean(process.stdin.isTTY) && isScreen(stderr);
}
/** Aligns the cells, which may be coloured, into columns. */
function table(rows, indent = '') {
    const widthOf = (cell = '') => (0,external_node_util_.stripVTControlCharacters)(cell).length;
    const widths = (rows[0] ?? []).map((_, i) => rows.reduce((most, row) => Math.max(most, widthOf(row[i])), 0));
    const padded = (cell, i) => widths[i] ? cell + ' '.repeat(widths[i] - widthOf(cell) + 2) : '';
    return rows.map((row) => `${indent}${row.map(padded).join('')}`.trimEnd()).join('\n');
}
function heads(...names) {
    return names.map((name) => paint.dim(name));
}
/** A titled table; nothing if it has no rows. */
function section(title, rows) {
    return rows.length > 0 ? `${paint.bold(title)}\n${table(rows, '  ')}` : '';
}
function blocks(...parts) {
    return parts.filter(Boolean).join('\n\n');
}

;// CONCATENATED MODULE: ./build/cli/command.js
// What every command shares.




/** Turns a handler into a commander action. */
function handle(handler) {
    return function () {
        const options = this.optsWithGlobals();
        const terminal = openTerminal(options);
        const { cwd = '.', config: file, branch, target } = options;
        const place = { cwd: (0,external_node_path_.resolve)(cwd), config: { file }, branch, target, env: process.env, log: terminal };
        const misuse = (message) => this.error(`error: ${message}`);
        return handler({ options, args: this.args, place, terminal, misuse });
    };
}
/** Each example is a command's arguments, and what it does. */
function examples(...rows) {
    const width = Math.max(...rows.map(([line]) => line.length));
    return `\nExamples:\n${rows.map(([line, effect]) => `  slipway ${line.padEnd(width)}  # ${effect}`).join('\n')}`;
}
function packagesOption(description) {
    return new esm/* Option */.c$('-p, --packages <ids>', `${description}, separated by commas`).argParser((value, earlier = []) => [...earlier, ...value.split(/[\s,]+/).filter(Boolean)]);
}
/** The options that stand for a plan's `Choices`. */
function withChoices(command) {
    return command
        .addOption(new esm/* Option */.c$('--bump <bump>', 'force this bump').choices(['major', 'minor', 'patch']))
        .addOption(new esm/* Option */.c$('--release-as <version>', 'force this version').conflicts('bump'))
        .addOption(packagesOption('the ids that the choice is for'));
}
/** Read when asked for, so that a release of Slipway leaves its bundle as it is. */
function ownVersion() {
    const manifest = (0,external_node_path_.resolve)((0,external_node_fs_.realpathSync)(process.argv[1] ?? ''), '../../../package.json');
    return JSON.parse((0,external_node_fs_.readFileSync)(manifest, 'utf8')).version;
}

;// CONCATENATED MODULE: ./build/cli/views.js
// How plans and packages read in a terminal.


/** The overview shows this many reasons for a release, and this many skipped commits. */
const MAX_REASONS = 5;
const MAX_SKIPPED = 10;
const NONE = '–';
const BUMP_COLOURS = {
    major: paint.red,
    minor: paint.yellow,
    patch: paint.green,
    none: paint.dim,
};
const bumpView = (bump) => BUMP_COLOURS[bump](bump);
function releasesView(releases) {
    if (releases.length === 0)
        return 'There is nothing to release.';
    const rows = releases.flatMap(({ id, previous, version, bump, tag, reasons }) => {
        const rest = reasons.length - MAX_REASONS;
        const [first = '', ...more] = [
            ...reasons.slice(0, MAX_REASONS),
            ...(rest > 0 ? [paint.dim(`and ${rest} more: slipway plan ${id}`)] : []),
        ];
        const kind = previous ? bumpView(bump) : paint.cyan('first');
        return [
            [paint.bold(id), previous ?? NONE, paint.bold(version), kind, tag ?? NONE, first],
            ...more.map((reason) => ['', '', '', '', '', reason]),
        ];
    });
    return table([heads('Package', 'From', 'To', 'Bump', 'Tag', 'Why'), ...rows]);
}
function filesView(files) {
    return section('Files', files.map(({ path, action }) => [paint.dim(action), path]));
}
function skippedView(skipped, most = skipped.length) {
    const rows = skipped.slice(0, most).map(({ sha, subject, reason }) => [(0,words/* short */.h0)(sha), subject, paint.dim(reason)]);
    const rest = skipped.length > most ? `\n  ${paint.dim(`and ${skipped.length - most} more: add --verbose`)}` : '';
    return section('Skipped commits', rows) + rest;
}
function planView({ releases, files, skipped }, verbose = false) {
    return blocks(releasesView(releases), filesView(files), skippedView(skipped, verbose ? undefined : MAX_SKIPPED));
}
function explanationView({ id, path, baseline, release, changes, skipped }) {
    const since = baseline && `${baseline.version}, ${baseline.tag ?? 'with no tag'} at ${(0,words/* short */.h0)(baseline.commit)}`;
    const next = release && [paint.bold(release.version), bumpView(release.bump), release.tag].filter(Boolean).join(', ');
    return blocks(section(id, [
        [paint.dim('Path'), path],
        [paint.dim('Baseline'), since ?? 'none: it has never been released'],
        [paint.dim('Next'), next ?? 'nothing to release'],
        ...(release?.reasons ?? []).map((reason, i) => [i === 0 ? paint.dim('Why') : '', reason]),
    ]), section('Changes', changes.map(({ type, summary, bump, commit, pullRequest, file }) => [
        commit ? (0,words/* short */.h0)(commit) : paint.dim('uncommitted'),
        pullRequest ? `#${pullRequest}` : '',
        bumpView(bump),
        `${type === 'other' ? '' : `${type}: `}${summary.split('\n')[0]}${file ? paint.dim(` (${file})`) : ''}`,
    ])), skippedView(skipped));
}
function packagesView(packages) {
    const rows = packages.map(({ id, path, type, version, tag, group, released }) => [
        released ? paint.bold(id) : id,
        version ?? NONE,
        type,
        path,
        released ? `${tag ?? NONE}${group ? paint.dim(` (group ${group})`) : ''}` : paint.dim('private: not released'),
    ]);
    return table([heads('Package', 'Version', 'Type', 'Path', 'Tag'), ...rows]);
}
function recordView({ branch, commit, planned_from: from, releases, tags }) {
    const rows = releases.map(({ id, previous, version, tag, packages }) => {
        const tagged = tag && tags[tag];
        const published = packages.filter(({ publish }) => publish).map((member) => member.id);
        const state = tagged ? (0,words/* short */.h0)(tagged) : tag ? paint.yellow('not in this clone') : NONE;
        return [paint.bold(id), previous ?? NONE, version, tag ?? NONE, state, published.join(', ') || NONE];
    });
    return blocks(`The record at ${(0,words/* short */.h0)(commit)}, planned on ${branch} from ${(0,words/* short */.h0)(from)}`, table([heads('Package', 'From', 'To', 'Tag', 'Tagged at', 'Publishes'), ...rows]));
}
function patchView(patch) {
    const colours = [
        [/^(--- (a\/|\/dev)|\+\+\+ (b\/|\/dev))/, paint.bold],
        [/^@@/, paint.cyan],
        [/^\+/, paint.green],
        [/^-/, paint.red],
    ];
    const coloured = (line) => colours.find(([start]) => start.test(line))?.[1](line) ?? line;
    return patch.replace(/\n$/, '').split('\n').map(coloured).join('\n');
}

;// CONCATENATED MODULE: ./build/cli/apply.js






function addApplyCommand(program) {
    withChoices(program.command('apply'))
        .description('write the next release into the work tree')
        .option('--commit', "commit the release's files, and nothing else")
        .option('--tag', 'with --commit: tag the release')
        .option('--sign', 'with --commit: sign the commit and the tags')
        .addOption(new esm/* Option */.c$('--target <branch>', 'the branch that will release it; default: this one if it may').conflicts('tag'))
        .addHelpText('after', examples(['apply', 'edit the files, for you to commit'], ['apply --commit --tag', 'a whole release, with no forge'], ['apply --release-as 2.0.0', 'choose the version']))
        .action(handle(async ({ place, options, terminal, misuse }) => {
        if ((options.tag || options.sign) && !options.commit)
            misuse('--tag and --sign need --commit.');
        const applied = await terminal.during('Applying', () => (0,apply/* apply */.B)(place, options));
        terminal.show(applied, ({ releases, files, commit, tags }) => blocks((releases.length > 0 || files.length + tags.length === 0) && releasesView(releases), filesView(files), [commit && `Committed ${(0,words/* short */.h0)(commit)}`, ...tags.map((tag) => `Tagged ${tag}`)].filter(Boolean).join('\n')));
        for (const message of applied.warnings)
            terminal.warn({ message });
        const advice = nextStep(applied);
        if (advice)
            terminal.info(`\n${advice}`);
    }));
}
function nextStep({ files, commit, tags, branch }) {
    if (tags.length > 0)
        return 'To share it: git push --follow-tags';
    if (files.length === 0)
        return undefined;
    return `${commit ? 'Push the commit' : 'Commit these files and push them'}. Slipway's next run on ${branch} makes the release once they are there.`;
}

// EXTERNAL MODULE: ./build/flows/local/new-change.js
var new_change = __webpack_require__(20913);
;// CONCATENATED MODULE: ./build/cli/change.js




const BUMP_HINTS = { patch: 'a fix', minor: 'a feature', major: 'a breaking change', none: 'no release' };
function addChangeCommand(program) {
    program
        .command('change')
        .description('write a change file; in a terminal, it asks for what is not given')
        .addOption(packagesOption('the packages or groups, each as id or id:bump'))
        .option('--bump <bump>', 'major, minor, patch, none, or a change type such as feat')
        .option('-m, --message <summary>', 'its line in the changelog')
        .option('--details <text>', 'more text, in Markdown')
        .addHelpText('after', examples(['change', 'answer three questions'], ['change -p core --bump minor -m "Add streams"', 'with no questions'], ['change -p core:major,web:patch -m "Drop Node 18"', 'a bump for each']))
        .action(handle(async ({ place, options, terminal, misuse }) => {
        const path = await (0,new_change/* addChange */.q)(place, async (menu) => {
            const lacking = (flag) => () => misuse(`Give ${flag}: there is no terminal in which to ask.`);
            const questions = isInteractive()
                ? await prompts(menu)
                : { packages: lacking('--packages'), bump: lacking('--bump'), summary: lacking('--message') };
            return complete(options, menu, questions);
        });
        terminal.show({ path }, (written) => written.path);
    }));
}
async function complete(options, { packages }, ask) {
    const named = options.packages ?? (packages.length === 1 ? packages.map(({ id }) => id) : await ask.packages());
    const bumps = new Map();
    for (const entry of named) {
        const [, id = entry, own] = (!packages.some((known) => known.id === entry) && /^(.+):([\w-]+)$/.exec(entry)) || [];
        bumps.set(id, own ?? options.bump ?? (await ask.bump(id)));
    }
    return { bumps, summary: options.message ?? (await ask.summary()), details: options.details };
}
async function prompts({ packages }) {
    const clack = await __webpack_require__.e(/* import() */ 170).then(__webpack_require__.bind(__webpack_require__, 26170));
    const output = process.stderr;
    const answered = (answer) => {
        if (clack.isCancel(answer))
            throw new build_errors/* SlipwayError */.GQ('Cancelled. Nothing was written.');
        return answer;
    };
    return {
        packages: async () => answered(await clack.autocompleteMultiselect({
            output,
            message: 'Which packages does it change?',
            required: true,
            options: packages.map(({ id, changed }) => ({ value: id, label: changed ? `${id} (changed)` : id })),
            initialValues: packages.filter(({ changed }) => changed).map(({ id }) => id),
        })),
        bump: async (id) => answered(await clack.select({
            output,
            message: `What is it for ${id}?`,
            options: Object.entries(BUMP_HINTS).map(([value, hint]) => ({ value, hint })),
        })),
        summary: async () => answered(await clack.text({
            output,
            message: 'What should the changelog say?',
            validate: (text) => (text?.trim() ? undefined : 'Write a line.'),
        })),
    };
}

// EXTERNAL MODULE: ./build/flows/local/check.js + 3 modules
var check = __webpack_require__(62313);
;// CONCATENATED MODULE: ./build/cli/check.js




function addCheckCommand(program) {
    program
        .command('check')
        .description('find what would break a release')
        .option('--fix', 'mend what is safe to mend')
        .addHelpText('after', examples(['check', 'fails if there is an error'], ['check --fix', 'mend ranges and lockfiles']))
        .action(handle(async ({ place, options, terminal }) => {
        const report = await terminal.during('Checking', () => (0,check/* check */.z)(place, options));
        terminal.show(report, checkView);
        if (report.problems.some(({ level }) => level === 'error'))
            process.exitCode = 1;
    }));
}
function checkView({ problems, fixed }) {
    const errors = problems.filter(({ level }) => level === 'error').length;
    const fixable = problems.filter((problem) => problem.fixable).length;
    const total = `${(0,words/* count */.U9)(errors, 'error')}, ${(0,words/* count */.U9)(problems.length - errors, 'warning')}.`;
    return blocks(fixed.map((problem) => `${paint.green('fixed')} ${placeOf(problem)} ${paint.dim(problem.rule)}`).join('\n'), ...problems.map(problemView), problems.length === 0 ? 'No problems found.' : `${total}${fixable > 0 ? ` --fix mends ${fixable}.` : ''}`);
}
function problemView(problem) {
    const { level, rule, message, line, excerpt } = problem;
    const label = level === 'error' ? paint.red('error') : paint.yellow('warning');
    return [
        [label, paint.bold(placeOf(problem)), paint.dim(rule)].filter(Boolean).join(' '),
        message.replace(/^(?=.)/gm, '  '),
        ...(excerpt ? [`  ${paint.dim(`${line} |`)} ${excerpt}`] : []),
    ].join('\n');
}
function placeOf({ file, line }) {
    return [file, line].filter(Boolean).join(':');
}

// EXTERNAL MODULE: ./build/flows/job.js
var job = __webpack_require__(19617);
// EXTERNAL MODULE: ./build/flows/local/pipeline.js
var pipeline = __webpack_require__(28478);
// EXTERNAL MODULE: ./build/flows/local/remote.js
var remote = __webpack_require__(4698);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(65505);
// EXTERNAL MODULE: ./build/notes/markdown.js
var markdown = __webpack_require__(63733);
// EXTERNAL MODULE: ./build/plan/bump.js
var bump = __webpack_require__(85216);
// EXTERNAL MODULE: ./build/plan/landings.js
var landings = __webpack_require__(61476);
// EXTERNAL MODULE: ./build/plan/tags.js
var tags = __webpack_require__(31645);
// EXTERNAL MODULE: ./build/plan/version.js
var plan_version = __webpack_require__(65434);
// EXTERNAL MODULE: ./build/flows/survey/rejection.js
var rejection = __webpack_require__(66286);
// EXTERNAL MODULE: ./build/flows/survey/survey.js + 1 modules
var survey_survey = __webpack_require__(39639);
// EXTERNAL MODULE: ./build/flows/survey/workspace.js + 1 modules
var workspace = __webpack_require__(46174);
// EXTERNAL MODULE: ./build/flows/release/batches.js
var batches = __webpack_require__(23948);
// EXTERNAL MODULE: ./build/flows/release/release-notes.js + 1 modules
var release_notes = __webpack_require__(13023);
;// CONCATENATED MODULE: ./build/flows/release/repair.js
// Moves a release's tags to a later commit, for when the one that it landed with cannot be built or published.













/** The marks that runs leave in a Release's text, which must outlive its notes. */
const MARKS = /<!-- slipway:(?:run|unfinished|published|at) [^>\n]*-->/g;
/** Moves the tags of the release that `job.request.from` names. */
async function repair(job, { to, force }) {
    const { request, repository, forge, log, outcome } = job;
    if (!request.from)
        throw new build_errors/* SlipwayError */.GQ('Name the release to repair: give one of its tags as `from`.');
    const batch = await (0,batches/* findBatch */.A8)(job, request.from);
    const target = await findTarget(job, to);
    const shipments = batch.releases.flatMap((recorded) => {
        const commit = repository.tags.get(recorded.tag ?? '');
        return commit ? [{ recorded, commit, isRoot: false }] : [];
    });
    if (shipments.length === 0)
        throw new build_errors/* SlipwayError */.GQ(`${request.from} has no tag to move. A normal run makes its tags.`);
    const pages = (await forge.releases(shipments.flatMap(({ recorded }) => recorded.tag ?? []))).byTag;
    for (const shipment of shipments)
        shipment.page = pages.get(shipment.recorded.tag ?? '');
    const misplaced = shipments.filter(({ commit }) => commit !== target);
    const moves = misplaced.flatMap((shipment) => movesOf(job, shipment));
    const stale = shipments.filter(({ page, commit }) => page && (commit !== target || describedBy(page, batch) !== target));
    if (moves.length + stale.length === 0)
        return log.info(`${request.from} is on ${(0,words/* short */.h0)(target)} already.`);
    const preview = [
        ...moves.map(({ tag, from }) => `Move ${tag} from ${(0,words/* short */.h0)(from)} to ${(0,words/* short */.h0)(target)}`),
        ...stale.map(({ recorded }) => `Update the notes of the Release ${recorded.tag}`),
    ];
    log.info(preview.join('\n'));
    outcome.sections.push((0,markdown/* paragraphs */.qN)('### Repair', preview.map((line) => `- ${(0,markdown/* escapeText */.X1)(line)}`).join('\n')));
    const objections = misplaced.length === 0
        ? []
        : [
            ...(await objectionsToCommit(job, batch, misplaced, target)),
            ...(await objectionsOfRegistries(job, misplaced)),
        ];
    if (objections.length > 0 && !force)
        throw new build_errors/* SlipwayErrors */.Zc(objections.map((why) => ({ message: `${why} Nothing was changed. Release a new version, or use \`force\`.` })));
    for (const message of objections)
        log.warn({ message });
    if (request.dryRun)
        return;
    for (const { tag } of moves) {
        await job.writer.forceRef(`refs/tags/${tag}`, target, true);
        repository.tags.set(tag, target);
        log.info(`Moved ${tag}`);
    }
    for (const shipment of stale)
        await updatePage(job, batch, shipment, shipment.page, target);
}
async function findTarget({ repository, branch }, to) {
    if (!to || to === branch)
        return repository.tip;
    const prefix = repository.tags.get(to) ?? to.toLowerCase();
    const found = /^[0-9a-f]{7,64}$/.test(prefix) &&
        (await repository.search((read) => read.find(prefix) ?? (read.complete ? false : undefined)));
    if (!found)
        throw new build_errors/* SlipwayError */.GQ(`"${to}" is not a commit of ${branch}. Give the hash of one, or nothing for its tip.`);
    return found.sha;
}
/** Floating tags go first: once the release's own tag has moved, nothing shows that they sat with it. */
function movesOf({ repository }, { recorded, commit }) {
    const form = (0,survey_survey/* formOf */.QU)(recorded);
    const { major, minor } = (0,plan_version/* partsOf */.CI)(recorded.version);
    const floating = form ? [`${major}`, `${major}.${minor}`].map((line) => (0,tags/* tagName */.wZ)(form, line)) : [];
    return [...floating, recorded.tag ?? '']
        .filter((tag) => repository.tags.get(tag) === commit)
        .map((tag) => ({ tag, from: commit }));
}
async function objectionsToCommit(job, batch, shipments, target) {
    const { manifestsOf, otherVersion } = await Promise.all(/* import() */[__webpack_require__.e(942), __webpack_require__.e(447)]).then(__webpack_require__.bind(__webpack_require__, 43447));
    const { repository, tags } = job;
    const history = await repository.search((read) => read.complete || shipments.every(({ commit }) => read.has(commit)) ? read : undefined);
    const { snapshot, manifests } = await (0,workspace/* manifestsAt */._2)(job, target, batch.releases);
    const objections = [];
    for (const { recorded, commit } of shipments) {
        const { id, version, tag } = recorded;
        if (!history.reaches(target, commit))
            objections.push(`${(0,words/* short */.h0)(target)} does not descend from ${(0,words/* short */.h0)(commit)}, where ${tag} is.`);
        const later = [
            ...tags.of((0,survey_survey/* formOf */.QU)(recorded)).map((own) => ({ ...own, commit: repository.tags.get(own.name) ?? '' })),
            ...(0,landings/* standingLandings */.JM)(job.landings.all).flatMap(({ record, commit: landed }) => record.releases.filter((own) => own.id === id).map((own) => ({ ...own, commit: landed }))),
        ].find((own) => (0,plan_version/* compareVersions */.Zy)(own.version, version) > 0 && history.reaches(target, own.commit));
        if (later)
            objections.push(`${(0,words/* short */.h0)(target)} holds the later release ${id} ${later.version}.`);
        const breach = await (0,rejection/* findBreach */.R)(job, recorded, commit, target);
        if (breach)
            objections.push(`${(0,words/* short */.h0)(target)} holds a breaking change, and ${id} ${version} does not say so: ${(0,bump/* describeChange */.uQ)(breach)}.`);
        for (const member of recorded.packages) {
            const [manifest] = manifestsOf(manifests, member);
            const other = manifest && (await otherVersion(snapshot, manifest, version));
            if (other)
                objections.push(`At ${(0,words/* short */.h0)(target)}, ${manifest.file} has the version ${other}, and not ${version}.`);
        }
    }
    return objections;
}
async function objectionsOfRegistries(job, shipments) {
    const { shippedItems, titleOf } = await Promise.all(/* import() */[__webpack_require__.e(942), __webpack_require__.e(447)]).then(__webpack_require__.bind(__webpack_require__, 43447));
    const { lookUpShipped } = await Promise.all(/* import() */[__webpack_require__.e(942), __webpack_require__.e(447), __webpack_require__.e(127)]).then(__webpack_require__.bind(__webpack_require__, 6508));
    const objections = shipments
        .filter(({ recorded }) => recorded.packages.some(({ type }) => type === 'go'))
        .map(({ recorded }) => `${recorded.tag} is a Go module's tag, which the checksum database may have pinned for good.`);
    for (const commit of (0,collections/* unique */.Am)(shipments.map((shipment) => shipment.commit))) {
        const own = shipments.filter((shipment) => shipment.commit === commit && shipment.recorded.packages.some(({ publish }) => publish));
        const items = own.length > 0 ? await shippedItems(job, commit, own) : [];
        await lookUpShipped(job, items);
        for (const item of items) {
            if (item.presence === 'published' || item.presence === 'partial')
                objections.push(`${titleOf(item)} is published already.`);
            for (const { message } of item.errors)
                objections.push(`It is unknown whether this is published: ${message}`);
        }
    }
    return objections;
}
/** The commit that a Release's notes were written for. It shows what a run that was killed had still to update. */
function describedBy(page, batch) {
    return /<!-- slipway:at (\w+) -->/.exec(page.body)?.[1] ?? batch.commit;
}
async function updatePage(job, batch, shipment, page, target) {
    const kept = (page.body.match(MARKS) ?? []).filter((mark) => !mark.includes('slipway:at '));
    const marks = (0,markdown/* paragraphs */.qN)(...kept, `<!-- slipway:at ${target} -->`);
    const room = job.forge.limits.releaseBody - marks.length - 2;
    const notesAt = async (commit) => [...(await (0,release_notes/* releaseBodies */.K)(job, batch, [{ ...shipment, commit }], room)).values()].join('').trim();
    const [before, after] = [await notesAt(describedBy(page, batch)), await notesAt(target)];
    // Text that a person has edited on the page stays, and the new lines follow it.
    const written = page.body.replace(MARKS, '').replaceAll('\r\n', '\n').trim();
    const known = new Set(`${before}\n${written}`.split('\n'));
    const added = after.split('\n').filter((line) => !known.has(line));
    const notes = written === before ? after : (0,markdown/* paragraphs */.qN)(written, added.join('\n')).slice(0, room);
    await job.forge.updateRelease(page, { body: (0,markdown/* paragraphs */.qN)(notes, marks) });
    job.log.info(`Updated the Release ${page.url}`);
}

// EXTERNAL MODULE: ./build/flows/run.js + 14 modules
var run = __webpack_require__(93617);
;// CONCATENATED MODULE: ./build/cli/forge.js
// The commands that work on the forge, through the action's own flows.










const FROM = ['--from <ref>', 'work on this release: one of its tags, or its commit'];
const prerelease = () => new esm/* Option */.c$('--prerelease <identifier>', 'cut a pre-release now, such as beta').conflicts('from');
function addForgeCommands(program) {
    const steps = (...own) => handle(async (invocation) => showOutcome(invocation, await runOnForge(invocation, { steps: own })));
    withChoices(forgeCommand(program, 'run'))
        .description('do all that the action does: release, publish, refresh the pull request')
        .addOption(prerelease())
        .addHelpText('after', examples(['run', 'in a pipeline'], ['run --prerelease beta --yes', 'cut a beta now']))
        .action(steps(...job/* STEPS */.UT));
    withChoices(forgeCommand(program, 'pr'))
        .description('open or refresh the release pull request')
        .addHelpText('after', examples(['pr', 'preview'], ['pr --bump major --yes', 'propose a major release']))
        .action(steps('pr'));
    forgeCommand(program, 'release')
        .description('make the tags and Releases of what has been merged')
        .option(...FROM)
        .addOption(prerelease())
        .addOption(packagesOption('with --from or --prerelease: only these ids'))
        .addHelpText('after', examples(['release --yes', 'finish releases'], ['release --from v1.3.0 -y', 'publish a draft']))
        .action(steps('release'));
    forgeCommand(program, 'repair')
        .description("move a release's tags to a later commit")
        .argument('[ref]', 'the release; the same as --from')
        .option(...FROM)
        .option('--to <commit>', "where the tags go; default: the branch's tip")
        .option('--force', 'despite objections, such as a breaking change or a published version')
        .addHelpText('after', examples(['repair v1.3.0', 'preview'], ['repair v1.3.0 --to 1a2b3c4 --yes', 'move the tags']))
        .action(handle(async (invocation) => {
        const { args, options, misuse } = invocation;
        const { from = args[0], to, force = false } = options;
        if (!from || (args[0] ?? from) !== from)
            misuse('Name one release to repair, such as: slipway repair v1.3.0');
        const outcome = await runOnForge(invocation, { steps: [], from }, (...occasion) => (0,run/* withJob */.N)(...occasion, (job) => repair(job, { to, force })));
        showOutcome(invocation, outcome);
    }));
}
function forgeCommand(program, name) {
    return program
        .command(name)
        .option('-y, --yes', 'write; outside CI, the default is a dry run')
        .addOption(new esm/* Option */.c$('-n, --dry-run', 'write nothing, even in CI').conflicts('yes'))
        .option('-b, --branch <name>', "the remote's branch; default: the pipeline's, or the one checked out");
}
function isDryRun({ dryRun, yes }) {
    return dryRun ?? !(yes || (0,pipeline/* isCi */.X)(process.env));
}
function noteDryRun(terminal, options) {
    if (isDryRun(options))
        terminal.info(`This was a dry run: nothing was written.${options.dryRun ? '' : ' To write, add --yes.'}`);
}
function runOnForge({ place, options, terminal }, wanted, flow = run/* run */.e) {
    return terminal.during('Working', () => (0,remote/* onForge */.pb)(place, { ...options, ...wanted, dryRun: isDryRun(options) }, flow));
}
function showOutcome({ options, terminal }, outcome) {
    terminal.show((0,remote/* runReportOf */.rJ)(outcome, isDryRun(options)), runView);
    for (const error of outcome.errors)
        terminal.fail(error);
    if (!outcome.idle)
        noteDryRun(terminal, options);
}
function runView({ released, published, plan, pullRequests }) {
    return blocks(section('Released', released.map(({ id, version, tag, sha, url }) => [id, version, tag ?? '', (0,words/* short */.h0)(sha), url ?? ''])), section('Published', published.map(({ name, version }) => [name, version])), plan && plan.releases.length > 0 && releasesView(plan.releases), section('Merge to release', pullRequests.map(({ url, title }) => [url, title])));
}

// EXTERNAL MODULE: ./build/config/load.js
var load = __webpack_require__(35235);
// EXTERNAL MODULE: ./build/config/peers.js + 8 modules
var peers = __webpack_require__(85267);
// EXTERNAL MODULE: ./build/forge/address.js
var address = __webpack_require__(18632);
// EXTERNAL MODULE: ./build/git/worktree.js
var worktree = __webpack_require__(91530);
// EXTERNAL MODULE: ./build/plan/packages.js + 1 modules
var plan_packages = __webpack_require__(45803);
// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
// EXTERNAL MODULE: ./build/config/validate.js
var validate = __webpack_require__(27249);
;// CONCATENATED MODULE: ./build/flows/local/init-config.js
// A config, written as a person would: no key that says what the default does, and one table for each package.



/** A list that is longer than this has a line for each item. */
const WIDTH = 100;
const COMMENTS = new Map([['branches = ["**"]', 'those on which the workflow runs']]);
function configText(input, origin) {
    const { package: packages = {}, group: groups = {}, ...rest } = input;
    const own = Object.entries(withoutDefaults(rest, (0,validate/* validate */.t)({}, () => undefined)));
    const named = (kind, tables) => Object.entries(tables).map(([id, table]) => init_config_section(`[${kind}.${keyOf(id)}]`, table));
    const parts = [
        `# ${origin}\n# Every key is optional. \`slipway check\` validates them.`,
        own.flatMap((entry) => (isTable(entry[1]) ? [] : line(entry))).join('\n'),
        ...own.flatMap(([key, value]) => (isTable(value) ? init_config_section(`[${key}]`, value) : [])),
        ...named('package', packages),
        ...named('group', groups),
    ];
    return `${parts.filter(Boolean).join('\n\n')}\n`;
}
function withoutDefaults(table, defaults) {
    return Object.fromEntries(Object.entries(table).flatMap(([key, value]) => {
        const usual = defaults[key];
        if (!isTable(value) || !isTable(usual))
            return (0,external_node_util_.isDeepStrictEqual)(value, usual) ? [] : [[key, value]];
        const rest = withoutDefaults(value, usual);
        return Object.keys(rest).length > 0 ? [[key, rest]] : [];
    }));
}
function init_config_section(heading, table) {
    return [heading, ...Object.entries(table).map(line)].join('\n');
}
function line([key, value]) {
    const text = `${keyOf(key)} = ${inline(value)}`;
    if (COMMENTS.has(text))
        return `${text} # ${COMMENTS.get(text)}`;
    if (text.length <= WIDTH)
        return text;
    if (Array.isArray(value))
        return `${keyOf(key)} = [\n${value.map((item) => `  ${inline(item)},\n`).join('')}]`;
    if (!isTable(value))
        return text;
    return Object.entries(value)
        .map(([name, own]) => `${keyOf(key)}.${keyOf(name)} = ${inline(own)}`)
        .join('\n');
}
function inline(value) {
    if (Array.isArray(value))
        return `[${value.map(inline).join(', ')}]`;
    if (!isTable(value))
        return (0,dist/* stringify */.As)({ v: value }).slice('v = '.length).trimEnd();
    const entries = Object.entries(value).map(([key, own]) => `${keyOf(key)} = ${inline(own)}`);
    return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
}
function keyOf(key) {
    return /^[\w-]+$/.test(key) ? key : inline(key);
}
function isTable(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var yaml_dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./build/flows/local/init-pipelines.js
// The pipeline file that each forge needs, and the settings that no file can make.

const FORGES = ['github', 'gitlab', 'gitea', 'forgejo'];
/** Slipway's own repository and version. `org` stands for wherever it is hosted. */
const DEFAULT_SOURCE = 'org/slipway@v1';
const HEADER = '# Keeps the release pull request up to date, and releases it when it is merged.';
/** A string, or a list of them, as YAML writes it on one line. */
function yaml(value) {
    return (0,yaml_dist/* stringify */.As)(value, { collectionStyle: 'flow', flowCollectionPadding: false, lineWidth: 0 }).trim();
}
function step(uses, inputs) {
    const given = Object.entries(inputs).flatMap(([name, value]) => (value ? `          ${name}: ${yaml(value)}` : []));
    return [`      - uses: ${uses}`, ...(given.length > 0 ? ['        with:', ...given] : [])].join('\n');
}
const github = {
    path: '.github/workflows/slipway.yml',
    text: ({ branches, source, configFile }) => `${HEADER}
name: Slipway
on:
  push:
    branches: ${yaml(branches)}
  pull_request:
    branches: ${yaml(branches)}
    types: [opened, edited, synchronize, reopened, labeled, unlabeled]
jobs:
  release:
    if: github.event_name == 'push'
    runs-on: ubuntu-latest
    concurrency:
      group: release-\${{ github.ref }}
      cancel-in-progress: false
    permissions:
      contents: write
      pull-requests: write
    steps:
${step(source, { 'config-file': configFile })}

  # Tells each pull request what it would release.
  check:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: write
    steps:
${step(source, { mode: 'check', 'config-file': configFile })}
`,
    settings: [
        'In Settings > Actions > General, turn on "Allow GitHub Actions to create and approve pull requests".',
        "If a ruleset protects tags, or branches named slipway/*, let the workflow's token past it.",
    ],
};
const gitlab = {
    path: '.gitlab-ci.yml',
    text: ({ branches, source, configFile }) => `${HEADER}
slipway:
  stage: deploy
  image: node:24
  resource_group: release
  rules:
${branches.map((branch) => `    - if: ${yaml(gitlabCondition(branch))}`).join('\n')}
  script:
    - npm install --global git+https://github.com/${source.replace('@', '.git#')}
    - ${yaml(`slipway run${configFile ? ` --config '${configFile.replaceAll("'", "'\\''")}'` : ''}`)}
`,
    settings: [
        'In Settings > Access tokens, create a project access token with the api scope and the Maintainer role.',
        'In Settings > CI/CD > Variables, store it as GITLAB_TOKEN, masked and protected.',
    ],
};
function gitlabCondition(branch) {
    if (!branch.includes('*'))
        return `$CI_COMMIT_BRANCH == ${JSON.stringify(branch)}`;
    return `$CI_COMMIT_BRANCH =~ /^${branch.replace(/[^\w*-]/g, '\\$&').replace(/\*+/g, '.*')}$/`;
}
const giteaIn = (folder) => ({
    path: `${folder}/workflows/slipway.yml`,
    text: ({ branches, source, configFile }) => `${HEADER}
name: Slipway
on:
  push:
    branches: ${yaml(branches)}
concurrency:
  group: release-\${{ github.ref }}
jobs:
  release:
    runs-on: ubuntu-latest
    steps:
${step(`https://github.com/${source}`, { token: '${{ secrets.RELEASE_TOKEN }}', 'config-file': configFile })}
`,
    settings: [
        "In the repository's settings, enable Actions.",
        'Store a token with the scopes write:repository, write:issue and read:user as the secret RELEASE_TOKEN.',
    ],
});
const PIPELINES = {
    github,
    gitlab,
    gitea: giteaIn('.gitea'),
    forgejo: giteaIn('.forgejo'),
};

// EXTERNAL MODULE: ./build/flows/local/local.js
var local = __webpack_require__(26805);
;// CONCATENATED MODULE: ./build/flows/local/init.js
// `slipway init`: the pipeline file, and a config only where one is needed.










const CONFIG = 'slipway.toml';
/** Where the job goes when `.gitlab-ci.yml` is the user's own. */
const GITLAB_INCLUDE = '.gitlab/slipway.yml';
const PEER_ACTION = /\buses:\s*["']?([\w-]+\/release-please-action|changesets\/action)@/;
async function init(place, options) {
    const tree = await (0,local/* openWorkTree */.wr)(place);
    const { clone, root, snapshot } = tree;
    const { edits, warnings, ...report } = await snapshot.compute((files) => draft(files, tree, place, options));
    const changed = edits.filter((_, i) => report.files[i]?.action !== 'keep');
    const paths = changed.map(({ path }) => path);
    const taken = [...paths.filter((path) => snapshot.entries.has(path)), ...(await (0,worktree/* ignoredFiles */.eQ)(clone.git, paths))];
    if (taken.length > 0 && !options.force) {
        const message = 'This file exists, so nothing was written. To replace it, add --force.';
        throw new build_errors/* SlipwayErrors */.Zc(taken.map((file) => ({ message, at: { file } })));
    }
    await (0,worktree/* allOrNothing */.G3)((onFailure) => (0,worktree/* writeWorkTree */.dq)(root, snapshot.writes(changed), onFailure));
    for (const warning of warnings)
        place.log.warn(warning);
    return report;
}
function draft(files, { clone, surroundings }, place, { from, uses: source = DEFAULT_SOURCE, ...options }) {
    const named = { ...place.config, name: surroundings.name };
    const imported = from && (0,peers/* importPeer */.m)(files, from, named);
    const loaded = (0,load/* loadConfig */.Z)(files, named);
    const { config, importedFrom } = loaded;
    const { packages } = (0,plan_packages/* findPackages */.t)(files, loaded, surroundings);
    const ownConfig = importedFrom ? undefined : loaded.locate()?.file;
    const detected = (0,address/* locateForge */.MY)(place.env, clone.remoteUrl, config.forge)?.type;
    const forge = options.forge ?? forgeOf(files, detected, config.forge.type, clone.remoteUrl);
    const isUndetected = forge !== 'github' && detected !== (forge === 'forgejo' ? 'gitea' : forge);
    const forgeTable = isUndetected && clone.remoteUrl ? { forge: { type: forge } } : {};
    const pipeline = PIPELINES[forge];
    const isTheirs = forge === 'gitlab' && files.text(pipeline.path)?.startsWith(HEADER) === false;
    const main = clone.defaultBranch ?? clone.branch ?? 'main';
    const branches = (0,collections/* unique */.Am)([...((0,local/* listedBranches */.Ax)(config) ?? [main]), ...Object.keys(config.prerelease)]);
    const configFile = from ? undefined : place.config.file;
    const edits = [
        { path: isTheirs ? GITLAB_INCLUDE : pipeline.path, text: pipeline.text({ branches, source, configFile }) },
    ];
    // A new slipway.toml would take the place of another tool's config.
    const isWritten = imported || (forgeTable.forge && !ownConfig && !importedFrom);
    const origin = from
        ? `Made from the ${from} config, which Slipway no longer reads while this file is here.`
        : "The remote's host does not tell the CLI which forge this is.";
    if (isWritten)
        edits.push({ path: ownConfig ?? CONFIG, text: configText({ ...imported?.input, ...forgeTable }, origin) });
    const rivals = files.paths.filter((path) => /^\.\w+\/workflows\//.test(path) && PEER_ACTION.test(files.text(path) ?? ''));
    const steps = [
        source === DEFAULT_SOURCE && `Replace org/slipway in ${edits[0]?.path} with the repository that hosts Slipway.`,
        !options.forge && !detected && `The remote does not say which forge this is, so this is for ${forge}. See --forge.`,
        isTheirs && `Add ${GITLAB_INCLUDE} to \`include\` in ${pipeline.path}. Its job is in the stage "deploy".`,
        forgeTable.forge &&
            !isWritten &&
            `For the CLI's sake, put type = "${forge}" under [forge] in ${ownConfig ?? CONFIG}.`,
        importedFrom &&
            !from &&
            `The ${importedFrom} config already works as it is. To turn it into ${CONFIG}: slipway init --from ${importedFrom}`,
        ...rivals.map((path) => `Take the other release tool out of ${path}, or both will open pull requests.`),
        ...pipeline.settings,
        'Commit and push. `slipway plan` shows what the first pull request will hold.',
    ];
    return {
        forge,
        packages: packages.map(({ id, path, type, released, version = null }) => ({ id, path, type, version, released })),
        files: edits.map(({ path, text }) => ({
            path,
            action: files.has(path) ? (files.text(path) === text ? 'keep' : 'modify') : 'create',
        })),
        steps: steps.filter((step) => typeof step === 'string'),
        edits,
        warnings: (imported ?? loaded).warnings,
    };
}
/** Gitea and Forgejo share an API, but not a folder. Where the remote says nothing, a forge's own files may. */
function forgeOf(files, detected, stated, remoteUrl = '') {
    const evident = FORGES.findLast((name) => files.paths.some((path) => path.startsWith(`.${name}`)));
    const isForgejo = evident === 'forgejo' || (evident !== 'gitea' && /\b(forgejo|codeberg)\./.test(remoteUrl));
    return stated ?? (detected === 'gitea' && isForgejo ? 'forgejo' : (detected ?? evident ?? 'github'));
}

;// CONCATENATED MODULE: ./build/cli/init.js






function addInitCommand(program) {
    program
        .command('init')
        .description('find the packages, and write the pipeline file')
        .addOption(new esm/* Option */.c$('--forge <forge>', "default: the remote's").choices(FORGES))
        .addOption(new esm/* Option */.c$('--from <tool>', 'write its config as slipway.toml').choices(['release-please', 'changesets']))
        .option('--uses <owner/name@ref>', 'where on github.com the pipeline finds Slipway', parseSource)
        .option('--force', 'replace files that exist')
        .addHelpText('after', examples(['init --uses acme/slipway@v1', 'set up'], ['init --from changesets', 'and convert the config']))
        .action(handle(async ({ place, options, terminal }) => terminal.show(await terminal.during('Finding packages', () => init(place, options)), initView)));
}
function parseSource(value) {
    if (/^[\w.-]+\/[\w.-]+@[\w./-]+$/.test(value))
        return value;
    throw new esm/* InvalidArgumentError */.Di('Write it like acme/slipway@v1.');
}
function initView({ packages, files, steps }) {
    return blocks(section('Packages', packages.map(({ id, version, type, path, released }) => [
        id,
        version ?? '–',
        type,
        path,
        released ? '' : paint.dim('private: not released'),
    ])), filesView(files), section('Next', steps.map((step, i) => [`${i + 1}. ${step}`])));
}

// EXTERNAL MODULE: ./build/flows/local/explain.js
var explain = __webpack_require__(23597);
// EXTERNAL MODULE: ./build/git/clone.js
var git_clone = __webpack_require__(64778);
;// CONCATENATED MODULE: ./build/flows/local/show.js





/** The record of a tag's release, or else the latest that a commit holds. */
function showRecord(place, ref) {
    return (0,local/* inClone */.Jv)(place, async (context) => {
        const { clone, repository } = context;
        const survey = await (0,survey_survey/* surveyBranch */.VH)(context);
        const tag = ref.replace(/^refs\/tags\//, '');
        const names = ({ releases }) => releases.some((release) => release.tag === tag);
        const commit = repository.tags.get(tag) ??
            survey.landings.all.findLast(({ record }) => names(record))?.commit ??
            (await (0,git_clone/* commitOf */.D3)(clone, ref));
        if (!commit)
            throw new build_errors/* SlipwayError */.GQ(`This clone has no tag or commit "${ref}". Check it, or \`git fetch --tags\`.`);
        // With separate pull requests a commit holds several records, and the latest is planned from the newest commit.
        const records = await (0,batches/* readRecordsAt */.C2)(survey, commit);
        const line = (await repository.log(commit, [])).map(({ sha }) => sha);
        const age = ({ planned_from: from }) => line.includes(from) ? line.indexOf(from) : line.length;
        const isTaggedHere = ({ releases }) => releases.some((release) => repository.tags.get(release.tag ?? '') === commit);
        const record = records.find(names) ??
            records.find(isTaggedHere) ??
            survey.landings.all.findLast((landing) => landing.commit === commit)?.record ??
            (repository.tags.has(tag) ? undefined : records.sort((a, b) => age(a) - age(b))[0]);
        if (!record)
            throw new build_errors/* SlipwayError */.GQ(`"${ref}" has no release record: it is not a release that Slipway made.`);
        const tags = record.releases.flatMap(({ tag: name }) => (name ? [[name, repository.tags.get(name) ?? null]] : []));
        return { ...record, commit, tags: Object.fromEntries(tags) };
    });
}

// EXTERNAL MODULE: ./build/flows/survey/choices.js
var choices = __webpack_require__(31373);
;// CONCATENATED MODULE: ./build/cli/plan.js







const BRANCH = ['-b, --branch <name>', 'read this branch as committed, in place of the work tree'];
const PRERELEASE = ['--prerelease <identifier>', 'plan a pre-release, such as beta'];
function addPlanCommands(program) {
    withChoices(program.command('plan'))
        .description('show what the next release holds, and why')
        .argument('[id]', 'explain this package or group')
        .option('--diff', 'show the edits as patches')
        .option(...PRERELEASE)
        .option(...BRANCH)
        .addHelpText('after', examples(['plan --diff', 'with the edits'], ['plan core', 'explain one package'], ['plan -b 1.x', 'another branch']))
        .action(handle(plan));
    withChoices(program.command('next-version'))
        .description('print the next version, or nothing if no release is due')
        .argument('[id]', 'a package or group; default: the root or only one')
        .option(...PRERELEASE)
        .option(...BRANCH)
        .addHelpText('after', examples(['next-version', 'prints 1.3.0'], ['next-version core', 'in a monorepo']))
        .action(handle(nextVersion));
    program
        .command('packages')
        .description('list the packages that Slipway finds')
        .option(...BRANCH)
        .addHelpText('after', examples(['packages --json', 'with manifests and dependencies']))
        .action(handle(async ({ place, terminal }) => terminal.show(await terminal.during('Finding packages', () => (0,explain/* listPackages */.Ad)(place)), packagesView)));
    program
        .command('show')
        .description("print a release's record")
        .argument('<ref>', 'one of its tags, or a commit')
        .addHelpText('after', examples(['show v1.3.0', 'what went out with this tag'], ['show HEAD --json', 'the latest']))
        .action(handle(async ({ place, terminal, args: [ref = ''] }) => terminal.show(await showRecord(place, ref), recordView)));
}
/** Plans, lets `print` show the result, and then reports what is wrong with it. */
function planning({ place, options, terminal }, print) {
    return terminal.during('Planning', () => (0,local/* withPlan */.m5)(place, options, async (local) => {
        await print(local);
        for (const warning of local.plan.warnings)
            terminal.warn(warning);
        for (const error of local.plan.errors)
            terminal.fail(error);
    }));
}
function plan(invocation) {
    const { args, options, terminal } = invocation;
    return planning(invocation, async (local) => {
        const diff = options.diff ? await patchOf(local) : undefined;
        const unit = args[0] === undefined ? undefined : (0,explain/* unitNamed */.iS)(local, args[0]);
        const withPatch = (view, patch) => blocks(view, patch && patchView(patch));
        if (unit)
            terminal.show({ ...(0,explain/* explain */.WE)(local, unit), diff }, (data) => withPatch(explanationView(data), data.diff));
        else
            terminal.show({ ...local.report, diff }, (data) => withPatch(planView(data, options.verbose), data.diff));
    });
}
function nextVersion(invocation) {
    const { args, terminal, misuse } = invocation;
    return planning(invocation, (local) => {
        const { units } = local.survey;
        const named = (0,choices/* selectUnits */.g)(local.survey, args) ?? units.filter(({ isRoot }) => isRoot);
        // The members of a linked group that are due share one version.
        const unit = named.find(({ id }) => local.report.releases.some((release) => release.id === id)) ?? named[0];
        if (!unit)
            return misuse(`There are ${units.length} packages. Name one: slipway next-version ${units[0]?.id}`);
        const { id, baseline, release } = (0,explain/* explain */.WE)(local, unit);
        const next = {
            id,
            previous: baseline?.version ?? null,
            version: release?.version ?? null,
            tag: release?.tag ?? null,
        };
        terminal.show(next, ({ version }) => version ?? '');
        if (!release)
            terminal.info(`${id} has nothing to release${baseline ? `, and stays at ${baseline.version}` : ''}.`);
    });
}
async function patchOf({ plan: { proposals }, context }) {
    const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await __webpack_require__.e(/* import() */ 23).then(__webpack_require__.bind(__webpack_require__, 44023));
    const edits = proposals.flatMap((proposal) => proposal.edits);
    const originals = await context.snapshot.compute((files) => edits.map(({ path }) => files.text(path)));
    const patches = edits.map(({ path, text }, i) => {
        const from = originals[i] === undefined ? '/dev/null' : `a/${path}`;
        const to = text === null ? '/dev/null' : `b/${path}`;
        const format = { context: 3, headerOptions: FILE_HEADERS_ONLY };
        return createTwoFilesPatch(from, to, originals[i] ?? '', text ?? '', undefined, undefined, format);
    });
    return patches.join('');
}

// EXTERNAL MODULE: ./build/registries/registry.js
var registry = __webpack_require__(9643);
;// CONCATENATED MODULE: ./build/flows/publish/placeholders.js
// Trusted publishing can be set up only for a package that exists, so a new name is first reserved with an empty one.


/** Goes on after a failure, logs what it reserves, and then throws all failures together. */
async function reservePlaceholders(workspace, options) {
    const { attend, localItems, lookUp } = await Promise.all(/* import() */[__webpack_require__.e(942), __webpack_require__.e(447)]).then(__webpack_require__.bind(__webpack_require__, 43447));
    const { deliver } = await Promise.all(/* import() */[__webpack_require__.e(942), __webpack_require__.e(961)]).then(__webpack_require__.bind(__webpack_require__, 36961));
    const { dryRun, packages } = options;
    const items = localItems(workspace, { folder: workspace.clone?.root, dryRun }, packages);
    for (const { parcel } of items)
        parcel.version = registry/* PLACEHOLDER */.K.version;
    await lookUp(items);
    const reservations = [];
    for (const item of items) {
        const { parcel, destination, presence } = item;
        if (!destination || !presence)
            continue;
        const { placeholder, label } = destination;
        const reserve = async () => {
            if (presence !== 'new' && !parcel.settings.command)
                return 'exists';
            if (typeof placeholder === 'string')
                return placeholder;
            if (dryRun)
                return 'would be reserved';
            await destination.authorize(true);
            if ((await deliver(item, await placeholder())) === 'already there')
                return 'exists';
            workspace.log.info(`Reserved ${parcel.name} on ${label}`);
            return 'reserved';
        };
        await attend(item, async () => {
            reservations.push({ name: parcel.name, type: parcel.type, status: await reserve() });
        });
    }
    const errors = items.flatMap((item) => item.errors);
    if (errors.length > 0)
        throw new build_errors/* SlipwayErrors */.Zc(errors);
    return reservations;
}

// EXTERNAL MODULE: ./build/flows/publish/publish.js
var publish = __webpack_require__(26029);
;// CONCATENATED MODULE: ./build/cli/publish.js










function addPublishCommand(program) {
    forgeCommand(program, 'publish')
        .description('put released packages into their registries')
        .option(...FROM)
        .addOption(packagesOption('only these ids'))
        .addOption(new esm/* Option */.c$('--placeholder', 'reserve new names with empty packages, so that trust can be set up').conflicts([
        'from',
        'branch',
    ]))
        .addHelpText('after', examples(['publish --dry-run', 'the preflight alone'], ['publish --from v1.3.0 --yes', 'an earlier release'], ['publish --placeholder --yes', 'reserve the names']))
        .action(handle((invocation) => invocation.options.placeholder ? reserve(invocation) : publish_publish(invocation)));
}
/** A dry run that has no release to look at, or no way to find one, looks at the work tree. */
async function publish_publish(invocation) {
    const { options } = invocation;
    const mayFallBack = isDryRun(options) && !options.from && !invocation.place.branch;
    const outcome = await runOnForge(invocation, { steps: ['publish'] }).catch((error) => {
        if (mayFallBack && error instanceof remote/* NoAccess */.eq)
            return undefined;
        throw error;
    });
    if (outcome && (!mayFallBack || outcome.sections.length + outcome.errors.length > 0))
        return showOutcome(invocation, outcome);
    const { place, terminal } = invocation;
    terminal.info(`${outcome ? 'No release waits to be published' : 'There is no forge to ask for a release'}, so the work tree is checked.`);
    const { report, errors } = await terminal.during('Checking', () => (0,local/* inClone */.Jv)(place, async (context) => (0,publish/* preflightWorkspace */.J)(await (0,workspace/* readWorkspace */.iF)(context), (0,local/* rootOf */.I5)(context.clone), options)));
    terminal.show({ dryRun: true, preflight: report, errors: errors.map(build_errors/* describe */.q0) }, (data) => data.preflight.join('\n'));
    for (const error of errors)
        terminal.fail(error);
}
async function reserve({ place, options, terminal }) {
    const choices = { packages: options.packages, dryRun: isDryRun(options) };
    const reservations = await terminal.during('Reserving', () => (0,local/* inClone */.Jv)(place, async (context) => reservePlaceholders({ ...(await (0,workspace/* readWorkspace */.iF)(context)), clone: context.clone }, choices)));
    terminal.show(reservations, (all) => table(all.map(({ name, type, status }) => [name, type, status])));
    if (reservations.length === 0)
        terminal.info('No package is set to be published. Set `publish = true` first.');
    noteDryRun(terminal, options);
}

;// CONCATENATED MODULE: ./build/cli/main.js











const MISUSE = 2;
const program = new esm/* Command */.uB('slipway')
    .description('Plans, tags and publishes releases from your commits and change files.')
    .option('--json', 'print data as JSON')
    .option('-C, --cwd <folder>', 'work in this folder')
    .option('--config <file>', "the config file, from the repository's root")
    .addOption(new esm/* Option */.c$('-q, --quiet', 'print only data and errors').conflicts('verbose'))
    .option('--verbose', 'print each step, with timings')
    .option('-V, --version', "print Slipway's version")
    .on('option:version', () => {
    process.stdout.write(`${ownVersion()}\n`);
    throw new esm/* CommanderError */.b7(0, 'version', '');
})
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride()
    .addHelpText('after', examples(['init', 'set a repository up'], ['plan', 'see what would be released'], ['help apply', 'read on']));
addInitCommand(program.commandsGroup('In your clone, with no token:'));
addPlanCommands(program);
addChangeCommand(program);
addCheckCommand(program);
addApplyCommand(program);
program
    .command('mcp')
    .description('serve packages, plan, explain, check and change to an agent, over stdio')
    .addHelpText('after', examples(['mcp -C ~/widget', 'the command to give an MCP client']))
    .action(handle(async ({ place }) => (await Promise.all(/* import() */[__webpack_require__.e(870), __webpack_require__.e(969)]).then(__webpack_require__.bind(__webpack_require__, 60969))).serveMcp(place, ownVersion())));
addForgeCommands(program.commandsGroup('On the forge (dry runs outside CI, unless given --yes):'));
addPublishCommand(program);
// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error) => {
    if (error.code !== 'EPIPE')
        throw error;
});
program.parseAsync().catch((error) => {
    if (error instanceof esm/* CommanderError */.b7) {
        process.exitCode = error.exitCode === 0 ? 0 : MISUSE;
        return;
    }
    const bug = `This is a bug in Slipway; please report it.\n${error instanceof Error ? error.stack : error}`;
    const terminal = openTerminal({});
    for (const notice of error instanceof build_errors/* SlipwayError */.GQ ? (0,build_errors/* noticesOf */.lx)(error) : [{ message: bug }])
        terminal.fail(notice);
});


/***/ }),

/***/ 62313:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ check)
});

// EXTERNAL MODULE: ./build/changes/change-file.js
var change_file = __webpack_require__(94443);
// EXTERNAL MODULE: ./build/changes/types.js
var changes_types = __webpack_require__(67531);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(65505);
// EXTERNAL MODULE: ./build/config/load.js
var load = __webpack_require__(35235);
// EXTERNAL MODULE: ./build/config/validate.js
var validate = __webpack_require__(27249);
// EXTERNAL MODULE: ./build/edit/version-files.js + 2 modules
var version_files = __webpack_require__(21014);
// EXTERNAL MODULE: ./build/errors.js
var build_errors = __webpack_require__(19473);
// EXTERNAL MODULE: ./build/plan/packages.js + 1 modules
var plan_packages = __webpack_require__(45803);
// EXTERNAL MODULE: ./build/plan/units.js
var plan_units = __webpack_require__(46949);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/ecosystems/edits.js
var edits = __webpack_require__(85401);
// EXTERNAL MODULE: ./build/ecosystems/index.js + 37 modules
var ecosystems = __webpack_require__(61610);
// EXTERNAL MODULE: ./build/edit/document.js + 9 modules
var edit_document = __webpack_require__(20306);
// EXTERNAL MODULE: ./build/edit/files.js
var edit_files = __webpack_require__(25542);
// EXTERNAL MODULE: ./build/edit/node.js
var node = __webpack_require__(53961);
// EXTERNAL MODULE: ./build/plan/version.js
var plan_version = __webpack_require__(65434);
;// CONCATENATED MODULE: ./build/checks/manifests.js
// Rules about manifests and lockfiles: what would break a release, or the packages that it makes.









const LOCKFILE = /lock|shrinkwrap|Manifest.*\.toml$/;
/** The fields that each registry refuses or warns without. Of those joined by `or`, one is enough. */
const METADATA = {
    npm: ['license', 'repository'],
    cargo: ['package.description', 'package.license or package.license-file'],
    dart: ['description', 'repository or homepage'],
};
function publishMetadata({ files, units }) {
    const published = units
        .flatMap(({ members }) => members)
        .filter(({ settings: { publish } }) => publish === true || (publish && !publish.command));
    return published
        .flatMap(({ manifests }) => manifests.filter((manifest) => !manifest.private))
        .flatMap(({ type, file, name }) => {
        const format = (0,edit_document/* formatOf */.be)(file);
        const isSet = (field) => format && (0,node.at)((0,edit_document/* readDocument */.u0)(files, file, format), ...field.split('.'));
        return (METADATA[type] ?? [])
            .filter((fields) => !fields.split(' or ').some(isSet))
            .map((fields) => ({ message: `${name} is published, but has no ${fields}. Add it.`, at: { file, line: 1 } }));
    });
}
function internalRange(tree) {
    const misses = linksOf(tree, ({ dependencies, unmet = [] }) => [...dependencies, ...unmet]).flatMap((link) => {
        const { dependent, dependency, target } = link;
        const version = target.snapshot ? undefined : (0,plan_version/* completeVersion */.C9)(target.version);
        const allows = (candidate) => (0,edits/* accepts */.G3)(dependent, dependency, { version: candidate, previous: version });
        // Tools differ on whether `^1.5.0` allows `1.7.0-wip`, and its release will settle that.
        if (!version || allows(version) || allows((0,plan_version/* stableOf */.PI)(version)))
            return [];
        const range = dependency.span && ecosystems/* ECOSYSTEMS */.S[dependent.type].retarget?.(dependency, version);
        return { ...link, version, range: range === dependency.range ? undefined : range };
    });
    if (misses.length === 0)
        return [];
    const ranges = new Map(misses.map(({ dependency, range }) => [dependency, range]));
    const locks = relock(tree, ranges);
    // Where only the package manager can bring a lockfile along, the edit is not safe to make alone.
    const isSafe = locks.every(({ commands = [] }) => commands.length === 0);
    const followers = locks.flatMap(({ splices }) => splices);
    return misses.map(({ dependent, dependency: { name, range: written, span }, version, range }) => ({
        message: `${name} is at ${version}, which the range ${written} does not allow. Change the range${range ? ` to ${range}` : ''}.`,
        at: placeOf(tree.files, span, dependent),
        fix: isSafe && span && range ? [(0,edit_files/* spliceOf */.WS)(span, range), ...followers] : undefined,
    }));
}
function privateDependency(tree) {
    const released = new Set(tree.units.flatMap(({ members }) => members).flatMap(({ manifests }) => manifests));
    return linksOf(tree)
        .filter(({ dependent }) => released.has(dependent) && !dependent.private)
        .filter(({ dependency, target }) => target.private && dependency.kind !== 'dev')
        .map(({ dependent, dependency: { name, span } }) => ({
        message: `${dependent.name ?? dependent.path} is public but needs ${name}, which is private, so nobody could install it. Publish both, make both private, or make it a development dependency.`,
        at: placeOf(tree.files, span, dependent),
    }));
}
function groupDrift({ files, units }) {
    return units.flatMap(({ id, members }) => {
        const stated = members.filter(({ version }) => version);
        const versions = (0,collections/* unique */.Am)(stated.map(({ version }) => version));
        const manifest = stated.find(({ version }) => version !== versions[0])?.manifests[0];
        if (!manifest)
            return [];
        const list = versions.map((version) => `${version} (${stated.find((member) => member.version === version)?.id})`);
        return {
            message: `The group "${id}" has one version, but its members are at ${list.join(' and ')}. Align them, or let its next release do so.`,
            at: placeOf(files, manifest.versionSpans[0], manifest),
        };
    });
}
function staleLockfile(tree) {
    const splices = relock(tree, new Map()).flatMap((followers) => followers.splices);
    return splices.map((splice) => ({
        message: `This lockfile says ${textOf(tree.files, splice)} where the manifests call for ${splice.text}. Update it.`,
        at: (0,build_errors/* locate */.x5)(splice.path, tree.files.text(splice.path) ?? '', splice.start),
        fix: [splice],
    }));
}
/** What lockfiles would need if every package moved to the version that it has already, and these ranges changed. */
function relock({ files, manifests }, ranges) {
    // A build number is no part of `version`, and a lockfile may or may not repeat it.
    const differs = (splice) => textOf(files, splice).split('+')[0] !== splice.text.split('+')[0];
    const written = ({ version, versionSpans: [span] }) => version && span ? textOf(files, span) : version;
    return [...(0,collections/* groupBy */.$z)(manifests, ({ type }) => type)].flatMap(([type, own]) => {
        const versions = new Map(own.map((manifest) => [manifest, written(manifest)]));
        const moves = (0,edits/* movesOf */.cz)(own, versions, (dependency) => ranges.get(dependency));
        const followers = ecosystems/* ECOSYSTEMS */.S[type].follow?.(moves, files);
        const splices = followers?.splices.filter((splice) => LOCKFILE.test(external_node_path_.posix.basename(splice.path)) && differs(splice));
        return splices ? { ...followers, splices } : [];
    });
}
function linksOf({ manifests }, rangesOf = (manifest) => manifest.dependencies) {
    const byPlace = new Map(manifests.map((manifest) => [`${manifest.type} ${manifest.path}`, manifest]));
    return manifests.flatMap((dependent) => rangesOf(dependent).flatMap((dependency) => {
        const target = byPlace.get(`${dependent.type} ${dependency.on}`);
        return target ? { dependent, dependency, target } : [];
    }));
}
function textOf(files, { path, start, end }) {
    return files.text(path)?.slice(start, end) ?? '';
}
function placeOf(files, span, { file }) {
    return span ? (0,build_errors/* locate */.x5)(span.path, files.text(span.path) ?? '', span.start) : { file };
}

;// CONCATENATED MODULE: ./build/checks/problem.js
/** Runs those of the rules that are on. */
function enforce(rules, levels, subject) {
    return Object.keys(rules).flatMap((rule) => {
        const level = levels[rule];
        return level === 'off' ? [] : (rules[rule]?.(subject) ?? []).map((finding) => ({ ...finding, rule, level }));
    });
}

;// CONCATENATED MODULE: ./build/checks/inspect.js
// Every problem in a repository's files, in one pass.











const MANIFEST_RULES = {
    publish_metadata: publishMetadata,
    internal_range: internalRange,
    private_dependency: privateDependency,
    group_drift: groupDrift,
    stale_lockfile: staleLockfile,
};
/** How often a config is read again without its faulty lines, before it is given up. */
const SALVAGE_ROUNDS = 20;
/** `levels` replace those of the files' own config. */
function inspect(files, source, surroundings, levels) {
    const problems = [];
    const flag = (rule, level, notices) => {
        for (const notice of notices)
            problems.push({ ...notice, rule, level });
    };
    const attempt = (rule, work) => {
        const errors = [];
        const result = (0,build_errors/* collecting */.HI)(errors, work);
        flag(rule, 'error', errors);
        return result;
    };
    const named = { ...source, name: surroundings.name };
    const loaded = attempt('config', () => (0,load/* loadConfig */.Z)(files, named)) ?? salvage(files, named);
    flag('config', 'warn', loaded?.warnings ?? []);
    const config = loaded?.config ?? (0,validate/* validate */.t)({}, () => undefined);
    const rules = levels ?? config.check.rules;
    const found = loaded && attempt('config', () => (0,plan_packages/* findPackages */.t)(files, loaded, surroundings));
    flag('config', 'warn', found?.warnings ?? []);
    const units = found && attempt('config', () => (0,plan_units/* formUnits */.A6)(found.packages, loaded));
    const tree = found && units && { files, ...found, units };
    const names = (0,plan_units/* namesOf */.eZ)(units ?? []);
    const types = (0,changes_types/* changeTypes */.u)(config.types);
    for (const file of config.changes.includes('files') ? files.paths.filter(change_file/* isChangeFile */.v) : []) {
        const targets = attempt('change_file', () => (0,change_file/* parseChangeFile */._)(file, files.text(file) ?? '', types));
        if (!targets)
            continue;
        problems.push(...enforce({ empty_change_file: emptyChangeFile }, rules, { file, targets }));
        for (const { id, line, change } of tree ? targets : []) {
            for (const name of [id, ...(change.causedBy ?? [])].filter((other) => !names.has(other))) {
                const packages = tree?.packages ?? [];
                const message = (0,plan_units/* unknownId */.uO)(name, packages, names);
                const isPrivate = packages.some((other) => other.id === name);
                flag('change_file', isPrivate ? 'warn' : 'error', [{ message, at: { file, line } }]);
            }
        }
    }
    if (tree) {
        const owners = tree.units.flatMap((unit) => [unit, ...unit.members]);
        for (const entry of (0,collections/* unique */.Am)(owners.flatMap(({ settings }) => settings.version_files)))
            flag('version_file', 'error', attempt('version_file', () => (0,version_files/* findVersionPlaces */.WF)(files, entry).misses) ?? []);
        for (const [rule, find] of Object.entries(MANIFEST_RULES))
            problems.push(...(attempt('config', () => enforce({ [rule]: find }, rules, tree)) ?? []));
    }
    // Packages that inherit a range, or share a broken file, would each report it.
    return [...new Map(problems.map((problem) => [(0,build_errors/* describe */.q0)(problem), problem])).values()];
}
function emptyChangeFile({ file, targets }) {
    const at = { file, line: 1 };
    if (targets.length === 0)
        return [{ message: 'This change file names no package. Name one, or delete it.', at }];
    const isMute = targets.some(({ change }) => change.bump !== 'none' && !change.summary && !change.details);
    return isMute ? [{ message: 'This change file describes nothing. Write a summary below its front matter.', at }] : [];
}
/** The config less its faulty lines, so that a typo in it does not hide the problems in other files. */
function salvage(files, source, round = 0) {
    const errors = [];
    const loaded = (0,build_errors/* collecting */.HI)(errors, () => (0,load/* loadConfig */.Z)(files, source));
    const faults = errors.flatMap(({ at }) => (at?.line ? [at] : []));
    if (loaded || faults.length === 0 || round === SALVAGE_ROUNDS)
        return loaded;
    const text = (path) => files
        .text(path)
        ?.split('\n')
        .map((row, i) => (faults.some(({ file, line }) => file === path && line === i + 1) ? '' : row))
        .join('\n');
    return salvage({ ...files, text }, source, round + 1);
}

// EXTERNAL MODULE: ./build/git/worktree.js
var worktree = __webpack_require__(91530);
// EXTERNAL MODULE: ./build/flows/job.js
var job = __webpack_require__(19617);
// EXTERNAL MODULE: ./build/flows/survey/workspace.js + 1 modules
var survey_workspace = __webpack_require__(46174);
// EXTERNAL MODULE: ./build/flows/local/local.js
var local = __webpack_require__(26805);
;// CONCATENATED MODULE: ./build/flows/local/check.js
// `slipway check`: the problems in a work tree, and mending those that are safe to mend.








const MAX_EXCERPT = 200;
async function check(place, { fix = false } = {}) {
    const look = async () => {
        const tree = await (0,local/* openWorkTree */.wr)(place);
        return { tree, problems: await tree.snapshot.compute((files) => inspect(files, place.config, tree.surroundings)) };
    };
    let { tree, problems } = await look();
    // Two rules may edit the same place, so each mends the files as the one before has left them.
    const fixed = [];
    for (const rule of fix ? (0,collections/* unique */.Am)(problems.flatMap((problem) => (problem.fix ? problem.rule : []))) : []) {
        const { root, snapshot } = tree;
        const mended = problems.filter((problem) => problem.rule === rule && problem.fix);
        const splices = (0,collections/* unique */.Am)(mended.flatMap((problem) => problem.fix ?? []));
        const edits = await snapshot.compute((files) => (0,edit_files/* applySplices */.Ut)(files, splices.map((splice) => ({ ...splice, path: files.resolve?.(splice.path) ?? splice.path }))));
        await (0,worktree/* allOrNothing */.G3)((onFailure) => (0,worktree/* writeWorkTree */.dq)(root, snapshot.writes(edits), onFailure));
        fixed.push(...(await reportOn(tree, mended)));
        ({ tree, problems } = await look());
    }
    // Templates and tags can be judged only once the config is sound.
    if (!problems.some(({ rule, level }) => rule === 'config' && level === 'error')) {
        const outcome = (0,job/* emptyOutcome */.we)();
        const workspace = await (0,job/* isolated */.My)({ outcome }, () => (0,local/* inClone */.Jv)(place, survey_workspace/* readWorkspace */.iF));
        const told = new Set(problems.map(build_errors/* describe */.q0));
        const warnings = workspace?.warnings.filter((warning) => !told.has((0,build_errors/* describe */.q0)(warning))) ?? [];
        problems.push(...warnings.map((warning) => ({ ...warning, rule: 'config', level: 'warn' })));
        problems.push(...outcome.errors.map((error) => ({ ...error, rule: 'config', level: 'error' })));
    }
    return { problems: await reportOn(tree, problems), fixed };
}
function reportOn({ snapshot }, problems) {
    const sorted = (0,collections/* sortBy */.Ul)(problems, ({ at }) => `${at?.file ?? ''}\0${String(at?.line ?? 0).padStart(9)}`);
    return snapshot.compute((files) => sorted.map(({ rule, level, message, at, fix }) => {
        const text = at?.line ? (0,build_errors/* collecting */.HI)([], () => files.text(at.file))?.split(/\r?\n/)[at.line - 1] : undefined;
        const excerpt = text?.slice(0, MAX_EXCERPT) ?? null;
        return { rule, level, message, file: at?.file ?? null, line: at?.line ?? null, excerpt, fixable: Boolean(fix) };
    }));
}


/***/ }),

/***/ 23597:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ad: () => (/* binding */ listPackages),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   iS: () => (/* binding */ unitNamed)
/* harmony export */ });
/* unused harmony export packagesOf */
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(65505);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19473);
/* harmony import */ var _plan_bump_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85216);
/* harmony import */ var _plan_standing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89060);
/* harmony import */ var _plan_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65434);
/* harmony import */ var _survey_choices_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31373);
/* harmony import */ var _survey_workspace_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46174);
/* harmony import */ var _local_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(26805);








function listPackages(place) {
    return (0,_local_js__WEBPACK_IMPORTED_MODULE_6__/* .inClone */ .Jv)(place, async (context) => {
        const workspace = await (0,_survey_workspace_js__WEBPACK_IMPORTED_MODULE_5__/* .readWorkspace */ .iF)(context);
        for (const warning of workspace.warnings)
            context.log.warn(warning);
        return packagesOf(workspace);
    });
}
function packagesOf({ packages, graph, scheme }) {
    return packages.map((found) => {
        const unit = found.released ? graph.unitOf(found) : undefined;
        const edges = unit ? graph.dependenciesOf(unit).filter(({ dependent }) => dependent === found) : [];
        const tagged = unit ? scheme.releases(unit, found).map(({ version }) => version) : [];
        return {
            id: found.id,
            path: found.path,
            type: found.type,
            version: found.version ?? (0,_plan_version_js__WEBPACK_IMPORTED_MODULE_3__/* .highest */ .BR)(tagged) ?? null,
            private: found.private,
            released: found.released,
            group: (unit?.isGroup ? unit.id : unit?.linked) ?? null,
            tag: (unit && scheme.form(unit)) ?? null,
            manifests: found.manifests.map(({ file }) => file),
            dependencies: (0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(edges.map(({ on }) => on.id)),
        };
    });
}
/** The unit that a package's or a fixed group's id stands for. */
function unitNamed({ survey }, id) {
    const [unit, other] = (0,_survey_choices_js__WEBPACK_IMPORTED_MODULE_4__/* .selectUnits */ .g)(survey, [id]);
    if (other)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SlipwayError */ .GQ(`${id} is a linked group. Name one of its packages, such as ${unit.id}.`);
    return unit;
}
/** Where a package or fixed group stands, and what each commit since then means for it. */
function explain({ plan, report }, { id, path, members }) {
    const stable = (0,_plan_standing_js__WEBPACK_IMPORTED_MODULE_2__/* .highestPoint */ .B3)(members.map((member) => plan.baselines.standings.get(member)?.stable));
    const release = report.releases.find((planned) => planned.id === id) ?? null;
    const entries = plan.proposals.flatMap(({ releases }) => releases).find(({ unit }) => unit.id === id)?.entries;
    // A forced release lists every commit, whatever its type.
    const listed = new Set([...(entries?.keys() ?? [])].map(({ commit }) => commit));
    const changes = (0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(members.flatMap((member) => plan.changes.byPackage.get(member) ?? [])).filter((change) => listed.has(change.commit) || change.releaseAs || (0,_plan_bump_js__WEBPACK_IMPORTED_MODULE_1__/* .isListed */ .yy)(change, members[0].types));
    const counted = new Set(changes.flatMap(({ commit, file }) => (file ? [] : commit)));
    return {
        id,
        path,
        baseline: stable ? { version: stable.version, tag: stable.tag ?? null, commit: stable.commit } : null,
        release,
        changes: changes.map((change) => ({
            type: change.type,
            summary: change.summary,
            bump: (0,_plan_bump_js__WEBPACK_IMPORTED_MODULE_1__/* .bumpOf */ .uM)(change, members[0], stable?.version),
            commit: change.commit ?? null,
            pullRequest: change.pullRequest ?? null,
            file: change.file ?? null,
        })),
        skipped: plan.changes.considered
            .filter(({ sha, packages }) => !counted.has(sha) && members.some((member) => packages.includes(member.id)))
            .map(({ sha, subject, reason }) => ({ sha, subject, reason })),
    };
}


/***/ }),

/***/ 20913:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ addChange)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _changes_change_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94443);
/* harmony import */ var _config_schema_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41556);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19473);
/* harmony import */ var _git_clone_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64778);
/* harmony import */ var _git_worktree_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91530);
/* harmony import */ var _survey_choices_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31373);
/* harmony import */ var _survey_survey_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(39639);
/* harmony import */ var _local_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(26805);
// Writing a change file.










const NAME_WORDS = 6;
/** Writes the change that `choose` settles on, and gives its path. */
function addChange(place, choose) {
    return (0,_local_js__WEBPACK_IMPORTED_MODULE_9__/* .inClone */ .Jv)(place, async (context) => {
        const { clone, snapshot, branch } = context;
        const root = (0,_local_js__WEBPACK_IMPORTED_MODULE_9__/* .rootOf */ .I5)(clone);
        const survey = await (0,_survey_survey_js__WEBPACK_IMPORTED_MODULE_8__/* .surveyBranch */ .VH)(context);
        const { config, units, belongs, types } = survey;
        if (!config.changes.includes('files'))
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SlipwayError */ .GQ('Change files are turned off. Add "files" to `changes`.', survey.locate('changes'));
        const [committed, { uncommitted }] = await Promise.all([(0,_git_clone_js__WEBPACK_IMPORTED_MODULE_5__/* .changedSince */ .$A)(clone, branch), (0,_git_worktree_js__WEBPACK_IMPORTED_MODULE_6__/* .readStatus */ .rk)(clone.git)]);
        const changed = belongs.ofFiles([...committed, ...uncommitted]);
        const packages = units
            .flatMap(({ members }) => members)
            .map((member) => ({ id: member.id, changed: changed.includes(member) }))
            .sort((a, b) => Number(b.changed) - Number(a.changed));
        const { bumps, summary, details = '' } = await choose({ packages });
        if (bumps.size === 0)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SlipwayError */ .GQ('A change names at least one package.');
        if (!summary.trim())
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SlipwayError */ .GQ('A change needs a summary.');
        (0,_survey_choices_js__WEBPACK_IMPORTED_MODULE_7__/* .selectUnits */ .g)(survey, [...bumps.keys()]);
        const words = [..._config_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .BUMPS */ .o, ...types.keys()];
        const lines = [...bumps].map(([id, word]) => {
            if (words.includes(word.toLowerCase()))
                return `${JSON.stringify(id)}: ${word.toLowerCase()}`;
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SlipwayError */ .GQ(`"${word}" is not a bump or change type. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .suggest */ .ZA)(word, words)}`);
        });
        const text = `${['---', ...lines, '---', '', summary.trim(), '', details.trim()].join('\n').trimEnd()}\n`;
        const path = freePath(root, summary);
        await (0,_git_worktree_js__WEBPACK_IMPORTED_MODULE_6__/* .allOrNothing */ .G3)((onFailure) => (0,_git_worktree_js__WEBPACK_IMPORTED_MODULE_6__/* .writeWorkTree */ .dq)(root, snapshot.writes([{ path, text }]), onFailure));
        return path;
    });
}
/** Named after the summary, so that the folder reads as a list of what is coming. */
function freePath(root, summary) {
    const words = summary.toLowerCase().match(/[a-z0-9]{1,20}/g) ?? ['change'];
    for (let copy = 1;; copy++) {
        const path = `.changeset/${words.slice(0, NAME_WORDS).join('-')}${copy > 1 ? `-${copy}` : ''}.md`;
        if ((0,_changes_change_file_js__WEBPACK_IMPORTED_MODULE_2__/* .isChangeFile */ .v)(path) && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)))
            return path;
    }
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
