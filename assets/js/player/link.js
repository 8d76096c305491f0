import { copyText } from "../clipboard.js";

/** Keeps the player's step and settings in the address bar, without contacting the server. */
export class Link {
  /**
   * @param {import("./player.js").Player} player
   * @param {import("./player.js").Start} usual the values that are left out
   */
  constructor(player, usual) {
    this.player = player;
    this.usual = usual;
    this.path = location.pathname;
  }

  /** @returns {string} */
  address() {
    const url = new URL(location.href);
    url.searchParams.delete("extraction");
    for (const [name, value] of Object.entries(this.player.position)) {
      url.searchParams.delete(name);
      if (value !== this.usual[name]) url.searchParams.set(name, String(value));
    }
    return url.href.replaceAll("%2C", ",");
  }

  /** Browsers limit how often the address may change, so wait until the steps pause. */
  update() {
    this.cancel();
    this.timer = setTimeout(() => {
      // After a page switch the address belongs to another page.
      if (!this.player.isLinked || location.pathname !== this.path) return;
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
