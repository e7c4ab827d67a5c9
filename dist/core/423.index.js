export const id = 423;
export const ids = [423];
export const modules = {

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

/***/ 9643:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ PLACEHOLDER)
/* harmony export */ });
const PLACEHOLDER = { version: '0.0.0', description: 'This name is reserved for a coming release.' };


/***/ })

};
