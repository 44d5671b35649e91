package patankar.solve.internal.control;

import java.util.Optional;
import patankar.internal.guard.Heap;
import patankar.internal.guard.StepFailure;
import patankar.problem.Problem;
import patankar.solve.internal.implicit.Lagrange;

/** The state between two kept ones. */
public final class Interpolation {
  private Interpolation() {}

  /** The last kept state that is not later than t. */
  private static int stateBefore(History history, double t) {
    int before = 0;
    int after = history.count();
    while (after - before > 1) {
      int middle = (before + after) >>> 1;
      if (history.time(middle) <= t) {
        before = middle;
      } else {
        after = middle;
      }
    }
    return before;
  }

  /** At a time within the history. Of two states at one time, the later counts. */
  public static double[] at(History history, Problem problem, double t) {
    int before = stateBefore(history, t);
    int after = before + 1;
    double[] y = new double[history.size];
    for (int i = 0; i < y.length; i++) {
      y[i] = history.value(before, i);
    }
    if (t == history.time(before)) {
      return y;
    }
    double share = (t - history.time(before)) / (history.time(after) - history.time(before));
    if (history.polynomial.isPresent()) {
      double[] curve = curve(history, history.polynomial.get(), after, share, y);
      if (keepsSigns(curve, history, after, problem)) {
        return curve;
      }
    }
    for (int i = 0; i < y.length; i++) {
      y[i] = (1 - share) * y[i] + share * history.value(after, i);
    }
    return y;
  }

  /** The states at other times, each under the number and size of the step that it falls in. */
  public static History sampled(History history, Problem problem, double[] times) {
    var samples = new History(problem.size(), true, Optional.empty(), 0);
    Heap.require(samples.bytes(times.length), "Sampling " + times.length + " times", "Name fewer");
    for (double t : times) {
      StepFailure.stopIfInterrupted();
      int n = stateBefore(history, t);
      n += history.time(n) < t ? 1 : 0;
      double[] y = at(history, problem, t);
      samples.add(t, y, history.stepNumber(n), history.stepSize(n), new double[0][]);
    }
    return samples;
  }

  private static double[] curve(
      History history, Lagrange polynomial, int n, double share, double[] start) {
    double[] y = start.clone();
    int last = polynomial.size() - 1;
    for (int k = 0; k <= last; k++) {
      double weight = polynomial.weight(k, share);
      for (int i = 0; i < y.length; i++) {
        y[i] += weight * ((k < last ? history.inner(n, k, i) : history.value(n, i)) - start[i]);
      }
    }
    double weight = polynomial.weightOfDefect(share);
    for (int i = 0; i < y.length; i++) {
      y[i] += weight * history.inner(n, last, i);
    }
    return y;
  }

  /**
   * Lifts a species that dips below 0 between two non-negative states, and takes that much from the
   * others. Going back to the straight line would cost every species its accuracy for the sake of
   * one that has all but vanished. False if the others do not hold enough.
   */
  private static boolean keepsSigns(double[] y, History history, int n, Problem problem) {
    double lifted = 0;
    double held = 0;
    for (int i = 0; i < y.length; i++) {
      if (problem.isSigned(i)) {
        continue;
      }
      if (y[i] >= 0) {
        held += y[i];
      } else if (history.value(n - 1, i) >= 0 && history.value(n, i) >= 0) {
        lifted -= y[i];
        y[i] = 0;
      }
    }
    for (int i = 0; lifted > 0 && i < y.length; i++) {
      y[i] *= problem.isSigned(i) || y[i] < 0 ? 1 : 1 - lifted / held;
    }
    return lifted <= held;
  }
}
