// Takes the place of each script of a site whose files.json had version 1. Those pages do not
// look for a newer export, so a cached one is reloaded when it asks for this.

if (!history.state?.hasReloaded) {
  history.replaceState({ ...history.state, hasReloaded: true }, "");
  Object.assign(document.currentScript, { view: new Promise(() => {}) }); // the page waits for it
  location.reload();
}
