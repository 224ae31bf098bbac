package dev.orbitsrs.engine.spectrum;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.internal.graph.Components;
import java.math.BigInteger;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The words of a set as vertices, numbered in dictionary order, with an edge for each rule and
 * position that turns one of them into another. Two words may share several edges. The Laplacian
 * ignores their direction, also in a forward system.
 */
public final class ClassGraph {
  /** The most words that a graph can number. */
  public static final int MAX_WORDS = 1 << 30;

  /**
   * One use of a rule, left to right.
   *
   * @param from the vertex that holds the rule's left side
   * @param to the vertex that holds its right side
   * @param rule the rule's index in its system
   * @param position where the rule's first letter stands, from 0
   */
  public record Edge(int from, int to, int rule, int position) {}

  private final Ranking ranking;
  private final EdgeRuns runs;

  private ClassGraph(Ranking ranking, EdgeRuns runs) {
    this.ranking = ranking;
    this.runs = runs;
  }

  /**
   * Returns the graph on a class or on any other set. Rules may change length; an edge that leaves
   * the set is left out.
   *
   * @throws IllegalArgumentException if the set has more than {@link #MAX_WORDS} words
   */
  public static ClassGraph of(RewritingSystem system, WordSet words, Budget budget) {
    if (words.size(budget).compareTo(BigInteger.valueOf(MAX_WORDS)) > 0) {
      throw new IllegalArgumentException("a graph holds at most " + MAX_WORDS + " words");
    }
    try (Budget.Lease lease = budget.lease()) {
      lease.add(words.bytes());
      Ranking ranking = new Ranking(words);
      return new ClassGraph(ranking, new EdgeSearch(system, words, ranking, budget, lease).run());
    }
  }

  /** Returns the number of vertices. */
  public int size() {
    return ranking.size();
  }

  /** Returns the word at a vertex. */
  public Word word(int vertex) {
    return ranking.word(Objects.checkIndex(vertex, size()));
  }

  /** Returns a word's vertex, or -1. */
  public int vertex(Word word) {
    return ranking.rank(word);
  }

  /** Returns the number of edges. */
  public long edgeCount() {
    return IntStream.range(0, runs.size()).mapToLong(runs::length).sum();
  }

  /** Returns the edges, in an order that depends only on the system and the set. */
  public Stream<Edge> edges() {
    return IntStream.range(0, runs.size())
        .boxed()
        .flatMap(run -> IntStream.range(0, runs.length(run)).mapToObj(k -> runs.edge(run, k)));
  }

  /** Returns the memory that the graph takes beside its set. */
  public long bytes() {
    return runs.bytes() + ranking.bytes();
  }

  /** Adds 𝓛·vector to {@code result}, and returns ⟨vector|𝓛|vector⟩. */
  double addLaplacian(double[] vector, double[] result, Budget budget) {
    double energy = 0;
    for (int run = 0; run < runs.size(); run++) {
      if ((run & 0xFFFF) == 0) budget.poll();
      int from = runs.from(run);
      int to = runs.to(run);
      for (int k = 0, length = runs.length(run); k < length; k++) {
        double difference = vector[from + k] - vector[to + k];
        result[from + k] += difference;
        result[to + k] -= difference;
        energy += difference * difference;
      }
    }
    return energy;
  }

  /** The connected components of the vertices. */
  Components components(Budget budget) {
    Components components = new Components(size());
    for (int run = 0; run < runs.size(); run++) {
      if ((run & 0xFFF) == 0) budget.poll();
      for (int k = 0; k < runs.length(run); k++) {
        components.join(runs.from(run) + k, runs.to(run) + k);
      }
    }
    return components;
  }
}
