package patankar.solve;

import java.util.ArrayDeque;
import java.util.Arrays;
import patankar.problem.Problem;
import patankar.problem.internal.Schedule.Dose;
import patankar.scheme.Scheme;
import patankar.solve.internal.control.GridControl;
import patankar.solve.internal.control.History;
import patankar.solve.internal.control.Interpolation;
import patankar.solve.internal.control.Outcome;

/**
 * The states that a run kept, numbered from 0 (the start) to {@link #steps()}. At a dose there are
 * two with the same time, before it and after. Immutable.
 */
public final class Solution {
  private final Outcome outcome;
  private final History history;

  /**
   * Wraps what a run left.
   *
   * @hidden
   */
  public Solution(Outcome outcome, History history) {
    this.outcome = outcome;
    this.history = history;
  }

  /**
   * What the run saw over all its steps.
   *
   * @hidden
   */
  public Outcome outcome() {
    return outcome;
  }

  /**
   * The kept states.
   *
   * @hidden
   */
  public History history() {
    return history;
  }

  /** The scheme that made this solution. */
  public Scheme scheme() {
    return outcome.scheme();
  }

  /** The problem that it solves. */
  public Problem problem() {
    return outcome.problem();
  }

  /** The number of the last kept state: the number of steps, unless only some were kept. */
  public int steps() {
    return history.count() - 1;
  }

  /** The time of state n. */
  public double time(int n) {
    return history.time(checked(n));
  }

  /** A copy of state n. */
  public double[] state(int n) {
    checked(n);
    double[] y = new double[problem().size()];
    Arrays.setAll(y, i -> history.value(n, i));
    return y;
  }

  /** A copy of the final state. */
  public double[] last() {
    return state(steps());
  }

  /** The times of all kept states. */
  public double[] times() {
    double[] times = new double[history.count()];
    Arrays.setAll(times, history::time);
    return times;
  }

  /** One species in all kept states. */
  public double[] series(int species) {
    problem().name(species); // Refuses a species that does not exist.
    double[] values = new double[history.count()];
    Arrays.setAll(values, n -> history.value(n, species));
    return values;
  }

  /** The species with this name, in all kept states. */
  public double[] series(String species) {
    return series(problem().index(species));
  }

  /**
   * The state at time t, including any dose given then. For MP-Radau with every state kept, it
   * follows the step's own polynomial, refined under step control and held at or above 0. Otherwise
   * it lies on the straight line between the kept states, which keeps signs and invariants but is
   * only of second order: for more, use {@code stopAt}.
   */
  public double[] at(double t) {
    checkCovers(t);
    return Interpolation.at(history, problem(), t);
  }

  /**
   * This solution with its states at these increasing times, as {@link #at} gives them. Use it for
   * a table, a plot or a CSV file on a regular grid. No step is taken again, so the counts of
   * steps, the smallest value and the drift of mass remain those of the run.
   *
   * <pre>{@code
   * run(sir(), 20).sampledAt(range(0, 20, 41))
   * }</pre>
   */
  public Solution sampledAt(double... times) {
    GridControl.checkIncreasing(times);
    checkCovers(times[0]);
    checkCovers(times[times.length - 1]);
    return new Solution(outcome, Interpolation.sampled(history, problem(), times));
  }

  private void checkCovers(double t) {
    if (!(t >= time(0) && t <= time(steps()))) {
      throw new IllegalArgumentException(
          "t = %s, but the solution covers %s to %s. Ask within that, or run for longer."
              .formatted(t, time(0), time(steps())));
    }
  }

  /** The number of steps taken, kept or not. */
  public long acceptedSteps() {
    return outcome.accepted();
  }

  /** The number of steps that step control tried and threw away. */
  public long rejectedSteps() {
    return outcome.rejected();
  }

  /**
   * The number of steps in which the last stage of MP-Radau had to act, because a species came out
   * negative or Newton's method failed. Only those can change an invariant other than the total.
   */
  public long corrections() {
    return outcome.corrections();
  }

  /** How often the run called the rate function: a measure of work that no clock affects. */
  public long rateCalls() {
    return outcome.rateCalls();
  }

  /** The smallest value of any species after any step. Signed components do not count. */
  public double smallest() {
    return outcome.smallest();
  }

  /**
   * The largest change of the total mass, relative to its start plus the doses (absolute if that is
   * 0). Without sinks, sources and open boundaries this is rounding error.
   */
  public double massDrift() {
    return outcome.massDrift();
  }

  /**
   * The largest change of Σ weights[i] · y[i] over the kept states, as a share of the largest size
   * that its terms had. A dose is no drift. Pass a row of {@code invariants(problem)}.
   *
   * <pre>{@code
   * run(mprk22(1), doubleZeroEigenvalue(), fixedStep(5).steps(100)).drift(1, 2, 2, 1)
   * }</pre>
   */
  public double drift(double... weights) {
    if (weights.length != problem().size() || !Arrays.stream(weights).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "The weights are %s, but each of %s species needs a finite one. Pass a row of invariants(problem)."
              .formatted(Arrays.toString(weights), problem().size()));
    }
    // Sampled states have no pair at the time of a dose, so its amount is taken from the problem.
    var doses = new ArrayDeque<>(problem().schedule().doses());
    doses.removeIf(dose -> dose.time() <= time(0));
    double[] expected = at(time(0));
    double worst = 0;
    double size = 0;
    for (int n = 0; n <= steps(); n++) {
      boolean beforeDose = n < steps() && time(n + 1) == time(n);
      while (!beforeDose && !doses.isEmpty() && doses.element().time() <= time(n)) {
        Dose dose = doses.remove();
        expected[dose.species()] += dose.amount();
      }
      double change = 0;
      double terms = 0;
      for (int i = 0; i < weights.length; i++) {
        terms += Math.abs(weights[i] * history.value(n, i));
        change += weights[i] * (history.value(n, i) - expected[i]);
      }
      size = Math.max(size, terms);
      // A dose at the very start is in the first expected state, but not in the first kept one.
      worst = time(n) > time(0) ? Math.max(worst, Math.abs(change)) : 0;
    }
    return worst == 0 ? 0 : worst / size;
  }

  private int checked(int n) {
    if (n < 0 || n > steps()) {
      throw new IndexOutOfBoundsException(
          "n = %s, but the states are numbered 0 to %s. Use at(t) to ask by time."
              .formatted(n, steps()));
    }
    return n;
  }

  @Override
  public String toString() {
    return "%s by %s with %s: %s steps (%s rejected%s) to t = %s%s%s"
        .formatted(
            problem().title(),
            scheme(),
            outcome.plan().describe(),
            acceptedSteps(),
            rejectedSteps(),
            corrections() > 0 ? ", " + corrections() + " corrected" : "",
            time(steps()),
            Double.isFinite(smallest()) ? ", smallest value " + smallest() : "",
            outcome.conservesMass() ? ", drift of mass " + massDrift() : "");
  }
}
