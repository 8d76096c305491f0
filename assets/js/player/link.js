import { copyText } from "../clipboard.js";

/** Keeps the player's step in the address bar, without contacting the server. */
export class Link {
  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.player = player;
    this.path = location.pathname;
  }

  /** @returns {string} */
  address() {
    const { frame, settings } = this.player;
    const url = new URL(location.href);
    for (const name of ["step", "extraction", "rest", "stride"]) url.searchParams.delete(name);
    if (settings.rest === "hidden") url.searchParams.set("rest", "hidden");
    if (settings.stride === "extraction") url.searchParams.set("stride", "extraction");
    if (frame) url.searchParams.set("step", frame);
    return url.href.replaceAll("%2C", ",");
  }

  /** Browsers limit how often the address may change, so wait until the steps pause. */
  update() {
    this.cancel();
    this.timer = setTimeout(() => {
      // A sandboxed frame has no address to change, and after a page switch it is not ours.
      if (location.protocol === "about:" || location.pathname !== this.path) return;
      history.replaceState(history.state, "", this.address());
    }, 200);
  }

  cancel() {
    clearTimeout(this.timer);
  }

  /** @returns {Promise<boolean>} whether it worked */
  async copy() {
    const { element } = this.player;
    const copied = await copyText(this.address(), element);
    // Copying through a text box takes the focus away.
    if (!element.matches(":focus-within")) element.focus({ preventScroll: true });
    return copied;
  }
}
