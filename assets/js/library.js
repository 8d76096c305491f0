import { Connection } from "./connection.js";
import { keepOneEntryPerView } from "./history.js";

keepOneEntryPerView();

export const connection = new Connection();

/**
 * The hidden Streamlit component that is on every page.
 * @param {{setTriggerValue: Function}} component
 */
export function mount({ setTriggerValue }) {
  connection.requestRun = () => setTriggerValue("reconnected", true);
}
