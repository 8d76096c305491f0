/** @type {Record<string, string>} the looks that are not named after their colour's role */
const ROLES = { run: "ink", chosen: "accent", tail: "reported" };

/** @type {Record<string, string>} the look of each part of a node */
export const FIELD_LOOKS = { p2: "run", p1: "static", p4: "tail", tail: "tail" };

/**
 * @param {string} [look] "run", "tail", "chosen", or a role of topk/draw/palette.py
 * @returns {{style?: string}} attributes that give an element that colour as `--look`
 */
export function coloured(look) {
  return look ? { style: `--look: var(--${ROLES[look] ?? look})` } : {};
}
