package patankar.scheme;

import static patankar.scheme.Parameters.snapToZero;

/** The two third-order families of Kopecz and Meister (2018), which differ only in the tableau. */
final class Mprk43 {
  private Mprk43() {}

  static Scheme first(double alpha, double beta) {
    Parameters.checkRange("MPRK43I", "α", alpha, 0.5, Double.POSITIVE_INFINITY);
    double gap = alpha * (2 - 3 * alpha);
    String[] symbols = {"a31", "a32", "b1", "b2", "b3"};
    double[] tableau = {
      snapToZero(3 * alpha * beta * (1 - alpha) - beta * beta) / gap,
      beta * (beta - alpha) / gap,
      snapToZero(1 + (2 - 3 * (alpha + beta)) / (6 * alpha * beta)),
      snapToZero(3 * beta - 2) / (6 * alpha * (beta - alpha)),
      (2 - 3 * alpha) / (6 * beta * (beta - alpha))
    };
    String name = Parameters.name("MPRK43I", alpha, beta);
    for (int k = 0; k < tableau.length; k++) {
      if (!(tableau[k] >= 0 && Double.isFinite(tableau[k]))) {
        throw new IllegalArgumentException(
            "%s has %s = %s, but every coefficient must be finite and non-negative. %s"
                .formatted(name, symbols[k], tableau[k], remedy(alpha)));
      }
    }
    return stages(name, alpha, tableau);
  }

  private static String remedy(double alpha) {
    if (2 - 3 * alpha == 0) {
      return "For α = 2/3 use mprk43ii(γ).";
    }
    double edge = 3 * alpha * (1 - alpha);
    double other = alpha < 2.0 / 3 ? edge : Math.max(edge, (3 * alpha - 2) / (6 * alpha - 3));
    return "With α = %s, choose β between 2/3 and %s.".formatted(alpha, other);
  }

  static Scheme second(double gamma) {
    Parameters.checkRange("MPRK43II", "γ", gamma, 0.375, 0.75);
    double a32 = 1 / (4 * gamma);
    double[] tableau = {snapToZero(2.0 / 3 - a32), a32, 0.25, 0.75 - gamma, gamma};
    return stages(Parameters.name("MPRK43II", gamma), 2.0 / 3, tableau);
  }

  private static Scheme stages(String name, double a21, double[] tableau) {
    double a31 = tableau[0];
    double a32 = tableau[1];
    double b3 = tableau[4];
    // spotless:off
    return new SchemeBuilder(name)
        .solve("y1").rates(a21, "yn").over("yn")
        .blend("ρ", "yn", "y1", 1 / (3 * a21 * (a31 + a32) * b3))
        .solve("y2").rates(a31, "yn").rates(a32, "y1").over("ρ")
        .blend("μ", "yn", "y1", 1 / a21)
        .solve("σ").rates(1 - 1 / (2 * a21), "yn").rates(1 / (2 * a21), "y1").over("μ")
        .solve("y3").rates(tableau[2], "yn").rates(tableau[3], "y1").rates(b3, "y2").over("σ")
        .build();
    // spotless:on
  }
}
