import { Connection } from "./connection.js";
import { followViewLinks, keepOneEntryPerView } from "./history.js";
import { storedSession } from "./tab.js";

export const connection = new Connection();

keepOneEntryPerView();
followViewLinks((open) => connection.whenConnected(open));

/**
 * The hidden Streamlit component that is on every page.
 * @param {{setTriggerValue: Function}} component
 */
export function mount({ setTriggerValue }) {
  // Sent in a later message, what is stored would follow the waiting clicks, and undo them.
  connection.requestRun = () => setTriggerValue("reconnected", storedSession());
}
