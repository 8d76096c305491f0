import { Player } from "./player.js";

/**
 * The Streamlit component. Streamlit calls this again on each change of data or theme, so the
 * player is kept on the parent, and keeps its place unless the show is a new one.
 * @param {{parentElement: ShadowRoot, data: {show: string, step: number, rest: string, height: string}}} component
 * @returns {() => void} clean-up
 */
export function mount({ parentElement: parent, data }) {
  if (parent.player && parent.recording === data.show) {
    parent.player.dress();
    parent.player.link.update();
  } else {
    const start = { rest: data.rest, ...parent.player?.settings, step: data.step };
    parent.player?.destroy();
    parent.recording = data.show;
    parent.player = new Player(parent, JSON.parse(data.show), start);
  }
  parent.player.element.style.setProperty("--height", data.height);
  return () => {
    parent.player?.destroy();
    parent.player = null;
  };
}
