package patankar.solve.internal.implicit;

import java.util.Arrays;
import patankar.scheme.Scheme;
import patankar.solve.internal.rates.Vectors;
import patankar.solve.internal.rates.Workspace;

/**
 * The collocation polynomial u of a scheme such as Radau IIA. It runs through the start and the
 * stages of a step, and has u′ = f(u) at every stage. It gives Newton's method its first guess,
 * step control its error estimates, and the reader the states between steps.
 *
 * <p>Times within a step are written τ, which is 0 at its start and 1 at its end.
 */
public final class Collocation {
  /**
   * A step between two close stops can be so short that its polynomial says nothing of the next.
   */
  private static final double FARTHEST_EXTRAPOLATION = 100;

  public final Lagrange polynomial;

  private final ImplicitStages implicit;
  private final Workspace work;

  /** A real eigenvalue γ of the coefficient matrix (Hairer and Wanner's γ₀), and its row in D. */
  private final double gamma;

  private final int gammaRow;

  /** The size of the node polynomial between the last two nodes. */
  private final double interpolationErrorShape;

  private final double[] weights;
  private final double[][] guessWeights;
  private final double[] value;
  private final double[] other;

  /** (I − γ Δt J)⁻¹ Δt (f − u′) at the start of the step. */
  private final double[] defect;

  // The coefficients of τ, τ², … in u, for the step just taken and for the last accepted one.
  private double[][] coefficients;
  private double[][] previous;

  /** The size of the last accepted step, or 0 if there is none. */
  private double previousStep;

  public Collocation(ImplicitStages implicit, Workspace work) {
    this.implicit = implicit;
    this.work = work;
    double[] nodes = implicit.tableau.nodes;
    polynomial = implicit.tableau.polynomial.orElseThrow();
    gammaRow = implicit.tableau.realRow().orElseThrow();
    gamma = implicit.tableau.d[gammaRow][gammaRow];
    double lastButOne = nodes.length > 1 ? nodes[nodes.length - 2] : 0;
    interpolationErrorShape = Math.abs(polynomial.nodePolynomial((lastButOne + 1) / 2));
    weights = new double[nodes.length];
    value = new double[work.size];
    other = new double[work.size];
    defect = new double[work.size];
    guessWeights = new double[nodes.length][nodes.length];
    coefficients = new double[nodes.length][work.size];
    previous = new double[nodes.length][work.size];
  }

  /** Whether a scheme is collocation that ends on its last stage, and has a real eigenvalue. */
  public static boolean isCollocation(Scheme scheme) {
    int size = scheme.stages().size() - (scheme.correctedBlock().isPresent() ? 1 : 0);
    return scheme.blocks().size() == 1
        && scheme.blocks().get(0).size() == size
        && Tableau.of(scheme, scheme.blocks().get(0)).polynomial.isPresent();
  }

  /**
   * What the states within the step just taken follow from, besides its ends: the stages except the
   * last, which is its result, and then the defect if step control finds it.
   */
  public double[][] innerValues(boolean withDefect) {
    double[][] values = implicit.stages.clone();
    values[values.length - 1] = defect;
    return withDefect ? values : Arrays.copyOf(values, values.length - 1);
  }

  /** Before a step: guesses its stages, by continuing the polynomial of the step before. */
  public void guessStages(double dt) {
    if (dt > FARTHEST_EXTRAPOLATION * previousStep) {
      previousStep = 0;
    }
    double ratio = previousStep > 0 ? dt / previousStep : 0;
    for (int k = 0; k < guessWeights.length; k++) {
      weighChange(1, 1 + implicit.node(k) * ratio, guessWeights[k]);
    }
    Vectors.mix(guessWeights, previous, implicit.guess);
  }

  /** After a step is accepted: keeps its polynomial. */
  public void remember(double dt) {
    double[][] free = previous;
    previous = coefficients;
    coefficients = free;
    previousStep = dt;
  }

  /** After a dose or a switch, the step before says nothing about the next. */
  public void forget() {
    previousStep = 0;
  }

  /** Whether another step of the same size could use the same LU factors. */
  public boolean keepsJacobian() {
    return implicit.equations.matrix.hasJacobian();
  }

  /** After a step: sets the error of each species to the larger estimate, plus any correction. */
  public void estimateError(double t, double dt, double[] error) {
    Vectors.mix(polynomial.toCoefficients, implicit.equations.z, coefficients);
    findDefect(t, dt);
    double scale = previousStep > 0 ? compareWithStepBefore(dt) : 0;
    double[] lastStage = implicit.stages[weights.length - 1];
    double[] result = work.vectors[work.vectors.length - 1];
    for (int i = 0; i < error.length; i++) {
      double atEnd = Math.abs(gamma * defect[i]);
      double between = Math.abs(scale * (value[i] - other[i]));
      error[i] = (between > atEnd ? between : atEnd) + Math.abs(result[i] - lastStage[i]);
    }
  }

  /** After Newton's method has failed: sets the error to the size of its last update. */
  public void errorOfIteration(double[] error) {
    System.arraycopy(implicit.equations.updateSize, 0, error, 0, error.length);
  }

  /**
   * γ times this is Hairer and Wanner's estimate of the error at the end of the step. The matrix
   * damps the defect where the problem does. Their second pass through it, after a rejection, is
   * left out.
   */
  private void findDefect(double t, double dt) {
    if (previousStep > 0) {
      // The polynomial before had u′ = f at its end, which saves a call.
      slope(previous, previousStep, 1, defect);
    } else {
      implicit.rightHandSide.evaluate(t, work.vectors[0], dt, false, defect);
    }
    for (int i = 0; i < defect.length; i++) {
      defect[i] = dt * defect[i] - coefficients[0][i];
    }
    implicit.equations.matrix.solveReal(gammaRow, defect);
  }

  /**
   * A fast species is right at the stages however long the step, but u may stray between them. To
   * measure that, u is continued backwards into {@link #value}, and the polynomial of the step
   * before gives {@link #other} there.
   *
   * @return the factor that scales their difference to the inside of the step
   */
  private double compareWithStepBefore(double dt) {
    double back = Math.min(dt, previousStep);
    change(coefficients, 0, -back / dt, value);
    change(previous, 1, 1 - back / previousStep, other);
    return interpolationErrorShape / polynomial.nodePolynomial(-back / dt);
  }

  /**
   * Sets the error that the stages cannot see: the integral of the defect f(u) − u′ over the step,
   * by the midpoint rule on so many parts, damped as in {@link #findDefect}. It reveals a pulse
   * that lies between the stages, whether the time or the state sets it off.
   */
  public void integrateDefect(double t, double dt, int parts, double[] error) {
    Arrays.fill(error, 0);
    for (int part = 0; part < parts; part++) {
      double tau = (part + 0.5) / parts;
      change(coefficients, 0, tau, value);
      Vectors.add(1, work.vectors[0], value);
      implicit.rightHandSide.evaluate(t + tau * dt, value, dt, false, other);
      slope(coefficients, dt, tau, value);
      for (int i = 0; i < error.length; i++) {
        error[i] += dt / parts * (other[i] - value[i]);
      }
    }
    implicit.equations.matrix.solveReal(gammaRow, error);
  }

  /** How much a polynomial with these coefficients changes from one τ to another. */
  private void change(double[][] u, double from, double to, double[] result) {
    weighChange(from, to, weights);
    Vectors.combine(weights, u, result);
  }

  /** The weight of each coefficient in such a change. */
  private static void weighChange(double from, double to, double[] weights) {
    double powerOfFrom = 1;
    double powerOfTo = 1;
    for (int p = 0; p < weights.length; p++) {
      powerOfFrom *= from;
      powerOfTo *= to;
      weights[p] = powerOfTo - powerOfFrom;
    }
  }

  /** u′ at τ, for a step of this size. */
  private void slope(double[][] u, double dt, double tau, double[] result) {
    double power = 1 / dt;
    for (int p = 0; p < weights.length; p++, power *= tau) {
      weights[p] = (p + 1) * power;
    }
    Vectors.combine(weights, u, result);
  }
}
