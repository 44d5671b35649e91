package patankar.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import patankar.internal.guard.Heap;
import patankar.solve.internal.control.AdaptiveControl;
import patankar.solve.internal.control.CflControl;
import patankar.solve.internal.control.FixedControl;
import patankar.solve.internal.control.FixedUntilControl;
import patankar.solve.internal.control.GridControl;
import patankar.solve.internal.control.Plan;
import patankar.solve.internal.control.StepControl;

/** Which steps a run takes, and which of their states it keeps. Immutable. */
public final class Steps {
  /** For steps whose number is not known beforehand. */
  private static final long DEFAULT_CAP = 1_000_000;

  private final Plan plan;

  private Steps(Plan plan) {
    this.plan = plan;
  }

  /**
   * What these steps ask of a run.
   *
   * @hidden
   */
  public Plan plan() {
    return plan;
  }

  /** Steps of one size. */
  public static Fixed fixed(double dt) {
    checkPositive("Δt", dt);
    return new Fixed(dt);
  }

  /** Steps whose estimated error is at most atol + rtol · |y| in every component. */
  public static Open adaptive(double rtol, double atol) {
    if (!(rtol >= 0 && atol >= 0 && rtol + atol > 0 && Double.isFinite(rtol + atol))) {
      throw new IllegalArgumentException(
          "rtol = %s and atol = %s, but tolerances must be finite, non-negative and not both 0."
                  .formatted(rtol, atol)
              + " Try adaptive(1e-4, 1e-8).");
    }
    return new Open(end -> new AdaptiveControl(rtol, OptionalDouble.of(atol), end));
  }

  /** Steps in which the fastest wave crosses this fraction of a cell. */
  public static Open cfl(double number) {
    checkPositive("The CFL number", number);
    return new Open(end -> new CflControl(number, end));
  }

  /**
   * Steps that end on these increasing times. The start time may be among them. The scheme takes
   * these very steps, however long they are. For an accurate solution on a regular grid, run with
   * other steps and call {@link Solution#sampledAt}.
   */
  public static Steps onTimes(double... times) {
    return counted(new GridControl(times));
  }

  /** Steps that end on n times from {@code first} to {@code last}, each a multiple of the last. */
  public static Steps geometric(double first, double last, int n) {
    if (!(first > 0 && last > first && Double.isFinite(last) && n >= 2)) {
      throw new IllegalArgumentException(
          "Got %s times from %s to %s, but a geometric grid needs 0 < first < last and n ≥ 2."
                  .formatted(n, first, last)
              + " Try geometric(1e-6, 1e3, 50).");
    }
    Heap.require(16.0 * n, "A grid of " + n + " times", "Use fewer");
    double[] times = new double[n];
    double span = Math.log(last) - Math.log(first);
    Arrays.setAll(times, k -> k == n - 1 ? last : first * Math.exp(span * k / (n - 1)));
    return onTimes(times);
  }

  /**
   * The same steps, keeping only the start, every k-th state, the stops and the last. Between kept
   * states a solution then follows the straight line.
   *
   * <pre>{@code
   * run(mpe(), sir(), fixedStep(0.001).until(20).keepEvery(1000))
   * }</pre>
   */
  public Steps keepEvery(long k) {
    checkPositive("k", (double) k);
    return new Steps(new Plan(plan.control(), k, plan.cap(), plan.maxStep(), plan.stops()));
  }

  /**
   * The same steps, stopped by a {@link RunException} after n of them, rejected ones included.
   * Adaptive and CFL steps have a cap of a million unless you set one.
   *
   * <pre>{@code
   * run(mpe(), sir(), adaptive(1e-3, 1e-6).until(20).atMost(5000))
   * }</pre>
   */
  public Steps atMost(long n) {
    checkPositive("The cap on steps", (double) n);
    return new Steps(new Plan(plan.control(), plan.keepEvery(), n, plan.maxStep(), plan.stops()));
  }

  /**
   * The same steps, none of them longer than dt &gt; 0. Without this, an adaptive step is at most a
   * tenth of the run; infinity lifts that limit.
   *
   * <pre>{@code
   * plotStepSizes(run(mpRadau(), sir(), adaptive(1e-3, 1e-6).until(20).maxStep(1)))
   * }</pre>
   */
  public Steps maxStep(double dt) {
    if (!(dt > 0)) {
      throw new IllegalArgumentException(
          "maxStep(" + dt + "), but the longest step must be positive. Pass a number above 0.");
    }
    return new Steps(
        new Plan(
            plan.control(), plan.keepEvery(), plan.cap(), OptionalDouble.of(dt), plan.stops()));
  }

  /**
   * The same steps, cut so that they land on these further times, where the state is always kept.
   * Times outside the run have no effect. For times at which a rate jumps, use the problem's {@code
   * switchesAt}.
   *
   * <pre>{@code
   * run(mprk22(1), sir(), adaptive(1e-4, 1e-8).until(20).stopAt(5, 10)).at(5)
   * }</pre>
   */
  public Steps stopAt(double... times) {
    List<Double> stops = new ArrayList<>(plan.stops());
    for (double time : times) {
      if (!Double.isFinite(time)) {
        throw new IllegalArgumentException(
            "A stop is at t = " + time + ", but its time must be finite. Leave it out.");
      }
      stops.add(time);
    }
    return new Steps(
        new Plan(plan.control(), plan.keepEvery(), plan.cap(), plan.maxStep(), List.copyOf(stops)));
  }

  @Override
  public String toString() {
    return plan.describe();
  }

  /**
   * Steps whose number is not known beforehand.
   *
   * @hidden
   */
  public static Steps open(StepControl control) {
    return new Steps(new Plan(control, 1, DEFAULT_CAP, OptionalDouble.empty(), List.of()));
  }

  private static Steps counted(StepControl control) {
    return open(control).atMost(Long.MAX_VALUE);
  }

  private static void checkPositive(String what, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          "%s = %s, but it must be positive and finite. Pass a number above 0."
              .formatted(what, value));
    }
  }

  private static double checkedEnd(double t) {
    if (!Double.isFinite(t)) {
      throw new IllegalArgumentException(
          "until(" + t + "), but the end time must be finite. Pass a large number instead.");
    }
    return t;
  }

  /** A step size that still needs a number of steps or an end. */
  public static final class Fixed {
    private final double dt;

    private Fixed(double dt) {
      this.dt = dt;
    }

    /** Exactly n steps, unless a stop, a switch or a dose cuts one in two. */
    public Steps steps(long n) {
      if (n < 0) {
        throw new IllegalArgumentException(
            "steps(" + n + "), but a number of steps cannot be negative. Pass 0 or more.");
      }
      return counted(new FixedControl(dt, n));
    }

    /** Steps up to exactly time t. The last is shortened to fit, but never to a sliver. */
    public Steps until(double t) {
      return counted(new FixedUntilControl(dt, checkedEnd(t)));
    }
  }

  /** A rule for step sizes that still needs an end. */
  public static final class Open {
    private final DoubleFunction<StepControl> control;

    private Open(DoubleFunction<StepControl> control) {
      this.control = control;
    }

    /** Steps up to exactly time t. */
    public Steps until(double t) {
      return open(control.apply(checkedEnd(t)));
    }
  }
}
