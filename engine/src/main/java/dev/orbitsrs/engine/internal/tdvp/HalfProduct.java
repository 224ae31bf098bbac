package dev.orbitsrs.engine.internal.tdvp;

import dev.orbitsrs.engine.internal.mps.Blocks;
import dev.orbitsrs.engine.internal.mps.SiteTensor;
import dev.orbitsrs.engine.internal.mps.Stacks;
import java.util.ArrayList;
import java.util.List;

/**
 * The left part of the Laplacian applied to a site, with the right channel left open:
 *
 * <pre>left(l', v, l) · operator(v, s', s, w) · site(l, s, r) → (l' s', w, r)</pre>
 */
record HalfProduct(Environment left, MpoSite operator, SiteTensor site) {
  /** The result for one channel: the rows of a stack by the columns of a right sector. */
  static final class Part {
    final int channel;
    final int ket;
    final double[] matrix;

    Part(int channel, int ket, double[] matrix) {
      this.channel = channel;
      this.ket = ket;
      this.matrix = matrix;
    }
  }

  /** Returns the parts of one stack of bra rows that are not empty, but for one channel. */
  List<Part> parts(Stacks stacks, int stack, int skippedChannel) {
    List<Part> parts = new ArrayList<>();
    Part[] byChannel = new Part[operator.rightChannels()];
    for (int slot = stacks.firstSlot(stack); slot >= 0; slot = stacks.nextSlot(slot)) {
      int bra = slot / site.letters();
      for (MpoSite.Bundle bundle : operator.bundles(slot % site.letters())) {
        if (bundle.to() == skippedChannel) continue;
        for (MpoSite.Entry entry : bundle.entries()) {
          int ket = left.ket(bra, entry.from());
          int target = ket < 0 ? -1 : site.target(ket, entry.ket());
          if (target < 0) continue;
          int columns = site.right().dimension(target);
          Part part = byChannel[bundle.to()];
          if (part == null) {
            part = new Part(bundle.to(), target, new double[stacks.height(stack) * columns]);
            byChannel[bundle.to()] = part;
            parts.add(part);
          }
          add(entry, bra, ket, part.matrix, stacks.firstRow(slot) * columns, columns);
        }
      }
    }
    return parts;
  }

  private void add(MpoSite.Entry entry, int bra, int ket, double[] sum, int at, int columns) {
    int rows = site.left().dimension(bra);
    int atLeft = left.offset(bra, entry.from());
    int atSite = site.offset(ket, entry.ket());
    if (atLeft == Environment.IDENTITY) {
      Blocks.add(entry.weight(), site.data(), atSite, sum, at, rows * columns);
    } else {
      int inner = site.left().dimension(ket);
      Blocks.multiply(
          entry.weight(), left.data(), atLeft, site.data(), atSite, sum, at, rows, columns, inner);
    }
  }

  /** Returns roughly how many multiplications all stacks take together. */
  long cost() {
    long entriesPerLetter = operator.entries().size() / site.letters();
    return entriesPerLetter * site.data().length * site.left().largest();
  }
}
