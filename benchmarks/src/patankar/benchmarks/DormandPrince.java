package patankar.benchmarks;

import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/** Hipparchus on NPZD, with the right-hand side written out as its users would. */
final class DormandPrince implements OrdinaryDifferentialEquation {
  private final ODEIntegrator integrator;
  private double smallest;

  DormandPrince(String method, double rtol, double atol) {
    integrator =
        switch (method) {
          case "DP54" -> new DormandPrince54Integrator(1e-12, 10, atol, rtol);
          case "DP853" -> new DormandPrince853Integrator(1e-12, 10, atol, rtol);
          default -> throw new IllegalArgumentException("No method is called " + method);
        };
    integrator.setMaxEvaluations(1_000_000);
    integrator.addStepHandler(
        step -> {
          for (double value : step.getCurrentState().getPrimaryState()) {
            smallest = Math.min(smallest, value);
          }
        });
  }

  Trial.Outcome npzd() {
    smallest = Double.POSITIVE_INFINITY;
    var end = integrator.integrate(this, new ODEState(0, new double[] {8, 2, 1, 4}), 10);
    return new Trial.Outcome(smallest, end.getPrimaryState());
  }

  @Override
  public int getDimension() {
    return 4;
  }

  @Override
  public double[] computeDerivatives(double t, double[] y) {
    double uptake = y[0] * y[1] / (0.01 + y[0]);
    double grazing = 0.5 * (1 - Math.exp(-1.21 * y[1] * y[1])) * y[2];
    return new double[] {
      -uptake + 0.01 * y[1] + 0.01 * y[2] + 0.003 * y[3],
      uptake - grazing - 0.06 * y[1],
      grazing - 0.03 * y[2],
      0.05 * y[1] + 0.02 * y[2] - 0.003 * y[3]
    };
  }
}
