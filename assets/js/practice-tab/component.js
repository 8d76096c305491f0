/**
 * What Practice needs of the browser's tab: storage that outlives a reload, and scrolling.
 * The saved text is described in topk/lesson/practice/saved.py.
 * @param {{parentElement: ShadowRoot, data: {key: string, text: string | null, number: number},
 *   setTriggerValue: Function}} component `text` is null if the server has no answers to this set
 */
export function mount({ parentElement, data, setTriggerValue }) {
  if (data.text === null) {
    const text = withStorage((storage) => storage.getItem(data.key));
    if (text) setTriggerValue("found", { key: data.key, text });
  } else {
    withStorage((storage) => storage.setItem(data.key, data.text));
  }

  // On a phone the buttons that change the question lie a screen below its start.
  const question = `${data.key} ${data.number}`;
  if (parentElement.question && parentElement.question !== question) {
    document.querySelector(".st-key-prompt")?.scrollIntoView({ block: "nearest" });
  }
  parentElement.question = question;
}

/**
 * A browser may forbid storage or have filled it. Answers then last until the next reload.
 * @param {(storage: Storage) => string | null | void} use
 * @returns {string | null | void}
 */
function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}
