/**
 * On arrival a page writes its whole view into the address, and Streamlit makes that a second
 * history entry, so Back would need two presses. An address that changes with no action of the
 * visitor's replaces the entry instead.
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
