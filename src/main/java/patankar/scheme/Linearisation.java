package patankar.scheme;

import java.util.ArrayList;
import java.util.List;
import patankar.scheme.Stage.Power;
import patankar.scheme.Stage.Product;
import patankar.scheme.Stage.Rate;
import patankar.scheme.Stage.Share;
import patankar.scheme.Stage.Solve;
import patankar.scheme.Stage.Weight;

/**
 * One stage near a steady state of y′ = Ay. With z = Δt λ, and d_k the derivative of vector k with
 * respect to yⁿ along an eigenvector, the stage's own derivative is
 *
 * <pre>d = Σ (a + b z) d_k / (1 − z · implicitness).</pre>
 *
 * The last stage's d is R(z), provided that {@link Scheme#hasStabilityFunction()}.
 *
 * <p>Internal: public only for the other packages, and free to change.
 *
 * @param terms the terms of the sum
 * @param implicitness the reciprocal of the stage's pole, or 0 if it has none
 */
public record Linearisation(List<Term> terms, double implicitness) {
  /** The term (a + b z) d_k for k = {@code vector}. */
  public record Term(int vector, double a, double b) {}

  /** One entry for each stage of a scheme. */
  public static List<Linearisation> of(Scheme scheme) {
    List<Linearisation> rows = new ArrayList<>();
    double[] level = new double[scheme.stages().size() + 1];
    level[0] = 1;
    for (Stage stage : scheme.stages()) {
      rows.add(stage instanceof Solve solve ? ofSolve(solve) : ofWeight((Weight) stage, level));
      level[rows.size()] = stage instanceof Solve solve ? solve.level() : 1;
    }
    return rows;
  }

  private static Linearisation ofSolve(Solve solve) {
    List<Term> terms = new ArrayList<>();
    for (Share share : solve.from()) {
      terms.add(new Term(share.vector(), share.alpha(), 0));
    }
    double total = 0;
    for (Rate rate : solve.rates()) {
      terms.add(new Term(rate.vector(), 0, solve.level() * rate.beta()));
      total += rate.beta();
    }
    if (solve.weight().isEmpty()) {
      return new Linearisation(terms, 0);
    }
    terms.add(new Term(solve.weight().getAsInt(), 0, -solve.level() * total));
    return new Linearisation(terms, total);
  }

  private static Linearisation ofWeight(Weight weight, double[] level) {
    List<Term> terms = new ArrayList<>();
    for (Product product : weight.terms()) {
      double value = steadyValue(product, level);
      for (Power power : product.powers()) {
        terms.add(new Term(power.vector(), value * power.exponent() / level[power.vector()], 0));
      }
    }
    return new Linearisation(terms, 0);
  }

  /** A product at a steady state y, as a multiple of y. */
  static double steadyValue(Product product, double[] level) {
    double value = product.coefficient();
    for (Power power : product.powers()) {
      value *= Math.pow(level[power.vector()], power.exponent());
    }
    return value;
  }
}
