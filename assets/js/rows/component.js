const PHONE = "(max-width: 640px)";

/**
 * The Streamlit component that scrolls a list of rows to the chosen one. It draws nothing: the
 * list is made of Streamlit's radio buttons, by topk/hosts/app/claim_widgets/rows.py. Streamlit calls
 * this again whenever another row is chosen.
 * @param {{parentElement: ShadowRoot & {list?: RowList}, data: {index: number}}} component
 * @returns {(() => void) | undefined} clean-up
 */
export function mount({ parentElement, data }) {
  const box = parentElement.host.closest(".st-key-row-box");
  if (!box) return; // another Streamlit may name it otherwise; the list works unscrolled
  parentElement.list ??= new RowList(box);
  parentElement.list.choose(data.index);
  return () => {
    parentElement.list?.destroy();
    parentElement.list = undefined;
  };
}

class RowList {
  /** @param {Element} box the element that scrolls */
  constructor(box) {
    this.box = box;
    this.index = 0;
    this.tapped = false;
    this.noteTap = () => {
      this.tapped = true;
    };
    box.addEventListener("pointerup", this.noteTap, true);
    // The rows may be drawn later than this component.
    this.observer = new ResizeObserver(() => scrollToRow(box, this.index));
    this.observer.observe(box.querySelector(".st-key-rows") ?? box);
  }

  /** @param {number} index among all rows. Streamlit may not have checked that row's button yet. */
  choose(index) {
    this.index = index;
    scrollToRow(this.box, index);
    // On a phone, what a row shows is above the list and out of sight.
    if (this.tapped && matchMedia(PHONE).matches) {
      document.querySelector(".st-key-row-detail")?.scrollIntoView();
    }
    this.tapped = false;
  }

  destroy() {
    this.observer.disconnect();
    this.box.removeEventListener("pointerup", this.noteTap, true);
  }
}

/**
 * Centres a row unless it is in sight. `scrollIntoView` would move the page too.
 * @param {Element} box
 * @param {number} index
 */
function scrollToRow(box, index) {
  const row = box.querySelectorAll("input")[index]?.closest("label")?.getBoundingClientRect();
  const frame = box.getBoundingClientRect();
  if (row && (row.top < frame.top || row.bottom > frame.bottom)) {
    box.scrollTop += row.top - frame.top - (frame.height - row.height) / 2;
  }
}
