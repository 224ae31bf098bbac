import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.OrbitState;
import dev.orbitsrs.engine.exact.Saturation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Times the engine on the paper's system in a JVM that has compiled it.
 *
 * <p>{@code count WORD} prints the size and the median seconds of a count from empty tables. {@code
 * edit WORD} prints the mean seconds of a first count, and of the count after one letter changed.
 */
final class WarmCount {
  private static final Alphabet LETTERS = Alphabet.of("a", "b");
  private static final RewritingSystem SYSTEM =
      RewritingSystem.of(LETTERS, List.of(rule("aaaa", "baba"), rule("baba", "bbbb")));
  private static final double WARM_UP_SECONDS = 3;

  private WarmCount() {}

  public static void main(String[] arguments) {
    Word word = LETTERS.word(arguments[1]);
    for (double spent = 0; spent < WARM_UP_SECONDS; ) spent += time(new Saturation(SYSTEM), word);
    if (arguments[0].equals("count")) count(word);
    else edit(word);
  }

  private static void count(Word word) {
    double[] times = new double[21];
    Arrays.setAll(times, run -> time(new Saturation(SYSTEM), word));
    Arrays.sort(times);
    BigInteger size = OrbitState.of(SYSTEM, word, Budget.unlimited()).size();
    System.out.println(size + " " + times[times.length / 2]);
  }

  /** Each position starts from the tables of the first word alone. */
  private static void edit(Word word) {
    double first = 0;
    double again = 0;
    for (int position = 0; position < word.length(); position++) {
      int[] letters = word.toArray();
      letters[position] = 1 - letters[position];
      Saturation tables = new Saturation(SYSTEM);
      first += time(tables, word);
      again += time(tables, Word.of(letters));
    }
    System.out.println(first / word.length() + " " + again / word.length());
  }

  private static double time(Saturation tables, Word word) {
    long start = System.nanoTime();
    tables.orbit(word, Budget.unlimited()).wholeClass();
    return (System.nanoTime() - start) / 1e9;
  }

  private static Rule rule(String left, String right) {
    return Rule.of(LETTERS.word(left), LETTERS.word(right));
  }
}
