package patankar.analysis.internal.rational;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Something worked out exactly from a scheme's coefficients, which are themselves rounded.
 * Stability turns on quantities that are 0 in theory. To tell those from small ones, the work is
 * repeated on copies of the scheme with randomly perturbed coefficients, as in the CESTAC method of
 * Vignes. A running error bound cannot do it, because it grows exponentially with the stages.
 */
final class Uncertain<T> {
  /**
   * The largest relative perturbation: far above rounding, yet so small that its effect is linear.
   */
  private static final double PERTURBATION = 0x1p-36;

  /**
   * Rounding may move a coefficient by 2^ROUNDING times the perturbation, which is 32 last places.
   */
  static final int ROUNDING = -11;

  /**
   * A value that exceeds one perturbation's effect 2^BEYOND_DOUBT times needs no further copies.
   */
  private static final int BEYOND_DOUBT = 10;

  private static final int COPIES = 4;

  private final IntFunction<T> maker;
  private final Map<Integer, T> versions = new ConcurrentHashMap<>();

  /** Version 0 is the scheme's own. Each is made when first needed. */
  Uncertain(IntFunction<T> maker) {
    this.maker = maker;
  }

  /** Equal coefficients were rounded alike, so they are perturbed alike. */
  static double perturbed(double x, int version) {
    var random = new SplittableRandom(Double.doubleToLongBits(Math.abs(x)) + version);
    return x + x * random.nextDouble(-PERTURBATION, PERTURBATION);
  }

  T own() {
    return version(0);
  }

  T version(int k) {
    return versions.computeIfAbsent(k, maker::apply);
  }

  <U> Uncertain<U> map(Function<T, U> f) {
    return new Uncertain<>(k -> f.apply(version(k)));
  }

  /** Whether rounding alone could have made this quantity out of 0. */
  boolean isZero(Function<T, Dyadic> quantity) {
    Dyadic value = quantity.apply(own());
    if (value.sign() == 0) {
      return true;
    }
    for (int k = 1; k <= COPIES; k++) {
      Dyadic effect = quantity.apply(version(k)).minus(value);
      int lead = value.magnitude() - effect.magnitude();
      if (effect.sign() != 0 && (lead <= ROUNDING || lead > BEYOND_DOUBT)) {
        return lead <= ROUNDING;
      }
    }
    return false;
  }
}
