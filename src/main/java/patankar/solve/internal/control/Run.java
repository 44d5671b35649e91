package patankar.solve.internal.control;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import patankar.internal.guard.OutOfRange;
import patankar.internal.guard.StepFailure;
import patankar.problem.Problem;
import patankar.problem.internal.Schedule.Dose;
import patankar.scheme.Scheme;
import patankar.solve.internal.implicit.Collocation;
import patankar.solve.internal.rates.Species;
import patankar.solve.internal.rates.Terms;
import patankar.solve.internal.rates.Vectors;
import patankar.solve.internal.step.Stepper;

/** A run in progress: where it stands, and the record of how it got there. */
public final class Run {
  public final History history;

  final Scheme scheme;
  final Problem problem;
  final Plan plan;
  final Stepper stepper;
  final Species species;
  final Optional<Collocation> collocation;
  final Stops stops;

  /** For the calls of the rate function that step control makes, outside any stage. */
  final Terms rates;

  final double[] y;
  final double end;
  double t;

  /** Whether the last step ended on a switch or a dose. */
  boolean jumped;

  private final Progress progress;
  private final double[][] innerValues;
  private long accepted;
  private long rejected;
  private long corrections;
  private long lastKept;
  private double lastStep;
  private double smallest;
  private double givenMass;
  private double massChange;

  public Run(Scheme scheme, Problem problem, Plan plan, DoubleConsumer listener) {
    this.scheme = scheme;
    this.problem = problem;
    this.plan = plan;
    stepper = new Stepper(scheme, problem);
    species = stepper.work.species;
    collocation = stepper.collocation();
    stops = new Stops(problem, plan);
    rates = new Terms(stepper.work);
    y = problem.initial();
    t = problem.startTime();
    end = plan.control().end(t);
    progress = new Progress(listener, t, end);
    Optional<Collocation> curve =
        collocation.filter(each -> plan.keepEvery() == 1 && each.polynomial.size() > 1);
    boolean adaptive = plan.control() instanceof AdaptiveControl;
    innerValues = curve.map(each -> each.innerValues(adaptive)).orElse(new double[0][]);
    boolean numbered = plan.keepEvery() > 1 || !problem.schedule().doses().isEmpty();
    history =
        new History(y.length, numbered, curve.map(each -> each.polynomial), innerValues.length);
    givenMass = species.mass(y);
    smallest = species.smallest(y);
  }

  /** Runs to the end, or throws a {@link StepFailure}. */
  public void drive() {
    keep();
    passStops();
    plan.control().drive(this);
  }

  /** Takes a step of the given size to time {@code next}; several, if stops or maxStep cut it. */
  void advance(double dt, double next) {
    // A step that exceeds maxStep only by the rounding of the times is not cut in two.
    double longest =
        plan.maxStep().orElse(Double.POSITIVE_INFINITY) * (1 + 1000 * Vectors.ROUNDING);
    if (next <= stops.next() && dt <= longest) {
      take(dt, next);
    }
    while (t < next) {
      double goal = Math.min(next, stops.next());
      double parts = Math.ceil((goal - t) / longest);
      double reached = parts > 1 ? t + (goal - t) / parts : goal;
      take(reached - t, reached);
    }
  }

  private void take(double dt, double next) {
    try {
      stepper.step(t, dt, y);
    } catch (OutOfRange fault) {
      throw Diagnosis.ofFixedStep(this, dt, fault);
    }
    accept(next, stepper.result());
  }

  void accept(double next, double[] state) {
    checkCap();
    double mass = species.mass(state);
    for (int i = 0; i < y.length; i++) {
      if (!Double.isFinite(state[i])) {
        throw Diagnosis.notFinite(this, next, i, state[i]);
      }
    }
    System.arraycopy(state, 0, y, 0, y.length);
    lastStep = next - t;
    t = next;
    accepted++;
    corrections += stepper.corrected() ? 1 : 0;
    smallest = Math.min(smallest, species.smallest(y));
    massChange = Math.max(massChange, Math.abs(mass - givenMass));
    jumped = false;
    if (accepted % plan.keepEvery() == 0) {
      keep();
    }
    if (t >= stops.next()) {
      keepIfNew();
      passStops();
    }
    if (!history.hasRoom()) {
      throw new StepFailure(
          "At t = %s the %s kept states fill the heap.".formatted(t, history.count()),
          "Keep fewer with .keepEvery(k).");
    }
    progress.reached(t);
  }

  /** Moves the state by a step that is too short for the clock to show. */
  void moveWithinTick(double[] state) {
    StepFailure.stopIfInterrupted();
    System.arraycopy(state, 0, y, 0, y.length);
    jumped = false;
  }

  private void passStops() {
    List<Dose> doses = stops.pass(t);
    double span = end - problem.startTime();
    stepper.work.clock.confine(stops.switchBefore(), stops.switchAfter(), span);
    jumped = !doses.isEmpty() || stops.switchBefore() == t;
    for (Dose dose : doses) {
      y[dose.species()] += dose.amount();
      givenMass += species.isSigned(dose.species()) ? 0 : dose.amount();
    }
    if (!doses.isEmpty()) {
      lastStep = 0;
      keep();
    }
  }

  void reject() {
    checkCap();
    rejected++;
    progress.reached(t);
  }

  private void checkCap() {
    if (accepted + rejected >= plan.cap()) {
      throw Diagnosis.capped(this, rejected);
    }
  }

  private void keepIfNew() {
    if (lastKept < accepted) {
      keep();
    }
  }

  private void keep() {
    history.add(t, y, accepted, lastStep, innerValues);
    lastKept = accepted;
  }

  /** Ends the run: keeps its last state, and sums it up. */
  public Outcome finish() {
    keepIfNew();
    double drift = givenMass > 0 ? massChange / givenMass : massChange;
    // Explicit terms may conserve the total too, as fluxes on a periodic grid do.
    boolean conserved =
        stepper.work.sawOnlyFlows() || (givenMass > 0 && drift < accepted * Vectors.ROUNDING);
    return new Outcome(
        scheme,
        problem,
        plan,
        accepted,
        rejected,
        corrections,
        stepper.work.clock.calls(),
        smallest,
        drift,
        conserved);
  }
}
