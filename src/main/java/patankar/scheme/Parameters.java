package patankar.scheme;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.StringJoiner;

/** Names and range checks that the families share. */
final class Parameters {
  private Parameters() {}

  /** A name such as {@code SSPMPRK3(1/3)}. */
  static String name(String family, double... parameters) {
    var name = new StringJoiner(", ", family + "(", ")");
    for (double parameter : parameters) {
      name.add(text(parameter));
    }
    return name.toString();
  }

  private static String text(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    for (int denominator : new int[] {3, 6, 7, 9}) {
      long numerator = Math.round(value * denominator);
      if ((double) numerator / denominator == value && 2 * value != Math.rint(2 * value)) {
        return numerator + "/" + denominator;
      }
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
  }

  /** Rejects a value outside [low, high], and NaN and infinity with it. */
  static void checkRange(String family, String symbol, double value, double low, double high) {
    if (!(value >= low && value <= high && Double.isFinite(value))) {
      String range =
          Double.isFinite(high) ? "between " + low + " and " + high : "finite and at least " + low;
      throw new IllegalArgumentException(
          "%s got %s = %s, but its coefficients are admissible only if %s is %s. Choose it so."
              .formatted(family, symbol, value, symbol, range));
    }
  }

  /** A coefficient that is 0 on the edge of an admissible range can round to either side of it. */
  static double snapToZero(double coefficient) {
    return Math.abs(coefficient) < 1e-15 ? 0 : coefficient;
  }
}
