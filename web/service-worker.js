// Keeps one whole version of the site for use offline. web/build fills in the version and its files.
//
// Only the page is asked of the server each time. All that it loads lies in a folder named after its contents, so
// the files of two versions never mix.

const VERSION = "@VERSION@";
const FILES = "@FILES@".split(" ");
/** These are large, so they are kept only once a script has been run. */
const PYTHON = "@PYTHON@".split(" ");
/** How long a slow network may take over the page before the kept one is shown. */
const PATIENCE_MS = 4000;

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const PAGE = worker.registration.scope;
/** Other sites, and other copies of this one, may share the host's caches. */
const OURS = `gridrover ${PAGE} `;
const CACHE = OURS + VERSION;

async function keepVersion() {
  const page = await fetch(`${PAGE}index.html`, { cache: "no-cache" });
  const text = await page.text();
  // A host that is halfway through an update; the browser tries again at the next visit.
  if (!text.includes(VERSION)) throw new Error("the page is of another version");
  const cache = await caches.open(CACHE);
  const earlier = (await caches.keys()).filter((name) => name.startsWith(OURS));
  const hadPython = await Promise.all(earlier.map((name) => caches.open(name).then(hasPython)));
  await cache.addAll(hadPython.includes(true) ? [...FILES, ...PYTHON] : FILES);
  // Made anew, since many hosts answer for index.html with a redirect, and that may not be shown as a page.
  await cache.put(PAGE, new Response(text, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
  await worker.skipWaiting();
}

async function dropOtherVersions() {
  const names = (await caches.keys()).filter((name) => name.startsWith(OURS) && name !== CACHE);
  await Promise.all(names.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function newestPage(request) {
  const kept = await caches.match(PAGE, { cacheName: CACHE });
  const fresh = fetch(request, { cache: "no-cache" });
  if (!kept) return fresh;
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  return Promise.race([fresh.then((response) => (response.status < 400 ? response : kept)).catch(() => kept), late]);
}

/** @param {Request} request */
async function keptFile(request) {
  return (await caches.match(request, { cacheName: CACHE, ignoreVary: true })) ?? fetch(request);
}

/** @param {Cache} cache */
async function hasPython(cache) {
  return (await cache.keys()).some(({ url }) => url.includes("/python/"));
}

async function keepPython() {
  const cache = await caches.open(CACHE);
  if (!(await hasPython(cache))) await cache.addAll(PYTHON);
}

worker.addEventListener("install", (event) => event.waitUntil(keepVersion()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOtherVersions()));
// The page says only one thing: that it has needed Python.
worker.addEventListener("message", (event) => event.waitUntil(keepPython()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = request.url.replace(/[?#].*/s, "").slice(PAGE.length);
  if (request.method !== "GET" || !request.url.startsWith(PAGE)) return;
  if (path === "" || path === "index.html") event.respondWith(newestPage(request));
  else if (FILES.includes(path) || PYTHON.includes(path)) event.respondWith(keptFile(request));
});
