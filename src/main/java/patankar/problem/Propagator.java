package patankar.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;

/**
 * exp(tA) of a conservative Metzler matrix, by scaling and squaring.
 *
 * <p>A shift makes every entry non-negative, so nothing is subtracted and small entries keep their
 * digits. No rank is guessed from a threshold, so a slow rate is never mistaken for an invariant.
 */
final class Propagator {
  private static final int TAYLOR_TERMS = 20;

  /** Enough squarings to span the whole range of doubles. */
  private static final int MOST_SQUARINGS = 2200;

  private Propagator() {}

  static SimpleMatrix exp(SimpleMatrix a, double t) {
    double fastest = a.elementMaxAbs();
    if (fastest == 0 || t == 0) {
      return SimpleMatrix.identity(a.getNumRows());
    }
    int squarings = Math.max(0, Math.getExponent(fastest) + Math.getExponent(t) + 2);
    SimpleMatrix step = a.divide(fastest).scale(Math.scalb(fastest, -squarings) * t);
    return squared(taylor(step), squarings);
  }

  /** The limit of exp(tA): the projector on the steady states. */
  static SimpleMatrix limit(SimpleMatrix a) {
    double fastest = a.elementMaxAbs();
    return squared(taylor(fastest == 0 ? a : a.divide(fastest)), MOST_SQUARINGS);
  }

  static double[][] invariants(SimpleMatrix a) {
    SimpleMatrix limit = limit(a);
    int n = a.getNumRows();
    boolean[] grouped = new boolean[n];
    List<double[]> shares = new ArrayList<>();
    for (int k = 0; k < n; k++) {
      // A species that keeps some of its own mass for ever belongs to a closed group.
      if (limit.get(k, k) > 0 && !grouped[k]) {
        double[] share = new double[n];
        for (int i = 0; i < n; i++) {
          if (limit.get(i, k) > 0) {
            grouped[i] = true;
            for (int j = 0; j < n; j++) {
              share[j] += limit.get(i, j);
            }
          }
        }
        shares.add(share);
      }
    }
    Arrays.fill(shares.get(0), 1);
    return shares.toArray(double[][]::new);
  }

  private static SimpleMatrix taylor(SimpleMatrix step) {
    SimpleMatrix identity = SimpleMatrix.identity(step.getNumRows());
    SimpleMatrix shifted = step.plus(step.elementMaxAbs(), identity);
    SimpleMatrix sum = identity;
    for (int k = TAYLOR_TERMS; k > 0; k--) {
      sum = identity.plus(shifted.mult(sum).divide(k));
    }
    return withUnitColumnSums(sum);
  }

  private static SimpleMatrix squared(SimpleMatrix start, int times) {
    SimpleMatrix power = start;
    for (int k = 0; k < times; k++) {
      SimpleMatrix next = withUnitColumnSums(power.mult(power));
      if (settled(power, next)) {
        return next;
      }
      power = next;
    }
    return power;
  }

  /** Entry by entry: a slow rate shows as a tiny entry that still doubles. */
  private static boolean settled(SimpleMatrix before, SimpleMatrix after) {
    for (int k = 0; k < before.getNumElements(); k++) {
      if (Math.abs(after.get(k) - before.get(k)) > 1e-12 * before.get(k)) {
        return false;
      }
    }
    return true;
  }

  /** Undoes the shift, and stops rounding from compounding through the squarings. */
  private static SimpleMatrix withUnitColumnSums(SimpleMatrix m) {
    CommonOps_DDRM.divideCols(m.getDDRM(), CommonOps_DDRM.sumCols(m.getDDRM(), null).getData());
    return m;
  }
}
