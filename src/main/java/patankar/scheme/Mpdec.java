package patankar.scheme;

import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Deferred correction on Gauss-Lobatto nodes, with Patankar weights (Öffner and Torlo 2020). */
final class Mpdec {
  private Mpdec() {}

  static Scheme of(int order) {
    if (order < 2 || order > 10) {
      throw new IllegalArgumentException(
          "MPDeC got order = %s, but it is defined for 2 to 10. For order 1 use mpe()."
              .formatted(order));
    }
    double[] nodes = lobattoNodes((order + 1) / 2);
    int last = nodes.length - 1;
    var builder = new SchemeBuilder("MPDeC(" + order + ")");
    for (int sweep = 1; sweep <= order; sweep++) {
      // Nothing reads the inner nodes of the last sweep.
      for (int m = sweep == order ? last : 1; m <= last; m++) {
        builder.solve(value(m, sweep)).over(value(m, sweep - 1));
        for (int r = 0; r <= last; r++) {
          builder.rates(integral(nodes, r, nodes[m]), value(r, sweep - 1), nodes[r]);
        }
      }
    }
    return builder.build();
  }

  private static String value(int node, int sweep) {
    return node == 0 || sweep == 0 ? "yn" : "y" + node + "," + sweep;
  }

  /** The ends of [0, 1] and, between them, the extrema of the Legendre polynomial of degree m. */
  private static double[] lobattoNodes(int m) {
    double outer = Math.sqrt((7 + 2 * Math.sqrt(7)) / 21);
    double inner = Math.sqrt((7 - 2 * Math.sqrt(7)) / 21);
    double[][] nodes = {
      {-1, 1},
      {-1, 0, 1},
      {-1, -Math.sqrt(0.2), Math.sqrt(0.2), 1},
      {-1, -Math.sqrt(3.0 / 7), 0, Math.sqrt(3.0 / 7), 1},
      {-1, -outer, -inner, inner, outer, 1}
    };
    return Arrays.stream(nodes[m - 1]).map(x -> (1 + x) / 2).toArray();
  }

  /** The integral from 0 to {@code end} of the Lagrange polynomial of node r. */
  private static double integral(double[] nodes, int r, double end) {
    // Three Gauss points are exact up to degree 5.
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(3, 0, end);
    return rule.integrate(
        x -> {
          double product = 1;
          for (int k = 0; k < nodes.length; k++) {
            product *= k == r ? 1 : (x - nodes[k]) / (nodes[r] - nodes[k]);
          }
          return product;
        });
  }
}
