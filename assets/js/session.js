/** The app's hidden component that stores a session in the tab, and returns it to a new one. */

import { leftPages, openTab, storedList, storeList, storePage } from "./tab.js";

let beginsVisit = openTab();
let knownSession = "";

/**
 * @param {{
 *   data: {session: string, isRestored: boolean, own: string, page: string, left: any},
 *   setTriggerValue: Function,
 * }} component
 */
export function keepInTab({ data: { session, isRestored, own, page, left }, setTriggerValue }) {
  const stored = { own: storedList(), pages: leftPages() };
  const hasNews = JSON.stringify(stored) !== JSON.stringify({ own, pages: { [page]: left } });
  if (!beginsVisit && session !== knownSession && !isRestored && hasNews) {
    setTriggerValue("restore", stored);
    return;
  }
  beginsVisit = false;
  knownSession = session;
  storeList(own);
  storePage(page, left ?? undefined);
}
