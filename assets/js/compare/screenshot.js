import { el } from "../dom.js";
import { readStored, store } from "../stored.js";

const VERSION = 1;
const LONGEST_SIDE = 2000; // px
const MOST_CHARACTERS = 600_000; // so that five pictures leave room in a tab's storage
const WAY_OUT = "Take a screenshot of the figure, and use that.";

/**
 * The reader's picture of one printed figure. It is kept in the tab's own storage, where it takes
 * no room from their saved answers and code.
 */
export class Screenshot {
  /** @param {number} figure */
  constructor(figure) {
    this.key = `topk.figure-picture.${figure}`;
    const file = /** @type {HTMLInputElement} */ (
      el("input", { type: "file", accept: "image/*", hidden: "" })
    );
    file.onchange = () => {
      if (file.files.length) this.take(file.files[0]);
      file.value = "";
    };
    const button = (words, onclick) => el("button", { type: "button", onclick }, words);
    this.image = el("img", { alt: `Your copy of Figure ${figure}` });
    this.zoom = button("Enlarge", () => this.enlarge(!this.element.matches(".enlarged")));
    this.problem = el("p.problem", { role: "alert" });
    const invitation = el(
      "div.invitation",
      {},
      el("b", {}, `Drop or paste a screenshot of the printed Figure ${figure}`),
      button("Choose a picture", () => file.click()),
      "It stays in this browser tab. You can also compare with a copy on paper.",
    );
    const replace = button("Replace", () => file.click());
    const remove = button("Remove", () => this.keep(""));
    const tools = el("div.tools", {}, el("span", {}, "Your copy"), this.zoom, replace, remove);
    const frame = el("div.frame", { tabindex: 0 }, this.image);
    this.element = el("div.screenshot", {}, invitation, frame, this.problem, tools, file);

    const { version, picture } = readStored(this.key, "sessionStorage");
    this.show(version === VERSION && /^data:image\//.test(picture) ? picture : "");
    this.listening = new AbortController();
    this.listen(this.listening.signal);
  }

  /** On the whole page, as a drop that missed would open the file. @param {AbortSignal} signal */
  listen(signal) {
    const receive = (event) => {
      event.preventDefault();
      const [file] = (event.dataTransfer ?? event.clipboardData).files;
      if (file) this.take(file);
      else this.problem.textContent = `That is not a picture. ${WAY_OUT}`;
    };
    addEventListener("dragover", (event) => event.preventDefault(), { signal });
    addEventListener("drop", receive, { signal });
    addEventListener("paste", receive, { signal });
  }

  /** @param {File} file */
  async take(file) {
    try {
      this.keep(asJpeg(await createImageBitmap(file)));
    } catch {
      const cause = `“${file.name}” is not a picture that this browser can read.`;
      this.problem.textContent = `${cause} ${WAY_OUT}`;
    }
  }

  /** @param {string} picture a data address, or "" for none */
  keep(picture) {
    this.show(picture);
    if (!store(this.key, { version: VERSION, picture }, "sessionStorage") && picture) {
      this.problem.textContent = "This browser cannot keep the picture once you leave the page.";
    }
  }

  /** @param {string} picture */
  show(picture) {
    if (picture) this.image.setAttribute("src", picture);
    this.element.classList.toggle("empty", !picture);
    this.problem.textContent = "";
    this.enlarge(false);
  }

  /** @param {boolean} on */
  enlarge(on) {
    this.element.classList.toggle("enlarged", on);
    this.zoom.textContent = on ? "Fit" : "Enlarge";
  }
}

/** @param {ImageBitmap} bitmap @returns {string} a data address that is short enough to store */
function asJpeg(bitmap) {
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d");
  for (let side = LONGEST_SIDE; ; side *= 0.75) {
    const scale = Math.min(1, side / Math.max(bitmap.width, bitmap.height));
    canvas.width = Math.ceil(bitmap.width * scale);
    canvas.height = Math.ceil(bitmap.height * scale);
    context.fillStyle = "white"; // JPEG would make a clear background black
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.imageSmoothingQuality = "high";
    context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
    const picture = canvas.toDataURL("image/jpeg", 0.88);
    if (picture.length <= MOST_CHARACTERS) return picture;
  }
}
