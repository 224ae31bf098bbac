package dev.orbitsrs.engine.lengths;

import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;

/** A rule in one direction. */
record Move(Rule rule, Word from, Word to) {
  Rule.Placement placement() {
    return rule.placement();
  }

  /** Returns how many letters the move adds; fewer than none, if it shortens. */
  int growth() {
    return to.length() - from.length();
  }

  /** Returns whether the move rewrites letters that need not be neighbours. */
  boolean isScattered() {
    return placement() == Rule.Placement.GAPPED || placement() == Rule.Placement.FIXED;
  }
}
