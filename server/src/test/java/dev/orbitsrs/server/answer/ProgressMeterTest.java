package dev.orbitsrs.server.answer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.engine.Progress;
import java.util.Map;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class ProgressMeterTest {
  @Test
  void aReadingTellsTheStageItsShareAndTheTimeLeft() {
    assertThat(text(0.4, OptionalLong.of(18))).isEqualTo("annealing, 40%, about 18 s left");
    assertThat(text(0.4, OptionalLong.of(170))).endsWith("about 3 min left");
    assertThat(text(0.4, OptionalLong.of(10_000))).endsWith("about 3 h left");
    assertThat(text(Double.NaN, OptionalLong.empty())).isEqualTo("annealing");
  }

  @Test
  void aNewStageHasNoEstimateYet() {
    ProgressMeter meter = new ProgressMeter();
    meter.accept(new Progress("saturation", 0.5, Map.of()));
    meter.accept(new Progress("annealing", 0.6, Map.of()));
    assertThat(meter.reading().orElseThrow().text()).isEqualTo("annealing, 60%");
  }

  private static String text(double share, OptionalLong secondsLeft) {
    return new ProgressMeter.Reading(new Progress("annealing", share, Map.of()), secondsLeft)
        .text();
  }
}
