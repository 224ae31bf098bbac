package dev.orbitsrs.engine.quantum;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.spectrum.ClassGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Predicate;

/** What a schedule made of a word: a unit vector over the word's class. */
public final class PreparedState {
  /** A complex number. */
  public record Amplitude(double real, double imaginary) {
    static final Amplitude ZERO = new Amplitude(0, 0);

    Amplitude plus(Amplitude other) {
      return new Amplitude(real + other.real, imaginary + other.imaginary);
    }

    Amplitude times(Amplitude other) {
      return new Amplitude(
          real * other.real - imaginary * other.imaginary,
          real * other.imaginary + imaginary * other.real);
    }

    Amplitude conjugate() {
      return new Amplitude(real, -imaginary);
    }

    double squared() {
      return real * real + imaginary * imaginary;
    }
  }

  private final Alphabet alphabet;
  private final ClassGraph graph;
  private final Schedule schedule;
  private final double[] amplitudes;
  private final double dirichletEnergy;

  /** The words on which the state should be uniform: all, unless it is postselected. */
  private final BitSet target;

  PreparedState(
      Alphabet alphabet, ClassGraph graph, Schedule schedule, double[] amplitudes, double energy) {
    this.alphabet = alphabet;
    this.graph = graph;
    this.schedule = schedule;
    this.amplitudes = amplitudes;
    dirichletEnergy = energy;
    target = new BitSet();
    target.set(0, graph.size());
  }

  /** Returns the schedule that made this state. */
  public Schedule schedule() {
    return schedule;
  }

  /** Returns the squared overlap with the orbit state, or with its postselected part. */
  public double fidelity() {
    return Math.min(1, sum().squared() / size());
  }

  /** Returns the expectation of the Laplacian, before any postselection. */
  public double dirichletEnergy() {
    return dirichletEnergy;
  }

  /** Returns a word's amplitude. */
  public Amplitude amplitude(Word word) {
    int vertex = graph.vertex(word);
    return vertex < 0 ? Amplitude.ZERO : at(vertex);
  }

  /**
   * Returns the state that is left when a measurement has found the word to pass a filter; nothing
   * if that never happens.
   */
  public Optional<PreparedState> postselect(Predicate<Word> filter, Budget budget) {
    PreparedState kept =
        new PreparedState(alphabet, graph, schedule, amplitudes.clone(), dirichletEnergy);
    double probability = 0;
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      if (vertex % 256 == 0) budget.poll();
      if (target.get(vertex) && filter.test(graph.word(vertex))) {
        probability += at(vertex).squared();
      } else {
        kept.target.clear(vertex);
        Arrays.fill(kept.amplitudes, 2 * vertex, 2 * vertex + 2, 0);
      }
    }
    if (probability == 0) return Optional.empty();
    for (int i = 0; i < amplitudes.length; i++) kept.amplitudes[i] /= Math.sqrt(probability);
    return Optional.of(kept);
  }

  /** Returns the memory that the state takes beside its class. */
  public long bytes() {
    return graph.bytes() + 8L * amplitudes.length;
  }

  /** The number of words on which the state should be uniform. */
  int size() {
    return target.cardinality();
  }

  /** The number of all words of this length, which may be infinite as a double. */
  double allWords() {
    return Math.pow(alphabet.size(), graph.word(0).length());
  }

  Amplitude sum() {
    Amplitude sum = Amplitude.ZERO;
    for (int vertex = 0; vertex < graph.size(); vertex++) sum = sum.plus(at(vertex));
    return sum;
  }

  Amplitude at(int vertex) {
    return new Amplitude(amplitudes[2 * vertex], amplitudes[2 * vertex + 1]);
  }

  /** For each word, its vertex in another state, or -1. Letters are matched by name. */
  int[] verticesIn(PreparedState other, Budget budget) {
    int[] translation = alphabet.names().stream().mapToInt(other.alphabet::indexOf).toArray();
    int[] vertices = new int[graph.size()];
    for (int vertex = 0; vertex < vertices.length; vertex++) {
      if (vertex % 256 == 0) budget.poll();
      int[] letters = graph.word(vertex).toArray();
      Arrays.setAll(letters, i -> translation[letters[i]]);
      boolean spelled = target.get(vertex) && Arrays.stream(letters).allMatch(l -> l >= 0);
      int found = spelled ? other.graph.vertex(Word.of(letters)) : -1;
      vertices[vertex] = found >= 0 && other.target.get(found) ? found : -1;
    }
    return vertices;
  }
}
