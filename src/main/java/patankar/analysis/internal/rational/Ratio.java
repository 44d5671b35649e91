package patankar.analysis.internal.rational;

import java.util.ArrayList;
import java.util.List;
import patankar.analysis.internal.rational.Linearisation.Term;
import patankar.scheme.internal.Block;

/**
 * R(z) exactly, with no common factor cancelled. The denominator is the determinant of the stages'
 * equations, and the numerator is that times R's Taylor series, which then ends.
 *
 * @param factors the denominator's, one for each stage or block of coupled stages; 1 if explicit
 */
record Ratio(Polynomial numerator, Polynomial denominator, List<Polynomial> factors) {
  static Ratio of(Linearisation stages) {
    List<Polynomial> factors = new ArrayList<>();
    Polynomial denominator = Polynomial.ONE;
    int last = stages.rows().size() - 1;
    for (int first = 1; first <= last; first = stages.blockAt(first).last() + 1) {
      Polynomial factor = determinant(stages, stages.blockAt(first));
      factors.add(factor);
      denominator = denominator.times(factor);
    }
    int length = stages.degree() + 1;
    Polynomial series = response(stages, new Block(0, last), 0, length);
    return new Ratio(denominator.times(series, length), denominator, factors);
  }

  /** By Cramer's rule, stage k's response to itself is the ratio of two leading minors. */
  private static Polynomial determinant(Linearisation stages, Block block) {
    Polynomial minor = Polynomial.ONE;
    for (int k = block.first(); k <= block.last(); k++) {
      var leading = new Block(block.first(), k);
      minor = minor.over(response(stages, leading, k, leading.size() + 1), leading.size() + 1);
    }
    return minor;
  }

  /** The Taylor series of a block's last d, if 1 is added to one d and those outside are 0. */
  private static Polynomial response(Linearisation stages, Block block, int input, int length) {
    Dyadic[][] d = new Dyadic[length][];
    for (int p = 0; p < length; p++) {
      d[p] = Polynomial.zeros(block.size());
      for (int k = 0; k < block.size(); k++) {
        Dyadic sum = p == 0 && block.first() + k == input ? Dyadic.ONE : Dyadic.ZERO;
        for (Term term : stages.rows().get(block.first() + k)) {
          if (block.contains(term.vector())) {
            int j = term.vector() - block.first();
            sum = sum.plus(Dyadic.of(term.a()).times(d[p][j]));
            sum = p == 0 ? sum : sum.plus(Dyadic.of(term.b()).times(d[p - 1][j]));
          }
        }
        d[p][k] = sum;
      }
    }
    return Polynomial.of(length, p -> d[p][block.size() - 1]);
  }
}
