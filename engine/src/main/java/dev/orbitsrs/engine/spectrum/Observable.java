package dev.orbitsrs.engine.spectrum;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.spectrum.SiteMatrix.Entry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A sum of real multiples of products of Pauli matrices, transitions and the Laplacian. Positions
 * count from 0. Equality ignores the order of terms, and of factors on different positions.
 */
public final class Observable {
  /**
   * A real multiple of a tensor product, with the identity on all other positions.
   *
   * @param coefficient the multiple
   * @param matrices at most one for each position, in rising order; none for a constant
   */
  public record Product(double coefficient, List<SiteMatrix> matrices) {
    /** Copies the matrices. */
    public Product {
      matrices = List.copyOf(matrices);
    }
  }

  private sealed interface Factor {}

  private record Laplacian() implements Factor {}

  /** The matrix itself or, if imaginary, i times it. */
  private record Local(SiteMatrix matrix, boolean imaginary) implements Factor {}

  private static final long BYTES_PER_MATRIX = 96;

  private final Map<List<Factor>, Double> terms;

  private Observable(Map<List<Factor>, Double> terms) {
    terms.values().removeIf(coefficient -> coefficient == 0);
    this.terms = terms;
  }

  /** Returns a multiple of the identity. */
  public static Observable constant(double value) {
    return term(value, List.of());
  }

  /** Returns Pauli's X, which exchanges the first two letters. */
  public static Observable x(int site) {
    return pauli(site, new Entry(0, 1, 1), new Entry(1, 0, 1), false);
  }

  /** Returns Pauli's Y = i·X·Z. */
  public static Observable y(int site) {
    return pauli(site, new Entry(0, 1, -1), new Entry(1, 0, 1), true);
  }

  /** Returns Pauli's Z, which is 1 on the first letter and −1 on the second. */
  public static Observable z(int site) {
    return pauli(site, new Entry(0, 0, 1), new Entry(1, 1, -1), false);
  }

  /**
   * Returns |ket⟩⟨bra| on the letters from {@code start} on.
   *
   * @throws IllegalArgumentException if the words differ in length
   */
  public static Observable transition(Word ket, Word bra, int start) {
    if (ket.length() != bra.length()) {
      throw new IllegalArgumentException("a ket and its bra must be equally long");
    }
    List<Factor> factors = new ArrayList<>();
    for (int k = 0; k < ket.length(); k++) {
      factors.add(new Local(SiteMatrix.transition(start + k, ket.letter(k), bra.letter(k)), false));
    }
    return term(1, factors);
  }

  /** Returns the sum of (|u⟩−|v⟩)(⟨u|−⟨v|) over each rule u = v at each of its places. */
  public static Observable laplacian() {
    return term(1, List.of(new Laplacian()));
  }

  private static Observable pauli(int site, Entry first, Entry second, boolean imaginary) {
    return term(1, List.of(new Local(new SiteMatrix(site, List.of(first, second)), imaginary)));
  }

  private static Observable term(double coefficient, List<Factor> factors) {
    return new Observable(new LinkedHashMap<>(Map.of(factors, coefficient)));
  }

  /** Returns the sum. */
  public Observable plus(Observable other) {
    Map<List<Factor>, Double> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((factors, coefficient) -> sum.merge(factors, coefficient, Double::sum));
    return new Observable(sum);
  }

  /** Returns a multiple. */
  public Observable times(double factor) {
    return times(constant(factor));
  }

  /** Returns the operator product, in which {@code right} acts first. */
  public Observable times(Observable right) {
    Map<List<Factor>, Double> product = new LinkedHashMap<>();
    terms.forEach(
        (first, a) ->
            right.terms.forEach(
                (second, b) -> product.merge(ordered(first, second), a * b, Double::sum)));
    return new Observable(product);
  }

  /** Factors on different positions commute, so each run between two Laplacians is sorted. */
  private static List<Factor> ordered(List<Factor> first, List<Factor> second) {
    List<Factor> all = new ArrayList<>(first);
    all.addAll(second);
    int start = 0;
    for (int end = 0; end <= all.size(); end++) {
      if (end == all.size() || all.get(end) instanceof Laplacian) {
        all.subList(start, end).sort(Comparator.comparingInt(f -> ((Local) f).matrix.site()));
        start = end + 1;
      }
    }
    return all;
  }

  /** Returns whether the Laplacian occurs. */
  public boolean usesLaplacian() {
    return terms.keySet().stream().anyMatch(factors -> factors.contains(new Laplacian()));
  }

  /** Returns the length of the shortest words that have every position that is named. */
  public int minLength() {
    int length = 0;
    for (List<Factor> factors : terms.keySet()) {
      for (Factor factor : factors) {
        if (factor instanceof Local local) length = Math.max(length, local.matrix.site() + 1);
      }
    }
    return length;
  }

  /**
   * Returns the real part of this operator's matrix on words of a length. In a real state its
   * expectation is the real part of this operator's: products with an odd number of Y drop out.
   *
   * @throws IllegalArgumentException if the words are shorter than {@link #minLength}, or the
   *     Laplacian occurs and a rule changes length
   */
  public List<Product> expand(RewritingSystem system, int length, Budget budget) {
    if (length < minLength()) throw new IllegalArgumentException("a position is past the end");
    List<Product> sum = new ArrayList<>();
    try (Budget.Lease lease = budget.lease()) {
      List<Product> laplacian = usesLaplacian() ? laplacianOf(system, length, lease) : List.of();
      for (Map.Entry<List<Factor>, Double> term : terms.entrySet()) {
        long ys = term.getKey().stream().filter(f -> f instanceof Local y && y.imaginary).count();
        if (ys % 2 == 1) continue;
        double coefficient = ys % 4 == 0 ? term.getValue() : -term.getValue();
        List<Product> products = List.of(new Product(coefficient, List.of()));
        for (Factor factor : term.getKey()) {
          List<Product> next =
              factor instanceof Local local
                  ? List.of(new Product(1, List.of(local.matrix)))
                  : laplacian;
          products = multiply(products, next, budget, lease);
        }
        sum.addAll(products);
      }
    }
    return sum;
  }

  private static List<Product> laplacianOf(RewritingSystem system, int length, Budget.Lease lease) {
    List<Product> products = new ArrayList<>();
    for (Rule rule : system.rules()) {
      int places = system.places(rule, length);
      lease.add(4 * BYTES_PER_MATRIX * places * rule.left().length());
      for (int place = 0; place < places; place++) {
        int[] sites = system.sites(rule, place, length);
        products.add(outer(1, rule.left(), rule.left(), sites));
        products.add(outer(1, rule.right(), rule.right(), sites));
        products.add(outer(-1, rule.left(), rule.right(), sites));
        products.add(outer(-1, rule.right(), rule.left(), sites));
      }
    }
    return products;
  }

  private static Product outer(double coefficient, Word ket, Word bra, int[] sites) {
    List<SiteMatrix> matrices = new ArrayList<>();
    for (int k = 0; k < sites.length; k++) {
      matrices.add(SiteMatrix.transition(sites[k], ket.letter(k), bra.letter(k)));
    }
    matrices.sort(Comparator.comparingInt(SiteMatrix::site));
    return new Product(coefficient, matrices);
  }

  private static List<Product> multiply(
      List<Product> left, List<Product> right, Budget budget, Budget.Lease lease) {
    List<Product> products = new ArrayList<>();
    for (Product a : left) {
      budget.poll();
      for (Product b : right) {
        SortedMap<Integer, SiteMatrix> bySite = new TreeMap<>();
        for (SiteMatrix matrix : a.matrices) bySite.put(matrix.site(), matrix);
        for (SiteMatrix matrix : b.matrices) bySite.merge(matrix.site(), matrix, SiteMatrix::times);
        if (bySite.values().stream().noneMatch(matrix -> matrix.entries().isEmpty())) {
          lease.add(BYTES_PER_MATRIX + 8L * bySite.size());
          products.add(new Product(a.coefficient * b.coefficient, List.copyOf(bySite.values())));
        }
      }
    }
    return products;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Observable observable && terms.equals(observable.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  @Override
  public String toString() {
    return terms.toString();
  }
}
