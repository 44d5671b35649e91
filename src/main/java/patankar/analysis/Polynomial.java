package patankar.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A real polynomial whose coefficients carry a bound on their rounding error. Stability turns on
 * coefficients that are exactly 0 in theory, and the bound is what tells those from small ones.
 */
final class Polynomial {
  /** The relative error of a scheme's coefficient, and of one multiplication by it. */
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  static final Polynomial ZERO = new Polynomial(new double[0], new double[0]);
  static final Polynomial ONE = new Polynomial(new double[] {1}, new double[1]);

  private final double[] c;
  private final double[] error;

  private Polynomial(double[] c, double[] error) {
    this.c = c;
    this.error = error;
  }

  /** Lowest power first. */
  double[] coefficients() {
    return c.clone();
  }

  /** this + (a + b z) · other. */
  Polynomial plus(double a, double b, Polynomial other) {
    int length = Math.max(c.length, other.c.length + (b == 0 ? 0 : 1));
    var sum = new Polynomial(Arrays.copyOf(c, length), Arrays.copyOf(error, length));
    for (int k = 0; k < other.c.length; k++) {
      sum.add(k, a, other.c[k], other.error[k]);
      if (b != 0) {
        sum.add(k + 1, b, other.c[k], other.error[k]);
      }
    }
    return sum;
  }

  private void add(int k, double factor, double value, double valueError) {
    c[k] += factor * value;
    error[k] += Math.abs(factor) * (valueError + ROUNDING * Math.abs(value));
  }

  /** this / (1 − q z), if that leaves no remainder. */
  Optional<Polynomial> dividedBy(double q) {
    var quotient = new Polynomial(c.clone(), error.clone());
    int last = c.length - 1;
    for (int k = 1; k <= last; k++) {
      quotient.add(k, q, quotient.c[k - 1], quotient.error[k - 1]);
    }
    return Math.abs(quotient.c[last]) <= quotient.error[last]
        ? Optional.of(quotient.cleaned(0))
        : Optional.empty();
  }

  /** |this(t w)|² as a polynomial in t, for the w on the unit circle with real part x. */
  Polynomial squaredModulusAlong(double x) {
    double[] cosine = new double[c.length + 1];
    cosine[0] = 1;
    cosine[1] = x;
    for (int k = 2; k < cosine.length; k++) {
      cosine[k] = 2 * x * cosine[k - 1] - cosine[k - 2];
    }
    var square = new Polynomial(new double[2 * c.length - 1], new double[2 * c.length - 1]);
    for (int j = 0; j < c.length; j++) {
      for (int k = 0; k < c.length; k++) {
        square.add(j + k, cosine[Math.abs(j - k)], c[j] * c[k], 2 * Math.abs(c[j]) * error[k]);
      }
    }
    return square;
  }

  /** With 0 for the lowest coefficients, and for any that rounding alone could have made. */
  Polynomial cleaned(int knownZeros) {
    double[] clean = new double[c.length];
    int length = 0;
    for (int k = knownZeros; k < c.length; k++) {
      if (Math.abs(c[k]) > error[k]) {
        clean[k] = c[k];
        length = k + 1;
      }
    }
    double[] bound = new double[length];
    Arrays.setAll(bound, k -> clean[k] == 0 ? 0 : error[k]);
    return new Polynomial(Arrays.copyOf(clean, length), bound);
  }

  /** The t ≥ 0 at which a cleaned polynomial first turns negative; infinite if it never does. */
  double firstNegative() {
    int low = 0;
    while (low < c.length && c[low] == 0) {
      low++;
    }
    if (low < c.length && c[low] < 0) {
      return 0;
    }
    double[] reduced = Arrays.copyOfRange(c, low, c.length);
    double[] noise = Arrays.copyOfRange(error, low, c.length);
    // Between turning points it is monotonic, so no dip can hide from this.
    double before = 0;
    for (double t : endsOfMonotonicPieces(reduced)) {
      if (value(reduced, t) < (t == Double.MAX_VALUE ? 0 : -value(noise, t))) {
        return root(reduced, before, t);
      }
      before = t;
    }
    return Double.POSITIVE_INFINITY;
  }

  private static List<Double> endsOfMonotonicPieces(double[] p) {
    List<Double> ends = new ArrayList<>();
    if (p.length > 2) {
      double[] slope = new double[p.length - 1];
      Arrays.setAll(slope, k -> (k + 1) * p[k + 1]);
      double before = Double.MIN_NORMAL;
      for (double t : endsOfMonotonicPieces(slope)) {
        if ((value(slope, before) < 0) != (value(slope, t) < 0)) {
          ends.add(root(slope, before, t));
        }
        before = t;
      }
    }
    ends.add(Double.MAX_VALUE);
    return ends;
  }

  /** Bisects the bit patterns, which finds a root of any size to the last digit in 63 rounds. */
  private static double root(double[] p, double from, double to) {
    boolean negativeAtEnd = value(p, to) < 0;
    long low = Double.doubleToLongBits(from);
    long high = Double.doubleToLongBits(to);
    while (high - low > 1) {
      long middle = (low + high) >>> 1;
      if ((value(p, Double.longBitsToDouble(middle)) < 0) == negativeAtEnd) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Double.longBitsToDouble(low);
  }

  private static double value(double[] p, double t) {
    double sum = 0;
    for (int k = p.length - 1; k >= 0; k--) {
      sum = sum * t + p[k];
    }
    return sum;
  }
}
