package patankar.solve.internal.implicit;

import patankar.solve.internal.rates.RightHandSide;
import patankar.solve.internal.rates.Vectors;
import patankar.solve.internal.rates.Workspace;

/**
 * The equations Z = Δt A f(base + Z) for the increments Z of implicit stages, where the base of a
 * stage is the part of it that earlier stages give. It holds the present iterate, and makes one
 * Newton update at a time; a {@link Newton} decides how many.
 */
final class StageEquations {
  /** A residual that an iteration changes by less than this share is not being reduced. */
  private static final double LEAST_PROGRESS = 0.1;

  /** A residual below this many Newton tolerances is within the tolerance of the step. */
  private static final double HARMLESS_RESIDUAL = 30;

  final NewtonMatrix matrix;
  final double[][] base;
  final double[][] z;

  /** For each species, the sizes of the last update summed over the stages. */
  final double[] updateSize;

  private final Workspace work;
  private final Tableau tableau;
  private final RightHandSide rightHandSide;
  private final double[][] stages;
  private final int last;
  private final double[][] f;

  /** By stage. With three stages only the last is kept, which shows a stalled iteration. */
  private final double[][] residual;

  /** The residual, and then the update, in the basis of A's eigenvectors. */
  private final double[][] transformed;

  /** That of one stage at a time. */
  private final double[] update;

  private final double[] earlierResidual;
  private final double[] negativePart;
  private double t;
  private double dt;
  private boolean negativeStates;
  private double scaleOfNewSpecies;

  StageEquations(Tableau tableau, double[][] stages, RightHandSide rightHandSide, Workspace work) {
    this.tableau = tableau;
    this.stages = stages;
    this.rightHandSide = rightHandSide;
    this.work = work;
    last = stages.length - 1;
    matrix = new NewtonMatrix(tableau, rightHandSide, work.size);
    base = new double[stages.length][work.size];
    z = new double[stages.length][work.size];
    f = new double[stages.length][work.size];
    residual = new double[stages.length][work.size];
    transformed = new double[stages.length][work.size];
    update = new double[work.size];
    updateSize = new double[work.size];
    earlierResidual = new double[work.size];
    negativePart = new double[work.size];
  }

  /** Poses the equations of the step from t, with the rates taken at negative states or not. */
  void pose(double start, double step, boolean atNegativeStates) {
    t = start;
    dt = step;
    negativeStates = atNegativeStates;
  }

  /** Evaluates the residual Δt A f − Z, and solves for the update that would remove it. */
  void findUpdate() {
    boolean raised = false;
    for (int k = 0; k <= last; k++) {
      raised |=
          rightHandSide.evaluate(t + tableau.nodes[k] * dt, stages[k], dt, negativeStates, f[k]);
    }
    // One Jacobian serves all stages, so it is taken at the middle one.
    int middle = stages.length / 2;
    matrix.prepare(t + tableau.nodes[middle] * dt, stages[middle], f[middle], dt, negativeStates);
    for (int k = 0; raised && k <= last; k++) {
      continueBelowZero(stages[k], f[k]);
    }
    if (stages.length == 3) {
      findThreeResiduals();
    } else {
      findResiduals();
    }
    matrix.solve(transformed);
  }

  private void findResiduals() {
    System.arraycopy(residual[last], 0, earlierResidual, 0, work.size);
    Vectors.mix(tableau.a, f, residual);
    for (int k = 0; k <= last; k++) {
      for (int i = 0; i < work.size; i++) {
        residual[k][i] = dt * residual[k][i] - z[k][i];
      }
    }
    Vectors.mix(tableau.inverseBasis, residual, transformed);
  }

  /** Radau's stages in one pass: with few species, starting a loop costs more than its sums. */
  private void findThreeResiduals() {
    for (int i = 0; i < work.size; i++) {
      double u = dt * dot(tableau.a[0], f[0][i], f[1][i], f[2][i]) - z[0][i];
      double v = dt * dot(tableau.a[1], f[0][i], f[1][i], f[2][i]) - z[1][i];
      double w = dt * dot(tableau.a[2], f[0][i], f[1][i], f[2][i]) - z[2][i];
      earlierResidual[i] = residual[2][i];
      residual[2][i] = w;
      transformed[0][i] = dot(tableau.inverseBasis[0], u, v, w);
      transformed[1][i] = dot(tableau.inverseBasis[1], u, v, w);
      transformed[2][i] = dot(tableau.inverseBasis[2], u, v, w);
    }
  }

  private static double dot(double[] row, double u, double v, double w) {
    return row[0] * u + row[1] * v + row[2] * w;
  }

  /**
   * The rates were taken at max(y, 0). A kink at 0 would slow the iteration to a crawl, so below 0
   * they are continued along their tangent.
   */
  private void continueBelowZero(double[] y, double[] slope) {
    if (work.species.smallest(y) < 0) {
      for (int i = 0; i < y.length; i++) {
        negativePart[i] = y[i] < 0 && !work.species.isSigned(i) ? y[i] : 0;
      }
      matrix.jacobian.addProduct(negativePart, slope);
    }
  }

  void applyUpdate() {
    for (int k = 0; k <= last; k++) {
      Vectors.combine(tableau.basis[k], transformed, update);
      for (int i = 0; i < work.size; i++) {
        z[k][i] += update[i];
        stages[k][i] = base[k][i] + z[k][i];
        updateSize[i] = (k == 0 ? 0 : updateSize[i]) + Math.abs(update[i]);
      }
    }
    double largestNew = 0;
    for (int i = 0; i < work.size; i++) {
      if (base[last][i] == 0) {
        largestNew = Math.max(largestNew, Math.abs(z[last][i]));
      }
    }
    // Species that rise from 0 appear one link of a chain in each iteration, and each new one would
    // look like divergence. So they count only down to half the digits of the largest of them.
    scaleOfNewSpecies = Vectors.HALF_PRECISION * largestNew;
  }

  /** The largest change that the update makes to the last stage. */
  double largestUpdate() {
    Vectors.combine(tableau.basis[last], transformed, update);
    double largest = 0;
    for (double change : update) {
      largest = Math.max(largest, Math.abs(change));
    }
    return largest;
  }

  /** The size of the update in the worst species, over all stages, in units of the tolerance. */
  double updateNorm(Newton newton) {
    double norm = 0;
    for (int i = 0; i < work.size; i++) {
      double size = updateSize[i] / tolerance(newton, i);
      norm = size <= norm || Double.isNaN(norm) ? norm : size;
    }
    return norm / stages.length;
  }

  private double tolerance(Newton newton, int i) {
    double before = base[last][i] == 0 ? scaleOfNewSpecies : Math.abs(base[last][i]);
    double after = Math.abs(stages[last][i]);
    return newton.tolerance(i, before > after ? before : after);
  }

  /**
   * Whether an equation is still far from met although its updates are tiny. That happens when a
   * fast reaction has stopped but is still in the Jacobian.
   */
  boolean hasStalled(Newton newton, boolean firstIteration) {
    for (int i = 0; i < work.size; i++) {
      double size = Math.abs(residual[last][i]);
      if (firstIteration
          || Math.abs(residual[last][i] - earlierResidual[i]) < LEAST_PROGRESS * size) {
        double stiffness = Math.abs(dt * matrix.jacobian.diagonal(i));
        // Without stiffness the residual is as small as the update.
        // The measurement moves the species far enough to outweigh any rounding in the residual.
        if (stiffness > 1 / LEAST_PROGRESS
            && size > HARMLESS_RESIDUAL * tolerance(newton, i)
            && measuredStiffness(i, size / (LEAST_PROGRESS * stiffness)) < stiffness / 2) {
          return true;
        }
      }
    }
    return false;
  }

  /** |Δt ∂fᵢ/∂yᵢ| at the last stage, by a forward difference of at least this increment. */
  private double measuredStiffness(int i, double leastIncrement) {
    double[] y = stages[last].clone();
    double[] before = new double[y.length];
    double[] after = new double[y.length];
    y[i] = work.species.isSigned(i) || negativeStates ? y[i] : Math.max(0, y[i]);
    rightHandSide.evaluate(t + tableau.nodes[last] * dt, y, dt, negativeStates, before);
    double increment = leastIncrement + Vectors.HALF_PRECISION * Math.abs(y[i]);
    y[i] += increment;
    rightHandSide.evaluate(t + tableau.nodes[last] * dt, y, dt, negativeStates, after);
    return Math.abs(dt * (after[i] - before[i]) / increment);
  }
}
