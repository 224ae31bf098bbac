package dev.orbitsrs.engine.oracle;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Systems for tests: written out, or drawn from a seeded source. */
public final class Systems {
  /** The paper's system. */
  public static final RewritingSystem BENCHMARK = of("ab", "aaaa=baba", "baba=bbbb");

  private Systems() {}

  /** Each character is a letter; a rule is {@code ab=ba} or, directed, {@code ab>ba}. */
  public static RewritingSystem of(String letters, String... rules) {
    Alphabet alphabet = Alphabet.of(letters.split("", letters.length()));
    List<Rule> read = new ArrayList<>();
    for (String text : rules) {
      String[] sides = text.split("[=>]", -1);
      Rule rule = Rule.of(alphabet.word(sides[0]), alphabet.word(sides[1]));
      read.add(text.contains(">") ? rule.directed() : rule);
    }
    return RewritingSystem.of(alphabet, read);
  }

  /** Plain rules that keep length, on two or three letters. */
  public static RewritingSystem plain(Random random) {
    int letters = 2 + random.nextInt(2);
    return system(random, letters, () -> plainRule(random, letters));
  }

  /** Every form of rule that keeps length; a quarter of the systems are periodic. */
  public static RewritingSystem anyForm(Random random) {
    int letters = 2 + random.nextInt(2);
    RewritingSystem system = system(random, letters, () -> anyRule(random, letters));
    return random.nextInt(4) == 0 ? system.periodic() : system;
  }

  /** Plain rules with sides of up to three letters each, the empty word among them. */
  public static RewritingSystem changingLength(Random random) {
    int letters = 2 + random.nextInt(2);
    Supplier<Word> side = () -> word(random, letters, random.nextInt(4));
    return system(random, letters, () -> Rule.of(side.get(), side.get()));
  }

  /** A uniformly drawn word. */
  public static Word word(Random random, RewritingSystem system, int length) {
    return word(random, system.alphabet().size(), length);
  }

  private static Word word(Random random, int letters, int length) {
    return Word.of(random.ints(length, 0, letters).toArray());
  }

  /** One to four rules with unequal sides; about half are directed, for {@code forward()}. */
  private static RewritingSystem system(Random random, int letters, Supplier<Rule> source) {
    List<Rule> rules = new ArrayList<>();
    for (int wanted = 1 + random.nextInt(4); rules.size() < wanted; ) {
      Rule rule = source.get();
      if (!rule.left().equals(rule.right()))
        rules.add(random.nextBoolean() ? rule.directed() : rule);
    }
    return RewritingSystem.of(Alphabet.of(List.of("a", "b", "c").subList(0, letters)), rules);
  }

  private static Rule plainRule(Random random, int letters) {
    int length = random.nextInt(20) == 0 ? 1 : 2 + random.nextInt(3);
    return Rule.of(word(random, letters, length), word(random, letters, length));
  }

  private static Rule anyRule(Random random, int letters) {
    Rule plain = plainRule(random, letters);
    int[] offsets = new int[plain.left().length()];
    return switch (random.nextInt(6)) {
      case 0 -> Rule.atStart(plain.left(), plain.right());
      case 1 -> Rule.atEnd(plain.left(), plain.right());
      case 2 -> {
        for (int k = 1; k < offsets.length; k++)
          offsets[k] = offsets[k - 1] + 1 + random.nextInt(3);
        yield Rule.gapped(plain.left(), plain.right(), offsets);
      }
      case 3 ->
          Rule.fixed(
              plain.left(),
              plain.right(),
              random.ints(-3, 6).distinct().limit(offsets.length).toArray());
      default -> plain;
    };
  }
}
