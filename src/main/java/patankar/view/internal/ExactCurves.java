package patankar.view.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import patankar.internal.chart.Axis;
import patankar.internal.chart.Points;
import patankar.internal.chart.Range;
import patankar.internal.chart.Samples;
import patankar.problem.Problem;

/** The exact solution over a stretch of time, sampled to suit whatever axis it is drawn on. */
final class ExactCurves {
  private static final int FEWEST = 200;
  private static final int MOST = 2000;

  /** Bounds the memory that the samples of a large system take. */
  private static final int MOST_VALUES = 2_000_000;

  /**
   * The number of extra samples just after the start and each jump, where a fast transient may
   * follow.
   */
  private static final int AFTER_A_JUMP = 30;

  private final Problem problem;
  private final double end;
  private final double logStart;
  private final int samples;

  /** One solve serves all species. */
  private final Map<Axis, States> solved = new ConcurrentHashMap<>();

  /**
   * The more steps the run took, the more samples the curves get.
   *
   * @param logStart where curves that start at t = 0 begin on a log axis
   */
  ExactCurves(Problem problem, double end, double logStart, int steps) {
    this.problem = problem;
    this.end = end;
    this.logStart = logStart;
    samples = Math.min(Math.max(FEWEST, Math.min(MOST, steps)), 20 + MOST_VALUES / problem.size());
  }

  Points of(int species) {
    return Points.curve(axis -> on(axis).of(species), Axis.of(""));
  }

  States on(Axis axis) {
    return solved.computeIfAbsent(axis, a -> States.exact(problem, times(a)));
  }

  private double[] times(Axis axis) {
    double start = problem.startTime();
    // A log axis cannot show t = 0, so the curve begins where the run's line does.
    double from = axis.log() && start == 0 ? axis.range().map(Range::low).orElse(logStart) : start;
    double[] even = from > end ? new double[0] : Samples.on(axis, from, end, samples);
    if (even.length == 0) {
      return even;
    }
    var shown = new Range(even[0], even[even.length - 1]);

    var jumps = new TreeSet<>(List.of(start));
    problem.schedule().times().forEach(jumps::add);
    jumps.removeIf(t -> !shown.contains(t));
    var times = new TreeSet<>(List.of(start));
    Arrays.stream(even).forEach(times::add);
    for (double jump : jumps) {
      // The state at a dose includes it, so a sample just before makes the jump vertical.
      times.add(jump);
      times.add(Math.nextDown(jump));
      for (int k = 0; k < Math.min(AFTER_A_JUMP, MOST / jumps.size()); k++) {
        times.add(jump + shown.length() / 20 * Math.pow(0.8, k));
      }
    }
    // A log axis cannot show t = 0, but its range depends on the values there.
    times.removeIf(t -> !shown.contains(t) && (t != start || axis.range().isPresent()));
    return times.stream().mapToDouble(t -> t).toArray();
  }
}
