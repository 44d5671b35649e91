package patankar.scheme;

/** Makes schemes: the paper's two families, their relatives, explicit foils, and your own. */
public final class Schemes {
  private Schemes() {}

  /**
   * The paper's second-order family, for α ≥ 0 and αβ + 1/(2β) ≤ 1. It is stable at every step size
   * exactly when α ≤ 1/(2β).
   */
  public static Scheme sspmprk2(double alpha, double beta) {
    return Sspmprk2.of(alpha, beta);
  }

  /** The paper's third-order family, for 0 ≤ η2 ≤ 0.3711…. It is stable at every step size. */
  public static Scheme sspmprk3(double eta2) {
    return Sspmprk3.of(Parameters.name("SSPMPRK3", eta2), eta2, Sspmprk3.thirdOrderExponent(eta2));
  }

  /** SSPMPRK3 with an exponent s of your choice. For each η2, only one s gives third order. */
  public static Scheme sspmprk3(double eta2, double s) {
    return Sspmprk3.of(Parameters.name("SSPMPRK3", eta2, s), eta2, s);
  }

  /** Modified Patankar-Euler, of first order (Burchard, Deleersnijder, Meister 2003). */
  public static Scheme mpe() {
    return newScheme("MPE").solve("y1").rates(1, "yn").over("yn").build();
  }

  /** The second-order family of Kopecz and Meister (2018), for α ≥ ½. It is SSPMPRK2(0, α). */
  public static Scheme mprk22(double alpha) {
    return Sspmprk2.mprk22(alpha);
  }

  /** The first third-order family of Kopecz and Meister (2018); (1, ½) is the usual choice. */
  public static Scheme mprk43i(double alpha, double beta) {
    return Mprk43.first(alpha, beta);
  }

  /** The second third-order family of Kopecz and Meister (2018), for 3/8 ≤ γ ≤ 3/4. */
  public static Scheme mprk43ii(double gamma) {
    return Mprk43.second(gamma);
  }

  /** Modified Patankar deferred correction, of order 2 to 10 (Öffner, Torlo 2020). */
  public static Scheme mpdec(int order) {
    return Mpdec.of(order);
  }

  /** Explicit Euler. It conserves mass but may go negative. */
  public static Scheme explicitEuler() {
    return newScheme("Explicit Euler").explicit("y1").rates(1, "yn").build();
  }

  /** Heun's method, the explicit SSP scheme of second order (Shu, Osher 1988). */
  public static Scheme ssprk22() {
    // spotless:off
    return newScheme("SSPRK(2,2)")
        .explicit("y1").rates(1, "yn")
        .explicit("y2").from(0.5, "yn").from(0.5, "y1").rates(0.5, "y1")
        .build();
    // spotless:on
  }

  /** The explicit SSP scheme of third order (Shu, Osher 1988). */
  public static Scheme ssprk33() {
    // spotless:off
    return newScheme("SSPRK(3,3)")
        .explicit("y1").rates(1, "yn")
        .explicit("y2").from(0.75, "yn").from(0.25, "y1").rates(0.25, "y1")
        .explicit("y3").from(1 - 2.0 / 3, "yn").from(2.0 / 3, "y2").rates(2.0 / 3, "y2")
        .build();
    // spotless:on
  }

  /** Starts a scheme of your own; {@link SchemeBuilder} has an example. */
  public static SchemeBuilder newScheme(String name) {
    return new SchemeBuilder(name);
  }
}
