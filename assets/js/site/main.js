/** The course site. Its pages share one document, so that Python is loaded only once. */

import { copyKeysWithNoPath } from "../stored.js";
import { leaveBy, openTab } from "../tab.js";
import { Answers } from "./answers.js";
import { Links } from "./links.js";
import { Visit } from "./visit.js";

/**
 * @typedef {object} Outline a page's fixed parts, from topk/hosts/site/build.py
 * @property {string} file @property {string} title @property {string} tabTitle
 * @property {string} header HTML
 * @property {{places: string[], weight: number}[][]} layout
 * @property {string[]} folded @property {string | null} refusalPlace
 * @property {string[]} browserParameters @property {boolean} needsPython
 * @property {Record<string, string>} styles by component
 *
 * @typedef {object} Settings
 * @property {string | null} app @property {string} runtime @property {string} archive
 * @property {{page: string, link: Record<string, string>, usesOwn: boolean, file: string}[]} views
 * @property {Record<string, Outline>} pages
 * @property {Record<string, string>} files the address of each of the pages' `site_files`
 *
 * @typedef {Settings & {mounts: Record<string, Function>, answers: Answers, links: Links}} Site
 */

/** @param {Settings} settings @param {Record<string, Function>} components their `mount`s */
export function start(settings, components) {
  copyKeysWithNoPath();
  const mounts = Object.fromEntries(
    Object.entries(components).map(([folder, mount]) => [
      folder,
      (given) => mount({ ...given, siteFiles: settings.files }),
    ]),
  );
  const links = new Links(settings);
  const site = { ...settings, mounts, links, answers: new Answers(settings) };
  /** @type {Visit | undefined} */
  let visit;

  /** @param {string} page @param {boolean} beginsVisit */
  function open(page, beginsVisit) {
    if (visit?.page !== page) {
      visit?.close();
      visit = new Visit(site, page);
    }
    visit.arrive(beginsVisit);
  }

  addEventListener("click", (event) => {
    const link = links.clicked(event);
    // A page that was opened from disk may not change its path.
    if (!link || (location.protocol === "file:" && link.pathname !== location.pathname)) return;
    event.preventDefault();
    if (event.detail > 1) return;
    const page = links.pageAt(link.pathname);
    visit.leave(() => {
      const href = leaveBy(link);
      if (href !== location.href) history.pushState({ ours: true }, "", href);
      if (page !== visit.page) scrollTo(0, 0);
      open(page, false);
    });
  });
  addEventListener("popstate", () => open(links.pageAt(location.pathname), false));
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () =>
    visit.screen.remount(),
  );
  links.watch(document.body);
  open(document.body.dataset.page, openTab() && location.protocol !== "file:");
}
