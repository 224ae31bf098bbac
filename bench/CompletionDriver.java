package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import java.util.List;

/**
 * Completes aaaa = baba = bbbb under shortlex for words of a given length, for completion.py. No
 * question runs one completion alone to a fixed length, so this sits inside the engine's package.
 * It prints the seconds taken, then the rules.
 */
public final class CompletionDriver {
  private CompletionDriver() {}

  public static void main(String[] arguments) {
    int length = Integer.parseInt(arguments[0]);
    Alphabet alphabet = Alphabet.of("a", "b");
    Word middle = alphabet.word("baba");
    List<Rule> rules =
        List.of(Rule.of(alphabet.word("aaaa"), middle), Rule.of(middle, alphabet.word("bbbb")));

    long start = System.nanoTime();
    Completion completion = new Completions(RewritingSystem.of(alphabet, rules)).get(0);
    try (Effort effort = Effort.unsliced(Budget.unlimited())) {
      while (!completion.decides(length)) completion.step(effort);
    }
    System.out.println((System.nanoTime() - start) / 1e9);

    for (Lemma rule : completion.rules()) {
      if (rule.left.length > length) continue;
      System.out.println(
          alphabet.spell(Word.of(rule.left)) + " " + alphabet.spell(Word.of(rule.right)));
    }
  }
}
