import { el } from "../dom.js";
import { Python } from "../python.js";

const SOURCE = `
from topk.hosts.site.answer import answer_json, download_json, page_named
def import_page(name):
    page_named(name)
`;
const FROM_DISK =
  "This folder was opened from disk, where browsers do not run Python. The guide and each " +
  "page’s first view still work. For the rest, open the site from a web server.";

/** Defined by update.js. @returns {Promise<void>} */
const reloadIfOutdated = async () => globalThis.reloadIfOutdated?.();

/** Where views come from: files that were written on export, or Python in a worker. */
export class Answers {
  /** @param {import("./main.js").Settings} settings */
  constructor(settings) {
    this.settings = settings;
    /** Why Python cannot run, once that is known. */
    this.failure = "";
    this.onFailure = () => {};
    /** @type {Promise<boolean> | null} */
    this.started = null;
    this.status = el("div.status", { role: "status" }, el("progress"), "Loading Python…");
  }

  /** @returns {Promise<boolean>} whether Python runs */
  startPython() {
    this.started ??= this.load();
    // Import the open page now, so that its first change is quick. That change reports any error.
    const { page } = document.body.dataset;
    if (this.settings.pages[page].needsPython)
      this.python?.call("import_page", page).catch(() => {});
    return this.started;
  }

  /** @returns {Promise<boolean>} */
  async load() {
    document.body.dataset.python = "loading";
    document.body.append(this.status);
    if (location.protocol === "file:") this.failure = FROM_DISK;
    else {
      const { runtime, archive } = this.settings;
      this.python = new Python({ runtime, archive, source: SOURCE });
      await this.python.ready.catch(async (error) => {
        await reloadIfOutdated();
        this.failure =
          `Python could not load (${lastLine(error)}), so this page cannot change. The guide and ` +
          "each page’s first view still work. Check your connection and reload, or try a newer browser.";
      });
    }
    this.status.remove();
    document.body.dataset.python = this.failure ? "failed" : "ready";
    if (this.failure) this.onFailure();
    return !this.failure;
  }

  /**
   * @param {string} page @param {Record<string, string>} link @param {boolean} hasOwnNumbers
   * @returns {Promise<any>} the view of this link, if the export computed it
   */
  async prepared(page, link, hasOwnNumbers) {
    const upToDate = reloadIfOutdated();
    const key = (parameters) => JSON.stringify(Object.entries(parameters).sort());
    const view = this.settings.views.find(
      (each) => each.page === page && key(each.link) === key(link),
    );
    if (!view || (view.usesOwn && hasOwnNumbers)) return null;
    return new Promise((resolve) => {
      const done = ({ target }) => {
        resolve(target.view ?? upToDate.then(() => null));
        target.remove();
      };
      document.head.append(el("script", { src: view.file, onload: done, onerror: done }));
    });
  }

  /**
   * @param {string} page @param {Record<string, string>} link
   * @returns {Record<string, string>} the largest part of the link whose view the export computed
   */
  nearestPrepared(page, link) {
    const parts = this.settings.views
      .filter((view) => view.page === page)
      .map((view) => Object.entries(view.link))
      .filter((entries) => entries.every(([name, value]) => link[name] === value));
    return Object.fromEntries(parts.sort((a, b) => b.length - a.length)[0]);
  }

  /** @param {object} asked as `PageRequest` in topk/pagekit/request.py @returns {Promise<any>} */
  async computed(asked) {
    return JSON.parse(await this.python.call("answer_json", JSON.stringify(asked)));
  }

  /** @param {object} asked @param {string} label @returns {Promise<Uint8Array<ArrayBuffer>>} */
  async download(asked, label) {
    const text = await this.python.call("download_json", JSON.stringify({ asked, label }));
    return Uint8Array.from(text, (character) => character.charCodeAt(0));
  }
}

/** @param {Error} error @returns {string} */
export function lastLine(error) {
  return error.message.trim().split("\n").pop();
}
