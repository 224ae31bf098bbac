package dev.orbitsrs.engine.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TiltTest {
  @Test
  void itHoldsWhileTheStateSpreadsAndEndsOnceTheStateIsNearlyFlat() {
    Tilt tilt = new Tilt();
    double first = tilt.mu();
    tilt.after(-4, 1);
    tilt.after(-5, 1);
    assertThat(tilt.mu()).isEqualTo(first);
    tilt.after(-5.001, 1);
    assertThat(tilt.mu()).isStrictlyBetween(0.0, first);
    tilt.after(-1, 0.001);
    assertThat(tilt.mu()).isZero();
  }

  @Test
  void itEndsThoughTheEnergiesNeverSettle() {
    Tilt tilt = new Tilt();
    for (int span = 0; span < 100; span++) tilt.after(-4 - span % 2, 1);
    assertThat(tilt.mu()).isZero();
  }
}
