package patankar.solve.internal.control;

import patankar.internal.guard.OutOfRange;

/**
 * The loop of an adaptive run: try a step, accept or reject it, and choose the next (Hairer,
 * Nørsett and Wanner 1993, section II.4). A {@link TrialStep} takes the step and estimates its
 * error.
 */
final class AdaptiveSteps {
  // Their fac, facmax and facmin: a step aims a little below the tolerance, and changes gradually.
  static final double SAFETY = 0.9;
  static final double MOST_GROWTH = 5;
  static final double MOST_SHRINKING = 1 / MOST_GROWTH;

  /** A step that has no result, as when Newton's method fails, is shortened by this factor. */
  private static final double AFTER_FAILURE = 0.4;

  /** A quiet stretch says nothing about rates that switch on later, so steps have a limit. */
  private static final double LONGEST_SHARE_OF_RUN = 0.1;

  /** The first step has no step before it to show that the solution is smooth. */
  private static final double FIRST_SHARE_OF_RUN = 1e-3;

  private final Run run;
  private final AdaptiveControl control;
  private final TrialStep trial;
  private final Tolerance tolerance;
  private final Ticks ticks;
  private final double longest;

  AdaptiveSteps(Run run, AdaptiveControl control) {
    this.run = run;
    this.control = control;
    trial =
        run.collocation.isPresent()
            ? new CollocationTrial(run, run.collocation.get(), control.atol().isEmpty())
            : new ComparisonTrial(run);
    tolerance = control.tightened(trial.tightening(control.rtol()), run);
    run.stepper.solveTo(tolerance.rtol, tolerance.atol);
    ticks = new Ticks(run);
    longest = run.plan.maxStep().orElse(LONGEST_SHARE_OF_RUN * (run.end - run.t));
  }

  void toEnd() {
    tolerance.reached(run.y);
    double wanted = firstStep();
    boolean afterRejection = false;
    while (run.t < run.end) {
      double dt = ticks.fit(Math.min(wanted, longest));
      double[] result;
      int worst;
      try {
        result = trial.take(dt);
        tolerance.tried(result);
        worst = worstSpecies(result);
        // Sampling the rates costs calls, so it is kept for a step that has passed so far.
        if (scaledError(worst, result) <= 1 && trial.addQuadratureError(dt)) {
          worst = worstSpecies(result);
        }
      } catch (OutOfRange failure) {
        if (dt <= Ticks.SHORTEST) {
          throw Diagnosis.inStep(run, dt, failure, "No smaller step helps.");
        }
        // Rounding in the rates can stop Newton's method before any error is estimated.
        trial.estimateFailure();
        int unsettled = worstSpecies(run.y);
        tolerance.observeWorst(unsettled, trial.error[unsettled], run.y[unsettled]);
        run.reject();
        wanted = AFTER_FAILURE * dt;
        afterRejection = true;
        continue;
      }
      double error = scaledError(worst, result);
      boolean accepted = error <= 1;
      tolerance.observeWorst(worst, trial.error[worst], result[worst]);
      if (accepted ? ticks.areStuck() : dt <= Ticks.SHORTEST) {
        throw Diagnosis.collapsed(run, control, dt, worst);
      }
      // The factor by which this step would have to change to just meet the tolerance.
      double factor = SAFETY * Math.pow(error + Double.MIN_NORMAL, -1.0 / (trial.order() + 1));
      if (accepted) {
        double next = dt * Math.min(trial.accept(dt, factor), afterRejection ? 1 : MOST_GROWTH);
        // A step that was cut short to land on a stop says little about the next.
        wanted = ticks.landsOnStop() && factor > 1 ? Math.max(wanted, next) : next;
        ticks.advance(dt, result);
        tolerance.reached(run.y);
        if (run.jumped && run.t < run.end) {
          wanted = Math.min(wanted, firstStep());
        }
      } else {
        run.reject();
        wanted = dt * Math.max(factor, MOST_SHRINKING);
      }
      afterRejection = !accepted;
    }
  }

  private int worstSpecies(double[] result) {
    int worst = 0;
    double largest = 0;
    for (int i = 0; i < result.length; i++) {
      double error = scaledError(i, result);
      if (error > largest) {
        largest = error;
        worst = i;
      }
    }
    return worst;
  }

  /** The error of a species in units of its tolerance. */
  private double scaledError(int i, double[] result) {
    double error = trial.error[i] / (tolerance.allowed(i, run.y[i], result[i]) + Double.MIN_NORMAL);
    return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
  }

  private double firstStep() {
    double[] f = new double[run.y.length];
    run.rates.derivative(run.t, run.y, 1, f);
    // An empty species can spoil both solutions of a comparison alike, so that starts shorter.
    double share = run.collocation.isPresent() ? 0.1 : 0.01;
    return Math.min(share * tolerance.firstStep(run.y, f), FIRST_SHARE_OF_RUN * (run.end - run.t));
  }
}
