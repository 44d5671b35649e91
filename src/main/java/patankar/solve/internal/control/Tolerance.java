package patankar.solve.internal.control;

import java.util.Arrays;

/** The error that a step may make in each species: atol + rtol · |y|. */
class Tolerance {
  final double rtol;
  final double[] atol;

  Tolerance(double rtol, double atol, int size) {
    this.rtol = rtol;
    this.atol = new double[size];
    Arrays.fill(this.atol, atol);
  }

  /** The error allowed in species i, in a step that takes it from one amount to the other. */
  final double allowed(int i, double before, double after) {
    return atol[i] + rtol * Math.max(Math.abs(before), Math.abs(after));
  }

  /**
   * The time in which y would change by its own size at the slope f. A first step takes a share of
   * it (Hairer, Nørsett and Wanner 1993, section II.4).
   */
  double firstStep(double[] y, double[] f) {
    double size = 1;
    double speed = 0;
    for (int i = 0; i < y.length; i++) {
      double allowed = allowed(i, y[i], y[i]);
      if (allowed > 0) {
        size = Math.max(size, Math.abs(y[i]) / allowed);
        speed = Math.max(speed, Math.abs(f[i]) / allowed);
      }
    }
    return size / speed;
  }

  // A tolerance that the reader chose learns nothing from the run.

  /** The run has reached this state, by a step or by a dose. */
  void reached(double[] y) {}

  /** A step has been tried, and is about to be judged. */
  void tried(double[] after) {}

  /** Species i, which a step took to this amount, had the worst error in it. */
  void observeWorst(int i, double error, double after) {}
}
