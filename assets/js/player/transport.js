import { el, iconButton } from "../dom.js";
import { settingsMenus } from "./settings.js";

const PLAY = "M8 5v14l11-7z";
const PAUSE = "M8 5v14M16 5v14";
const DOWNLOAD = "M12 4v11M7 11l5 5 5-5M5 20h14";

/** The row of controls. It asks the player to move and shows where the player is. */
export class Transport {
  /** @param {import("./player.js").Player} player @param {() => void} [download] */
  constructor(player, download) {
    this.player = player;
    this.play = iconButton("Play", PLAY, () => player.toggle());
    this.play.classList.add("primary");
    const oninput = () => player.jump(this.scrubber.valueAsNumber);
    const range = { type: "range", "aria-label": "Step", min: 0, max: player.last, oninput };
    this.scrubber = /** @type {HTMLInputElement} */ (el("input", range));
    this.position = el("span.position", { style: `width: ${2 * `${player.last}`.length + 2}ch` });
    this.element = el(
      "div.transport",
      { role: "group", "aria-label": "Playback" },
      iconButton("First step", "M6 6v12M18 6l-8 6 8 6z", () => player.jump(0)),
      iconButton("Previous step", "M15 6l-6 6 6 6", () => player.back()),
      this.play,
      iconButton("Next step", "M9 6l6 6-6 6", () => player.forward()),
      iconButton("Last step", "M18 6v12M6 6l8 6-8 6z", () => player.jump(player.last)),
      this.scrubber,
      this.position,
      this.faultButton(),
      ...this.settings(download),
    );
  }

  /**
   * @param {() => void} [download]
   * @returns {HTMLElement[]} the settings, after the button that unfolds them on a small screen
   */
  settings(download) {
    const copy = el("button.copy", { type: "button", onclick: () => this.copy(copy) }, "Copy link");
    const settings = el("div.settings", {}, ...settingsMenus(this.player));
    if (this.player.isLinked) settings.append(copy);
    if (download) settings.append(iconButton("Download as HTML", DOWNLOAD, download));
    if (document.fullscreenEnabled) {
      const corners = "M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5";
      settings.append(iconButton("Fullscreen", corners, () => this.fullscreen()));
    }
    const unfold = iconButton("Playback settings", "M5 12h1M11.5 12h1M18 12h1", () => {
      unfold.setAttribute("aria-expanded", String(settings.classList.toggle("unfolded")));
    });
    unfold.classList.add("unfold");
    unfold.setAttribute("aria-expanded", "false");
    return [unfold, settings];
  }

  render() {
    const { frame, last, playing } = this.player;
    this.scrubber.valueAsNumber = frame;
    this.position.textContent = `${frame} / ${last}`;
    this.play.title = playing ? "Pause" : "Play";
    this.play.setAttribute("aria-label", this.play.title);
    this.play.querySelector("path").setAttribute("d", playing ? PAUSE : PLAY);
  }

  /** @returns {HTMLElement | string} a button that jumps to the first step at which the algorithm goes wrong */
  faultButton() {
    const { frames, lanes } = this.player.show;
    const frame = frames.findIndex((steps) => steps.some((at, i) => lanes[i].steps[at].fault));
    const onclick = () => this.player.jump(frame);
    return frame < 0
      ? ""
      : el("button.fault", { type: "button", onclick }, "⚠ Where it goes wrong");
  }

  /** @param {HTMLElement} button */
  async copy(button) {
    button.textContent = (await this.player.link.copy()) ? "Copied" : "Not copied";
    setTimeout(() => button.replaceChildren("Copy link"), 1500);
  }

  fullscreen() {
    if (document.fullscreenElement) document.exitFullscreen();
    else this.player.element.requestFullscreen();
  }
}
