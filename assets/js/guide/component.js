import { el } from "../dom.js";
import { applyTheme } from "../theme.js";
import { activateChapter, markChapter } from "./chapter.js";

/**
 * The Streamlit component. Streamlit calls this again on each change of data or theme, so the
 * figures are kept on the parent, and keep their settings unless the chapter is a new one.
 * @param {{parentElement: ShadowRoot, data: {html: string, figures: string, chapter?: number}, setTriggerValue: Function}} component
 * @returns {() => void} clean-up
 */
export function mount({ parentElement: parent, data, setTriggerValue }) {
  const earlier = parent.guide;
  if (earlier?.data.html === data.html && earlier.data.figures === data.figures) {
    const colours = applyTheme(earlier.root);
    for (const figure of earlier.figures) figure.recolour(colours);
  } else {
    const hadFocus = Boolean(parent.activeElement);
    remove(parent);
    const root = parent.appendChild(el("div.topk.guide", { tabindex: -1 }));
    root.innerHTML = data.html;
    const figures = activateChapter(root, JSON.parse(data.figures), applyTheme(root));
    markChapter(root, data.chapter);
    root.addEventListener("keydown", (event) => event.stopPropagation()); // "r" would rerun
    parent.guide = { root, figures, data };
    if (earlier && earlier.data.chapter !== data.chapter) startReading(root, hadFocus);
  }
  parent.guide.root.onclick = (event) => followLink(event, setTriggerValue);
  return () => remove(parent);
}

/** @param {HTMLElement} root @param {boolean} takeFocus */
function startReading(root, takeFocus) {
  root.scrollIntoView({ block: "start" });
  if (takeFocus) root.focus({ preventScroll: true });
}

/**
 * Follow a link within the session, which is far quicker than loading its address afresh.
 * @param {MouseEvent} event @param {Function} setTriggerValue
 */
function followLink(event, setTriggerValue) {
  const link = event.target.closest("a[data-chapter], a[data-view]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (link.dataset.chapter) {
    event.preventDefault();
    setTriggerValue("chapter", Number(link.dataset.chapter));
    return;
  }
  // topk/lesson/guide/view.py adds a hidden link of Streamlit's for each of ours.
  const hidden = [...document.querySelectorAll(".st-key-guide-links a")];
  const twin = hidden.find((each) => each.textContent === link.dataset.view);
  if (twin) {
    event.preventDefault();
    twin.click();
  }
}

/** @param {ShadowRoot} parent */
function remove(parent) {
  for (const figure of parent.guide?.figures ?? []) figure.destroy();
  parent.guide?.root.remove();
  parent.guide = null;
}
