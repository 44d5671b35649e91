package patankar.analysis.internal.rational;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.SingularMatrixException;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;
import patankar.scheme.Scheme;
import patankar.scheme.Stage;
import patankar.scheme.Stage.Power;
import patankar.scheme.Stage.Product;
import patankar.scheme.Stage.Rate;
import patankar.scheme.Stage.Share;
import patankar.scheme.Stage.Solve;
import patankar.scheme.Stage.Weight;
import patankar.scheme.internal.Block;

/**
 * A scheme's stages, differentiated at a positive steady state. With d_k the derivative of vector k
 * with respect to yⁿ, d_0 is the identity, and each stage becomes an equation
 *
 * <pre>d_own = Σ (a + b Δt X) d_k.</pre>
 *
 * X is J = ∂f/∂y in a term that comes from the rates. In a term that comes from a Patankar ratio it
 * is M, whose column j holds what leaves species j, divided by y_j. The last d is the Jacobian of
 * the step, provided that {@link Scheme#hasStabilityFunction()}.
 *
 * <p>On y′ = Ay both matrices are A. Along an eigenvector Δt X is then the number z = Δt λ, and the
 * last d is R(z).
 *
 * @param rows for each vector, the terms of its sum; none for vector 0
 */
public record Linearisation(List<List<Term>> rows) {
  /**
   * The term (a + b Δt X) d_k for k = {@code vector}. Either a or b is 0, and only a term with b
   * may name its own vector or a later one.
   */
  record Term(int vector, double a, double b, boolean fromRatio) {
    Term(int vector, double a, double b) {
      this(vector, a, b, false);
    }
  }

  public static Linearisation of(Scheme scheme) {
    List<List<Term>> rows = new ArrayList<>(List.of(List.of()));
    double[] level = new double[scheme.stages().size() + 1];
    level[0] = 1;
    for (Stage stage : scheme.stages()) {
      int own = rows.size();
      rows.add(
          stage instanceof Solve solve ? ofSolve(solve, own) : ofWeight((Weight) stage, level));
      level[own] = stage instanceof Solve solve ? solve.level() : 1;
    }
    return new Linearisation(rows);
  }

  private static List<Term> ofSolve(Solve solve, int own) {
    List<Term> terms = new ArrayList<>();
    for (Share share : solve.from()) {
      terms.add(new Term(share.vector(), share.alpha(), 0));
    }
    double total = 0;
    for (Rate rate : solve.rates()) {
      terms.add(new Term(rate.vector(), 0, solve.level() * rate.beta()));
      total += rate.beta();
    }
    if (solve.weight().isPresent()) {
      terms.add(new Term(solve.weight().getAsInt(), 0, -solve.level() * total, true));
      terms.add(new Term(own, 0, total, true));
    }
    return terms;
  }

  private static List<Term> ofWeight(Weight weight, double[] level) {
    List<Term> terms = new ArrayList<>();
    for (Product product : weight.terms()) {
      double value = product.valueAt(level);
      for (Power power : product.powers()) {
        terms.add(new Term(power.vector(), value * power.exponent() / level[power.vector()], 0));
      }
    }
    return terms;
  }

  /** For reactions of order p, where M = J/p. Every term is then one in z = Δt λ of J. */
  Linearisation forOrder(double p) {
    return withEachTerm(t -> new Term(t.vector, t.a, t.fromRatio ? t.b / p : t.b));
  }

  /** One of the perturbed copies that {@link Uncertain} compares. */
  Linearisation perturbed(int version) {
    return withEachTerm(
        t ->
            new Term(
                t.vector, Uncertain.perturbed(t.a, version), Uncertain.perturbed(t.b, version)));
  }

  private Linearisation withEachTerm(UnaryOperator<Term> change) {
    return new Linearisation(rows.stream().map(row -> row.stream().map(change).toList()).toList());
  }

  /** The number of stages that take rates, which bounds both degrees of R. */
  int degree() {
    return (int) rows.stream().filter(row -> row.stream().anyMatch(term -> term.b != 0)).count();
  }

  /** The stages from {@code first} on that must be solved together; mostly just that one. */
  Block blockAt(int first) {
    int last = first;
    for (int k = first; k <= last; k++) {
      for (Term term : rows.get(k)) {
        last = Math.max(last, term.vector);
      }
    }
    return new Block(first, last);
  }

  /** The Jacobian of the step, from the matrices Δt J and Δt M. */
  public SimpleMatrix jacobian(SimpleMatrix dtJ, SimpleMatrix dtM) {
    int n = dtJ.getNumRows();
    List<SimpleMatrix> d = new ArrayList<>(List.of(SimpleMatrix.identity(n)));
    while (d.size() < rows.size()) {
      Block block = blockAt(d.size());
      SimpleMatrix system = SimpleMatrix.identity(block.size() * n);
      var known = new SimpleMatrix(block.size() * n, n);
      for (int i = 0; i < block.size(); i++) {
        for (Term term : rows.get(block.first() + i)) {
          SimpleMatrix x = term.fromRatio ? dtM : dtJ;
          if (block.contains(term.vector)) {
            add(system, i, term.vector - block.first(), -term.b, x);
          } else if (term.b == 0) {
            add(known, i, 0, term.a, d.get(term.vector));
          } else {
            add(known, i, 0, term.b, x.mult(d.get(term.vector)));
          }
        }
      }
      SimpleMatrix solved = system.solve(known);
      for (int i = 0; i < block.size(); i++) {
        d.add(solved.rows(i * n, (i + 1) * n));
      }
    }
    return d.get(d.size() - 1);
  }

  /** Adds a multiple of x to the part (i, j) of a matrix whose parts are as large as x. */
  private static void add(SimpleMatrix whole, int i, int j, double factor, SimpleMatrix x) {
    int n = x.getNumRows();
    for (int k = 0; k < n * n; k++) {
      whole.getDDRM().add(i * n + k / n, j * n + k % n, factor * x.get(k));
    }
  }

  /** R(z) by running the stages, which loses no more digits than the scheme itself does. */
  Complex valueAt(Complex z) {
    // This matrix multiplies the plane by z, so the step multiplies it by R(z).
    var dtA =
        new SimpleMatrix(2, 2, true, z.getReal(), -z.getImaginary(), z.getImaginary(), z.getReal());
    try {
      SimpleMatrix step = jacobian(dtA, dtA);
      return new Complex(step.get(0, 0), step.get(1, 0));
    } catch (SingularMatrixException poleOrOverflow) {
      return Complex.INF;
    }
  }
}
