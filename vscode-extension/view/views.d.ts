// Types for the page's scripts, which are resources of the server (dev/orbitsrs/server/views).
// `Views` writes a `View`; the figures mirror the records in `Figure`.

declare const Chart: typeof import("chart.js").Chart;
declare const d3: typeof import("d3-force");
declare function acquireVsCodeApi(): { postMessage(message: unknown): void };

type XyChart = import("chart.js").Chart<"line" | "bar", { x: number; y: number }[]>;

interface View {
  question: string;
  headline: string;
  /** The answer's certainty, or "pending" before there is one. */
  certainty: string;
  expectation?: string;
  details: string[];
  figures: Figure[];
  readings?: Measures[];
}

type Measures = Partial<Record<string, number>>;

type Figure = Derivation | Graph | Words | Plot | Matrix | Table | Note;

interface Captioned {
  title: string;
  caption: string;
}

/** Words are indices into `letters`, and positions count from 0. */
interface Derivation extends Captioned {
  kind: "derivation";
  letters: string[];
  start: number[];
  steps: Step[];
}

interface Step {
  rule: string;
  position: number;
  from: number[];
  to: number[];
}

interface Graph extends Captioned {
  kind: "graph";
  words: string[];
  start: number;
  edges: { from: number; to: number; rule: string }[];
}

interface Words extends Captioned {
  kind: "words";
  letters: string[];
  words: number[][];
}

interface Plot extends Captioned {
  kind: "plot";
  style: "LINE" | "LOGARITHMIC" | "SHARES";
  xLabel: string;
  yLabel: string;
  series: { name: string; colour: number; x: number[]; y: number[] }[];
}

interface Matrix extends Captioned {
  kind: "matrix";
  labels: string[];
  values: (number | null)[][];
}

interface Table extends Captioned {
  kind: "table";
  columns: string[];
  rows: string[][];
}

interface Note extends Captioned {
  kind: "note";
}

interface OrbitReport {
  file: string;
  source: string;
  problems: string[];
  views: (View & { line: number })[];
}

type PanelMessage =
  | { kind: "view"; view: View | null }
  | { kind: "readings"; readings: Measures[] }
  | { kind: "waiting" }
  | { kind: "notice"; text: string };
