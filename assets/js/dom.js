const SVG_TAGS = ["svg", "g", "path", "rect", "circle", "text"];

/**
 * Build an element. Strings become text nodes, so a user's text is never read as markup.
 * @param {string} tag a tag name, with any classes after dots: "div.panel"
 * @param {Record<string, string | number | boolean | ((event: any) => any)>} [attributes] "onclick" adds a listener
 * @param {...(Node | string)} children
 * @returns {HTMLElement}
 */
export function el(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = SVG_TAGS.includes(name)
    ? document.createElementNS("http://www.w3.org/2000/svg", name)
    : document.createElement(name);
  element.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(key.slice(2), value);
    else element.setAttribute(key, String(value));
  }
  element.append(...children);
  return /** @type {HTMLElement} */ (element);
}

/**
 * @param {string} name what a screen reader and the tooltip say
 * @param {string} shape an SVG path on a 24-unit square
 * @param {EventListener} onclick
 * @returns {HTMLElement}
 */
export function iconButton(name, shape, onclick) {
  const icon = el("svg", { viewBox: "0 0 24 24", "aria-hidden": "true" }, el("path", { d: shape }));
  return el("button.icon", { type: "button", "aria-label": name, title: name, onclick }, icon);
}

/**
 * An element that holds HTML which we rendered from our own Markdown. Never give it a user's text.
 * @param {string} tag as for `el` @param {string} html
 * @returns {HTMLElement}
 */
export function markup(tag, html) {
  const element = el(tag);
  element.innerHTML = html;
  return element;
}

/** Download a file. @param {string} name @param {string} text @param {string} type */
export function saveFile(name, text, type) {
  el("a", { href: URL.createObjectURL(new Blob([text], { type })), download: name }).click();
}

/** @returns {boolean} whether the visitor has asked for reduced motion */
export function prefersStillness() {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

/**
 * @param {string} kind its class @param {string} title @param {...Node} children
 * @returns {HTMLElement}
 */
export function panel(kind, title, ...children) {
  return el(`section.panel.${kind}`, {}, el("h2", {}, title), ...children);
}
