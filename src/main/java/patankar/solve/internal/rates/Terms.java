package patankar.solve.internal.rates;

import java.util.Arrays;
import patankar.internal.guard.OutOfRange;
import patankar.internal.guard.StepFailure;
import patankar.problem.Rates;
import patankar.problem.internal.Term;
import patankar.problem.internal.TermList;

/**
 * One call of a rate function. Each term is checked as it is reported, on the reader's own line.
 */
public final class Terms extends TermList implements Rates {
  private static final int SHOWN_SPECIES = 8;

  /** For each term that is a flow, its slot in the run's pattern of flows. */
  public int[] slot = {};

  private final Workspace work;
  private final Species species;
  private double time;
  private double[] state = {};
  private double lowestRate;

  /** Whether valid terms go straight into the sums, whose bounds then check the indices. */
  private boolean summing;

  public Terms(Workspace work) {
    this.work = work;
    species = work.species;
  }

  /**
   * Takes the rates for a step of size dt. A Patankar stage takes them with zeros raised to the
   * floor, so that rate / donor has its limit and not 0/0. A classical stage takes them at the
   * state itself, and once that has gone negative, so may they.
   *
   * @return whether some species was raised
   */
  public boolean evaluate(double t, double[] y, double dt, boolean aboveFloor) {
    double least = aboveFloor ? work.floor.value() : Double.NEGATIVE_INFINITY;
    boolean raised = false;
    for (int i = 0; i < y.length; i++) {
      work.argument[i] = y[i];
      if (y[i] < least && !species.isSigned(i)) {
        work.argument[i] = least;
        raised = true;
      }
    }
    lowestRate = !aboveFloor && species.smallest(y) < 0 ? -Double.MAX_VALUE : 0;
    call(t, y);
    if (raised) {
      dropArtefactsOfFloor(y, dt);
    }
    return raised;
  }

  /**
   * Sets f by adding the terms up as they arrive, which is quicker than listing them first.
   *
   * @return false if they have to be listed, because a species is empty or signed, or to name a
   *     wrong index
   */
  boolean sumUnlisted(double t, double[] y, double[] f) {
    for (int i = 0; i < y.length; i++) {
      if (y[i] < work.floor.value() || species.isSigned(i)) {
        return false;
      }
      work.argument[i] = y[i];
    }
    startSums(f.length);
    lowestRate = 0;
    summing = true;
    try {
      call(t, y);
      return true;
    } catch (StepFailure failure) {
      if (failure.getCause() instanceof IndexOutOfBoundsException) {
        return false;
      }
      throw failure;
    } finally {
      summing = false;
      sum(f);
    }
  }

  private void call(double t, double[] y) {
    time = work.clock.timeOfCall(t);
    state = y;
    count = 0;
    try {
      work.problem.rates().evaluate(time, work.argument, this);
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  /** Sets the plain right-hand side f, with zeros raised to the floor. */
  public void derivative(double t, double[] y, double dt, double[] f) {
    evaluate(t, y, dt, true);
    sum(f);
  }

  /** Without this, a floor in place of "nobody is infected" would start an epidemic. */
  private void dropArtefactsOfFloor(double[] y, double dt) {
    for (int k = 0; k < count; k++) {
      if (to[k] >= 0 && Math.abs(y[to[k]]) < work.floor.value()) {
        double donor = from[k] >= 0 ? work.floor.raise(y[from[k]]) : work.floor.scale();
        rate[k] = Math.abs(rate[k]) / donor * dt < Floor.NEGLIGIBLE ? 0 : rate[k];
      }
    }
  }

  @Override
  public void flow(int donor, int receiver, double value) {
    if (isSummed(value) && donor != receiver) {
      addTo(donor, -value);
      addTo(receiver, value);
    } else if (isInTurn(donor, receiver) && isRate(value)) {
      rate[count++] = value;
    } else {
      flowOutOfTurn(donor, receiver, value);
    }
  }

  private boolean isSummed(double value) {
    return summing && value >= 0 && value <= Double.MAX_VALUE;
  }

  /** Most rate functions report the same flows in the same order every time. */
  private boolean isInTurn(int donor, int receiver) {
    return count < slot.length && slot[count] >= 0 && from[count] == donor && to[count] == receiver;
  }

  private void flowOutOfTurn(int donor, int receiver, double value) {
    checkNotSigned("flow", donor, value);
    checkNotSigned("flow", receiver, value);
    if (!isRate(value)) {
      throw badRate("flow from " + species.describe(donor) + " to", receiver, value);
    }
    if (donor != receiver) {
      add(donor, receiver, value, work.pattern.slot(donor, receiver));
    }
  }

  // The first sink or source takes the long way, where the run learns that mass is not conserved.
  @Override
  public void sink(int index, double value) {
    if (isSummed(value) && !work.onlyFlows) {
      addTo(index, -value);
      return;
    }
    checkNotSigned("sink", index, value);
    if (!isRate(value)) {
      throw badRate("sink of", index, value);
    }
    add(index, Term.OUTSIDE, value, -1);
  }

  @Override
  public void source(int index, double value) {
    if (isSummed(value) && !work.onlyFlows) {
      addTo(index, value);
      return;
    }
    checkIndex("source", index, value);
    if (!isRate(value)) {
      throw badRate("source of", index, value);
    }
    add(Term.OUTSIDE, index, value, -1);
  }

  @Override
  public void explicit(int index, double value) {
    checkIndex("explicit term", index, value);
    if (!Double.isFinite(value)) {
      throw new OutOfRange(
          "%s the explicit term of %s is %s, but it must be finite. Check its formula."
              .formatted(where(), species.describe(index), value));
    }
    add(Term.EXPLICIT, index, value, -1);
  }

  private void add(int donor, int receiver, double value, int flowSlot) {
    add(donor, receiver, value);
    if (slot.length < count) {
      slot = Arrays.copyOf(slot, rate.length);
      Arrays.fill(slot, count, slot.length, -1);
    }
    slot[count - 1] = flowSlot;
    work.onlyFlows &= flowSlot >= 0;
  }

  private boolean isRate(double value) {
    return value >= lowestRate && value <= Double.MAX_VALUE;
  }

  private void checkNotSigned(String kind, int index, double value) {
    checkIndex(kind, index, value);
    if (species.isSigned(index)) {
      throw new StepFailure(
          "%s a %s of %s involves %s, which is signed and so has no Patankar weight. Use rates.explicit(...) for it."
              .formatted(where(), kind, value, species.describe(index)));
    }
  }

  private void checkIndex(String kind, int index, double value) {
    if (index < 0 || index >= work.size) {
      throw new StepFailure(
          "%s the %s of %s names species %s, but species are counted from 0 to %s. Correct the index, or add a start value."
              .formatted(where(), kind, value, index, work.size - 1));
    }
  }

  private OutOfRange badRate(String term, int index, double value) {
    String fault =
        "%s the %s %s is %s, but a rate must be finite and non-negative."
            .formatted(where(), term, species.describe(index), value);
    if (lowestRate < 0) {
      return new OutOfRange(fault, "A classical stage has gone negative: use a Patankar scheme.");
    }
    return new OutOfRange(
        fault
            + (value < 0
                ? " Report a negative flow as a flow the other way, a negative source as a sink."
                : " Check its formula at that time."));
  }

  /** What to throw for an exception of the rate function, near the state of the last call. */
  StepFailure failure(RuntimeException e) {
    return e instanceof StepFailure own
        ? own
        : new StepFailure("%s the rate function threw %s.".formatted(where(), e), e);
  }

  private String where() {
    String shown = Arrays.toString(Arrays.copyOf(state, Math.min(state.length, SHOWN_SPECIES)));
    return "At t = %s and y = %s"
        .formatted(time, state.length > SHOWN_SPECIES ? shown.replace("]", ", …]") : shown);
  }
}
