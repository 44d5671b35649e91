package patankar.problem;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.function.Supplier;
import org.ejml.simple.SimpleMatrix;
import patankar.problem.internal.Blocks;
import patankar.problem.internal.DecayRates;
import patankar.problem.internal.Term;
import patankar.problem.internal.TermList;

/**
 * A checked Metzler matrix, kept as its flows and losses. The diagonal is implied, so columns that
 * were typed in decimals conserve mass exactly.
 */
final class MetzlerMatrix implements RateFunction {
  final int size;

  /** The flows and the losses, each with its rate constant in place of a rate. */
  final TermList terms = new TermList();

  private final boolean losesMass;

  final Supplier<DecayRates> decayRates = Suppliers.memoize(this::findDecayRates);

  /** The limit of exp(tA): entry (i, j) is the share of species j that ends as species i. */
  final Supplier<SimpleMatrix> limit = Suppliers.memoize(this::findLimit);

  /** {@link MatrixRules} checks the matrix, and finds the rate constant of each species' loss. */
  MetzlerMatrix(double[][] a, double[] losses) {
    size = a.length;
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < size; i++) {
        if (i != j && a[i][j] > 0) {
          terms.add(j, i, a[i][j]);
        }
      }
      if (losses[j] > 0) {
        terms.add(j, Term.OUTSIDE, losses[j]);
      }
    }
    losesMass = Arrays.stream(losses).anyMatch(loss -> loss > 0);
  }

  /** With one more species, last, that collects all losses. So its columns always sum to 0. */
  SimpleMatrix closed() {
    var matrix = new SimpleMatrix(size + 1, size + 1);
    for (int k = 0; k < terms.count; k++) {
      int from = terms.from[k];
      matrix.set(terms.to[k] == Term.OUTSIDE ? size : terms.to[k], from, terms.rate[k]);
      matrix.set(from, from, matrix.get(from, from) - terms.rate[k]);
    }
    return matrix;
  }

  private DecayRates findDecayRates() {
    DecayRates all = DecayRates.of(closed());
    // The collecting species adds one 0.
    return new DecayRates(all.values().subList(1, size + 1), all.error());
  }

  private SimpleMatrix findLimit() {
    return new Propagator(closed()).limit().extractMatrix(0, size, 0, size);
  }

  /** One for each closed group: the share of every species that ends there, or the total first. */
  double[][] invariants() {
    SimpleMatrix closed = closed();
    int[][] groups =
        Blocks.of(closed).stream()
            .filter(block -> block[0] < size)
            .filter(block -> Arrays.stream(Blocks.leaks(closed, block)).sum() == 0)
            .toArray(int[][]::new);
    double[][] shares = new double[groups.length][size];
    for (int g = 0; g < groups.length; g++) {
      int[] group = groups[g];
      if (g == 0 && !losesMass) {
        Arrays.fill(shares[g], 1);
      } else {
        SimpleMatrix ends = limit.get();
        Arrays.setAll(shares[g], j -> Arrays.stream(group).mapToDouble(i -> ends.get(i, j)).sum());
      }
    }
    return shares;
  }

  @Override
  public void evaluate(double t, double[] y, Rates rates) {
    for (int k = 0; k < terms.count; k++) {
      Kinetics.report(terms.from[k], terms.to[k], terms.rate[k] * y[terms.from[k]], rates);
    }
  }
}
