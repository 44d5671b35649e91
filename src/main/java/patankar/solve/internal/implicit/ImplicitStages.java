package patankar.solve.internal.implicit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import patankar.internal.guard.OutOfRange;
import patankar.problem.Problem;
import patankar.scheme.Scheme;
import patankar.scheme.internal.Block;
import patankar.solve.internal.rates.RightHandSide;
import patankar.solve.internal.rates.Workspace;

/**
 * One or more classical implicit stages, solved together. On entry their vectors hold the parts
 * that earlier stages give, and on return the stages themselves.
 *
 * <p>{@link StageEquations} makes one Newton update, with the {@link NewtonMatrix}. How many are
 * made is up to {@link SimplifiedNewton} under step control, and otherwise to {@link
 * FixedStepNewton}. For Radau IIA, {@link Collocation} adds a first guess and an error estimate.
 */
public final class ImplicitStages {
  /** A Jacobian by differences takes one call of the rate function for each species. */
  public static final int MOST_DIFFERENCED_SPECIES = 1000;

  public final double[][] stages;

  final Tableau tableau;
  final RightHandSide rightHandSide;
  final StageEquations equations;

  /** The increments from which the iteration starts. They are 0 unless a caller knows better. */
  final double[][] guess;

  private final Workspace work;

  /** The largest amount so far of each species, which sets the size of its rounding errors. */
  private final double[] peak;

  private Newton newton;

  /** Made once, since step control meets it often and a stack trace is slow to make. */
  private @Nullable OutOfRange divergence;

  public ImplicitStages(Scheme scheme, Block block, Workspace work) {
    this.work = work;
    tableau = Tableau.of(scheme, block);
    stages = Arrays.copyOfRange(work.vectors, block.first(), block.last() + 1);
    rightHandSide = new RightHandSide(work);
    equations = new StageEquations(tableau, stages, rightHandSide, work);
    guess = new double[stages.length][work.size];
    peak = new double[work.size];
    newton = new FixedStepNewton(work.floor);
  }

  /** Whether a problem is small enough for its Jacobian to be found. */
  public static boolean canTake(Problem problem) {
    return problem.size() <= MOST_DIFFERENCED_SPECIES || !problem.model().isDifferenced();
  }

  /** From now on step control is in charge, with these tolerances. */
  public void solveTo(double rtol, double[] atol) {
    newton = new SimplifiedNewton(rtol, atol, work.floor);
  }

  /** The share of the step at which stage k takes its rates. */
  public double node(int k) {
    return tableau.nodes[k];
  }

  /** What the last stage would be without its implicit part. */
  public double[] baseOfLastStage() {
    return equations.base[stages.length - 1];
  }

  /**
   * Solves the stages of a classical scheme, which may go negative.
   *
   * @throws OutOfRange if Newton's method fails
   */
  public void solveClassically(double t, double dt) {
    begin(t, dt);
    boolean converged = iterate(t, dt, false);
    if (converged && Arrays.stream(stages).anyMatch(stage -> work.species.smallest(stage) < 0)) {
      // Below 0 the rates were only continued along their tangent. Now take the true ones.
      equations.matrix.discardJacobian();
      converged = iterate(t, dt, true);
      equations.matrix.discardJacobian();
    }
    if (!converged) {
      throw divergence("mpRadau() takes any step.");
    }
  }

  /**
   * Solves stages that a Patankar stage follows, without calling the rates at a negative state.
   *
   * @return false if Newton's method fails on a fixed step
   * @throws OutOfRange if it fails under step control
   */
  public boolean solveBeforeCorrection(double t, double dt) {
    begin(t, dt);
    boolean underStepControl = newton instanceof SimplifiedNewton;
    try {
      // Past a pole the stages turn growth into decay, and correcting their sign would freeze it.
      if (iterate(t, dt, false) && !(endsNegative() && stepsPastPole())) {
        return true;
      }
    } catch (OutOfRange invalidRates) {
      if (underStepControl) {
        throw invalidRates;
      }
    }
    if (underStepControl) {
      throw divergence("");
    }
    return false;
  }

  public boolean endsNegative() {
    return work.species.smallest(stages[stages.length - 1]) < 0;
  }

  private void begin(double t, double dt) {
    rightHandSide.beginStep(t, work.vectors[0], dt);
    for (int k = 0; k < stages.length; k++) {
      for (int i = 0; i < work.size; i++) {
        equations.base[k][i] = stages[k][i];
        // A starved species would keep a trace of any guess, and then no longer count as empty.
        equations.z[k][i] = rightHandSide.isStarved(i) ? 0 : guess[k][i];
        stages[k][i] += equations.z[k][i];
      }
    }
  }

  private boolean iterate(double t, double dt, boolean negativeStates) {
    equations.pose(t, dt, negativeStates);
    boolean converged = false;
    try {
      converged = newton.solve(equations) && !equations.matrix.isLostInRounding();
    } finally {
      if (!converged) {
        equations.matrix.discardJacobian();
      }
    }
    if (!stepsPastPole()) {
      clearNegativeRounding();
    }
    return converged;
  }

  private boolean stepsPastPole() {
    return equations.matrix.stepsPastPole(stages[stages.length - 1]);
  }

  /** Sets to 0 whatever in the last stage is negative by less than the rounding of its peak. */
  private void clearNegativeRounding() {
    double[] y = work.vectors[0];
    double[] last = stages[stages.length - 1];
    for (int i = 0; i < last.length; i++) {
      peak[i] = y[i] > peak[i] ? y[i] : peak[i];
      if (last[i] < 0 && peak[i] + last[i] == peak[i] && !work.species.isSigned(i)) {
        last[i] = 0;
      }
    }
  }

  private OutOfRange divergence(String advice) {
    if (divergence == null) {
      divergence = new OutOfRange("Newton's method finds no usable solution.", advice);
    }
    return divergence;
  }
}
