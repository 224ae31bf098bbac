package dev.orbitsrs.server.views;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.query.Language;
import dev.orbitsrs.engine.spectrum.UniformState;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.AnswerText;
import dev.orbitsrs.server.answer.Certainty;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.meaning.Question;
import dev.orbitsrs.server.meaning.WordClass;
import dev.orbitsrs.server.questions.Evaluation;
import dev.orbitsrs.server.questions.Evaluators;
import dev.orbitsrs.server.questions.Members;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Chooses and gathers the figures for one answer. */
final class Illustration {
  private static final Set<String> DRAWN_LISTS = Set.of("fidelity", "profile", "spectrum", "sizes");
  private static final BigInteger LARGEST_GRAPH = BigInteger.valueOf(120);
  private static final int LARGEST_MATRIX = 40;
  private static final int LONGEST_LABEL = 24;
  private static final int MOST_SIZES = 200;
  private static final int SAMPLES = 8;

  private final Answer answer;
  private final List<String> ruleNames;
  private final Evaluation evaluation;
  private final Budget budget;
  private final List<Figure> figures = new ArrayList<>();

  Illustration(Answer answer, List<String> ruleNames, Evaluation evaluation) {
    this.answer = answer;
    this.ruleNames = ruleNames;
    this.evaluation = evaluation;
    this.budget = evaluation.budget();
  }

  /** Returns whether a field of an answer becomes a figure. */
  static boolean draws(String name, Value field) {
    return field instanceof Value.Derivation
        || (field instanceof Value.Items && DRAWN_LISTS.contains(name));
  }

  List<Figure> of(Question question) {
    addFromAnswer(question.plain());
    try {
      // Only an exact answer vouches that its set can be built.
      if (answer.certainty() == Certainty.EXACT) addFromSet(question);
    } catch (BudgetExceededException spent) {
      figures.add(
          new Figure.Note(
              "Some pictures are missing", "While they were drawn, " + spent.reason() + "."));
    }
    double[] spectrum = reals(answer.fields().get("spectrum"));
    if (spectrum.length > 0) figures.add(Plots.spectrum(spectrum));
    return figures;
  }

  private void addFromAnswer(Question question) {
    if (answer.fields().get("derivation") instanceof Value.Derivation derivation) {
      if (!derivation.steps().isEmpty()) figures.add(WordFigures.derivation(derivation, ruleNames));
    } else if (question instanceof Question.Partition partition) {
      addFidelities(partition);
    } else if (question instanceof Question.Entropy) {
      double[] profile = reals(answer.fields().get("profile"));
      if (profile.length > 0) figures.add(Plots.entropy(profile));
    } else if (question instanceof Question.ListFirst list) {
      addListed(
          "First words", "By length, and then in the alphabet's order.", list.set().alphabet());
    } else if (question instanceof Question.Sample sample) {
      addListed("Samples", "Drawn independently.", sample.set().alphabet());
    } else if (question instanceof Question.Profile profile) {
      addProfile(profile.set().alphabet());
    } else if (question instanceof Question.Classes) {
      addClassSizes();
    }
  }

  private void addFromSet(Question question) {
    if (question instanceof Question.Count count) {
      if (answer.value() instanceof Value.Infinite) {
        Question first = new Question.ListFirst(SAMPLES, count.set());
        figures.addAll(
            new Illustration(Evaluators.answer(first, evaluation), ruleNames, evaluation)
                .of(first));
      } else {
        addPortrait(count.set());
      }
    }
    if (question instanceof Question.Least least) addPortrait(least.set());
    if (question instanceof Question.Probability probability) addPortrait(probability.set());
    if (question instanceof Question.Minimize minimize) addPortrait(minimize.set());
    if (question instanceof Question.Gap gap) addPortrait(gap.set());
    if (question instanceof Question.Observe observe) addPortrait(observe.set());
    if (question instanceof Question.Entropy entropy) {
      withWords(entropy.set(), language -> addBondDimension(language.words()));
    }
  }

  /** A small set is shown whole, and a large one by its statistics. */
  private void addPortrait(WordClass set) {
    withWords(
        set,
        language -> {
          if (language.words().size(budget).compareTo(LARGEST_GRAPH) <= 0) {
            figures.add(WordFigures.graph(set, language.words(), ruleNames, budget));
            return;
          }
          List<Word> samples = language.sample(SAMPLES, 0, budget);
          figures.add(
              WordFigures.rows("Samples", "Drawn exactly uniformly.", set.alphabet(), samples));
          figures.add(Plots.letterProfile(set.alphabet(), language.profile(budget)));
          addBondDimension(language.words());
        });
  }

  private void withWords(WordClass set, Consumer<Language> draw) {
    Members.of(set, evaluation)
        .words()
        .filter(language -> !language.words().isEmpty())
        .ifPresent(draw);
  }

  private void addBondDimension(WordSet words) {
    if (UniformState.exists(words) && words.maxLength() > 1)
      figures.add(Plots.bondDimension(words));
  }

  private void addListed(String title, String caption, Alphabet alphabet) {
    List<Word> words = new ArrayList<>();
    for (Value item : items(answer.value())) {
      if (item instanceof Value.Spelled spelled) words.add(spelled.word());
    }
    if (!words.isEmpty()) figures.add(WordFigures.rows(title, caption, alphabet, words));
  }

  private void addProfile(Alphabet alphabet) {
    List<Value> positions = items(answer.value());
    double[][] shares = new double[positions.size()][alphabet.size()];
    for (int position = 0; position < shares.length; position++) {
      if (!(positions.get(position) instanceof Value.Fields letters)) continue;
      double[] row = shares[position];
      letters.fields().forEach((letter, share) -> row[alphabet.indexOf(letter)] = real(share));
    }
    if (shares.length > 0) figures.add(Plots.letterProfile(alphabet, shares));
  }

  private void addFidelities(Question.Partition partition) {
    List<Value> rows = items(answer.fields().get("fidelity"));
    if (rows.isEmpty()) return;
    int size = Math.min(rows.size(), LARGEST_MATRIX);
    List<String> labels = new ArrayList<>();
    List<List<@Nullable Double>> values = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      labels.add(
          WordFigures.spell(
              partition.system().alphabet(), partition.words().get(row), LONGEST_LABEL));
      List<@Nullable Double> cells = new ArrayList<>();
      for (Value cell : items(rows.get(row)).subList(0, size)) {
        cells.add(Double.isFinite(real(cell)) ? real(cell) : null);
      }
      values.add(cells);
    }
    String caption = "1 where two words are equivalent, and 0 where they are not.";
    if (size < rows.size()) caption += " Only the first " + size + " words are shown.";
    figures.add(new Figure.Matrix("Fidelity", caption, labels, values));
  }

  private void addClassSizes() {
    List<Value> sizes = items(answer.fields().get("sizes"));
    List<String> columns = List.of("size", "classes", "least");
    List<List<String>> rows = new ArrayList<>();
    for (Value entry : sizes.subList(0, Math.min(sizes.size(), MOST_SIZES))) {
      Map<String, Value> cells = entry instanceof Value.Fields fields ? fields.fields() : Map.of();
      rows.add(
          columns.stream()
              .map(c -> AnswerText.inline(cells.getOrDefault(c, Value.text(""))))
              .toList());
    }
    String caption = "How many classes have each size, and the least word of the largest.";
    if (rows.size() < sizes.size())
      caption += " Only the " + rows.size() + " largest sizes are shown.";
    if (!rows.isEmpty()) figures.add(new Figure.Table("Sizes", caption, columns, rows));
  }

  private static List<Value> items(@Nullable Value value) {
    return value instanceof Value.Items list ? list.items() : List.of();
  }

  private static double[] reals(@Nullable Value value) {
    return items(value).stream().mapToDouble(Illustration::real).toArray();
  }

  private static double real(Value value) {
    if (value instanceof Value.Decimal decimal) return decimal.number().doubleValue();
    return value instanceof Value.Real real ? real.number() : Double.NaN;
  }
}
