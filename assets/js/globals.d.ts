// What topk/draw/web/scripts.py defines around our modules.
declare const vis: any;
declare const PALETTE: Record<"light" | "dark", Record<string, string>>;

/** A component's root, on which it keeps its own state between calls. */
type ComponentRoot = ShadowRoot & Record<string, any>;
