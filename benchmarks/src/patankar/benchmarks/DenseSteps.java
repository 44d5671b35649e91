package patankar.benchmarks;

import static patankar.Notebook.fixedStep;
import static patankar.Notebook.run;
import static patankar.problem.Problems.linear;
import static patankar.problem.Problems.realEigenvalues;
import static patankar.scheme.Schemes.sspmprk2;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import patankar.problem.LinearProblem;
import patankar.scheme.Scheme;
import patankar.solve.Solution;

/** A step of SSPMPRK2(0.1, 1) on a dense linear system. With 3 species it is the paper's first. */
@State(Scope.Thread)
public class DenseSteps {
  private static final int STEPS = 2000;

  // Small enough that the state is still moving at the end: pow is quicker at exactly 1.
  private static final double DT = 1e-5;

  @Param({"3", "10", "100"})
  public int species;

  private final Scheme scheme = sspmprk2(0.1, 1);
  private LinearProblem problem;
  private EjmlLoop loop;
  private double[] y0;

  @Setup
  public void prepare() {
    problem = species == 3 ? realEigenvalues() : randomSystem(species);
    loop = new EjmlLoop(problem.matrix().getDDRM());
    y0 = problem.initial();
    double[] ours = patankar().last();
    double[] theirs = ejml();
    for (int i = 0; i < species; i++) {
      if (!(Math.abs(ours[i] / theirs[i] - 1) < 1e-10)) {
        throw new IllegalStateException("The two loops differ: " + ours[i] + ", " + theirs[i]);
      }
    }
  }

  private static LinearProblem randomSystem(int n) {
    var random = new Random(1);
    double[][] a = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        if (i != j) {
          a[i][j] = 500 * random.nextDouble() / n;
          a[j][j] -= a[i][j];
        }
      }
    }
    return linear(a, random.doubles(n, 1, 10).toArray());
  }

  @Benchmark
  @OperationsPerInvocation(STEPS)
  public Solution patankar() {
    return run(scheme, problem, fixedStep(DT).steps(STEPS));
  }

  @Benchmark
  @OperationsPerInvocation(STEPS)
  public double[] ejml() {
    return loop.run(y0, DT, STEPS);
  }
}
