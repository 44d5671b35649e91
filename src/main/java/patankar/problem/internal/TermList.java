package patankar.problem.internal;

import java.util.Arrays;

/** The {@link Term}s of one call of a rate function, in plain arrays that the next call reuses. */
public class TermList {
  // Room for a small model from the start: once add has grown them, the compiler stops inlining it.
  public int[] from = new int[64];
  public int[] to = new int[64];
  public double[] rate = new double[64];
  public int count;

  // For each species a running sum, and its rounding error. A call of sum leaves all at 0.
  private double[] sums = {};
  private double[] errors = {};

  public void add(int donor, int receiver, double value) {
    if (count == rate.length) {
      from = Arrays.copyOf(from, 2 * count);
      to = Arrays.copyOf(to, 2 * count);
      rate = Arrays.copyOf(rate, 2 * count);
    }
    from[count] = donor;
    to[count] = receiver;
    rate[count++] = value;
  }

  public Term get(int k) {
    return new Term(from[k], to[k], rate[k]);
  }

  /**
   * Sets f to the gains of each species less its losses. The sums are compensated, so that fast
   * terms that cancel do not swallow a slow one.
   */
  public void sum(double[] f) {
    startSums(f.length);
    for (int k = 0; k < count; k++) {
      if (from[k] >= 0) {
        addTo(from[k], -rate[k]);
      }
      if (to[k] >= 0) {
        addTo(to[k], rate[k]);
      }
    }
    for (int i = 0; i < f.length; i++) {
      f[i] = sums[i] + errors[i];
      sums[i] = errors[i] = 0;
    }
  }

  protected final void startSums(int size) {
    if (sums.length != size) {
      sums = new double[size];
      errors = new double[size];
    }
  }

  /** Adds a term to the next {@link #sum} without listing it. */
  protected final void addTo(int species, double term) {
    errors[species] += roundingError(sums[species], term);
    sums[species] += term;
  }

  /** Sets all that leaves each species through flows and sinks. */
  public void outflow(double[] outflow) {
    Arrays.fill(outflow, 0);
    for (int k = 0; k < count; k++) {
      if (from[k] >= 0) {
        outflow[from[k]] += rate[k];
      }
    }
  }

  /** Exactly what rounding takes from a + b (Knuth's two-sum). */
  public static double roundingError(double a, double b) {
    double sum = a + b;
    double partOfB = sum - a;
    return (a - (sum - partOfB)) + (b - partOfB);
  }
}
