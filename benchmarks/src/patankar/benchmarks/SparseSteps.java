package patankar.benchmarks;

import static patankar.Notebook.fixedStep;
import static patankar.Notebook.run;
import static patankar.problem.Problems.system;
import static patankar.scheme.Schemes.sspmprk2;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import patankar.problem.Problem;
import patankar.problem.Rates;
import patankar.solve.Solution;

/** A step of diffusion, with its share of learning the pattern and ordering it. */
@State(Scope.Thread)
public class SparseSteps {
  private static final int STEPS = 20;

  @Param({"ring-1000", "ring-10000", "ring-100000", "grid-100x100", "ring-10000x4"})
  public String shape;

  private Problem problem;

  @Setup
  public void prepare() {
    problem =
        switch (shape) {
          case "grid-100x100" -> grid(100);
          case "ring-10000x4" -> ring(10_000, 4);
          default -> ring(Integer.parseInt(shape.substring("ring-".length())), 1);
        };
  }

  /** Each species diffuses, and turns into the next one in its cell. */
  private static Problem ring(int cells, int species) {
    int n = cells * species;
    return system(
        (t, y, rates) -> {
          for (int i = 0; i < n; i++) {
            exchange(i, (i + species) % n, y, rates);
            if (species > 1) {
              int next = i - i % species + (i + 1) % species;
              rates.flow(i, next, y[i] * y[next]);
            }
          }
        },
        start(n));
  }

  private static Problem grid(int side) {
    int n = side * side;
    return system(
        (t, y, rates) -> {
          for (int i = 0; i < n; i++) {
            if ((i + 1) % side > 0) {
              exchange(i, i + 1, y, rates);
            }
            if (i + side < n) {
              exchange(i, i + side, y, rates);
            }
          }
        },
        start(n));
  }

  private static void exchange(int i, int j, double[] y, Rates rates) {
    rates.flow(i, j, y[i]);
    rates.flow(j, i, y[j]);
  }

  private static double[] start(int n) {
    return new Random(1).doubles(n, 1, 2).toArray();
  }

  @Benchmark
  @OperationsPerInvocation(STEPS)
  public Solution patankar() {
    return run(sspmprk2(0.1, 1), problem, fixedStep(1).steps(STEPS).keepEvery(STEPS));
  }
}
