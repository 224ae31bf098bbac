package dev.orbitsrs.server.analysis;

import java.util.List;

/** What may follow {@code using}: its settings, and the keywords of the questions it answers. */
public record Method(String name, List<String> settings, List<String> questions) {
  /** Every method. */
  public static final List<Method> ALL =
      List.of(
          new Method(
              "anneal",
              List.of("chi", "tau", "dt"),
              List.of(
                  "count",
                  "equiv",
                  "partition",
                  "overlap",
                  "sample",
                  "probability",
                  "profile",
                  "entropy",
                  "observe")),
          new Method(
              "swap",
              List.of("tau", "steps", "shots", "seed", "schedule", "layers"),
              List.of("overlap", "equiv", "count")),
          new Method(
              "echo",
              List.of("tau", "steps", "shots", "seed", "schedule"),
              List.of("overlap", "equiv")));
}
