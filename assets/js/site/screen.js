import { el, markup } from "../dom.js";
import { makeControl } from "./controls.js";

const FIELDS = ".place :is(input, textarea, select, button)";

/**
 * @typedef {object} Part a control or a block on screen
 * @property {HTMLElement} element
 * @property {(value: any) => void} [update]
 * @property {() => void} [remove]
 */

/** A page's layout, and in it the controls and blocks of an answer from topk/hosts/site/answer.py. */
export class Screen {
  /** @param {import("./main.js").Site} site @param {import("./visit.js").Visit} visit */
  constructor(site, visit) {
    this.site = site;
    this.visit = visit;
    const { outline } = visit;
    /** @type {Record<string, HTMLElement>} */
    this.places = {};
    /** @type {Map<string, Part>} A part that the next answer has too stays, with its focus. */
    this.parts = new Map();
    this.lead = el("p.text.lead");
    this.notices = el("div.notices", { role: "status" });
    this.failure = el("p.notice", { role: "alert", hidden: "" });
    this.refusal = el("p.refusal", { role: "alert" });
    this.next = el("div.next-page");

    const unfold = el("label.switch.unfold", {}, el("input", { type: "checkbox" }), "Settings");
    unfold.onchange = () => this.main.classList.toggle("unfolded");
    const heading = [el("h1", {}, outline.title), outline.folded.length ? unfold : "", this.lead];
    const rows = outline.layout.map((row) => el("div.row", {}, ...row.map((c) => this.column(c))));
    const top = el("div.heading", {}, ...heading, this.place("actions"));
    this.main = el("main", {}, top, this.failure, this.notices, ...rows, this.next);
    document.querySelector("main").replaceWith(this.main);
    document.querySelector("header").innerHTML = outline.header;
    document.title = outline.tabTitle;
    document.body.dataset.page = visit.page;
  }

  /** @param {{places: string[], weight: number}} column @returns {HTMLElement} */
  column({ places, weight }) {
    return el("div.column", { style: `--weight: ${weight}` }, ...places.map((p) => this.place(p)));
  }

  /** @param {string} name @returns {HTMLElement} */
  place(name) {
    this.places[name] = el(`div.place.place-${name}`);
    this.places[name].classList.toggle("folded", this.visit.outline.folded.includes(name));
    return this.places[name];
  }

  /** @param {any} answer @param {Record<string, string>} values what the controls show */
  show(answer, values) {
    this.controls = answer.controls ?? this.controls ?? [];
    if (answer.lead) this.lead.innerHTML = answer.lead;
    if (answer.next) this.next.innerHTML = answer.next;
    this.notices.replaceChildren(...answer.notices.map((text) => el("p.notice", {}, text)));
    this.refusal.remove();

    const earlier = this.parts;
    this.parts = new Map();
    const updates = [];
    for (const [name, place] of Object.entries(this.places)) {
      const elements = [];
      const put = (description, make, value) => {
        let key = `${name} ${JSON.stringify(description)}`;
        while (this.parts.has(key)) key += "+";
        const part = earlier.get(key) ?? make();
        earlier.delete(key);
        this.parts.set(key, part);
        elements.push(part.element);
        updates.push(() => part.update?.(value));
      };
      for (const control of this.controls.filter((each) => each.place === name)) {
        const make = () => makeControl(control, (change) => this.visit.change(change));
        put(
          control.widget === "button" ? control.name : control,
          make,
          values[control.name] ?? control,
        );
      }
      for (const block of answer.blocks[name] ?? []) {
        put(block.folder ?? block, () => this.makeBlock(block), block);
      }
      arrange(place, elements);
    }
    for (const part of earlier.values()) part.remove?.();
    for (const update of updates) update();
    if (answer.refusal) {
      this.refusal.textContent = answer.refusal;
      (this.places[this.visit.outline.refusalPlace] ?? this.notices).append(this.refusal);
    }
  }

  /** @param {string} reason why nothing can be changed, if that is so */
  showFailure(reason) {
    this.failure.textContent = reason;
    this.failure.hidden = !reason;
    if (!reason) return;
    for (const control of this.main.querySelectorAll(FIELDS)) {
      control.setAttribute("disabled", "");
    }
  }

  /** @param {any} block @returns {Part} */
  makeBlock(block) {
    if (block.kind === "component") return this.makeComponent(block.folder);
    if (block.kind === "text") return { element: markup("div.block", block.html) };
    if (block.kind === "exports") return { element: this.makeExportMenu(block) };
    const onclick = () => this.visit.download(block);
    return { element: el("button.download", { type: "button", onclick }, block.label) };
  }

  /** @param {{note: string, all: object[]}} block @returns {HTMLElement} */
  makeExportMenu({ note, all }) {
    const close = () => menu.removeAttribute("open");
    const buttons = all.map((download) => this.makeBlock(download).element);
    const list = el("div", { onclick: close }, note ? markup("div", note) : "", ...buttons);
    const onkeydown = (event) => event.key === "Escape" && close();
    const menu = el("details.exports", { onkeydown }, el("summary", {}, "Export"), list);
    return menu;
  }

  /** Components are called as Streamlit calls them. @param {string} folder @returns {Part} */
  makeComponent(folder) {
    const element = el("div.block.component");
    const parentElement = element.attachShadow({ mode: "open" });
    parentElement.append(el("style", {}, this.visit.outline.styles[folder]));
    this.site.links.watch(parentElement);
    const setTriggerValue = (trigger, value) =>
      this.visit.change(trigger === "set" ? { assigned: value } : { request: value });
    let data;
    let cleanUp;
    const update = (block) => {
      if (block) element.style.minHeight = block.height;
      data = block?.data ?? data;
      cleanUp = this.site.mounts[folder]({ parentElement, data, setTriggerValue });
    };
    return { element, update, remove: () => cleanUp?.() };
  }

  /** Components take their colours when they are mounted. */
  remount() {
    for (const part of this.parts.values()) if (part.element.shadowRoot) part.update(null);
  }

  close() {
    for (const part of this.parts.values()) part.remove?.();
    this.parts.clear();
  }
}

/**
 * Give a parent these children, and move none that it keeps: a move would lose the focus.
 * @param {HTMLElement} parent @param {HTMLElement[]} children
 */
function arrange(parent, children) {
  for (const child of [...parent.children]) {
    if (!children.includes(/** @type {HTMLElement} */ (child))) child.remove();
  }
  children.forEach((child, index) => {
    if (parent.children[index] !== child)
      parent.insertBefore(child, parent.children[index] ?? null);
  });
}
