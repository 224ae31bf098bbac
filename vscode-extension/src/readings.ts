import type { Measures } from "./protocol";

const MOST_READINGS = 1000;

/** What the questions of one document have reported while they ran, by line. */
export class Readings {
  private byLine = new Map<number, Measures[]>();

  of(line: number): readonly Measures[] {
    return this.byLine.get(line) ?? [];
  }

  add(line: number, measures: Measures): void {
    let series = this.byLine.get(line) ?? [];
    // A long run keeps its whole curve, at half the resolution.
    if (series.length >= MOST_READINGS) series = series.filter((_, index) => index % 2 === 0);
    series.push(measures);
    this.byLine.set(line, series);
  }

  forget(line: number): void {
    this.byLine.delete(line);
  }

  /** Follows an edit that puts `text` in place of a stretch from line `first` to line `last`. */
  edit(first: number, last: number, text: string): void {
    const shift = text.split("\n").length - 1 - (last - first);
    const untouched = [...this.byLine].filter(([line]) => line < first || line > last);
    this.byLine = new Map(
      untouched.map(([line, series]) => [line > last ? line + shift : line, series]),
    );
  }
}
