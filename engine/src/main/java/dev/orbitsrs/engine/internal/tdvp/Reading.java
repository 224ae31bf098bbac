package dev.orbitsrs.engine.internal.tdvp;

import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.internal.mps.ChargeTable;
import java.util.ArrayList;
import java.util.List;

/** An operator, the charges and the start word, as read in one direction. */
record Reading(List<MpoSite> operator, ChargeTable charges, Word word) {
  Reading mirrored() {
    List<MpoSite> turned = new ArrayList<>();
    int[] reversed = new int[word.length()];
    for (int site = word.length() - 1; site >= 0; site--) {
      reversed[turned.size()] = word.letter(site);
      turned.add(operator.get(site).mirrored());
    }
    return new Reading(turned, charges.mirrored(), Word.of(reversed));
  }

  Reading with(MpoSite[] newOperator) {
    return new Reading(List.of(newOperator), charges, word);
  }

  long bytes() {
    return operator.stream().mapToLong(MpoSite::bytes).sum();
  }
}
