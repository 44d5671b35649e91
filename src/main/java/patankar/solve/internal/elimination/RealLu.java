package patankar.solve.internal.elimination;

import java.util.BitSet;
import patankar.internal.guard.StepFailure;

/**
 * The sparse LU factors of I − c J, for Newton's method.
 *
 * <p>There is no pivoting, so the pattern is known beforehand and exact zeros stay exact. The price
 * is that the factors can lose digits, so they report by how much their pivots have cancelled.
 */
public final class RealLu {
  /** A pivot that has cancelled is raised to this, and the iteration repairs the difference. */
  static final double LEAST_PIVOT = 1e-7;

  private final SparseMatrix jacobian;
  private LuPattern pattern = LuPattern.EMPTY;

  /** L has a unit diagonal. In place of each pivot stands its inverse. */
  private double[] m = {};

  /** The same for the dense block, by columns. */
  private double[][] block = {};

  private double[] part = {};
  private double cancellation;
  private final BitSet negativePivots = new BitSet();

  public RealLu(SparseMatrix jacobian) {
    this.jacobian = jacobian;
  }

  /** Gives the largest factor by which a pivot has cancelled, and so has lost digits. */
  public double factor(double c) {
    pattern = jacobian.luPattern();
    m = jacobian.shifted(1, c, m);
    cancellation = 0;
    negativePivots.clear();
    int[] pivots = pattern.pivots();
    int[] lower = pattern.lower();
    int[] upper = pattern.upper();
    int[] target = pattern.target();
    for (int k = 0, update = 0; k < pivots.length; k++) {
      double inverse = invert(m[pivots[k]], pivots[k], c);
      m[pivots[k]] = inverse;
      for (int p = lower[k]; p < upper[k]; p++) {
        m[p] *= inverse;
        double multiplier = m[p];
        for (int q = upper[k]; q < lower[k + 1]; q++) {
          m[target[update++]] -= multiplier * m[q];
        }
      }
    }
    block = pattern.denseBlock(m, block);
    part = part.length == block.length ? part : new double[block.length];
    for (int j = 0; j < block.length; j++) {
      StepFailure.stopIfInterrupted();
      double[] column = block[j];
      substituteForwards(j, column);
      column[j] = invert(column[j], pattern.block()[j], c);
      for (int i = j + 1; i < column.length; i++) {
        column[i] *= column[j];
      }
    }
    return cancellation;
  }

  private double invert(double pivot, int species, double c) {
    double inverse = 1 / (Math.abs(pivot) < LEAST_PIVOT ? LEAST_PIVOT : pivot);
    cancellation = Math.max(cancellation, Math.abs(c * jacobian.diagonal(species) * inverse));
    if (inverse < 0) {
      negativePivots.set(species);
    }
    return inverse;
  }

  /** Applies the first columns of the dense block's L to a vector. */
  private void substituteForwards(int columns, double[] x) {
    for (int k = 0; k < columns; k++) {
      subtract(x[k], block[k], x, k + 1, x.length);
    }
  }

  private static void subtract(double factor, double[] column, double[] x, int from, int to) {
    if (factor != 0) {
      for (int i = from; i < to; i++) {
        x[i] -= factor * column[i];
      }
    }
  }

  /**
   * Whether a species that is not 0 in y has a negative pivot, as it does when c times its rate of
   * growth exceeds 1.
   */
  public boolean hasNegativePivot(double[] y) {
    return !negativePivots.isEmpty() && negativePivots.stream().anyMatch(i -> y[i] != 0);
  }

  /** Turns the right-hand side into the solution. */
  public void solve(double[] b) {
    int[] pivots = pattern.pivots();
    int[] lower = pattern.lower();
    int[] upper = pattern.upper();
    int[] other = pattern.other();
    for (int k = 0; k < pivots.length; k++) {
      double value = b[pivots[k]];
      for (int p = lower[k]; p < upper[k]; p++) {
        b[other[p]] -= m[p] * value;
      }
    }
    pattern.gather(b, part);
    substituteForwards(part.length, part);
    for (int k = part.length - 1; k >= 0; k--) {
      part[k] *= block[k][k];
      subtract(part[k], block[k], part, 0, k);
    }
    pattern.scatter(part, b);
    for (int k = pivots.length - 1; k >= 0; k--) {
      double sum = b[pivots[k]];
      for (int q = upper[k]; q < lower[k + 1]; q++) {
        sum -= m[q] * b[other[q]];
      }
      b[pivots[k]] = sum * m[pivots[k]];
    }
  }
}
