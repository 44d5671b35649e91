package patankar.analysis.internal.rational;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;
import patankar.problem.internal.Eigenvalues;

/** R(z) in doubles, without the factors that numerator and denominator share within rounding. */
final class LowestTerms {
  private static final Comparator<Complex> LEFT_TO_RIGHT =
      Comparator.comparingDouble(Complex::getReal).thenComparing(z -> -z.getImaginary());

  final double[] top;
  final double[] bottom;
  final int cancelled;
  final List<Complex> poles = new ArrayList<>();

  private final Uncertain<Ratio> ratio;

  LowestTerms(Uncertain<Ratio> ratio, Linearisation stages) {
    this.ratio = ratio;
    Polynomial above = cleaned(Ratio::numerator);
    Polynomial below = Polynomial.ONE;
    List<Complex> shared = new ArrayList<>();
    List<Complex> sharedInBlocks = new ArrayList<>();
    for (int k = 0; k < ratio.own().factors().size(); k++) {
      int index = k;
      Polynomial factor = cleaned(r -> r.factors().get(index));
      if (factor.length() == 2) {
        var pole = new Complex(-1 / factor.get(1).toDouble());
        long earlier = shared.stream().filter(other -> isNear(other, pole, 1e-12)).count();
        boolean cancels = ratio.isZero(r -> remainder(r, above.length(), index, earlier + 1));
        (cancels ? shared : poles).add(pole);
        below = cancels ? below : below.times(factor);
      } else if (factor.length() > 2) {
        for (Complex pole : roots(factor.toDoubles())) {
          (growsNear(stages, pole) ? poles : sharedInBlocks).add(pole);
        }
        below = below.times(factor);
      }
    }
    shared.addAll(sharedInBlocks);
    cancelled = shared.size();
    top = deflated(above.toDoubles(), shared);
    bottom = deflated(below.toDoubles(), sharedInBlocks);
    poles.sort(LEFT_TO_RIGHT);
  }

  static boolean isNear(Complex z, Complex pole, double share) {
    return z.subtract(pole).norm() <= share * pole.norm();
  }

  /** Starting with 1, and with 0 for each coefficient that is only rounding. */
  private Polynomial cleaned(Function<Ratio, Polynomial> part) {
    Polynomial own = part.apply(ratio.own());
    return Polynomial.of(
        own.length(),
        k ->
            k == 0
                ? Dyadic.ONE
                : ratio.isZero(r -> part.apply(r).get(k)) ? Dyadic.ZERO : own.get(k));
  }

  /** What is left by the last of several divisions of the numerator by a linear factor. */
  private static Dyadic remainder(Ratio ratio, int length, int factor, long divisions) {
    Polynomial linear = ratio.factors().get(factor).slice(0, 2);
    Polynomial quotient = ratio.numerator();
    for (int k = 0; k < divisions; k++) {
      quotient = quotient.over(linear, length - k);
    }
    return quotient.get(length - (int) divisions);
  }

  /** The reciprocals of the eigenvalues of the companion matrix. */
  private static List<Complex> roots(double[] p) {
    var companion = new SimpleMatrix(p.length - 1, p.length - 1);
    for (int k = 0; k < p.length - 1; k++) {
      companion.set(0, k, -p[k + 1]);
      if (k > 0) {
        companion.set(k, k - 1, 1);
      }
    }
    return Eigenvalues.of(companion).stream()
        .map(Complex::reciprocal)
        .map(z -> new Complex(z.getReal(), z.getImaginary() + 0.0))
        .toList();
  }

  /** Coupled stages can have a mode that never reaches the result, and so is no pole of R. */
  private static boolean growsNear(Linearisation stages, Complex pole) {
    Complex far = stages.valueAt(pole.multiply(1 + 1e-4));
    Complex nearer = stages.valueAt(pole.multiply(1 + 1e-6));
    Complex nearest = stages.valueAt(pole.multiply(1 + 1e-8));
    // Where R is smooth, the second change is a hundredth of the first.
    return !(nearest.subtract(nearer).norm() < 0.1 * nearer.subtract(far).norm());
  }

  /** p divided by 1 − z/root for each root. */
  private static double[] deflated(double[] p, List<Complex> roots) {
    Complex[] c = Arrays.stream(p).mapToObj(Complex::new).toArray(Complex[]::new);
    for (Complex root : roots) {
      c = deflated(c, root);
    }
    double[] real = Arrays.stream(c).mapToDouble(Complex::getReal).toArray();
    real[0] = 1;
    return real;
  }

  /** From both ends towards the largest term, where the remainder does least harm. */
  private static Complex[] deflated(Complex[] c, Complex root) {
    int degree = c.length - 1;
    int largest = 0;
    for (int k = 1; k <= degree; k++) {
      if (c[k].norm() * Math.pow(root.norm(), k - largest) > c[largest].norm()) {
        largest = k;
      }
    }
    Complex[] quotient = new Complex[degree];
    for (int k = 0; k < largest; k++) {
      quotient[k] = k == 0 ? c[0] : c[k].add(quotient[k - 1].divide(root));
    }
    for (int k = degree; k > largest; k--) {
      quotient[k - 1] = (k == degree ? Complex.ZERO : quotient[k]).subtract(c[k]).multiply(root);
    }
    return quotient;
  }
}
