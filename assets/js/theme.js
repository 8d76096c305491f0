/** @typedef {Record<string, string>} Colours by role, from topk/draw/palette.py */

/**
 * Give an element the light or dark palette as CSS variables: the app's theme if there is an
 * app around it, else the system's.
 * @param {HTMLElement} element
 * @returns {Colours}
 */
export function applyTheme(element) {
  const background = getComputedStyle(element).getPropertyValue("--st-background-color").trim();
  const dark = background
    ? Number.parseInt(background.slice(1, 3), 16) < 128
    : matchMedia("(prefers-color-scheme: dark)").matches;
  const colours = dark ? PALETTE.dark : PALETTE.light;
  for (const [role, colour] of Object.entries(colours)) {
    element.style.setProperty(`--${role}`, colour);
  }
  element.style.colorScheme = dark ? "dark" : "light";
  return colours;
}
