export const id = 127;
export const ids = [127];
export const modules = {

/***/ 6508:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ markPublished),
/* harmony export */   lookUpShipped: () => (/* binding */ lookUpShipped)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _items_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(180);
// Where a registry cannot show that a version is published, a mark in the Release's text is the record.


/** Finds where each item of a release stands, by its registry or else by its mark. */
async function lookUpShipped(job, items) {
    await (0,_items_js__WEBPACK_IMPORTED_MODULE_1__/* .lookUp */ .TE)(items);
    for (const item of items) {
        const { parcel, shipment, destination } = item;
        await (0,_items_js__WEBPACK_IMPORTED_MODULE_1__/* .attend */ .JK)(item, async () => {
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


/***/ })

};
