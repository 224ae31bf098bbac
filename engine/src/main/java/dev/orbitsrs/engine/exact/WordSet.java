package dev.orbitsrs.engine.exact;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Word;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A finite set of words as a deterministic layered automaton. Where all words are equally long this
 * is a matrix product state with 0/1 tensors: layer k is the bond after k letters.
 *
 * <p>Nodes are numbered layer by layer, and node 0 alone is layer 0. Edges are numbered node by
 * node, in rising order of their letters, and lead to the next layer. Every node lies on the path
 * of some word, so the empty set has no node and no layer.
 */
public final class WordSet {
  /** The set of no words. */
  public static final WordSet EMPTY = new Builder().build();

  private final int[] firstNode;
  private final int[] firstEdge;
  private final int[] letters;
  private final int[] targets;
  private final BitSet accepting;
  private volatile @Nullable BigInteger size;

  WordSet(int[] firstNode, int[] firstEdge, int[] letters, int[] targets, BitSet accepting) {
    this.firstNode = firstNode;
    this.firstEdge = firstEdge;
    this.letters = letters;
    this.targets = targets;
    this.accepting = accepting;
  }

  /** Returns the set of one word. */
  public static WordSet of(Word word) {
    // A builder would take three times the memory, just when a build has run out of it.
    int length = word.length();
    int[] firstNode = new int[length + 2];
    int[] letters = new int[length];
    for (int i = 0; i < firstNode.length; i++) firstNode[i] = i;
    for (int i = 0; i < length; i++) letters[i] = word.letter(i);
    int[] firstEdge = firstNode.clone();
    firstEdge[length + 1] = length;
    BitSet accepting = new BitSet();
    accepting.set(length);
    int[] targets = Arrays.copyOfRange(firstNode, 1, length + 1);
    return new WordSet(firstNode, firstEdge, letters, targets, accepting);
  }

  /** Returns the number of words. It is counted once. */
  public BigInteger size(Budget budget) {
    BigInteger known = size;
    if (known == null) {
      known = PathCount.of(this, budget);
      size = known;
    }
    return known;
  }

  /** Returns whether the set holds a word. */
  public boolean contains(Word word) {
    int node = isEmpty() ? -1 : 0;
    for (int i = 0; i < word.length() && node >= 0; i++) node = next(node, word.letter(i));
    return node >= 0 && accepts(node);
  }

  /** Returns whether the set holds no word. */
  public boolean isEmpty() {
    return firstNode.length == 1;
  }

  /** Returns the length of the longest word, which is the last layer; -1 for the empty set. */
  public int maxLength() {
    return firstNode.length - 2;
  }

  /** Returns the number of nodes. */
  public int nodes() {
    return firstEdge.length - 1;
  }

  /** Returns a layer's first node; for the layer after the last, the number of nodes. */
  public int firstNode(int layer) {
    return firstNode[layer];
  }

  /** Returns the number of nodes in a layer: the bond dimension there. */
  public int width(int layer) {
    return firstNode[layer + 1] - firstNode[layer];
  }

  /** Returns a node's first edge. Its edges end where those of the next node start. */
  public int firstEdge(int node) {
    return firstEdge[node];
  }

  /** Returns the letter that an edge reads. */
  public int letter(int edge) {
    return letters[edge];
  }

  /** Returns the node that an edge leads to. */
  public int target(int edge) {
    return targets[edge];
  }

  /** Returns the node after reading a letter at a node, or -1. */
  public int next(int node, int letter) {
    int edge = Arrays.binarySearch(letters, firstEdge[node], firstEdge[node + 1], letter);
    return edge < 0 ? -1 : targets[edge];
  }

  /** Returns whether the words that lead to a node are in the set. */
  public boolean accepts(int node) {
    return accepting.get(node);
  }

  /** Returns the memory that the set takes. */
  public long bytes() {
    return 4L * firstNode.length + 4L * firstEdge.length + 8L * letters.length + nodes() / 8 + 128;
  }

  /** Writes a set down in order: each layer, each of its nodes, each of that node's edges. */
  public static final class Builder {
    private int[] firstNode = new int[8];
    private int[] firstEdge = new int[8];
    private int[] letters = new int[8];
    private int[] targets = new int[8];
    private final BitSet accepting = new BitSet();
    private int layers;
    private int nodes;
    private int edges;

    /** Starts with no layer. */
    public Builder() {}

    /** Starts the next layer. */
    public Builder layer() {
      firstNode = withRoom(firstNode, layers);
      firstNode[layers++] = nodes;
      return this;
    }

    /** Starts the next node of the current layer. */
    public Builder node(boolean accepts) {
      firstEdge = withRoom(firstEdge, nodes);
      if (accepts) accepting.set(nodes);
      firstEdge[nodes++] = edges;
      return this;
    }

    /** Adds an edge to the current node. Its target is counted from 0 within the next layer. */
    public Builder edge(int letter, int target) {
      letters = withRoom(letters, edges);
      targets = withRoom(targets, edges);
      letters[edges] = letter;
      targets[edges++] = target;
      return this;
    }

    /** Returns the memory that the builder and the set built from it take together. */
    public long bytes() {
      return 8L * firstNode.length + 8L * firstEdge.length + 16L * letters.length;
    }

    /**
     * Returns the set.
     *
     * @throws IllegalStateException if what was written breaks the rules of {@link WordSet}
     */
    public WordSet build() {
      int[] layerStarts = closed(firstNode, layers, nodes);
      int[] nodeStarts = closed(firstEdge, nodes, edges);
      int[] absolute = Arrays.copyOf(targets, edges);
      BitSet reached = new BitSet();
      for (int layer = 0; layer < layers; layer++) {
        int next = layerStarts[layer + 1];
        int nextWidth = layer + 1 < layers ? layerStarts[layer + 2] - next : 0;
        require(next > layerStarts[layer], "a layer has no node");
        for (int node = layerStarts[layer]; node < next; node++) {
          require(node == 0 || reached.get(node), "no edge leads to a node");
          require(accepting.get(node) || nodeStarts[node] < nodeStarts[node + 1], "a node is dead");
          for (int edge = nodeStarts[node]; edge < nodeStarts[node + 1]; edge++) {
            require(edge == nodeStarts[node] || letters[edge - 1] < letters[edge], "letters fall");
            require(absolute[edge] >= 0 && absolute[edge] < nextWidth, "a target is missing");
            absolute[edge] += next;
            reached.set(absolute[edge]);
          }
        }
      }
      return new WordSet(
          layerStarts,
          nodeStarts,
          Arrays.copyOf(letters, edges),
          absolute,
          (BitSet) accepting.clone());
    }

    private static void require(boolean holds, String otherwise) {
      if (!holds) throw new IllegalStateException(otherwise);
    }

    private static int[] withRoom(int[] array, int used) {
      return used < array.length ? array : Arrays.copyOf(array, used + used / 2);
    }

    private static int[] closed(int[] starts, int used, int end) {
      int[] all = Arrays.copyOf(starts, used + 1);
      all[used] = end;
      return all;
    }
  }
}
