package dev.orbitsrs.engine.internal.tdvp;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.internal.mps.Blocks;
import dev.orbitsrs.engine.internal.mps.Bond;
import dev.orbitsrs.engine.internal.mps.ChargeTable;
import dev.orbitsrs.engine.internal.mps.SiteTensor;
import java.util.Arrays;

/**
 * The centre of a state on its way from one site to the next.
 *
 * @param tensor the matrix, as a site with one letter
 */
record BondMatrix(SiteTensor tensor) {
  /** isometry(l s, k) · centre(l s, r) → bond(k, r), scaled to norm 1. */
  static BondMatrix between(SiteTensor isometry, SiteTensor centre, Budget budget) {
    Bond kept = isometry.right();
    int[] targets = new int[kept.sectors()];
    Arrays.setAll(targets, k -> centre.stacks().target(isometry.stacks().firstSlot(k)));
    SiteTensor bond = new SiteTensor(kept, 1, targets, centre.right(), budget);
    for (int k = 0; k < targets.length; k++) {
      if (targets[k] < 0) continue;
      Blocks.transposeMultiply(
          1,
          isometry.data(),
          isometry.start(k),
          centre.data(),
          centre.start(targets[k]),
          bond.data(),
          bond.offset(k, 0),
          kept.dimension(k),
          centre.right().dimension(targets[k]),
          isometry.stacks().height(k));
    }
    Blocks.normalise(bond.data());
    return new BondMatrix(bond);
  }

  /** bond(k, l) · next(l, s, r) → centre(k, s, r), where next stands at a site. */
  SiteTensor times(SiteTensor next, ChargeTable charges, int site, Budget budget) {
    Bond kept = tensor.left();
    SiteTensor centre =
        SiteTensor.allowed(kept, next.letters(), next.right(), charges, site, budget);
    for (int k = 0; k < kept.sectors(); k++) {
      int sector = tensor.target(k, 0);
      for (int letter = 0; sector >= 0 && letter < next.letters(); letter++) {
        int target = next.target(sector, letter);
        if (target < 0) continue;
        Blocks.multiply(
            1,
            tensor.data(),
            tensor.offset(k, 0),
            next.data(),
            next.offset(sector, letter),
            centre.data(),
            centre.offset(k, letter),
            kept.dimension(k),
            next.right().dimension(target),
            next.left().dimension(sector));
      }
    }
    return centre;
  }
}
