// Finds a newer export of the site. Every export has this script under the same name, so a
// cached page can still load it when its other files are gone.

/** @returns {Promise<void>} never settled if the page is out of date, as it then reloads */
async function reloadIfOutdated() {
  if (location.protocol === "file:") return;
  const page = await fetch(location.pathname, { cache: "reload" })
    .then((answer) => answer.text())
    .catch(() => "");
  const latest = page.match(/data-export="(\w+)"/)?.[1];
  if (!latest || latest === document.body.dataset.export) return;
  // While a host is being updated, a reload may still bring the old page.
  if (history.state?.reloadedFor === latest) return;
  history.replaceState({ ...history.state, reloadedFor: latest }, "");
  location.reload();
  await new Promise(() => {});
}

globalThis.reloadIfOutdated = reloadIfOutdated;
reloadIfOutdated();
