package dev.orbitsrs.engine.internal.mps;

import dev.ludovic.netlib.blas.BLAS;
import dev.orbitsrs.engine.Budget;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on row-major matrices that lie inside larger arrays. Each product adds to its result
 * c, which has m rows and n columns, and sums over k terms.
 */
public final class Blocks {
  /** Below this many multiplications a call of the library costs more than it saves. */
  private static final int LARGE = 1000;

  private static final String VECTOR_MODULE = "jdk.incubator.vector";
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;
  private static final @Nullable BLAS VECTORISED = vectorised();

  private Blocks() {}

  /** c += w·a·b. */
  public static void multiply(
      double w,
      double[] a,
      int atA,
      double[] b,
      int atB,
      double[] c,
      int atC,
      int m,
      int n,
      int k) {
    if (VECTORISED != null && (long) m * n * k >= LARGE) {
      // BLAS is column-major, so it is asked for the transpose of c.
      VECTORISED.dgemm("N", "N", n, m, k, w, b, atB, n, a, atA, k, 1, c, atC, n);
    } else {
      plain(w, a, atA, k, 1, b, atB, n, 1, c, atC, m, n, k);
    }
  }

  /** c += w·a·bᵀ. */
  public static void multiplyTransposed(
      double w,
      double[] a,
      int atA,
      double[] b,
      int atB,
      double[] c,
      int atC,
      int m,
      int n,
      int k) {
    if (VECTORISED != null && (long) m * n * k >= LARGE) {
      VECTORISED.dgemm("T", "N", n, m, k, w, b, atB, k, a, atA, k, 1, c, atC, n);
    } else {
      plain(w, a, atA, k, 1, b, atB, 1, k, c, atC, m, n, k);
    }
  }

  /** c += w·aᵀ·b. */
  public static void transposeMultiply(
      double w,
      double[] a,
      int atA,
      double[] b,
      int atB,
      double[] c,
      int atC,
      int m,
      int n,
      int k) {
    if (VECTORISED != null && (long) m * n * k >= LARGE) {
      VECTORISED.dgemm("N", "T", n, m, k, w, b, atB, n, a, atA, m, 1, c, atC, n);
    } else {
      plain(w, a, atA, 1, m, b, atB, n, 1, c, atC, m, n, k);
    }
  }

  /** c += w·a, over so many entries. */
  public static void add(double w, double[] a, int atA, double[] c, int atC, int entries) {
    for (int i = 0; i < entries; i++) c[atC + i] += w * a[atA + i];
  }

  /** Returns the sum of the products of so many entries. */
  public static double dot(double[] a, int atA, double[] b, int atB, int entries) {
    double sum = 0;
    for (int i = 0; i < entries; i++) sum += a[atA + i] * b[atB + i];
    return sum;
  }

  /** Multiplies a whole array by a number. */
  public static void scale(double[] a, double factor) {
    for (int i = 0; i < a.length; i++) a[i] *= factor;
  }

  /** Scales a whole array to length 1, unless it is zero, and returns the length that it had. */
  public static double normalise(double[] a) {
    double norm = Math.sqrt(dot(a, 0, a, 0, a.length));
    if (norm > 0) scale(a, 1 / norm);
    return norm;
  }

  /** c = aᵀ, where a has the given shape. */
  static void transpose(double[] a, int atA, double[] c, int atC, int rows, int columns) {
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) c[atC + j * rows + i] = a[atA + i * columns + j];
    }
  }

  /** Returns an array of zeros, if the budget has room for it. Who keeps it also leases it. */
  public static double[] allocate(long entries, Budget budget) {
    if (entries > 1 << 16) {
      try (Budget.Lease lease = budget.lease()) {
        lease.add(entries > LONGEST_ARRAY ? Long.MAX_VALUE : 8 * entries);
      }
    }
    return new double[(int) entries];
  }

  /**
   * The product with a(i, p) at i·rowA + p·stepA and b(p, j) at p·stepB + j·columnB. It makes two
   * rows by two columns at a time, which halves the loads and keeps four sums in flight.
   */
  private static void plain(
      double w,
      double[] a,
      int atA,
      int rowA,
      int stepA,
      double[] b,
      int atB,
      int stepB,
      int columnB,
      double[] c,
      int atC,
      int m,
      int n,
      int k) {
    for (int i = 0; i < m; i += 2) {
      // At an odd edge the last row or column is computed twice and stored once.
      int below = i + 1 < m ? rowA : 0;
      for (int j = 0; j < n; j += 2) {
        int beside = j + 1 < n ? columnB : 0;
        double c00 = 0;
        double c01 = 0;
        double c10 = 0;
        double c11 = 0;
        int inA = atA + i * rowA;
        int inB = atB + j * columnB;
        for (int end = inA + k * stepA; inA < end; inA += stepA, inB += stepB) {
          double a0 = a[inA];
          double a1 = a[inA + below];
          double b0 = b[inB];
          double b1 = b[inB + beside];
          c00 += a0 * b0;
          c01 += a0 * b1;
          c10 += a1 * b0;
          c11 += a1 * b1;
        }
        int inC = atC + i * n + j;
        c[inC] += w * c00;
        if (beside != 0) c[inC + 1] += w * c01;
        if (below != 0) {
          c[inC + n] += w * c10;
          if (beside != 0) c[inC + n + 1] += w * c11;
        }
      }
    }
  }

  /**
   * Returns netlib's vectorised BLAS, if the vector module can be had. Its public factory would
   * first unpack a native library, and warn on the terminal when that fails.
   */
  private static @Nullable BLAS vectorised() {
    try {
      if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
        // Unlike --add-modules this prints no warning. It needs the export in the jar's manifest.
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, VECTOR_MODULE);
      }
      Method factory = Class.forName("dev.ludovic.netlib.blas.VectorBLAS").getMethod("getInstance");
      factory.setAccessible(true);
      return (BLAS) factory.invoke(null);
    } catch (ReflectiveOperationException | LinkageError | RuntimeException unavailable) {
      return null;
    }
  }
}
