package dev.orbitsrs.engine.internal.tdvp;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Builds the rewriting Laplacian, Σ (|u⟩−|v⟩)(⟨u|−⟨v|) over each rule u = v and place, as a matrix
 * product operator.
 *
 * <p>Each term is a string of one-site operators. Strings that begin alike share channels, as in a
 * trie; then, from the right, channels whose futures are proportional are merged.
 */
final class LaplacianMpo {
  /** The channel, at every bond, of the terms that have not begun. */
  static final int BEFORE = 0;

  /** The channel, at every bond, of the terms that have ended. */
  static final int AFTER = 1;

  private static final int UNTOUCHED = -1;
  private static final int BYTES_PER_STEP = 160;

  /** The operator |bra⟩⟨ket|, or the identity, and the channel at its other end. */
  private record Step(int bra, int ket, int channel) {}

  /** A trie channel is {@code factor} times a merged one. */
  private record Merged(int channel, double factor) {}

  private static final Comparator<Step> ORDER =
      Comparator.comparingInt(Step::channel)
          .thenComparingInt(Step::bra)
          .thenComparingInt(Step::ket);

  /** The trie at one site. The steps of both maps name the channel that they come from. */
  private static final class Layer {
    final Map<Step, Integer> children = new HashMap<>();
    final Map<Step, Double> endings = new HashMap<>();
  }

  private final int letters;
  private final Layer[] layers;
  private final Budget budget;
  private final Budget.Lease lease;

  private LaplacianMpo(int letters, int length, Budget budget, Budget.Lease lease) {
    this.letters = letters;
    this.layers = new Layer[length];
    this.budget = budget;
    this.lease = lease;
    Arrays.setAll(layers, site -> new Layer());
  }

  /**
   * Returns the sites of 𝓛 − tilt·D on words of a length, where D is the diagonal of 𝓛. Every
   * rule must keep length.
   */
  static MpoSite[] of(RewritingSystem system, int length, double tilt, Budget budget) {
    try (Budget.Lease lease = budget.lease()) {
      LaplacianMpo mpo = new LaplacianMpo(system.alphabet().size(), length, budget, lease);
      for (Rule rule : system.rules()) {
        if (rule.left().equals(rule.right())) continue;
        for (int place = system.places(rule, length) - 1; place >= 0; place--) {
          budget.poll();
          int[] sites = system.sites(rule, place, length);
          mpo.insert(sites, rule.left(), rule.left(), 1 - tilt);
          mpo.insert(sites, rule.right(), rule.right(), 1 - tilt);
          mpo.insert(sites, rule.left(), rule.right(), -1);
          mpo.insert(sites, rule.right(), rule.left(), -1);
        }
      }
      return mpo.merged();
    }
  }

  private void insert(int[] sites, Word bra, Word ket, double weight) {
    int first = Arrays.stream(sites).min().orElseThrow();
    int[] indices = new int[Arrays.stream(sites).max().orElseThrow() - first + 1];
    Arrays.fill(indices, UNTOUCHED);
    for (int k = 0; k < sites.length; k++) indices[sites[k] - first] = k;
    int channel = BEFORE;
    for (int offset = 0; offset < indices.length; offset++) {
      int k = indices[offset];
      Step step =
          k == UNTOUCHED
              ? new Step(UNTOUCHED, UNTOUCHED, channel)
              : new Step(bra.letter(k), ket.letter(k), channel);
      Layer layer = layers[first + offset];
      if (offset == indices.length - 1) {
        if (!layer.endings.containsKey(step)) lease.add(BYTES_PER_STEP);
        layer.endings.merge(step, weight, Double::sum);
      } else {
        if (!layer.children.containsKey(step)) lease.add(BYTES_PER_STEP);
        channel = layer.children.computeIfAbsent(step, unseen -> AFTER + 1 + layer.children.size());
      }
    }
  }

  private MpoSite[] merged() {
    MpoSite[] sites = new MpoSite[layers.length];
    Map<Integer, Merged> right = Map.of();
    int rightChannels = AFTER + 1;
    for (int site = layers.length - 1; site >= 0; site--) {
      budget.poll();
      List<MpoSite.Entry> entries = new ArrayList<>();
      addEntries(entries, BEFORE, Map.of(new Step(UNTOUCHED, UNTOUCHED, BEFORE), 1.0));
      addEntries(entries, AFTER, Map.of(new Step(UNTOUCHED, UNTOUCHED, AFTER), 1.0));
      Map<Integer, Merged> left = new HashMap<>();
      Map<Map<Step, Double>, Integer> channels = new HashMap<>();
      for (var trieChannel : futures(layers[site], right).entrySet()) {
        SortedMap<Step, Double> future = trieChannel.getValue();
        if (trieChannel.getKey() == BEFORE) {
          addEntries(entries, BEFORE, future);
          continue;
        }
        double factor = future.values().iterator().next();
        future.replaceAll((step, weight) -> weight / factor);
        Integer channel = channels.get(future);
        if (channel == null) {
          channel = AFTER + 1 + channels.size();
          channels.put(future, channel);
          addEntries(entries, channel, future);
        }
        left.put(trieChannel.getKey(), new Merged(channel, factor));
      }
      int leftChannels = AFTER + 1 + channels.size();
      sites[site] = new MpoSite(leftChannels, rightChannels, letters, entries);
      lease.add(sites[site].bytes());
      right = left;
      rightChannels = leftChannels;
    }
    return sites;
  }

  /** Returns for each trie channel before a site its weighted steps into the merged channels. */
  private static SortedMap<Integer, SortedMap<Step, Double>> futures(
      Layer layer, Map<Integer, Merged> right) {
    SortedMap<Integer, SortedMap<Step, Double>> futures = new TreeMap<>();
    layer.endings.forEach((step, weight) -> addStep(futures, step, new Merged(AFTER, weight)));
    layer.children.forEach(
        (step, child) -> addStep(futures, step, Objects.requireNonNull(right.get(child))));
    return futures;
  }

  private static void addStep(Map<Integer, SortedMap<Step, Double>> futures, Step step, Merged to) {
    futures
        .computeIfAbsent(step.channel, from -> new TreeMap<>(ORDER))
        .put(new Step(step.bra, step.ket, to.channel), to.factor);
  }

  private void addEntries(List<MpoSite.Entry> entries, int from, Map<Step, Double> future) {
    future.forEach(
        (step, weight) -> {
          if (step.bra != UNTOUCHED) {
            entries.add(new MpoSite.Entry(from, step.channel, step.bra, step.ket, weight));
            return;
          }
          for (int letter = 0; letter < letters; letter++) {
            entries.add(new MpoSite.Entry(from, step.channel, letter, letter, weight));
          }
        });
  }
}
