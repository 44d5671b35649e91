package patankar.problem;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import patankar.internal.guard.Heap;
import patankar.problem.internal.Model;
import patankar.problem.internal.Term;
import patankar.problem.internal.TermList;
import patankar.problem.internal.invariant.ReadableBasis;
import patankar.problem.internal.invariant.SampledInvariants;

/** The model of any rate function, about which nothing is known but the terms that it reports. */
class GeneralModel implements Model, Rates {
  /** The work of finding invariants from samples grows with the cube of this. */
  private static final int MOST_SAMPLED_SPECIES = 200;

  private final Problem problem;
  private final double[] argument;
  private final double[] point;
  private final TermList before = new TermList();
  private final TermList after = new TermList();
  private TermList recording = before;

  GeneralModel(Problem problem) {
    this.problem = problem;
    argument = new double[problem.size()];
    point = new double[problem.size()];
  }

  @Override
  public final void terms(double t, double[] y, TermList terms) {
    System.arraycopy(y, 0, argument, 0, y.length);
    recording = terms;
    terms.count = 0;
    problem.rates().evaluate(t, argument, this);
  }

  @Override
  public final void flow(int from, int to, double rate) {
    recording.add(checked(from), checked(to), rate);
  }

  @Override
  public final void sink(int species, double rate) {
    recording.add(checked(species), Term.OUTSIDE, rate);
  }

  @Override
  public final void source(int species, double rate) {
    recording.add(Term.OUTSIDE, checked(species), rate);
  }

  @Override
  public final void explicit(int species, double value) {
    recording.add(Term.EXPLICIT, checked(species), value);
  }

  private int checked(int species) {
    if (species < 0 || species >= argument.length) {
      throw new IndexOutOfBoundsException(
          "The rates of \"%s\" name species %s, but species are counted from 0 to %s. Correct the index."
              .formatted(problem.title(), species, argument.length - 1));
    }
    return species;
  }

  /**
   * Each term is differenced before the terms are summed. So a fast flow leaves no noise in the
   * derivative of a slow one, and every column keeps the invariants.
   */
  @Override
  public void jacobian(double t, double[] y, double[] increments, Entries entries) {
    terms(t, y, before);
    System.arraycopy(y, 0, point, 0, y.length);
    for (int j = 0; j < y.length; j++) {
      point[j] = y[j] + increments[j];
      if (point[j] != y[j]) {
        terms(t, point, after);
        addColumn(j, 1 / (point[j] - y[j]), entries);
        point[j] = y[j];
      }
    }
  }

  private void addColumn(int j, double inverseIncrement, Entries entries) {
    int k = Math.min(agreeing(before.from, after.from), agreeing(before.to, after.to));
    for (int m = 0; m < k; m++) {
      if (after.rate[m] != before.rate[m]) {
        double slope = (after.rate[m] - before.rate[m]) * inverseIncrement;
        addSlope(after.from[m], after.to[m], j, slope, entries);
      }
    }
    if (k == before.count && k == after.count) {
      return;
    }
    // A term has come or gone, so the rest must be paired by their paths.
    Map<Term, Double> changes = new LinkedHashMap<>();
    for (int m = k; m < Math.max(before.count, after.count); m++) {
      if (m < after.count) {
        changes.merge(after.get(m).unit(), after.rate[m], Double::sum);
      }
      if (m < before.count) {
        changes.merge(before.get(m).unit(), -before.rate[m], Double::sum);
      }
    }
    changes.forEach(
        (path, change) -> addSlope(path.from(), path.to(), j, change * inverseIncrement, entries));
  }

  /** How many terms the two calls begin with that have the same species at this end. */
  private int agreeing(int[] a, int[] b) {
    int mismatch = Arrays.mismatch(a, 0, before.count, b, 0, after.count);
    return mismatch < 0 ? before.count : mismatch;
  }

  static void addSlope(int from, int to, int column, double slope, Entries entries) {
    if (slope != 0 && from >= 0) {
      entries.add(from, column, -slope);
    }
    if (slope != 0 && to >= 0) {
      entries.add(to, column, slope);
    }
  }

  @Override
  public double[][] invariants() {
    if (problem.size() > MOST_SAMPLED_SPECIES) {
      throw new IllegalArgumentException(
          "\"%s\" has %s species, but invariants are found from a rate function for at most %s."
                  .formatted(problem.title(), problem.size(), MOST_SAMPLED_SPECIES)
              + " Write it with reactions(...), or test weights of your own with drift(weights).");
    }
    var probe = new Probe(problem, this);
    String job = "Sampling the rates between " + problem.schedule().switches().length + " switches";
    Heap.require(probe.count() * (24.0 * problem.size() + 100), job, "Declare fewer switches");
    return ReadableBasis.of(SampledInvariants.of(problem.size(), probe), total());
  }

  /** The weights of the total mass. */
  final double[] total() {
    double[] total = new double[problem.size()];
    Arrays.setAll(total, i -> problem.isSigned(i) ? 0 : 1);
    return total;
  }
}
