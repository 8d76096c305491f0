/**
 * @param {string} text
 * @param {HTMLElement} near where a text box may be put for a moment
 * @returns {Promise<boolean>} whether it worked
 */
export async function copyText(text, near) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page served to a room over plain HTTP has only the older way.
    const box = near.appendChild(document.createElement("textarea"));
    box.value = text;
    box.select();
    const copied = document.execCommand("copy");
    box.remove();
    return copied;
  }
}
