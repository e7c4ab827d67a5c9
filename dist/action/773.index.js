export const id = 773;
export const ids = [773];
export const modules = {

/***/ 3773:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   exchange: () => (/* binding */ exchange)
/* harmony export */ });
/* harmony import */ var _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8665);
/* harmony import */ var _actions_http_client__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4942);
/* harmony import */ var undici__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6752);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5505);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9473);
// Loaded at the first request, so that commands which need no network never pay for Octokit.





const octokit = new _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__/* .GitHub */ .gq({ userAgent: 'slipway' });
// Octokit's own choice of proxy is made once, for GITHUB_API_URL, which is wrong for any other server.
const proxyFor = (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((origin) => new _actions_http_client__WEBPACK_IMPORTED_MODULE_1__/* .HttpClient */ .Qq().getAgentDispatcher(origin));
const proxiedFetch = (url, init) => (0,undici__WEBPACK_IMPORTED_MODULE_2__.fetch)(url, { ...init, dispatcher: proxyFor(new URL(url).origin) });
/** One request and its answer, whatever the status. */
async function exchange(request, timeoutMs) {
    const signal = AbortSignal.timeout(timeoutMs);
    const lost = (cause) => ({
        status: 0,
        headers: {},
        data: signal.aborted ? `no answer in ${timeoutMs / 1000} s` : cause,
    });
    try {
        const { method, url, ...rest } = request;
        const reply = await octokit.request(`${method} ${url}`, { ...rest, request: { signal, fetch: proxiedFetch } });
        // Octokit hands over JSON that broke off as text.
        const { data, headers, status } = reply;
        const promised = status !== 204 && headers['content-type']?.includes('json') && String(headers['content-length']) !== '0';
        return promised && typeof data === 'string' ? lost('the answer broke off') : reply;
    }
    catch (error) {
        return error.response ?? lost((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error));
    }
}


/***/ })

};
