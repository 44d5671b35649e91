package patankar.solve.internal.implicit;

import patankar.solve.internal.elimination.ComplexLu;
import patankar.solve.internal.elimination.RealLu;
import patankar.solve.internal.elimination.SparseMatrix;
import patankar.solve.internal.rates.RightHandSide;
import patankar.solve.internal.rates.Vectors;

/**
 * The matrix I − Δt A ⊗ J of the simplified Newton iteration. It owns the Jacobian J and the LU
 * factors, and keeps both for as long as they serve. In the basis of A's eigenvectors it falls into
 * one real system for each real eigenvalue of A, and one complex system for each conjugate pair.
 */
final class NewtonMatrix {
  /** Step sizes that differ only by the rounding of the times share their factors. */
  private static final double SAME_STEP = 1e-6;

  /** Beyond this cancellation in a pivot, I − Δt J has lost its I to rounding. */
  private static final double WORST_CANCELLATION = 0.1 / Vectors.ROUNDING;

  final SparseMatrix jacobian;

  private final Tableau tableau;
  private final RightHandSide rightHandSide;

  // By row of the tableau's D. A row has one kind of factors, or belongs to the pair above it.
  private final RealLu[] real;
  private final ComplexLu[] complex;

  private boolean hasJacobian;
  private double factoredStep;
  private double cancellation;

  NewtonMatrix(Tableau tableau, RightHandSide rightHandSide, int size) {
    this.tableau = tableau;
    this.rightHandSide = rightHandSide;
    jacobian = new SparseMatrix(size);
    real = new RealLu[tableau.size()];
    complex = new ComplexLu[tableau.size()];
    for (int k = 0; k < real.length; k++) {
      if (tableau.startsPair(k)) {
        complex[k++] = new ComplexLu(jacobian);
      } else {
        real[k] = new RealLu(jacobian);
      }
    }
  }

  boolean hasJacobian() {
    return hasJacobian;
  }

  /** The next iteration will take a new Jacobian. */
  void discardJacobian() {
    hasJacobian = false;
  }

  /** Takes a Jacobian in the state y if there is none, and factorises if it or Δt is new. */
  void prepare(double t, double[] y, double[] f, double dt, boolean negativeStates) {
    if (!hasJacobian) {
      rightHandSide.jacobian(t, y, f, dt, negativeStates, jacobian);
    } else if (Math.abs(dt - factoredStep) <= SAME_STEP * dt) {
      return;
    }
    hasJacobian = true;
    factoredStep = dt;
    cancellation = 0;
    for (int k = 0; k < real.length; k++) {
      double[] d = tableau.d[k];
      if (real[k] != null) {
        cancellation = Math.max(cancellation, real[k].factor(dt * d[k]));
      } else if (complex[k] != null) {
        cancellation = Math.max(cancellation, complex[k].factor(dt * d[k], -dt * d[k + 1]));
      }
    }
  }

  /** Turns a right-hand side into the solution. Both are in the basis of A's eigenvectors. */
  void solve(double[][] transformed) {
    for (int k = 0; k < real.length; k++) {
      if (real[k] != null) {
        real[k].solve(transformed[k]);
      } else if (complex[k] != null) {
        complex[k].solve(transformed[k], transformed[k + 1]);
      }
    }
  }

  /** Solves with I − Δt γ J, for the real eigenvalue γ in this row of D. */
  void solveReal(int row, double[] b) {
    real[row].solve(b);
  }

  /** Whether flows run in a circle so fast that small updates no longer prove convergence. */
  boolean isLostInRounding() {
    return !(cancellation < WORST_CANCELLATION);
  }

  /** Whether something that y holds grows so fast that the step lies beyond a pole of R(z). */
  boolean stepsPastPole(double[] y) {
    boolean past = false;
    for (RealLu lu : real) {
      past |= lu != null && lu.hasNegativePivot(y);
    }
    return past;
  }
}
