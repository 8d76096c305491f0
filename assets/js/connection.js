/**
 * Makes a page work again after its connection was lost, without losing a click.
 *
 * Streamlit reconnects but does not run the page again. Until it does, downloads fail. If the
 * session has ended, the server also knows none of the page's widgets, and ignores their clicks.
 * So we ask for a run, and hold the visitor's requests until that run is over.
 *
 * This relies on attributes of Streamlit's root element. If they are missing, it does nothing.
 */

const LONGEST_HOLD_MS = 20_000; // a long job must not block its own Stop button
const SILENCE_AFTER_RUN_MS = 200;
const SILENCE_IF_UNSEEN_MS = 3000; // a quick run can be over before the page shows it as running
const CONNECTION_STATE = "data-test-connection-state";
const SCRIPT_STATE = "data-test-script-state";
const DOWNLOAD_BUTTON = '[data-testid="stDownloadButton"] button';

export class Connection {
  constructor() {
    /** Set by the component: asks the server to run the page. */
    this.requestRun = () => {};
    this.app = document.querySelector(`[${CONNECTION_STATE}][${SCRIPT_STATE}]`);
    this.socket = null;
    this.lastAnswerAt = null;
    /** The messages sent and the download buttons clicked since the server last said anything. */
    this.unanswered = { messages: [], buttons: [] };
    /** The same, waiting for the page's run. Each list is null while nothing need wait. */
    this.held = { messages: null, buttons: null };
    /** @type {(() => void)[]} our components' calls and links, made while there was no socket */
    this.postponed = [];
    /** While set, it takes the next message, which `requestRun` has caused. */
    this.onRunRequested = null;
    this.changes = 0; // of the connection's state

    if (!this.app) return;
    this.interceptMessages();
    addEventListener("click", (event) => this.interceptDownload(event), true);
    new MutationObserver(() => this.onChange()).observe(this.app, {
      attributeFilter: [CONNECTION_STATE],
    });
  }

  get connected() {
    return !this.app || this.app.getAttribute(CONNECTION_STATE) === "CONNECTED";
  }

  /** @param {() => void} call */
  whenConnected(call) {
    if (this.connected) call();
    else this.postponed.push(call);
  }

  /**
   * Streamlit disables its widgets while there is no socket, but discards a component's calls.
   * @param {{setTriggerValue: Function, setStateValue: Function}} component
   * @returns {object} the same, with calls that wait for the connection
   */
  protect(component) {
    const waiting =
      (call) =>
      (...values) =>
        this.whenConnected(() => call(...values));
    return {
      ...component,
      setTriggerValue: waiting(component.setTriggerValue),
      setStateValue: waiting(component.setStateValue),
    };
  }

  interceptMessages() {
    const connection = this;
    this.nativeSend = WebSocket.prototype.send;
    WebSocket.prototype.send = function (message) {
      connection.onSend(this, message.slice());
    };
  }

  onSend(socket, message) {
    if (socket !== this.socket) {
      this.socket = socket;
      socket.addEventListener("message", () => this.onAnswer());
    }
    if (this.onRunRequested) this.onRunRequested(message);
    else if (this.held.messages) this.held.messages.push(message);
    else this.send(message);
  }

  send(message) {
    // A download's message names a file of this session, so only its click can be repeated.
    const button = downloadButtonOf(window.event);
    if (button) this.unanswered.buttons.push(button);
    else this.unanswered.messages.push(message);
    this.transmit(message);
  }

  transmit(message) {
    this.lastAnswerAt = null;
    this.nativeSend.call(this.socket, message);
  }

  onAnswer() {
    this.unanswered = { messages: [], buttons: [] };
    this.lastAnswerAt = performance.now();
  }

  interceptDownload(event) {
    const button = downloadButtonOf(event);
    if (!button || !this.held.buttons) return;
    event.stopPropagation();
    this.held.buttons.push(button);
  }

  onChange() {
    this.changes += 1;
    this.held = {
      messages: [...this.unanswered.messages, ...(this.held.messages ?? [])],
      buttons: [...this.unanswered.buttons, ...(this.held.buttons ?? [])],
    };
    this.unanswered = { messages: [], buttons: [] };
    if (this.connected) this.recover();
  }

  async recover() {
    const changes = this.changes;
    const lostAgain = () => this.changes !== changes;

    const runRequest = await this.nextRunRequest();
    if (lostAgain()) return;
    this.transmit(runRequest);
    for (const call of this.postponed.splice(0)) call();
    const finished = await this.runFinished();
    if (lostAgain()) return;

    // A new session starts from the link. Every request also carries the widgets' values, so
    // repeating ours brings back what the link could not hold, such as a long list.
    const { messages } = this.held;
    if (finished && !messages.length) this.transmit(runRequest);
    this.held.messages = null;
    for (const message of messages) this.send(message);

    // Each run replaces the page's files, so downloads come last.
    await this.runFinished();
    if (lostAgain()) return;
    const { buttons } = this.held;
    this.held.buttons = null;
    for (const button of new Set(buttons)) button.click();
  }

  /** @returns {Promise<Uint8Array>} a request to run the page, not yet sent */
  nextRunRequest() {
    return new Promise((resolve) => {
      this.onRunRequested = (message) => {
        this.onRunRequested = null;
        resolve(message);
      };
      this.requestRun();
    });
  }

  /** @returns {Promise<boolean>} false if the wait ran out first */
  async runFinished() {
    const deadline = performance.now() + LONGEST_HOLD_MS;
    let seenRunning = false;
    while (performance.now() < deadline) {
      await new Promise((resolve) => setTimeout(resolve, 25));
      if (this.lastAnswerAt === null) continue;
      const silence = performance.now() - this.lastAnswerAt;
      if (this.app.getAttribute(SCRIPT_STATE) !== "notRunning") seenRunning = true;
      else if (silence > (seenRunning ? SILENCE_AFTER_RUN_MS : SILENCE_IF_UNSEEN_MS)) return true;
    }
    return false;
  }
}

/**
 * @param {Event | undefined} event
 * @returns {HTMLElement | null} the download button that the event clicks
 */
function downloadButtonOf(event) {
  if (event?.type !== "click" || !(event.target instanceof Element)) return null;
  return event.target.closest(DOWNLOAD_BUTTON);
}
