import { Connection } from "./connection.js";
import { followViewLinks, keepOneEntryPerView } from "./history.js";

export const connection = new Connection();

keepOneEntryPerView();
followViewLinks((open) => connection.whenConnected(open));

/**
 * The hidden Streamlit component that is on every page.
 * @param {{setTriggerValue: Function}} component
 */
export function mount({ setTriggerValue }) {
  connection.requestRun = () => setTriggerValue("reconnected", true);
}
