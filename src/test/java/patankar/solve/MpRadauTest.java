package patankar.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static patankar.problem.Problems.brusselator;
import static patankar.problem.Problems.hires;
import static patankar.problem.Problems.linear;
import static patankar.problem.Problems.pollu;
import static patankar.problem.Problems.signedSystem;
import static patankar.problem.Problems.stratosphere;
import static patankar.problem.Problems.system;
import static patankar.scheme.Schemes.mpRadau;
import static patankar.testing.Close.assertRelative;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.ode.DenseOutputModel;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patankar.problem.LinearProblem;
import patankar.problem.Problem;
import patankar.problem.Problems;
import patankar.problem.RateFunction;
import patankar.solve.internal.Solver;
import patankar.testing.Trajectory;

/** MP-Radau under step control: its error follows the tolerance along the whole run. */
class MpRadauTest {
  private static final double[] TOLERANCES = {1e-3, 1e-4, 1e-6, 1e-8};

  private static Solution run(Problem problem, double rtol, double scale, double end) {
    return Solver.run(
        mpRadau(), problem, Steps.adaptive(rtol, rtol * scale).until(end).atMost(20_000));
  }

  /** At 400 times, most of them between steps. */
  private static void assertFollows(
      Problem problem, double scale, DoubleUnaryOperator time, DoubleFunction<double[]> exact) {
    for (double rtol : TOLERANCES) {
      Solution solution = run(problem, rtol, scale, time.applyAsDouble(1));
      for (int k = 1; k <= 400; k++) {
        double t = time.applyAsDouble(k / 400.0);
        double[] y = solution.at(t);
        double[] expected = exact.apply(t);
        for (int i = 0; i < expected.length; i++) {
          assertEquals(
              expected[i],
              y[i],
              100 * rtol * (Math.abs(expected[i]) + scale),
              "rtol " + rtol + ", t = " + t + ", species " + i);
          assertThat(y[i] >= 0 || problem.isSigned(i)).isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"npzd", "robertson", "hires", "pollu", "stratosphere"})
  void onTheNamedModels(String name) {
    Trajectory known = Trajectory.of(name);
    for (double rtol : TOLERANCES) {
      Solution solution = run(known.problem(), rtol, known.scale(), known.end());
      assertThat(known.error(solution)).as("rtol %s", rtol).isLessThan(10 * rtol);
      assertThat(solution.acceptedSteps() + solution.rejectedSteps()).isLessThan(5000);
      assertThat(solution.smallest()).isNotNegative();
    }
  }

  /** The work that the benchmark's times rest on, with a tenth to spare. */
  @ParameterizedTest
  @CsvSource({"npzd, 900", "robertson, 2400", "hires, 1250", "pollu, 1200", "stratosphere, 6500"})
  void withFewCallsOfTheRateFunction(String name, long most) {
    Trajectory known = Trajectory.of(name);
    assertThat(run(known.problem(), 1e-4, known.scale(), known.end()).rateCalls()).isLessThan(most);
  }

  @Test
  void onFiftyPeriodsOfAnOscillator() {
    Problem spring =
        signedSystem(
            (t, y, r) -> {
              r.explicit(0, y[1]);
              r.explicit(1, -y[0]);
            },
            i -> true,
            1,
            0);
    assertFollows(spring, 1, s -> 314 * s, t -> new double[] {Math.cos(t), -Math.sin(t)});
  }

  @Test
  void onPredatorsAndPrey() {
    Problem problem =
        system(
            (t, y, r) -> {
              r.source(0, 2 * y[0]);
              r.flow(0, 1, y[0] * y[1]);
              r.sink(1, y[1]);
            },
            6,
            1);
    var equation =
        new OrdinaryDifferentialEquation() {
          @Override
          public int getDimension() {
            return 2;
          }

          @Override
          public double[] computeDerivatives(double t, double[] y) {
            return new double[] {y[0] * (2 - y[1]), y[1] * (y[0] - 1)};
          }
        };
    var integrator = new DormandPrince853Integrator(0, 1, 1e-14, 1e-14);
    var output = new DenseOutputModel();
    integrator.addStepHandler(output);
    integrator.integrate(equation, new ODEState(0, problem.initial()), 60);
    assertFollows(
        problem, 1e-3, s -> 60 * s, t -> output.getInterpolatedState(t).getPrimaryState());
  }

  /** End values from the Test Set for IVP Solvers. */
  @Test
  void onStiffRelaxationOscillators() {
    Problem oregonator =
        system(
            (t, y, r) -> {
              r.source(0, 77.27 * (y[1] + y[0]));
              r.sink(0, 77.27 * y[0] * (8.375e-6 * y[0] + y[1]));
              r.source(1, y[2] / 77.27);
              r.sink(1, (1 + y[0]) * y[1] / 77.27);
              r.source(2, 0.161 * y[0]);
              r.sink(2, 0.161 * y[2]);
            },
            1,
            2,
            3);
    Problem vanDerPol =
        signedSystem(
            (t, y, r) -> {
              r.explicit(0, y[1]);
              r.explicit(1, ((1 - y[0] * y[0]) * y[1] - y[0]) / 1e-6);
            },
            i -> true,
            2,
            0);
    for (double rtol : TOLERANCES) {
      assertRelative(
          new double[] {1.000814870318523, 1228.178521549917, 132.0554942846706},
          run(oregonator, rtol, 1e-3, 360).last(),
          100 * rtol);
      assertRelative(
          new double[] {1.706167732170483, -0.8928097010247975},
          run(vanDerPol, rtol, 1, 2).last(),
          100 * rtol);
    }
  }

  @Test
  void onADecayChainOverTwentyDecades() {
    double[] k = {1e-10, 1e10, 1e-3, 1e5, 1};
    double[][] a = new double[6][6];
    for (int i = 0; i < k.length; i++) {
      a[i][i] = -k[i];
      a[i + 1][i] = k[i];
    }
    LinearProblem chain = linear(a, 1, 0, 0, 0, 0, 0);
    assertFollows(chain, 1e-30, s -> Math.pow(10, 21 * s - 10), chain::exact);
  }

  @Test
  void onSpeciesThatRunOut() {
    Problem root = system((t, y, r) -> r.flow(0, 1, Math.sqrt(y[0])), 1, 0);
    assertFollows(root, 1e-3, s -> 3 * s, t -> new double[] {Math.pow(Math.max(0, 1 - t / 2), 2)});
    Problem saturated = system((t, y, r) -> r.flow(0, 1, y[0] / (1e-14 + y[0])), 1, 0);
    assertFollows(
        saturated, 1e-3, s -> 3 * s, t -> new double[] {Math.max(0, 1 - t), Math.min(t, 1)});
  }

  @Test
  void anEmptySpeciesPassesOnOnlyWhatItGets() {
    // Two pumps in a row outrun the supply until t = 4, when it rises above both.
    Problem pumps =
        system(
            (t, y, r) -> {
              r.source(0, t < 4 ? 0.5 : 2);
              r.flow(0, 1, 1);
              r.sink(1, 0.25);
              r.flow(1, 2, 0.5);
              r.source(3, 0);
            },
            0.5,
            0,
            0,
            0);
    assertFollows(
        pumps,
        1e-3,
        s -> 6 * s,
        t -> {
          double late = Math.max(0, t - 4);
          double second = t < 1 ? t / 4 : Math.max(0, 0.5 - t / 4) + late / 4;
          double third = t < 2 ? t / 2 : 1 + (t - late - 2) / 3 + late / 2;
          return new double[] {Math.max(0, 0.5 - t / 2) + late, second, third, 0};
        });
  }

  @Test
  void betweenStepsAFastSpeciesIsAsGoodAsAtThem() {
    double k = 1e8;
    Problem tracker =
        system(
            (t, y, r) -> {
              r.source(0, k * (2 + Math.sin(t)));
              r.sink(0, k * y[0]);
            },
            2);
    assertFollows(
        tracker, 1e-3, s -> 100 * s, t -> new double[] {2 + Math.sin(t) - Math.cos(t) / k});
  }

  @Test
  void betweenStepsAQuarticIsExact() {
    Problem quartic = system((t, y, r) -> r.source(0, 4 * t * t * t), 1);
    Solution solution = run(quartic, 1e-2, 1, 3);
    for (double t = 0.01; t < 3; t += 0.01) {
      assertEquals(1 + Math.pow(t, 4), solution.at(t)[0], 1e-12);
    }
  }

  /** The cubic through the stages alone is off by eight times this bound. */
  @Test
  void betweenStepsADecayIsNearlyAsGoodAsAtThem() {
    Solution solution = run(system((t, y, r) -> r.flow(0, 1, y[0]), 1, 1), 1e-8, 1e-8, 5);
    for (double t = 0.001; t < 5; t += 0.001) {
      double[] y = solution.at(t);
      assertEquals(Math.exp(-t), y[0], 2e-10 * Math.exp(-t));
      assertEquals(2, y[0] + y[1], 1e-14);
    }
  }

  @Test
  void aSinkThatIsFirstReportedLateIsNoLossOfMassToRestore() {
    Problem problem =
        system(
                (t, y, r) -> {
                  r.flow(0, 1, y[0]);
                  if (t > 1) {
                    r.sink(0, y[0]);
                  }
                },
                1,
                1)
            .switchesAt(1);
    double[] expected = {Math.exp(-3), 2 - Math.exp(-1) / 2 - Math.exp(-3) / 2};
    assertRelative(expected, run(problem, 1e-8, 1, 2).last(), 1e-7);
  }

  @Test
  void aCallThatEndsInABadRateLeavesNothingBehind() {
    int[] calls = {0};
    Problem problem =
        system(
            (t, y, r) -> {
              boolean bad = t > 1 && calls[0]++ == 0;
              r.flow(0, 1, bad ? 1e300 : y[0]);
              r.flow(1, 0, bad ? Double.NaN : 0);
            },
            1,
            1);
    Solution solution = run(problem, 1e-8, 1, 2);
    assertEquals(1, solution.rejectedSteps());
    assertEquals(Math.exp(-2), solution.last()[0], 1e-8);
  }

  @Test
  void aFastReactionThatStopsLeavesTheJacobian() {
    Problem problem =
        system(
            (t, y, r) -> {
              r.source(0, 1);
              r.sink(0, t < 1 ? 1e12 * y[0] : 0);
              r.sink(1, y[1] * y[1]);
            },
            0,
            1);
    assertFollows(problem, 1e-2, s -> 3 * s, t -> new double[] {Math.max(0, t - 1), 1 / (1 + t)});
  }

  @Test
  void aTransientTooFastForTheClockIsFollowed() {
    Problem problem =
        system(
                (t, y, r) -> {
                  r.source(0, t < 1 ? 1e20 : 3e20);
                  r.sink(0, 1e20 * y[0]);
                },
                1)
            .switchesAt(1);
    assertEquals(3, run(problem, 1e-6, 1, 2).last()[0], 1e-6);
  }

  @Test
  void aSmallSeedGrowsHoweverLongTheSteps() {
    Problem logistic = system((t, y, r) -> r.flow(0, 1, y[0] * y[1]), 1, 1e-6);
    for (double dt : new double[] {4, 5, 6, 30}) {
      assertEquals(1, Solver.run(mpRadau(), logistic, Steps.fixed(dt).steps(60)).last()[1], 1e-3);
    }
    // The final size r of an epidemic with reproduction number 2 has 1 − r = exp(−2r).
    assertEquals(0.796812, run(Problems.sir().from(1, 1e-12, 0), 1e-6, 1e-3, 365).last()[2], 1e-5);
  }

  @Test
  void fastFlowsInACircleDoNotSwallowASlowOne() {
    Problem problem =
        system(
            (t, y, r) -> {
              r.flow(0, 1, y[0] * y[0]);
              r.flow(1, 2, 100 * y[1]);
              r.flow(2, 1, 30 * y[2]);
              r.source(3, 1);
              r.sink(3, y[3]);
            },
            1,
            0,
            0,
            1);
    double[] y = run(problem, 1e-8, 1e-6, 1e10).last();
    assertEquals(1 - 1e-10, y[1] + y[2], 1e-11);
  }

  @Test
  void keepsEveryInvariantWhereNothingIsCorrected() {
    for (Problem problem : List.of(pollu(), hires(), brusselator())) {
      Solution solution = run(problem, 1e-4, 1e-8, 10);
      assertEquals(0, solution.corrections());
      for (double[] invariant : Problems.invariants(problem)) {
        assertThat(solution.drift(invariant)).isLessThan(1e-12);
      }
    }
    Solution sky = run(stratosphere(), 1e-3, 100, 302400);
    assertThat(sky.drift(0, 0, 0, 0, 1, 1)).isLessThan(1e-13);
    assertThat(sky.drift(1, 1, 3, 2, 1, 2)).isLessThan(1e-13);
  }

  @Test
  void callsTheRatesOnlyAtNonNegativeStates() {
    double[] lowest = {1};
    Problem sky = stratosphere();
    Problem watched =
        system(
                (t, y, r) -> {
                  lowest[0] = Math.min(lowest[0], Arrays.stream(y).min().orElseThrow());
                  sky.rates().evaluate(t, y, r);
                },
                sky.initial())
            .startingAt(43200);
    assertThat(run(watched, 1e-2, 1e4, 302400).corrections()).isPositive();
    assertThat(Solver.run(mpRadau(), watched, Steps.fixed(3600).steps(30)).smallest())
        .isNotNegative();
    assertThat(lowest[0]).isPositive();
  }

  @Test
  void aThousandSpeciesRunAndMoreAreRefused() {
    RateFunction chain =
        (t, y, r) -> IntStream.range(1, y.length).forEach(i -> r.flow(i - 1, i, y[i - 1]));
    double[] y0 = new double[1000];
    y0[0] = 1;
    // A Poisson distribution.
    assertEquals(Math.exp(-2) * 8 / 6, run(system(chain, y0), 1e-5, 1, 2).last()[3], 1e-5);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run(system(chain, new double[1001]), 1e-3, 1, 2))
        .withMessageContainingAll("1001 species", "at most 1000", "mprk43i");
  }

  @Test
  void aStepPastThePoleDoesNotWipeOutAScarceSpecies() {
    Problem problem =
        system(
                (t, y, r) -> {
                  r.sink(0, t < 60 ? y[0] : 0);
                  r.source(0, t < 60 ? 0 : y[0]);
                },
                1)
            .switchesAt(60);
    Solution solution = Solver.run(mpRadau(), problem, Steps.fixed(5).until(120));
    assertThat(solution.last()[0]).isGreaterThan(1e6 * solution.at(60)[0]).isPositive();
  }

  @Test
  void pumpsInACircleOfEmptySpeciesMakeNoMass() {
    DoubleFunction<Problem> circle =
        pump ->
            system(
                (t, y, r) -> {
                  r.source(0, 0.5);
                  r.flow(0, 1, pump);
                  r.flow(1, 0, pump - 1);
                  r.flow(1, 2, 1);
                },
                0,
                0,
                0);
    assertEquals(1, run(circle.apply(10), 1e-6, 1, 2).last()[2], 1e-9);
    assertThatThrownBy(() -> run(circle.apply(1000), 1e-6, 1, 2)).hasMessageContaining("circle");
  }

  @Test
  void twoStopsThatNearlyCoincideCostNoRejection() {
    Steps steps = Steps.adaptive(1e-6, 1e-9).until(20);
    assertEquals(
        Solver.run(mpRadau(), Problems.sir(), steps.stopAt(0.3)).rejectedSteps(),
        Solver.run(mpRadau(), Problems.sir(), steps.stopAt(0.3, 3 * 0.1)).rejectedSteps());
  }
}
