package dev.orbitsrs.engine.internal.tdvp;

import dev.orbitsrs.engine.internal.graph.Components;
import dev.orbitsrs.engine.internal.mps.Bond;
import dev.orbitsrs.engine.internal.mps.Stacks;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sorts the basis of a bond into fragments, each spanned by prefixes that the rules connect without
 * crossing the bond.
 *
 * <p>A class is a union of products of such fragments. While no basis vector straddles two of them,
 * projecting on the bases keeps every class apart: the entries that would leak stay exactly zero,
 * whatever the step and the truncation.
 */
final class Fragments {
  /** The one fragment of the empty prefix. */
  static final Fragments EDGE = new Fragments(new int[][] {{0}}, 1);

  private final int[][] labels;
  private final int count;

  /** Takes the fragment of each vector of each sector, and the number of fragments. */
  Fragments(int[][] labels, int count) {
    this.labels = labels;
    this.count = count;
  }

  /** Returns the rows of each stack as one group. */
  static List<List<int[]>> mixed(Stacks stacks) {
    return IntStream.range(0, stacks.count())
        .mapToObj(stack -> List.of(IntStream.range(0, stacks.height(stack)).toArray()))
        .toList();
  }

  /** Returns the rows of each stack, grouped by the fragments of the next bond. */
  List<List<int[]>> extended(Environment left, MpoSite operator, Stacks stacks) {
    int letters = stacks.letters();
    Components components = new Components(count * letters);
    for (MpoSite.Entry entry : operator.entries()) {
      if (entry.to() == left.ended() && entry.from() != left.ended()) {
        join(left, entry, letters, components);
      }
    }
    int[] joined = components.labels();
    List<List<int[]>> groups = new ArrayList<>();
    for (int stack = 0; stack < stacks.count(); stack++) {
      var rows = new Int2ObjectLinkedOpenHashMap<IntArrayList>();
      for (int slot = stacks.firstSlot(stack); slot >= 0; slot = stacks.nextSlot(slot)) {
        int row = stacks.firstRow(slot);
        for (int label : labels[slot / letters]) {
          int fragment = joined[label * letters + slot % letters];
          rows.computeIfAbsent(fragment, unseen -> new IntArrayList()).add(row++);
        }
      }
      groups.add(rows.values().stream().map(IntArrayList::toIntArray).toList());
    }
    return groups;
  }

  /** Joins the pairs of a fragment and a letter between which the last letter of a term acts. */
  private void join(Environment left, MpoSite.Entry entry, int letters, Components components) {
    Bond bond = left.bond();
    double[] data = left.data();
    for (int bra = 0; bra < bond.sectors(); bra++) {
      int ket = left.ket(bra, entry.from());
      if (ket < 0) continue;
      int at = left.offset(bra, entry.from());
      for (int label : labels[bra]) {
        int member = label * letters + entry.bra();
        if (at == Environment.IDENTITY) {
          components.join(member, label * letters + entry.ket());
          continue;
        }
        for (int other : labels[ket]) {
          if (data[at++] != 0) components.join(member, other * letters + entry.ket());
        }
      }
    }
  }
}
