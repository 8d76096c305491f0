/**
 * @typedef {object} Data made by topk/lesson/practice/view/memory.py
 * @property {string} key where this set's answers are stored
 * @property {string | null} text the session's answers, or null if it has none
 * @property {boolean} restored whether the session has had the stored answers
 * @property {number} number the question on screen
 */

/**
 * What Practice needs of the browser's tab: storage that outlives a reload, and scrolling.
 * @param {{parentElement: ShadowRoot, data: Data, setTriggerValue: Function}} component
 */
export function mount({ parentElement, data, setTriggerValue }) {
  try {
    syncAnswers(data, (text) => setTriggerValue("found", { key: data.key, text }));
  } catch {
    // The browser forbids storage or has filled it. Answers then last until the next reload.
  }

  // On a phone the buttons that change the question lie a screen below its start.
  const question = `${data.key} ${data.number}`;
  if (parentElement.question && parentElement.question !== question) {
    document.querySelector(".st-key-prompt")?.scrollIntoView({ block: "nearest" });
  }
  parentElement.question = question;
}

/**
 * Stored answers are overwritten only once the session has them, as it may be a new session.
 * @param {Data} data
 * @param {(text: string) => void} send
 */
function syncAnswers({ key, text, restored }, send) {
  const stored = sessionStorage.getItem(key);
  if (stored === text) return;
  if (stored !== null && !restored) send(stored);
  else if (text === null) sessionStorage.removeItem(key);
  else sessionStorage.setItem(key, text);
}
