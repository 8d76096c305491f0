/**
 * What a tab keeps through a reload, in the app and on the site: the visitor's own list, and each
 * page as they left it. topk/pagekit/form.py decides how these are used.
 */

import { markDone } from "./progress.js";
import { readStored, store } from "./stored.js";

const NUMBERS = "topk.numbers";
const PAGES = "topk.pages";
const SESSION = "topk.session";
const FOR_NEW_TAB = "topk.new-tab";
const DONE_BY_A_VISIT = ["walk", "shifts"]; // steps of the route that have nothing to mark
const VERSION = 1;
const NEW_TAB_MS = 60_000; // how long a link may take to open in a new tab

/** @typedef {{address: Record<string, string>, state: object, own: string}} LeftPage */

/** Call this once. @returns {boolean} whether the address came from outside, and begins a visit */
export function openTab() {
  for (const type of ["click", "auxclick", "contextmenu"]) addEventListener(type, offerList, true);
  addEventListener("pagehide", withdrawList);
  const [load] = /** @type {PerformanceNavigationTiming[]} */ (
    performance.getEntriesByType("navigation")
  );
  if (load?.type !== "navigate") return false;
  storePages({}, {});
  const { links = [], values = "", until = 0 } = read(FOR_NEW_TAB, "localStorage");
  const isOurLink = Date.now() < until && links.includes(new URL(load.name).search);
  if (!isOurLink || !document.referrer.startsWith(location.origin)) return true;
  storeList(values);
  return false;
}

/** @returns {string} the visitor's list as in a link, or "" for none */
export function storedList() {
  const { values } = read(NUMBERS);
  return typeof values === "string" ? values : "";
}

/** @param {string} values as in a link */
export function storeList(values) {
  if (values !== storedList()) storePages(leftPages(), {}); // those steps were of other numbers
  store(NUMBERS, { version: VERSION, values }, "sessionStorage");
}

/** @returns {Record<string, LeftPage>} */
export function leftPages() {
  return read(PAGES).pages ?? {};
}

/** @param {string} page @param {LeftPage | undefined} left undefined forgets the page */
export function storePage(page, left) {
  storePages({ ...leftPages(), [page]: left }, { ...read(PAGES).positions, [page]: undefined });
}

/** @returns {{own: string, pages: Record<string, LeftPage>, session: string}} for a new session */
export function storedSession() {
  return { own: storedList(), pages: leftPages(), session: read(SESSION).name ?? "" };
}

/** @param {string} name of the app's session on the server */
export function storeSessionName(name) {
  store(SESSION, { version: VERSION, name }, "sessionStorage");
}

/**
 * Call this just before following a link to a view. Python never sees the parameters that our
 * scripts keep in the address, such as the player's step, so they are stored and added here.
 * @param {HTMLAnchorElement} link @returns {string} the address to open
 */
export function leaveBy(link) {
  const positions = read(PAGES).positions ?? {};
  const open = /** @type {HTMLElement} */ (document.querySelector("[aria-current][data-keeps]"));
  if (open) {
    if (DONE_BY_A_VISIT.includes(open.dataset.returnsTo)) markDone(open.dataset.returnsTo);
    const names = open.dataset.keeps.split(" ");
    const kept = [...new URLSearchParams(location.search)].filter(([name]) => names.includes(name));
    positions[open.dataset.returnsTo] = String(new URLSearchParams(kept));
    storePages(leftPages(), positions);
  }
  const position = positions[link.dataset.returnsTo];
  return position ? `${link.href}?${position}` : link.href;
}

/** A new tab starts with empty storage, so it gets the list this way. @param {MouseEvent} event */
function offerList(event) {
  const link = event.composedPath().find((each) => each instanceof HTMLAnchorElement);
  const hasKey = event.ctrlKey || event.metaKey || event.shiftKey;
  if (!link?.matches("[data-view]") || (event.type === "click" && !hasKey && !link.target)) return;
  const links = [...(read(FOR_NEW_TAB, "localStorage").links ?? []), link.search];
  const until = Date.now() + NEW_TAB_MS;
  store(FOR_NEW_TAB, { version: VERSION, links, values: storedList(), until });
  clearTimeout(withdrawal);
  withdrawal = setTimeout(withdrawList, NEW_TAB_MS);
}

/** @type {number | undefined} */
let withdrawal;

/** The list does not stay on the disk. */
function withdrawList() {
  if (withdrawal) store(FOR_NEW_TAB, { version: VERSION });
  withdrawal = undefined;
}

/** @param {object} pages @param {object} positions */
function storePages(pages, positions) {
  store(PAGES, { version: VERSION, pages, positions }, "sessionStorage");
}

/** @param {string} key @param {"localStorage" | "sessionStorage"} storage @returns {any} */
function read(key, storage = "sessionStorage") {
  const stored = readStored(key, storage);
  return stored.version === VERSION ? stored : {};
}
