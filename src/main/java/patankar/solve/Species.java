package patankar.solve;

import patankar.problem.Problem;

/** Sums and extremes over those components of a problem that must not be negative. */
final class Species {
  private final Problem problem;
  private final boolean[] signed;

  Species(Problem problem) {
    this.problem = problem;
    signed = new boolean[problem.size()];
    for (int i = 0; i < signed.length; i++) {
      signed[i] = problem.isSigned(i);
    }
  }

  boolean isSigned(int i) {
    return signed[i];
  }

  String describe(int i) {
    return "species " + i + " (" + problem.name(i) + ")";
  }

  double smallest(double[] y) {
    double smallest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < y.length; i++) {
      if (y[i] < smallest && !signed[i]) {
        smallest = y[i];
      }
    }
    return smallest;
  }

  /** Copies y, and in the same pass finds its largest species. */
  double copyAndMeasure(double[] y, double[] copy) {
    double largest = 0;
    for (int i = 0; i < y.length; i++) {
      copy[i] = y[i];
      if (y[i] > largest && !signed[i]) {
        largest = y[i];
      }
    }
    return largest;
  }

  double mass(double[] y) {
    double mass = 0;
    for (int i = 0; i < y.length; i++) {
      if (!signed[i]) {
        mass += y[i];
      }
    }
    return mass;
  }
}
