package dev.orbitsrs.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.engine.oracle.Enumeration;
import dev.orbitsrs.engine.oracle.Systems;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RewritingSystemTest {
  @Property(tries = 500, seed = "1")
  void placesAndSitesGiveTheEdgesThatEnumerationFinds(@ForAll long seed) {
    Random random = new Random(seed);
    RewritingSystem system = Systems.anyForm(random);
    Word word = Systems.word(random, system, random.nextInt(9));
    List<Word> found = new ArrayList<>();
    for (Rule rule : system.rules()) {
      for (int place = 0; place < system.places(rule, word.length()); place++) {
        int[] sites = system.sites(rule, place, word.length());
        if (written(word, sites, rule.left()).equals(word))
          found.add(written(word, sites, rule.right()));
        if (written(word, sites, rule.right()).equals(word))
          found.add(written(word, sites, rule.left()));
      }
    }
    assertThat(found).containsExactlyInAnyOrderElementsOf(Enumeration.neighbours(system, word));
  }

  private static Word written(Word word, int[] sites, Word side) {
    int[] letters = word.toArray();
    for (int k = 0; k < sites.length; k++) letters[sites[k]] = side.letter(k);
    return Word.of(letters);
  }
}
