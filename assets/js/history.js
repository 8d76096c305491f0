/** Keeps the browser's history at one entry for each view. */

import { leaveBy } from "./tab.js";

const TEXT_BOX = '.stApp :is(textarea, [type="text"], [type="number"]):not([role="combobox"])';
const LONGEST_WAIT_MS = 3000;

/** Settled once the address has what was last typed. */
let typingShown = Promise.resolve();
let onAddressWritten = () => {};

/**
 * Open every link to a view as Forward would: change the address first, then tell Streamlit.
 *
 * Left to itself, Streamlit changes the path only once the new page is running. If that page's
 * parameters come first, they overwrite the entry of the page that was left.
 * @param {(open: () => void) => void} whenConnected
 */
export function followViewLinks(whenConnected) {
  /** @param {MouseEvent} event */
  const follow = async (event) => {
    const link = viewLinkOf(event);
    if (!link) return;
    event.preventDefault();
    event.stopPropagation();
    // The page moves after a click, so the second half of a double click may hit another link.
    if (event.detail > 1) return;
    // This click may be what sent a box's text, and Back must find that text in the address.
    await typingShown;
    const href = leaveBy(link);
    whenConnected(() => {
      if (href !== location.href) History.prototype.pushState.call(history, {}, "", href);
      dispatchEvent(new PopStateEvent("popstate"));
    });
  };
  addEventListener("click", follow, true);
  addEventListener("change", ({ target }) => {
    if (!(target instanceof Element && target.matches(TEXT_BOX))) return;
    typingShown = new Promise((resolve) => {
      onAddressWritten = resolve;
      setTimeout(resolve, LONGEST_WAIT_MS);
    });
  });
}

/**
 * @param {MouseEvent} event
 * @returns {HTMLAnchorElement | null} the link to a view, if this is a plain click on one
 */
function viewLinkOf(event) {
  if (event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return null;
  const link = event.composedPath().find((each) => each instanceof HTMLAnchorElement);
  return link?.matches("[data-view]:not([target])") && link.origin === location.origin
    ? link
    : null;
}

/**
 * After a link, its page writes the whole view into the address. Streamlit makes that a second
 * history entry, so Back would need two presses. With this patch, an address that changes with no
 * action of the visitor's replaces the current entry instead.
 */
export function keepOneEntryPerView() {
  const push = history.pushState.bind(history);
  let acted = false;
  let justMoved = false; // by a link, Back or Forward
  /** @param {Event} event */
  const note = (event) => {
    justMoved = event.type === "popstate";
    acted = !justMoved;
  };
  for (const type of ["pointerdown", "keydown", "click", "input", "drop", "popstate"]) {
    addEventListener(type, note, true);
  }
  history.pushState = (state, title, url) => {
    const samePage = new URL(url, location.href).pathname === location.pathname;
    if (justMoved && !samePage) return; // a late answer from the page that was left
    if (samePage && !acted) history.replaceState(state, title, url);
    else push(state, title, url);
    acted = false;
    onAddressWritten();
  };
}

/**
 * The component that writes a tab's first view into the address, in place of the link that opened
 * it. Streamlit would add a history entry, and would do so before the patch above has loaded.
 * @param {{
 *   parentElement: ShadowRoot,
 *   data: {path: string, view: string, browserParameters: string[]},
 * }} component
 */
export function replaceAddress({ parentElement, data }) {
  const parameters = new URLSearchParams(data.view);
  for (const [name, value] of new URLSearchParams(location.search)) {
    if (data.browserParameters.includes(name)) parameters.set(name, value);
  }
  const address = new URL(location.href);
  address.search = String(parameters);
  const stillHere = location.pathname.replace(/\/$/, "") === data.path; // no link was followed
  if (stillHere) history.replaceState(history.state, "", address);
  parentElement.host.setAttribute("data-done", ""); // tests wait for this
}
