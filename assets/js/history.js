/**
 * After a link to another page, that page writes its whole view into the address. Streamlit makes
 * that a second history entry, so Back would need two presses. With this patch, an address that
 * changes with no action of the visitor's replaces the current entry instead.
 */
export function keepOneEntryPerView() {
  const push = history.pushState.bind(history);
  let acted = false;
  const note = (event) => {
    acted = event.type !== "popstate";
  };
  for (const type of ["pointerdown", "keydown", "click", "popstate"]) {
    addEventListener(type, note, true);
  }
  history.pushState = (state, title, url) => {
    const samePage = new URL(url, location.href).pathname === location.pathname;
    if (samePage && !acted) history.replaceState(state, title, url);
    else push(state, title, url);
    acted = false;
  };
}

/**
 * The component that writes a tab's first view into the address, in place of the link that opened
 * it. Streamlit would add a history entry, and would do so before the patch above has loaded.
 * @param {{parentElement: ShadowRoot, data: {view: string, browserParameters: string[]}}} component
 */
export function replaceAddress({ parentElement, data }) {
  const parameters = new URLSearchParams(data.view);
  for (const [name, value] of new URLSearchParams(location.search)) {
    if (data.browserParameters.includes(name)) parameters.set(name, value);
  }
  const address = new URL(location.href);
  address.search = parameters;
  history.replaceState(history.state, "", address);
  parentElement.host.dataset.done = ""; // tests wait for this
}
