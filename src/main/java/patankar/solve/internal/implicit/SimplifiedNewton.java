package patankar.solve.internal.implicit;

import patankar.solve.internal.rates.Floor;
import patankar.solve.internal.rates.Vectors;

/**
 * The iteration under step control (Hairer and Wanner 1996, section IV.8). It keeps one Jacobian
 * throughout, and gives up early, because a shorter step is the better remedy.
 */
final class SimplifiedNewton implements Newton {
  /** Hairer and Wanner's k_max, which they put between 7 and 10. */
  private static final int MOST_ITERATIONS = 8;

  /** Their κ, the share of the step's tolerance that the iteration may leave, from 0.01 to 0.1. */
  private static final double KAPPA = 0.02;

  /**
   * A Jacobian ages from step to step. It is renewed once two iterations leave this share of the
   * error that they may, since the next step would then probably need a third.
   */
  private static final double NEAR_MISS = 0.2;

  /**
   * Rounding in the rates keeps updates from shrinking. Updates that no longer halve are accepted
   * if they are below this share of the step's tolerance.
   */
  private static final double HARMLESS_UPDATE = 0.1;

  private final double kappa;
  private final double newtonRtol;
  private final double[] atol;
  private final Floor floor;

  /** With the tolerances of the step. Step control may change {@code atol} between steps. */
  SimplifiedNewton(double rtol, double[] atol, Floor floor) {
    // At a tight tolerance a step is far better than its estimate, and the iteration must not spoil
    // it. RADAU5 therefore caps κ at √rtol; three times that was measured to cost no accuracy.
    kappa = rtol > 0 ? Math.min(KAPPA, 3 * Math.sqrt(rtol)) : KAPPA;
    newtonRtol = kappa * rtol + Vectors.ROUNDING;
    this.atol = atol;
    this.floor = floor;
  }

  @Override
  public boolean solve(StageEquations equations) {
    double previousNorm = iterate(equations);
    if (previousNorm <= HARMLESS_UPDATE) {
      return !equations.hasStalled(this, true); // The guess was already right.
    }
    for (int iteration = 2; iteration <= MOST_ITERATIONS; iteration++) {
      double norm = iterate(equations);
      // Their θ. If the updates go on shrinking by it, their sum bounds the error that is left.
      double contraction = norm / previousNorm;
      double errorLeft = norm * contraction / (1 - contraction);
      boolean harmless = kappa * norm <= HARMLESS_UPDATE;
      if ((contraction < 1 && errorLeft <= 1) || (harmless && norm >= previousNorm / 2)) {
        if (iteration > 2 || errorLeft > NEAR_MISS) {
          equations.matrix.discardJacobian();
        }
        return !equations.hasStalled(this, false);
      }
      double errorAfterLastIteration =
          errorLeft * Math.pow(contraction, MOST_ITERATIONS - iteration);
      if (!harmless && !(contraction < 1 && errorAfterLastIteration <= 1)) {
        return false;
      }
      previousNorm = norm;
    }
    return false;
  }

  private double iterate(StageEquations equations) {
    equations.findUpdate();
    equations.applyUpdate();
    return equations.updateNorm(this);
  }

  @Override
  public double tolerance(int species, double amount) {
    return kappa * atol[species] + newtonRtol * amount + floor.value();
  }
}
