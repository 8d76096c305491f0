// What topk/lesson/practice/page.py and shown.py send. All HTML is our own.

export type Answer = string[];
export type ViewLink = [words: string, href: string];
export type Place = { kind: string; seed: number; question: number };

/** A strip, or a stored node. */
export type Panel = {
  caption: string;
  strip?: import("../pieces/strip.js").Strip;
  fields?: Record<string, number>;
  tail?: number[];
};

export type Form = {
  type: "nodes" | "bits" | "blanks" | "options";
  reminder: string; // for one who has not begun
  choices?: string[];
  several?: boolean;
  start?: string;
  blanks?: { name: string; meaning: string; most: number | null }[];
  marksStrip?: boolean;
  options?: [letter: string, html: string][];
};

export type Question = {
  prompt: string; // HTML
  form: Form;
  terms: [name: string, html: string][];
  chapter: ViewLink;
  panels?: Panel[];
  graph?: { network: number; subject: string | null; reported: string[] };
};

export type Mark = {
  outcome: "right" | "missed" | "corrected" | "wrong"; // after "missed", a try is left
  verdict: string[]; // paragraphs of HTML
  solution?: string[];
  tags?: Record<string, string>; // by node
  panels?: Panel[]; // in place of the question's
  link?: ViewLink;
};

export type Data = {
  place: Place;
  resume: boolean; // whether the link named no set
  kinds: Record<string, string>;
  maxSeed: number;
  questions: Question[];
  networks: import("../graph/brush.js").Graph[];
  heard: string; // the id of the request that this answers
  tries: Record<string, Answer[]>; // those that count, by question number
  refused: Record<string, string>; // why one did not
  marks: Record<string, Mark>;
  score: string;
  reread: ViewLink[];
  sheets: Record<string, string>; // the HTML files that were asked for
};
