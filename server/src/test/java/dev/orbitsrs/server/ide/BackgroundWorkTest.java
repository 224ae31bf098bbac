package dev.orbitsrs.server.ide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.grammar.syntax.Range;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class BackgroundWorkTest {
  private static final String SWAP = "rule swap: ab = ba\nsystem Other { aa = bb }\ncount aabb\n";

  @Test
  void aSecondHoverAndAWordOfACachedClassBuildNothing() {
    String text = "ab = ba\nequiv aabb, abab";
    try (Desk desk = new Desk(text)) {
      assertThat(desk.hover(text.indexOf("aabb"))).contains("6 words");
      long builds = builds(desk);
      assertThat(builds).isPositive();
      assertThat(desk.hover(text.indexOf("aabb"))).contains("6 words");
      assertThat(desk.hover(text.indexOf("abab"))).contains("6 words");
      assertThat(builds(desk)).isEqualTo(builds);

      desk.act(OpenDocument::clearCache);
      assertThat(desk.hover(text.indexOf("abab"))).contains("6 words");
      assertThat(builds(desk)).isGreaterThan(builds);
    }
  }

  @Test
  void anEditThatKeepsTheMeaningRecomputesNothing() {
    try (Desk desk = new Desk(SWAP)) {
      Run run = desk.settled(0).run();
      for (String text :
          List.of(
              "# a comment\n" + SWAP,
              SWAP.replace("swap:", "flip:"),
              SWAP.replace("aa = bb", "aa = cc"),
              SWAP.replace("aabb", "a^2 b b expect 6"))) {
        desk.edit(text);
        assertThat(desk.topic(0).run()).isSameAs(run);
        assertThat(desk.lens(0)).startsWith("6 words");
      }
    }
  }

  @Test
  void anEditThatChangesTheMeaningHidesTheAnswerAtOnce() {
    try (Desk desk = new Desk(SWAP)) {
      desk.settled(0);
      Optional<String> hint =
          desk.get(
              open -> {
                open.edit(2, SWAP.replace("ab = ba", "aab = baa"));
                return Captions.hint(open.standings().get(0));
              });
      assertThat(hint).isEmpty();
      desk.settled(0);
      assertThat(desk.lens(0)).startsWith("3 words");
    }
  }

  @Test
  void onlyAnEditToItsMeaningCancelsARun() {
    try (Desk desk = new Desk(Desk.HARD)) {
      Run run = desk.click(0);
      desk.edit("# comment\n" + Desk.HARD);
      assertThat(desk.isPending(run)).isTrue();
      desk.edit(Desk.HARD.replace("a^200", "a^2"));
      assertThat(desk.isPending(run)).isFalse();
    }
  }

  @Test
  void aHalfTypedLineNeitherCancelsAClickedRunNorLosesALens() {
    try (Desk desk = new Desk(Desk.HARD)) {
      Run run = desk.click(0);
      desk.edit(Desk.HARD.strip() + " where");
      assertThat(desk.lens(0)).contains("error");
      desk.edit(Desk.HARD);
      assertThat(desk.topic(0).run()).isSameAs(run);
      assertThat(desk.isPending(run)).isTrue();
    }
  }

  @Test
  void hardQuestionsDoNotStarveACheapOne() {
    String hard = Desk.HARD + "count a^201 in Hard\ncount a^202 in Hard\n";
    try (Desk desk = new Desk(hard + "count aa in Hard")) {
      desk.settled(3);
      assertThat(desk.lens(3)).startsWith("3 words");
      assertThat(desk.lens(2)).isEqualTo("Running… · Stop");
    }
  }

  @Test
  void visibleLinesGoFirst() {
    String text = "count aa in Hard\n" + Desk.HARD + "count a^201 in Hard";
    try (Desk desk = new Desk("")) {
      desk.act(
          open -> {
            open.edit(2, text);
            open.look(new Range(text.length(), text.length()));
          });
      // The first to start keeps the slow lane; the others get a slice each, and the last ends.
      desk.settled(0);
      assertThat(desk.<List<Run>>get(OpenDocument::underWay)).containsExactly(desk.topic(2).run());
    }
  }

  @Test
  void aQuestionPastTheShortLimitShowsABoundAndGoesOnUntilStopped() {
    try (Desk desk = new Desk(Desk.HARD, Duration.ofMillis(50))) {
      desk.settled(0);
      assertThat(desk.lens(0)).matches("At least .* · Go on");
      Run run = desk.click(0);
      assertThat(desk.lens(0)).isEqualTo("Running… · Stop");
      desk.act(open -> run.stop());
      assertThat(desk.settled(0).state()).isEqualTo(Standing.State.UNKNOWN);
      assertThat(desk.lens(0)).matches("At least .* · stopped · Go on");

      desk.edit(Desk.HARD + "# still stopped");
      assertThat(desk.topic(0).isPending()).isFalse();
    }
  }

  @Test
  void goingOnWithOneQuestionAlsoSettlesTheOthersAboutItsClass() {
    String text = "aaaa = baba = bbbb\nword u = a^40\ncount u\nleast u";
    try (Desk desk = new Desk(text, Duration.ofNanos(1))) {
      assertThat(desk.settled(0).state()).isEqualTo(Standing.State.UNKNOWN);
      assertThat(desk.settled(2).state()).isEqualTo(Standing.State.UNKNOWN);
      desk.click(2);
      desk.settled(2);
      assertThat(desk.settled(0).state()).isEqualTo(Standing.State.ANSWERED);
    }
  }

  @Test
  void runningOutOfMemoryEndsOneQuestion() {
    try (Desk desk = new Desk("")) {
      desk.configure(new Settings(Duration.ofMinutes(1), Duration.ZERO, 4 << 20, 1));
      desk.edit(Desk.HARD);
      desk.settled(0);
      assertThat(desk.lens(0)).contains("out of memory");
      desk.edit(Desk.HARD + "count aa in Hard");
      desk.settled(1);
      assertThat(desk.lens(1)).startsWith("3 words");
    }
  }

  @Test
  void annealingAndEquivalenceWaitForAClick() {
    try (Desk desk =
        new Desk("ab = ba\ncount ab using anneal expect 2\nequiv ab, ba\nequiv ab, aa expect")) {
      desk.settleAll();
      assertThat(desk.topic(0).run()).isNull();
      assertThat(desk.topic(1).run()).isNull();
      assertThat(desk.topic(2).state()).isEqualTo(Standing.State.FAILED);
      assertThat(List.of(desk.lens(0), desk.lens(1), desk.lens(2)))
          .containsExactly("Anneal", "Are these equivalent?", "Are these equivalent?");
      desk.click(2);
      assertThat(desk.lens(2)).startsWith("Not equivalent");
    }
  }

  @Test
  void nothingRunsByItselfWithoutAShortLimit() {
    try (Desk desk = new Desk(SWAP, Duration.ZERO)) {
      assertThat(desk.lens(0)).isEqualTo("Answer");
      desk.configure(Settings.DEFAULT);
      desk.settled(0);
      assertThat(desk.lens(0)).startsWith("6 words");
    }
  }

  private static long builds(Desk desk) {
    return desk.get(open -> open.cache().builds());
  }
}
