package patankar.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static patankar.Notebook.adaptive;
import static patankar.Notebook.run;

import java.util.Arrays;
import java.util.Map;
import java.util.Scanner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hipparchus.exception.MathRuntimeException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import patankar.problem.Problem;
import patankar.problem.Problems;
import patankar.scheme.Scheme;
import patankar.scheme.Schemes;
import patankar.solve.RunException;

/** One adaptive run to the end of NPZD or Robertson, by a Patankar scheme or by Hipparchus. */
@State(Scope.Thread)
public class Trial {
  private static final Map<String, Scheme> SCHEMES =
      Map.of(
          "MPRK22", Schemes.mprk22(1),
          "MPRK43I", Schemes.mprk43i(1, 0.5),
          "MPRK43II", Schemes.mprk43ii(0.5),
          "SSPMPRK2", Schemes.sspmprk2(0.1, 1),
          "SSPMPRK3", Schemes.sspmprk3(1.0 / 3),
          "MPDeC4", Schemes.mpdec(4),
          "MPDeC6", Schemes.mpdec(6));

  /** The last state of a run, and the smallest value on its way. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Outcome(double smallest, double[] last) {}

  /** The problem, the method, rtol and atol. */
  @Param("npzd MPRK22 0.1 0.01")
  public String setting;

  private Supplier<Outcome> solver;

  @Setup
  public void prepare() {
    String[] words = setting.split(" ", -1);
    double rtol = Double.parseDouble(words[2]);
    double atol = Double.parseDouble(words[3]);
    if (!SCHEMES.containsKey(words[1])) {
      solver = new DormandPrince(words[1], rtol, atol)::npzd;
      return;
    }
    boolean npzd = words[0].equals("npzd");
    Problem problem = npzd ? Problems.npzd() : Problems.robertson();
    Scheme scheme = SCHEMES.get(words[1]);
    var steps = adaptive(rtol, atol).until(npzd ? 10 : 1e11).keepEvery(Long.MAX_VALUE);
    solver =
        () -> {
          var solution = run(scheme, problem, steps);
          return new Outcome(solution.smallest(), solution.last());
        };
  }

  @Benchmark
  public Outcome solve() {
    return solver.get();
  }

  /** Answers settings as accuracy.py describes. These times only pick what JMH then measures. */
  public static void main(String[] arguments) {
    var lines = new Scanner(System.in, UTF_8);
    while (lines.hasNextLine()) {
      String line = lines.nextLine();
      int cut = line.lastIndexOf(' ');
      var trial = new Trial();
      trial.setting = line.substring(0, cut);
      trial.prepare();
      try {
        System.out.println(trial.answer(Double.parseDouble(line.substring(cut + 1))));
      } catch (RunException | MathRuntimeException e) {
        System.out.println("failed");
      }
    }
  }

  private String answer(double seconds) {
    long deadline = System.nanoTime() + (long) (1e9 * seconds);
    long least = Long.MAX_VALUE;
    Outcome outcome;
    do {
      long start = System.nanoTime();
      outcome = solve();
      least = Math.min(least, System.nanoTime() - start);
    } while (System.nanoTime() < deadline);
    String last =
        Arrays.stream(outcome.last).mapToObj(Double::toString).collect(Collectors.joining(" "));
    return 1e-9 * least + " " + outcome.smallest + " " + last;
  }
}
