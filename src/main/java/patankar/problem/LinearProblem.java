package patankar.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;
import patankar.internal.guard.Heap;
import patankar.problem.internal.Schedule.Dose;

/**
 * The system y′ = Ay for a Metzler matrix A that conserves or loses mass, whose solution,
 * eigenvalues and invariants are known exactly.
 */
public final class LinearProblem extends Problem {
  /** Eigenvalues whose estimated relative error is larger than this are refused. */
  private static final double WORST_ERROR = 1e-3;

  final MetzlerMatrix a;

  LinearProblem(MetzlerMatrix a, double[] y0) {
    super(a, y0, new BitSet());
    this.a = a;
    if (y0.length != a.size) {
      throw new IllegalArgumentException(
          "y0 has %s values, but the matrix is %s × %s. Give one start value for each column."
              .formatted(y0.length, a.size, a.size));
    }
  }

  /** A copy of A, as an EJML matrix. */
  public SimpleMatrix matrix() {
    MatrixRules.checkRoom("The matrix", size(), 2);
    return a.closed().extractMatrix(0, size(), 0, size());
  }

  /**
   * The eigenvalues of A by growing modulus, starting with one exact 0 for each invariant. Each is
   * accurate relative to its own size, to about {@link #eigenvalueError()}.
   *
   * @throws ArithmeticException if rounding leaves fewer than three digits of one
   */
  public List<Complex> eigenvalues() {
    if (eigenvalueError() > WORST_ERROR) {
      throw new ArithmeticException(
          "Rounding alone moves an eigenvalue of \"%s\" by %s of its size, so they cannot be given:"
                  .formatted(title(), (float) eigenvalueError())
              + " A is too near a matrix with a multiple eigenvalue. exact(t) and steadyState()"
              + " need none, and stay accurate.");
    }
    return a.decayRates.get().values();
  }

  /**
   * An estimate of the largest relative error in {@link #eigenvalues()}. It is near 1e-12, unless
   * flows that run in a circle make an eigenvalue repeated or nearly so.
   */
  public double eigenvalueError() {
    MatrixRules.checkRoom("Finding the eigenvalues", size(), 10);
    return a.decayRates.get().error();
  }

  /**
   * A basis of the vectors n with nᵀA = 0, so that only a dose changes nᵀy. There is one for each
   * closed group of species, which mass can enter but never leave. Its entry j is the share of
   * species j that ends up in that group. Without losses, the total mass takes the place of the
   * first. With losses there may be none.
   */
  public double[][] invariants() {
    return a.invariants();
  }

  /** The state that the exact solution tends to, after every dose. */
  public double[] steadyState() {
    double[] given = initial();
    doses().forEach(dose -> given[dose.species()] += dose.amount());
    return a.limit.get().mult(new SimpleMatrix(given)).getDDRM().getData();
  }

  /** The exact solution at time {@code t}, with a dose at that time. A may be defective. */
  public double[] exact(double t) {
    return exactAlong(t)[0];
  }

  /** The exact solution at each of many times, in any order, for little more work than at one. */
  public double[][] exactAlong(double... times) {
    for (double t : times) {
      if (!(t >= startTime() && Double.isFinite(t - startTime()))) {
        throw new IllegalArgumentException(
            "t = %s, but the solution exists at finite times from %s on. For the limit use"
                    .formatted(t, startTime())
                + " steadyState().");
      }
    }
    // Each state is held twice, in objects that take about 200 bytes beside its numbers.
    double bytes = times.length * (16.0 * size() + 200);
    Heap.require(bytes, "The solution at " + times.length + " times", "Ask for fewer at once");
    var propagator = new Propagator(a.closed());
    double[][] states = new double[times.length][];
    double[] y = Arrays.copyOf(initial(), size() + 1);
    double last = Arrays.stream(times).max().orElse(startTime());
    List<Dose> doses = new ArrayList<>(doses());
    doses.removeIf(dose -> dose.time() > last);
    doses.add(new Dose(last, 0, 0)); // An empty dose ends the last stretch.
    for (int d = 0; d < doses.size(); d++) {
      double from = d == 0 ? startTime() : doses.get(d - 1).time();
      Dose dose = doses.get(d);
      // The state at the time of a dose is set again, with that dose, in the next stretch.
      int[] due =
          IntStream.range(0, times.length)
              .filter(m -> times[m] >= from && times[m] <= dose.time())
              .toArray();
      double[][] found =
          propagator.applied(y, Arrays.stream(due).mapToDouble(m -> times[m] - from).toArray());
      for (int k = 0; k < due.length; k++) {
        states[due[k]] = Arrays.copyOf(found[k], size());
      }
      y = propagator.applied(y, new double[] {dose.time() - from})[0];
      y[dose.species()] += dose.amount();
    }
    return states;
  }

  private List<Dose> doses() {
    return schedule().doses().stream().filter(dose -> dose.time() >= startTime()).toList();
  }

  @Override
  public LinearProblem named(String... names) {
    return (LinearProblem) super.named(names);
  }

  @Override
  public LinearProblem titled(String title) {
    return (LinearProblem) super.titled(title);
  }

  @Override
  public LinearProblem from(double... y0) {
    return (LinearProblem) super.from(y0);
  }

  @Override
  public LinearProblem from(String species, double value) {
    return (LinearProblem) super.from(species, value);
  }

  @Override
  public LinearProblem dose(double time, String species, double amount) {
    return (LinearProblem) super.dose(time, species, amount);
  }

  @Override
  public LinearProblem startingAt(double t0) {
    return (LinearProblem) super.startingAt(t0);
  }

  @Override
  public LinearProblem switchesAt(double... times) {
    return (LinearProblem) super.switchesAt(times);
  }

  @Override
  public LinearProblem dose(double time, int species, double amount) {
    return (LinearProblem) super.dose(time, species, amount);
  }
}
