package patankar.analysis.internal.rational;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * A real polynomial with exact coefficients. Doubles would not do: at the end of the stability
 * interval of 40 explicit stages, the terms of |R|² are up to 1e60 times their sum.
 */
final class Polynomial {
  static final Polynomial ONE = of(1, k -> Dyadic.ONE);

  private final Dyadic[] c;

  /** Lowest power first. */
  Polynomial(Dyadic[] c) {
    int length = c.length;
    while (length > 0 && c[length - 1].sign() == 0) {
      length--;
    }
    this.c = length == c.length ? c : Arrays.copyOf(c, length);
  }

  static Polynomial of(int length, IntFunction<Dyadic> coefficient) {
    Dyadic[] c = new Dyadic[length];
    Arrays.setAll(c, coefficient);
    return new Polynomial(c);
  }

  /** The degree plus 1, and 0 for the zero polynomial. */
  int length() {
    return c.length;
  }

  Dyadic get(int k) {
    return k < c.length ? c[k] : Dyadic.ZERO;
  }

  double[] toDoubles() {
    return Arrays.stream(c).mapToDouble(Dyadic::toDouble).toArray();
  }

  /** The terms from power {@code from} up to but not including {@code to}, divided by z^from. */
  Polynomial slice(int from, int to) {
    return of(to - from, k -> get(from + k));
  }

  Polynomial minus(Polynomial other) {
    return of(Math.max(c.length, other.c.length), k -> get(k).minus(other.get(k)));
  }

  Polynomial times(Polynomial other) {
    return times(other, c.length + other.c.length - 1);
  }

  /** The first terms of this · other. */
  Polynomial times(Polynomial other, int length) {
    Dyadic[] product = zeros(length);
    for (int j = 0; j < c.length; j++) {
      for (int k = 0; k < other.c.length && j + k < length; k++) {
        product[j + k] = product[j + k].plus(c[j].times(other.c[k]));
      }
    }
    return new Polynomial(product);
  }

  /** The first terms of the series this / other, where other starts with 1. */
  Polynomial over(Polynomial other, int length) {
    Dyadic[] quotient = new Dyadic[length];
    for (int j = 0; j < length; j++) {
      quotient[j] = get(j);
      for (int k = 1; k <= j && k < other.c.length; k++) {
        quotient[j] = quotient[j].minus(other.c[k].times(quotient[j - k]));
      }
    }
    return new Polynomial(quotient);
  }

  /** |this(t w)|² as a polynomial in t, for the w on the unit circle with real part x. */
  Polynomial squaredModulusAlong(double x) {
    Dyadic[] cosine = new Dyadic[c.length + 1];
    cosine[0] = Dyadic.ONE;
    cosine[1] = Dyadic.of(x);
    for (int k = 2; k < c.length; k++) {
      cosine[k] = cosine[1].times(cosine[k - 1]).scaled(1).minus(cosine[k - 2]);
    }
    Dyadic[] square = zeros(2 * c.length - 1);
    for (int j = 0; j < c.length; j++) {
      for (int k = 0; k <= j; k++) {
        Dyadic term = cosine[j - k].times(c[j]).times(c[k]);
        square[j + k] = square[j + k].plus(j == k ? term : term.scaled(1));
      }
    }
    return new Polynomial(square);
  }

  /** this(2^power · t). */
  Polynomial stretched(int power) {
    return of(c.length, k -> c[k].scaled(k * power));
  }

  /** this(t + 1). */
  Polynomial shifted() {
    Dyadic[] shifted = c.clone();
    for (int j = 0; j < c.length; j++) {
      for (int k = c.length - 2; k >= j; k--) {
        shifted[k] = shifted[k].plus(shifted[k + 1]);
      }
    }
    return new Polynomial(shifted);
  }

  /** With the coefficients in the opposite order, and so the reciprocal roots. */
  Polynomial reversed() {
    return of(c.length, k -> c[c.length - 1 - k]);
  }

  Dyadic value(double t) {
    Dyadic x = Dyadic.of(t);
    Dyadic sum = Dyadic.ZERO;
    for (int k = c.length - 1; k >= 0; k--) {
      sum = sum.times(x).plus(c[k]);
    }
    return sum;
  }

  static Dyadic[] zeros(int length) {
    Dyadic[] zeros = new Dyadic[length];
    Arrays.fill(zeros, Dyadic.ZERO);
    return zeros;
  }
}
