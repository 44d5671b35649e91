package patankar.solve.internal.implicit;

import java.util.Arrays;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.linear.MatrixUtils;

/** The polynomial that is 0 at τ = 0 and takes given values at the nodes of a step. */
public final class Lagrange {
  /** Row p turns the values at the nodes into the coefficient of τ^(p + 1). */
  final double[][] toCoefficients;

  private final double[] nodes;

  /** The integral from 0 of the polynomial that is 1 at τ = 0, and 0 at every node. */
  private final PolynomialFunction spreadDefect;

  Lagrange(double[] nodes) {
    this.nodes = nodes;
    double[][] vandermonde = new double[nodes.length][nodes.length];
    var defect = new PolynomialFunction(1);
    for (int k = 0; k < nodes.length; k++) {
      double node = nodes[k];
      defect = defect.multiply(new PolynomialFunction(1, -1 / node));
      Arrays.setAll(vandermonde[k], p -> Math.pow(node, p + 1));
    }
    spreadDefect = defect.antiDerivative();
    toCoefficients = MatrixUtils.inverse(MatrixUtils.createRealMatrix(vandermonde)).getData();
  }

  public int size() {
    return nodes.length;
  }

  /** The weight of the value at node k in the value at τ. */
  public double weight(int k, double tau) {
    double sum = 0;
    for (int p = nodes.length - 1; p >= 0; p--) {
      sum = (sum + toCoefficients[p][k]) * tau;
    }
    return sum;
  }

  /**
   * The weight in the value at τ of the defect Δt (f − u′) at the start of the step. The defect
   * vanishes at the nodes, so that one value gives its leading term throughout, and its integral is
   * what collocation misses. For Radau IIA the integral is 0 at τ = 1; otherwise it is made so.
   */
  public double weightOfDefect(double tau) {
    return spreadDefect.value(tau) - tau * spreadDefect.value(1);
  }

  /** τ Π (τ − node), to which the error of interpolation is proportional. */
  double nodePolynomial(double tau) {
    double product = tau;
    for (double node : nodes) {
      product *= tau - node;
    }
    return product;
  }
}
