import { takeKeysFromMenu } from "./keys.js";
import { Player } from "./player.js";

/**
 * The Streamlit component. Streamlit calls this again on each change of data or theme, so the
 * player is kept on the parent, and keeps its place unless the show is a new one.
 * @param {{parentElement: ShadowRoot, data: {show: string, start: object, height: string, reveal: boolean}}} component
 * @returns {() => void} clean-up
 */
export function mount({ parentElement: parent, data }) {
  const earlier = parent.player;
  if (earlier && parent.showJson === data.show) {
    parent.player.applyTheme();
    parent.player.link.update();
  } else {
    const start = { ...data.start, ...earlier?.settings, step: data.start.step };
    earlier?.destroy();
    parent.showJson = data.show;
    parent.player = new Player(parent, JSON.parse(data.show), start);
    if (earlier) takeKeysFromMenu(parent.player);
  }
  parent.player.element.style.setProperty("--height", data.height);
  if (data.reveal && !earlier) parent.player.element.scrollIntoView({ block: "end" });
  return () => {
    parent.player?.destroy();
    parent.player = null;
  };
}
