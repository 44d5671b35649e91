package patankar.solve.internal.rates;

import patankar.internal.guard.StepFailure;
import patankar.problem.internal.Model;
import patankar.solve.internal.elimination.SparseMatrix;

/**
 * The right-hand side f and its Jacobian, as Newton's method needs them. They come from the
 * problem's {@link Model}, and are taken at max(y, 0) unless negative states are asked for.
 */
public final class RightHandSide {
  /** The increment of a forward difference that balances truncation against rounding. */
  private static final double RELATIVE_INCREMENT = Math.sqrt(Math.ulp(1.0));

  private final Workspace work;
  private final Model model;
  private final Rationing rationing;
  private final Terms terms;
  private final double[] point;
  private final double[] increments;

  public RightHandSide(Workspace work) {
    this.work = work;
    model = work.problem.model();
    terms = new Terms(work);
    rationing = new Rationing(work.size);
    point = new double[work.size];
    increments = new double[work.size];
  }

  /** Decides which empty species are rationed throughout the step from y. */
  public void beginStep(double t, double[] y, double dt) {
    rationing.clear();
    if (model.canDrainEmptySpecies() && work.species.smallest(y) < work.floor.value()) {
      takeTerms(t, y, dt, false);
      rationing.findStarved(y, dt, work.floor, terms);
    }
  }

  public boolean isStarved(int species) {
    return rationing.isStarved(species);
  }

  /**
   * Sets f, for use in a step of size dt.
   *
   * @return false only if the rates were taken at y itself, with no negative species raised
   */
  public boolean evaluate(double t, double[] y, double dt, boolean negativeStates, double[] f) {
    boolean ordinary = !negativeStates && !rationing.isActive();
    if (ordinary && model.isDifferenced() && terms.sumUnlisted(t, y, f)) {
      return false;
    }
    // A formula serves once a first call has listed the terms, to see what kinds there are.
    if (ordinary && !model.isDifferenced() && terms.count > 0 && fromFormula(t, y, f)) {
      return true;
    }
    boolean raised = takeTerms(t, y, dt, negativeStates);
    if (rationing.isActive()) {
      rationing.sum(terms, f);
    } else {
      terms.sum(f);
    }
    return raised;
  }

  private boolean fromFormula(double t, double[] y, double[] f) {
    for (int i = 0; i < y.length; i++) {
      point[i] = y[i] < 0 ? 0 : y[i];
    }
    try {
      return model.derivative(work.clock.timeOfCall(t), point, f);
    } catch (RuntimeException e) {
      return false; // Taking the terms one by one will name the fault.
    }
  }

  private boolean takeTerms(double t, double[] y, double dt, boolean negativeStates) {
    if (!terms.evaluate(t, y, dt, !negativeStates)) {
      return false;
    }
    // What leaves an empty species was computed at the floor. Unless it is a real demand, which is
    // rationed, it is scaled back to the true amount.
    double floor = work.floor.value();
    double real = Floor.NEGLIGIBLE * work.floor.scale() / dt;
    for (int k = 0; k < terms.count; k++) {
      if (terms.from[k] >= 0 && y[terms.from[k]] < floor && terms.rate[k] < real) {
        terms.rate[k] *= Math.max(0, y[terms.from[k]]) / floor;
      }
    }
    return true;
  }

  /** Sets ∂f/∂y in the state y, where the right-hand side is f, for a step of size dt. */
  public void jacobian(
      double t, double[] y, double[] f, double dt, boolean negativeStates, SparseMatrix matrix) {
    double largest = 0;
    double largestSigned = 0;
    for (int j = 0; j < y.length; j++) {
      point[j] = negativeStates || work.species.isSigned(j) ? y[j] : work.floor.raise(y[j]);
      largest = Math.max(largest, Math.abs(y[j]));
      largestSigned =
          work.species.isSigned(j) ? Math.max(largestSigned, Math.abs(y[j])) : largestSigned;
    }
    double tiny = Floor.NEGLIGIBLE * work.floor.scale();
    for (int j = 0; j < y.length; j++) {
      // An increment follows the component's size, or how far it is about to move.
      double size = Math.max(Math.abs(point[j]), Math.min(Math.abs(dt * f[j]), largest));
      if (work.species.isSigned(j)) {
        // Explicit terms add signed values together, and a smaller increment would be rounded away.
        size = Math.max(size, Math.sqrt(RELATIVE_INCREMENT) * largestSigned);
      }
      increments[j] = RELATIVE_INCREMENT * Math.max(size, tiny);
    }
    work.clock.countCalls(model.isDifferenced() ? y.length : 0);
    // Slopes that only the floor makes would leak mass into species that must stay 0.
    matrix.clear(Floor.NEGLIGIBLE / (dt * RELATIVE_INCREMENT));
    try {
      model.newtonJacobian(work.clock.timeOfCall(t), point, increments, matrix::add);
    } catch (RuntimeException e) {
      throw terms.failure(e);
    }
    StepFailure.stopIfInterrupted();
  }
}
