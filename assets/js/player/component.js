import { saveFile } from "../dom.js";
import { Player } from "./player.js";

/**
 * @typedef {object} PlayerData made by topk/lesson/walk/player.py
 * @property {string} show
 * @property {import("./player.js").Start} start
 * @property {string} height
 * @property {boolean} reveal
 * @property {{html: string, time: number} | null} file in answer to the request of that time
 */

/**
 * This is called again on each change of data or theme, so the player is kept on the parent, and
 * keeps its place unless the show is a new one.
 * @param {{parentElement: ComponentRoot, data: PlayerData, setTriggerValue: Function}} component
 * @returns {() => void} clean-up
 */
export function mount({ parentElement: parent, data, setTriggerValue }) {
  parent.download = () => {
    parent.requestTime = Date.now();
    setTriggerValue("request", { ...parent.player.position, time: parent.requestTime });
  };
  const earlier = parent.player;
  if (earlier && parent.showJson === data.show) {
    parent.player.applyTheme();
    parent.player.link.update();
  } else {
    const start = { ...data.start, ...earlier?.settings, step: data.start.step };
    earlier?.destroy();
    parent.showJson = data.show;
    const download = () => parent.download();
    parent.player = new Player(parent, JSON.parse(data.show), start, { download });
  }
  parent.player.element.style.setProperty("--height", data.height);
  if (data.reveal && !earlier) parent.player.element.scrollIntoView({ block: "end" });
  if (data.file && data.file.time === parent.requestTime) {
    parent.requestTime = null;
    saveFile("top-k-walk.html", data.file.html, "text/html");
  }
  return () => {
    parent.player?.destroy();
    parent.player = null;
  };
}
