import { el } from "../dom.js";

const SPACES = "    ";

/** A text box for Python, with line numbers. */
export class Editor {
  /** @param {(source: string) => void} onEdit @param {() => void} onCheck */
  constructor(onEdit, onCheck) {
    this.onEdit = onEdit;
    this.onCheck = onCheck;
    this.box = this.newBox();
    this.numbers = el("div.line-numbers", { "aria-hidden": "true" });
    this.element = el("div.editor", { translate: "no" }, this.numbers, this.box);
  }

  /** @returns {HTMLTextAreaElement} */
  newBox() {
    return /** @type {HTMLTextAreaElement} */ (
      el("textarea", {
        "aria-label": "Your code",
        "aria-describedby": "editor-keys",
        wrap: "off",
        spellcheck: false,
        autocapitalize: "off",
        autocorrect: "off",
        onkeydown: (event) => this.press(event),
        onscroll: () => this.numbers.scrollTo(0, this.box.scrollTop),
        onblur: () => {
          this.leaving = false;
        },
        oninput: () => {
          this.number();
          this.onEdit(this.box.value);
        },
      })
    );
  }

  /** Other text gets a new box, or Ctrl+Z would mix the old text into it. @param {string} source */
  show(source) {
    if (source !== this.box.value) {
      const old = this.box;
      this.box = this.newBox();
      this.box.value = source;
      old.replaceWith(this.box);
    }
    this.number();
  }

  /** @param {number} [marked] a line to draw attention to */
  number(marked) {
    const lines = this.box.value.split("\n");
    const number = (_, index) => el(index + 1 === marked ? "mark" : "div", {}, `${index + 1}`);
    this.numbers.replaceChildren(...lines.map(number));
    this.numbers.scrollTo(0, this.box.scrollTop);
  }

  /** Replace a part of the text in a way that can be undone. @param {string} text */
  type(text, start = this.box.selectionStart, end = this.box.selectionEnd) {
    this.box.focus();
    this.box.setSelectionRange(start, end);
    // Deprecated, but nothing else keeps the browser's undo history.
    if (document.execCommand(text ? "insertText" : "delete", false, text)) return;
    this.box.setRangeText(text, start, end, "end");
    this.box.dispatchEvent(new Event("input"));
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    event.stopPropagation(); // Streamlit has keys of its own
    const { key, shiftKey } = event;
    if (key === "Shift" || event.isComposing) return;
    const { value, selectionStart: start, selectionEnd: end } = this.box;
    const before = value.slice(value.slice(0, start).lastIndexOf("\n") + 1, start);
    const indent = indentAt(value, start);
    const toLastStop = before.length % indent.length;
    const leaving = this.leaving;
    this.leaving = key === "Escape";
    if (key === "Enter" && (event.ctrlKey || event.metaKey)) this.onCheck();
    else if (event.ctrlKey || event.metaKey || event.altKey || (key === "Tab" && leaving)) return;
    else if (key === "Enter") {
      const opensBlock = /^[^#]*:\s*(#.*)?$/.test(before);
      this.type(`\n${before.match(/^\s*/)[0]}${opensBlock ? indent : ""}`);
    } else if (key === "Tab" && (shiftKey || start < end)) {
      this.indentLines(start - before.length, indent, shiftKey);
    } else if (key === "Tab") this.type(indent.slice(toLastStop));
    else if (key === "Backspace" && start === end && /^ +$/.test(before)) {
      this.type("", start - (toLastStop || indent.length));
    } else return;
    event.preventDefault();
  }

  /**
   * @param {number} from where the first selected line starts
   * @param {string} indent @param {boolean} outwards
   */
  indentLines(from, indent, outwards) {
    const { value, selectionStart: start, selectionEnd: end } = this.box;
    const to = `${value}\n`.indexOf("\n", Math.max(start, end - 1));
    const old = value.slice(from, to);
    const lines = outwards ? old.replace(/^( {1,4}|\t)/gm, "") : old.replace(/^(?=.)/gm, indent);
    if (lines === old) return;
    this.type(lines, from, to);
    const caret = Math.max(from, start + lines.length - old.length);
    if (start === end) this.box.setSelectionRange(caret, caret);
    else this.box.setSelectionRange(from, from + lines.length);
  }
}

/**
 * Python refuses a block that mixes tabs and spaces, so follow the nearest indented line.
 * @param {string} text @param {number} caret @returns {string} one level of indentation
 */
function indentAt(text, caret) {
  const firsts = [...text.matchAll(/^[ \t](?=.*\S)/gm)];
  const nearest = firsts.findLast(({ index }) => index <= caret) ?? firsts[0];
  return nearest?.[0] === "\t" ? "\t" : SPACES;
}
