/** Links to views are written as in the app, `walk?k=3`. Here they get the site's addresses. */
export class Links {
  /** @param {import("./main.js").Settings} settings */
  constructor({ pages, app }) {
    this.pages = pages;
    this.app = app;
  }

  /** Components make links at any time. @param {HTMLElement | ShadowRoot} root */
  watch(root) {
    const observer = new MutationObserver(() => {
      for (const link of root.querySelectorAll("a[data-view]")) this.point(link);
    });
    observer.observe(root, { childList: true, subtree: true, attributeFilter: ["href"] });
  }

  /** @param {Element} link */
  point(link) {
    const address = link.getAttribute("href") ?? "";
    const [, page, rest] = address.match(/^(\w+)([?#].*|)$/) ?? [];
    if (!page) return;
    if (page in this.pages) link.setAttribute("href", this.pages[page].file + rest);
    else if (this.app) link.setAttribute("href", this.app + address);
  }

  /** @param {string} path @returns {string} */
  pageAt(path) {
    const name = path
      .split("/")
      .pop()
      .replace(/\.html$/, "");
    return name in this.pages ? name : Object.keys(this.pages)[0];
  }

  /** @param {MouseEvent} event @returns {HTMLAnchorElement | null} a plain click's link to a page */
  clicked(event) {
    if (event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)
      return null;
    const link = event.composedPath().find((each) => each instanceof HTMLAnchorElement);
    if (event.defaultPrevented || !link?.matches("[data-view]:not([target])")) return null;
    const isOurs = Object.values(this.pages).some(({ file }) =>
      link.getAttribute("href").startsWith(file),
    );
    return isOurs ? link : null;
  }
}
