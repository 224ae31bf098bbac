package dev.orbitsrs.server.convert;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import java.util.Locale;

/** The languages in which a system of plain rules can be written. */
public enum Target {
  SRS,
  TPDB,
  ARI,
  GAP,
  MAUDE;

  /** Returns the text of a system, or throws if a rule does not apply alike at every position. */
  public String write(RewritingSystem system) throws InexpressibleException {
    if (system.isPeriodic()) throw new InexpressibleException(this, "a periodic boundary");
    for (Rule rule : system.rules()) requirePlain(rule, system);
    return switch (this) {
      case SRS -> SrsText.of(system);
      case TPDB -> TerminationText.tpdb(system);
      case ARI -> TerminationText.ari(system);
      case GAP -> GapText.of(system);
      case MAUDE -> MaudeText.of(system);
    };
  }

  private void requirePlain(Rule rule, RewritingSystem system) throws InexpressibleException {
    String where =
        switch (rule.placement()) {
          case ANYWHERE -> "";
          case START -> "only at the start";
          case END -> "only at the end";
          case GAPPED -> "across a gap";
          case FIXED -> "only at fixed positions";
        };
    if (where.isEmpty()) return;
    String sides =
        system.alphabet().spell(rule.left()) + " = " + system.alphabet().spell(rule.right());
    throw new InexpressibleException(this, "that '" + sides + "' applies " + where);
  }

  /** Returns the name that {@code --to} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
