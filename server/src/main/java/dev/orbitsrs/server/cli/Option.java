package dev.orbitsrs.server.cli;

import java.util.List;

/** The options of all commands. */
enum Option {
  ASK("--ask", "QUESTION", "Add a question after each file's own."),
  JSON("--json", "", "Print one JSON object for each file."),
  TIMEOUT("--timeout", "SECONDS", "Time for each question (default: 60; none for 'using anneal')."),
  MEMORY("--memory", "SIZE", "The size of the heap, such as 256m or 8g."),
  THREADS("--threads", "N", "Threads to use (default: one for each core)."),
  STDIO("--stdio", "", "Accepted for editors that pass it."),
  CHECK("--check", "", "Change nothing; exit with 1 if a file would change."),
  TO("--to", "FORMAT", "srs (default), tpdb, ari, gap or maude."),
  IN("--in", "SYSTEM", "A named system in place of the default one."),
  OUTPUT("--output", "OUT", "The file to write, or - for standard output."),
  WORD("--word", "WORD", "The word; for qasm, a second gives the swap test."),
  AS("--as", "FORMAT", "npz, dot or qasm."),
  TAU("--tau", "T", "For qasm: the time of the anneal."),
  STEPS("--steps", "N", "For qasm: the number of Trotter steps."),
  CHI("--chi", "N", "For npz: compress to this bond dimension.");

  final String longName;

  /** What stands for the value in the help; empty if the option takes none. */
  final String label;

  final String description;

  Option(String longName, String label, String description) {
    this.longName = longName;
    this.label = label;
    this.description = description;
  }

  List<String> names() {
    return this == OUTPUT ? List.of("-o", longName) : List.of(longName);
  }

  /** Returns whether every value counts, rather than the last. */
  boolean repeats() {
    return this == ASK || this == WORD;
  }
}
