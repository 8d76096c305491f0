/** @typedef {Record<string, string>} Colours by role, from topk/draw/palette.py */

/**
 * Give an element the light or dark palette as CSS variables: the app's theme if there is an
 * app around it, else the system's.
 * @param {HTMLElement} element
 * @param {boolean} [alwaysLight] as for paper
 * @returns {Colours}
 */
export function applyTheme(element, alwaysLight = false) {
  const dark = !alwaysLight && isDark(element);
  const colours = dark ? PALETTE.dark : PALETTE.light;
  for (const [role, colour] of Object.entries(colours)) {
    element.style.setProperty(`--${role}`, colour);
  }
  element.style.colorScheme = dark ? "dark" : "light";
  return colours;
}

/** @param {HTMLElement} element @returns {boolean} */
function isDark(element) {
  const background = getComputedStyle(element).getPropertyValue("--st-background-color").trim();
  if (!background) return matchMedia("(prefers-color-scheme: dark)").matches;
  return Number.parseInt(background.slice(1, 3), 16) < 128;
}
