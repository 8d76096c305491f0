// JSON in the browser's storage. A storage goes by its name, as even looking it up can fail.

/**
 * @param {string} key @param {"localStorage" | "sessionStorage"} [storage]
 * @returns {Record<string, any>} empty if it is missing or damaged, or storage is forbidden
 */
export function readStored(key, storage = "localStorage") {
  try {
    return JSON.parse(window[storage].getItem(key)) ?? {};
  } catch {
    return {};
  }
}

/**
 * @param {string} key @param {object} value @param {"localStorage" | "sessionStorage"} [storage]
 * @returns {boolean} false if the browser forbids storage, or has filled it
 */
export function store(key, value, storage = "localStorage") {
  try {
    window[storage].setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
