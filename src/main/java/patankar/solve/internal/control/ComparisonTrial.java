package patankar.solve.internal.control;

import java.util.Optional;
import java.util.OptionalInt;
import patankar.solve.internal.step.Stepper;

/**
 * Sets a step against a less accurate one. That is the scheme's embedded solution if it has one;
 * otherwise one whole step is set against two halves.
 */
final class ComparisonTrial extends TrialStep {
  private final OptionalInt embedded;
  private final double[] result;
  private final Optional<QuadratureError> quadrature;

  ComparisonTrial(Run run) {
    super(run);
    embedded = run.scheme.embedded();
    result = embedded.isPresent() ? run.stepper.result() : new double[error.length];
    quadrature = QuadratureError.of(run, embedded, order());
  }

  @Override
  int order() {
    return embedded.isPresent() ? run.scheme.order(embedded.getAsInt()) : run.scheme.order();
  }

  @Override
  double[] take(double dt) {
    Stepper stepper = run.stepper;
    if (embedded.isEmpty()) {
      stepper.step(run.t, dt / 2, run.y);
      stepper.step(run.t + dt / 2, dt / 2, stepper.result());
      System.arraycopy(stepper.result(), 0, result, 0, result.length);
    }
    stepper.step(run.t, dt, run.y);
    double[] comparison =
        embedded.isPresent() ? stepper.work.vectors[embedded.getAsInt()] : stepper.result();
    for (int i = 0; i < error.length; i++) {
      error[i] = Math.abs(result[i] - comparison[i]);
    }
    return result;
  }

  @Override
  boolean addQuadratureError(double dt) {
    if (quadrature.isPresent()) {
      quadrature.get().addTo(error, dt, result);
    }
    return quadrature.isPresent();
  }

  @Override
  double accept(double dt, double factor) {
    quadrature.ifPresent(QuadratureError::accepted);
    return factor;
  }
}
