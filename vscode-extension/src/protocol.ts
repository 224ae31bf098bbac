// What Orbit's server adds to the Language Server Protocol; see docs/protocol.md.

export const LANGUAGE = "srs";

export type QuestionState = "idle" | "running" | "answered" | "met" | "failed" | "unknown";

export interface Status {
  uri: string;
  version: number;
  questions: { line: number; state: QuestionState }[];
}

export type Measures = Record<string, number>;

export interface Progress {
  uri: string;
  line: number;
  stage: string;
  fraction?: number;
  secondsLeft?: number;
  measures: Measures;
}

/** The data that the panel's page draws. The extension reads only these fields of it. */
export interface View {
  line?: number;
  running?: boolean;
}

export interface Outcome {
  text: string;
  view?: View;
}

export interface Position {
  line: number;
  character: number;
}

/** A word, by its place in the document or by its spelling. */
export type WordSource = { start: Position; end: Position } | string;

export interface ServerCommands {
  "orbit.run": { argument: { uri: string; line: number }; result: Outcome | null };
  "orbit.stop": { argument: { uri?: string }; result: null };
  "orbit.clearCache": { argument: { uri?: string }; result: null };
  "orbit.equivalent": { argument: { uri: string; words: WordSource[] }; result: Outcome | null };
  "orbit.view": { argument: { uri: string; position: Position }; result: View | null };
  "orbit.page": { argument: object; result: string };
}
