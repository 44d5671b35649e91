package patankar.scheme;

/** The second-order family of Huang and Shu (2019), and MPRK22 as its edge α = 0. */
final class Sspmprk2 {
  private Sspmprk2() {}

  static Scheme of(double alpha, double beta) {
    Parameters.checkRange("SSPMPRK2", "α", alpha, 0, 1);
    Parameters.checkRange("SSPMPRK2", "β", beta, 0.5, Double.POSITIVE_INFINITY);
    return stages(Parameters.name("SSPMPRK2", alpha, beta), alpha, beta);
  }

  static Scheme mprk22(double alpha) {
    Parameters.checkRange("MPRK22", "α", alpha, 0.5, Double.POSITIVE_INFINITY);
    return stages(Parameters.name("MPRK22", alpha), 0, alpha);
  }

  private static Scheme stages(String name, double alpha, double beta) {
    double beta21 = 1 / (2 * beta);
    double beta20 = Parameters.snapToZero(1 - beta21 - alpha * beta);
    if (beta20 < 0) {
      throw new IllegalArgumentException(
          "%s has αβ + 1/(2β) = %s, but positivity needs at most 1. With β = %s, lower α = %s to"
                  .formatted(name, 1 - beta20, beta, alpha)
              + " %s or less.".formatted((1 - beta21) / beta));
    }
    double s = (1 - alpha * beta + alpha * beta * beta) / (beta * (1 - alpha * beta));
    // spotless:off
    return new SchemeBuilder(name)
        .solve("y1").rates(beta, "yn").over("yn")
        .blend("σ", "yn", "y1", s)
        .solve("y2").from(1 - alpha, "yn").from(alpha, "y1")
            .rates(beta20, "yn").rates(beta21, "y1").over("σ")
        .build();
    // spotless:on
  }
}
