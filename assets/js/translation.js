/**
 * A browser that translates a page puts <font> elements in place of its text nodes. Streamlit goes
 * on writing to the old nodes, so the page would keep the last view's words. Here a node that is
 * written to goes back into the page, where the browser translates it afresh.
 */
export function followTranslatedText() {
  /** @type {WeakMap<Node, Element>} */
  const standIns = new WeakMap();

  /** @param {Node | null} node */
  function putBack(node) {
    const standIn = node && standIns.get(node);
    if (!standIn) return;
    standIns.delete(node);
    standIn.replaceWith(node);
  }

  const onWrite = new MutationObserver((records) => {
    for (const { target } of records) putBack(target);
  });

  new MutationObserver((records) => {
    records.forEach((record, index) => {
      const [text] = record.removedNodes;
      if (!(text instanceof Text)) return;
      // The <font> comes in the same change, or just before or after it.
      const font = [record, records[index - 1], records[index + 1]]
        .filter((each) => each?.target === record.target)
        .flatMap((each) => [...each.addedNodes])
        .find((node) => node.nodeName === "FONT");
      if (!(font instanceof Element)) return;
      standIns.set(text, font);
      onWrite.observe(text, { characterData: true });
    });
  }).observe(document.body, { childList: true, subtree: true });

  // Removing a node that has left its parent, or inserting before one, would end in an error.
  const { removeChild, insertBefore } = Node.prototype;
  Node.prototype.removeChild = function (child) {
    putBack(child);
    return removeChild.call(this, child);
  };
  Node.prototype.insertBefore = function (node, before) {
    putBack(before);
    return insertBefore.call(this, node, before);
  };
}
