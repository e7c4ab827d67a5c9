export const id = 961;
export const ids = [961];
export const modules = {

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

/***/ 84736:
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
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _actions_http_client__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44942);
/* harmony import */ var undici__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24371);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77934);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65505);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19473);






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

/***/ 99334:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ attempt),
/* harmony export */   Cj: () => (/* binding */ tailOf),
/* harmony export */   Py: () => (/* binding */ succeed),
/* harmony export */   TH: () => (/* binding */ advise),
/* harmony export */   V2: () => (/* binding */ failure),
/* harmony export */   tk: () => (/* binding */ firstInstalled)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19473);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4562);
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
