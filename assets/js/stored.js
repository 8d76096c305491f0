// JSON in the browser's storage, which no other module touches. docs/reference.md has the formats.
// A storage goes by its name, as even looking it up can fail.

/** @typedef {"localStorage" | "sessionStorage"} StorageName */

/** What could not be stored, which lasts until a reload. @type {Map<string, Record<string, any>>} */
const unsaved = new Map();
let hasAskedToKeep = false;

/**
 * Courses on one host share its storage, so each site's keys end in its path. The app's do not.
 * @param {string} key @returns {string}
 */
function ownKey(key) {
  return document.body.dataset.export ? `${key}@${new URL(".", location.href).pathname}` : key;
}

/** On a site's first use, copy what earlier releases stored with no path. That stays as it is. */
export function copyKeysWithNoPath() {
  for (const name of /** @type {const} */ (["localStorage", "sessionStorage"])) {
    if (readStored("topk.copied", name).version) continue;
    try {
      for (const [key, text] of Object.entries(window[name])) {
        const isOurs = /^topk[.-][^@]*$/.test(key);
        if (isOurs && !(ownKey(key) in window[name])) window[name].setItem(ownKey(key), text);
      }
      store("topk.copied", { version: 1 }, name);
    } catch {} // storage is forbidden or full, so the next visit tries again
  }
}

/** One stored value, in one version of its format. */
export class Stored {
  /** @param {string} key @param {number} version @param {StorageName} [storage] */
  constructor(key, version, storage = "localStorage") {
    this.key = key;
    this.version = version;
    this.storage = storage;
    this.id = `${storage} ${key}`;
  }

  /** @returns {Record<string, any>} empty if it is missing, damaged or of another version */
  read() {
    const value = unsaved.get(this.id) ?? readStored(this.key, this.storage);
    return value.version === this.version ? value : {};
  }

  /**
   * The other fields stay as they are stored now, so tabs keep each other's work.
   * @param {object} fields
   */
  update(fields) {
    const value = { version: this.version, ...this.read(), ...fields };
    if (!this.isOfLaterVersion && store(this.key, value, this.storage)) unsaved.delete(this.id);
    else unsaved.set(this.id, value);
  }

  remove() {
    window[this.storage].removeItem(ownKey(this.key));
  }

  /** @returns {boolean} whether the last update will outlast the page */
  get isSaved() {
    return !unsaved.has(this.id);
  }

  /** @returns {boolean} whether a later release wrote it, and so needs it unchanged */
  get isOfLaterVersion() {
    return readStored(this.key, this.storage).version > this.version;
  }
}

/**
 * @param {string} key @param {StorageName} [storage]
 * @returns {Record<string, any>} empty if it is missing or damaged, or storage is forbidden
 */
export function readStored(key, storage = "localStorage") {
  try {
    return JSON.parse(window[storage].getItem(ownKey(key))) ?? {};
  } catch {
    return {};
  }
}

/**
 * @param {string} key @param {object} value @param {StorageName} [storage]
 * @returns {boolean} false if the browser forbids storage, or has filled it
 */
export function store(key, value, storage = "localStorage") {
  try {
    window[storage].setItem(ownKey(key), JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/**
 * Call `listener` whenever another tab may have changed what is stored.
 * @param {() => void} listener @returns {() => void} ends this
 */
export function watchOtherTabs(listener) {
  const watching = new AbortController();
  const { signal } = watching;
  addEventListener("storage", listener, { signal });
  // A page that Back restores from memory has missed those events.
  addEventListener("pageshow", (event) => event.persisted && listener(), { signal });
  return () => watching.abort();
}

/** Ask the browser not to clear our storage. Firefox asks the visitor, so wait until they have work. */
export function askToKeepStorage() {
  if (!hasAskedToKeep) navigator.storage?.persist?.().catch(() => {}); // a frame may not ask
  hasAskedToKeep = true;
}
