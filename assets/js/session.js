/** The app's hidden component that stores a session in the tab, and returns it to a new one. */

import { openTab, storedSession, storeList, storePage, storeSessionName } from "./tab.js";

let beginsVisit = openTab();
let knownSession = "";

/**
 * @param {{
 *   data: {session: string, isRestored: boolean, own: string, page: string, left: any},
 *   setTriggerValue: Function,
 * }} component
 */
export function keepInTab({ data: { session, isRestored, own, page, left }, setTriggerValue }) {
  const stored = storedSession();
  const hasNews = stored.own || stored.session || Object.keys(stored.pages).length;
  if (!beginsVisit && session !== knownSession && !isRestored && hasNews) {
    setTriggerValue("restore", stored);
    return;
  }
  beginsVisit = false;
  knownSession = session;
  storeSessionName(session);
  storeList(own);
  storePage(page, left ?? undefined);
}
