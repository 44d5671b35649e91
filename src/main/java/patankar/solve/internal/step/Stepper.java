package patankar.solve.internal.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patankar.problem.Problem;
import patankar.scheme.Scheme;
import patankar.scheme.Stage.Rate;
import patankar.scheme.Stage.Solve;
import patankar.scheme.Stage.Weight;
import patankar.scheme.internal.Block;
import patankar.solve.internal.implicit.Collocation;
import patankar.solve.internal.implicit.ImplicitStages;
import patankar.solve.internal.rates.Clock;
import patankar.solve.internal.rates.Terms;
import patankar.solve.internal.rates.Workspace;

/** Takes one step of any scheme, by running its stages in order. */
public final class Stepper {
  public final Workspace work;

  private final Scheme scheme;
  private final List<RateCall> calls = new ArrayList<>();
  private final List<ImplicitStages> implicit = new ArrayList<>();
  private final Operation[] operations;
  private final PatankarStage.LinearSystem system;
  private @Nullable Correction correction;

  public Stepper(Scheme scheme, Problem problem) {
    this(scheme, problem, new Clock());
  }

  Stepper(Scheme scheme, Problem problem, Clock clock) {
    this.scheme = scheme;
    int count = scheme.stages().size();
    work = new Workspace(problem, count + 1, clock);
    system = new PatankarStage.LinearSystem(work);
    List<Operation> plan = new ArrayList<>();
    int next = 1;
    for (Block block : scheme.blocks()) {
      planEach(next, block.first() - 1, plan);
      // Each implicit stage is first set to the part of it that is known. Newton adds the rest.
      for (int k = block.first(); k <= block.last(); k++) {
        planSolve(k, block.first(), plan);
      }
      var stages = new ImplicitStages(scheme, block, work);
      implicit.add(stages);
      next = block.last() + 1;
      if (scheme.correctedBlock().equals(Optional.of(block))) {
        // The correction decides in each step whether the stages after this block run.
        List<Operation> rest = new ArrayList<>();
        planEach(next, count, rest);
        next = count + 1;
        correction = new Correction(stages, rest, work);
        plan.add(correction);
      } else {
        plan.add(stages::solveClassically);
      }
    }
    planEach(next, count, plan);
    operations = plan.toArray(new Operation[0]);
  }

  private void planEach(int first, int last, List<Operation> plan) {
    for (int k = first; k <= last; k++) {
      if (scheme.stages().get(k - 1) instanceof Weight weight) {
        plan.add(new WeightStage(weight.terms(), work.vectors, work.vectors[k], work.floor));
      } else {
        planSolve(k, k, plan);
      }
    }
  }

  private void planSolve(int index, int firstUnknown, List<Operation> plan) {
    Solve solve = (Solve) scheme.stages().get(index - 1);
    List<Rate> known = new ArrayList<>(solve.rates());
    known.removeIf(rate -> rate.vector() >= firstUnknown);
    double[] beta = new double[known.size()];
    RateCall[] needed = new RateCall[beta.length];
    for (int r = 0; r < beta.length; r++) {
      beta[r] = known.get(r).beta();
      needed[r] = call(known.get(r), solve.weight().isPresent(), plan);
    }
    plan.add(
        solve.weight().isPresent()
            ? new PatankarStage(solve, index, beta, needed, work, system)
            : new ExplicitStage(
                new Sum(solve, work.vectors), beta, needed, solve.level(), work.vectors[index]));
  }

  /** The call that gives this rate. It joins the plan when a stage first needs it. */
  private RateCall call(Rate rate, boolean aboveFloor, List<Operation> plan) {
    double[] state = work.vectors[rate.vector()];
    for (RateCall call : calls) {
      if (call.state() == state && call.time() == rate.time() && call.aboveFloor() == aboveFloor) {
        return call;
      }
    }
    var call = new RateCall(state, rate.time(), aboveFloor, new Terms(work));
    calls.add(call);
    plan.add(call);
    return call;
  }

  /**
   * Steps from y, and leaves the {@link #result()}.
   *
   * @throws patankar.internal.guard.OutOfRange if a stage leaves the range of the model
   */
  public void step(double t, double dt, double[] y) {
    work.floor.follow(work.species.copyAndMeasure(y, work.vectors[0]));
    for (Operation operation : operations) {
      operation.apply(t, dt);
    }
  }

  public double[] result() {
    return work.vectors[work.vectors.length - 1];
  }

  /** Whether the last step needed its closing Patankar stage to correct an implicit result. */
  public boolean corrected() {
    return correction != null && correction.acted();
  }

  /** Lets Newton's method stop well within these tolerances, and give up early. */
  public void solveTo(double rtol, double[] atol) {
    implicit.forEach(stages -> stages.solveTo(rtol, atol));
  }

  /** The polynomial behind a step, if the scheme is one of collocation. */
  public Optional<Collocation> collocation() {
    return Collocation.isCollocation(scheme)
        ? Optional.of(new Collocation(implicit.get(0), work))
        : Optional.empty();
  }

  /** The latest time at which a step looks at the rates, as a share of it; at least its end. */
  public double reach() {
    return calls.stream().mapToDouble(RateCall::time).reduce(1, Math::max);
  }
}
