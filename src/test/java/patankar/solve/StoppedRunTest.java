package patankar.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static patankar.problem.Problems.system;
import static patankar.scheme.Schemes.mpe;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patankar.Notebook;
import patankar.problem.Problem;
import patankar.problem.Problems;
import patankar.problem.RateFunction;
import patankar.problem.Rates;
import patankar.scheme.Scheme;
import patankar.scheme.Schemes;
import patankar.solve.internal.Solver;

class StoppedRunTest {
  private static RunException stopped(Scheme scheme, Problem problem, Steps steps) {
    return assertThrows(RunException.class, () -> Solver.run(scheme, problem, steps));
  }

  /** Runs three good steps, and then meets the fault. */
  private static RunException stoppedBy(Consumer<Rates> fault) {
    Problem problem =
        Problems.signedSystem(
            (t, y, rates) -> {
              if (t < 3) {
                rates.flow(0, 1, y[0]);
              } else {
                fault.accept(rates);
              }
            },
            i -> i == 2,
            1,
            1,
            -1);
    RunException e = stopped(mpe(), problem.named("fox", "hare", "wind"), Steps.fixed(1).steps(9));
    assertEquals(3, e.solution().steps());
    assertEquals(0.125, e.solution().last()[0]);
    assertThat(e).hasMessageContaining("t = 3.0");
    return e;
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e-30, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void aBadRateIsNamedWithItsSpeciesAndTime(double rate) {
    assertThat(stoppedBy(r -> r.flow(0, 1, rate)))
        .hasMessageContainingAll("fox", "hare", "" + rate);
    assertThat(stoppedBy(r -> r.flow(1, 1, rate))).hasMessageContainingAll("hare", "" + rate);
    assertThat(stoppedBy(r -> r.sink(1, rate))).hasMessageContainingAll("sink", "hare", "" + rate);
    assertThat(stoppedBy(r -> r.source(0, rate))).hasMessageContainingAll("fox", "" + rate);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 3, Integer.MAX_VALUE})
  void anIndexOutOfRangeIsNamed(int index) {
    String named = "species " + index;
    assertThat(stoppedBy(r -> r.flow(index, 0, 7))).hasMessageContainingAll(named, "7.0", "0 to 2");
    assertThat(stoppedBy(r -> r.flow(0, index, 7))).hasMessageContaining(named);
    assertThat(stoppedBy(r -> r.sink(index, 7))).hasMessageContaining(named);
    assertThat(stoppedBy(r -> r.source(index, 7))).hasMessageContaining(named);
    assertThat(stoppedBy(r -> r.explicit(index, 7))).hasMessageContaining(named);
  }

  /** Newton's method sums the terms of positive species without listing them. */
  @Test
  void aFaultIsNamedInAnImplicitStageToo() {
    Map<String, Consumer<Rates>> faults =
        Map.of(
            "flow of 1.0 names species -1", r -> r.flow(-1, 0, 1),
            "flow of 1.0 names species 2", r -> r.flow(0, 2, 1),
            "sink of 1.0 names species -2", r -> r.sink(-2, 1),
            "source of 1.0 names species 7", r -> r.source(7, 1),
            "is -1.0, but a rate", r -> r.flow(0, 1, -1),
            "is Infinity, but a rate", r -> r.sink(0, Double.POSITIVE_INFINITY),
            "is NaN, but a rate", r -> r.source(1, Double.NaN),
            "threw java.lang.IndexOutOfBoundsException", r -> Objects.checkIndex(5, 2));
    faults.forEach(
        (message, fault) -> {
          RateFunction rates =
              (t, y, r) -> {
                r.sink(0, y[0]);
                if (t > 3) {
                  fault.accept(r);
                }
              };
          Steps steps = Steps.adaptive(1e-6, 1e-6).until(9);
          assertThat(stopped(Schemes.mpRadau(), system(rates, 1, 1).switchesAt(3), steps))
              .hasMessageContaining(message);
        });
  }

  @Test
  void otherFaultsOfARateFunctionKeepTheSolutionToo() {
    assertThat(stoppedBy(r -> r.explicit(2, Double.NaN))).hasMessageContainingAll("wind", "NaN");
    assertThat(stoppedBy(r -> r.flow(0, 2, 1))).hasMessageContainingAll("wind", "signed");
    var bug = new IllegalStateException("bug");
    assertThat(
            stoppedBy(
                r -> {
                  throw bug;
                }))
        .hasCause(bug);
  }

  @Test
  void anOverdrawnSpeciesComesWithAStepThatWorks() {
    Problem problem = system((t, y, rates) -> rates.explicit(1, -10 * y[1]), 1, 1).named("a", "b");
    Scheme scheme = Schemes.sspmprk3(1.0 / 3);
    RunException e = stopped(scheme, problem, Steps.fixed(3).steps(1));
    assertThat(e).hasMessageContainingAll("species 1 (b)", "t = 0.0", "Δt = 3.0");
    var advice = Pattern.compile("Δt = (\\S+) would do").matcher(e.getMessage());
    assertThat(advice.find()).isTrue();
    double dt = Double.parseDouble(advice.group(1));
    assertThat(dt).isGreaterThan(0.5 * scheme.sspCoefficient() / 10);
    assertThat(Solver.run(scheme, problem, Steps.fixed(dt).steps(1)).smallest()).isNotNegative();
  }

  @Test
  void takingFromAnEmptySpeciesCannotBeHelpedByASmallerStep() {
    Problem problem = system((t, y, rates) -> rates.explicit(0, -1), 0, 1);
    assertThat(stopped(mpe(), problem, Steps.fixed(1).steps(1)))
        .hasMessageContaining("No smaller step helps");
  }

  @Test
  void aBlowUpCollapsesTheStep() {
    Problem blowUp = system((t, y, rates) -> rates.source(0, y[0] * y[0]), 1);
    RunException e = stopped(Schemes.mprk43ii(0.5), blowUp, Steps.adaptive(1e-5, 1e-8).until(2));
    assertThat(e).hasMessageContainingAll("collapsed", "blows up");
    assertEquals(1, e.solution().time(e.solution().steps()), 1e-3);
  }

  @Test
  void aCapStopsTheRunAndKeepsItsLastState() {
    Steps capped = Steps.adaptive(1e-8, 1e-8).until(10).atMost(25).keepEvery(10);
    RunException e = stopped(mpe(), Problems.npzd(), capped);
    assertThat(e)
        .hasMessageContainingAll("cap of 25", "atMost", "stiff", "mpRadau()", "Loosen rtol")
        .hasMessageNotContaining("larger steps");
    assertEquals(25, e.solution().acceptedSteps() + e.solution().rejectedSteps());
    assertEquals(3, e.solution().steps());
    assertEquals(5, Solver.run(mpe(), Problems.sir(), Steps.fixed(1).steps(5).atMost(5)).steps());
  }

  @Test
  void theRemedyAtTheCapFitsTheSteps() {
    Problem sir = Problems.sir().withCrossingTime((t, y) -> 0.1);
    assertThat(stopped(mpe(), sir, Steps.fixed(0.1).until(9).atMost(3)))
        .hasMessageContaining("Take larger steps");
    assertThat(stopped(mpe(), sir, Steps.cfl(1).until(9).atMost(3)))
        .hasMessageContaining("CFL number");
    assertThat(stopped(mpe(), sir, Steps.geometric(1, 9, 9).atMost(3)))
        .hasMessageContaining("fewer times");
    assertThat(stopped(Schemes.mpRadau(), sir, Steps.adaptive(1e-3, 0).until(9).atMost(3)))
        .hasMessageContaining("Make atol positive")
        .hasMessageNotContaining("mpRadau()");
    Problem large = system(sir.rates(), DoubleStream.generate(() -> 1).limit(1001).toArray());
    assertThat(stopped(mpe(), large, Steps.adaptive(1e-3, 1e-3).until(9).atMost(3)))
        .hasMessageContainingAll("stiff", "only 1000 species", "Loosen");
  }

  @Test
  void aZeroUnderAZeroAtolIsNoBlowUp() {
    for (Problem problem : List.of(Problems.pollu(), Problems.pollu().startingAt(5))) {
      assertThat(stopped(Schemes.mprk22(1), problem, Steps.adaptive(1e-6, 0).until(9)))
          .hasMessageContainingAll("atol = 0.0", "smallest amount that matters")
          .hasMessageNotContaining("blows up");
    }
  }

  @Test
  void aRateThatFlipsIsNamedAtTheCap() {
    Problem thermostat =
        system(
            (t, y, r) -> {
              r.sink(0, y[0]);
              r.source(0, y[0] < 0.5 ? 1 : 0);
            },
            1);
    assertThat(
            stopped(
                Schemes.mpRadau(), thermostat, Steps.adaptive(1e-6, 1e-6).until(9).atMost(10_000)))
        .hasMessageContaining("flips back and forth");
  }

  @Test
  void aToleranceBelowRoundingIsNamed() {
    assertThat(
            stopped(
                Schemes.mprk43ii(0.5),
                Problems.sir().startingAt(1),
                Steps.adaptive(1e-30, 1e-40).until(9).atMost(10_000)))
        .hasMessageContaining("oosen rtol")
        .hasMessageNotContaining("blows up");
  }

  @Test
  void stepControlRetreatsFromABadRateAndReportsOneThatStays() {
    // A stage that overshoots 1 would make this source negative.
    Problem logistic = system((t, y, r) -> r.source(0, y[0] * (1 - y[0])), 0.5);
    assertEquals(
        1,
        Solver.run(Schemes.mprk22(1), logistic, Steps.adaptive(0.1, 0.1).until(30)).last()[0],
        1e-3);
    RunException e =
        stopped(
            mpe(), system((t, y, r) -> r.source(0, 3 - t), 1), Steps.adaptive(1e-3, 1e-3).until(9));
    assertThat(e).hasMessageContainingAll("source of species 0", "non-negative", "as a sink");
    assertEquals(3, e.solution().time(e.solution().steps()), 1e-9);
  }

  @Test
  void anExceptionOfTheRateFunctionComesWithTheState() {
    RateFunction faulty = (t, y, r) -> r.sink(0, y[y.length]);
    assertThat(stopped(mpe(), system(faulty, 1, 2), Steps.fixed(1).steps(1)))
        .hasMessageContainingAll("t = 0.0 and y = [1.0, 2.0] ", "ArrayIndexOutOfBounds");
    assertThat(stopped(mpe(), system(faulty, new double[9]), Steps.fixed(1).steps(1)))
        .hasMessageContaining("0.0, …]");
  }

  @Test
  void cflStepsRetryWhenHeatSpeedsUpTheWaves() {
    Problem tube =
        Notebook.gasFlow(
                Notebook.openGrid(0, 1, 100),
                1.4,
                x -> x < 0.5 ? Notebook.gas(1, 0, 1, 1) : Notebook.gas(0.125, 0, 0.1, 0))
            .reacting(100, 0, 50)
            .problem();
    Solution solution = Solver.run(Schemes.sspmprk2(0.5, 1), tube, Steps.cfl(0.4).until(0.03));
    assertThat(solution.rejectedSteps()).isBetween(1L, 5L);
    assertThat(solution.smallest()).isNotNegative();
    // Far from the front, burning at constant volume gives p = 1 + (γ − 1) q (1 − exp(−k t)).
    assertEquals(1 - 20 * Math.expm1(-3), Notebook.field(solution, "pressure", 0.03)[2], 0.02);
  }

  @Test
  void cflStepsGiveUpWhereNoStepHelps() {
    Problem empty = system((t, y, r) -> r.explicit(0, -1), 0).withCrossingTime((t, y) -> 1);
    assertThat(stopped(mpe(), empty, Steps.cfl(0.5).until(1)))
        .hasMessageContainingAll("below zero", "No smaller step helps");
  }

  @Test
  void overflowIsNeverReturned() {
    Steps unstable = Steps.fixed(1).steps(1000);
    RunException e = stopped(Schemes.explicitEuler(), Problems.realEigenvalues(), unstable);
    assertThat(e).hasMessageContainingAll("Infinity", "finite");
    assertThat(stopped(mpe(), Problems.realEigenvalues(), Steps.fixed(1e307).steps(1)))
        .hasMessageContaining("must stay finite");
  }

  @Test
  void anInterruptStopsTheRun() {
    RunException e = stoppedByInterrupt();
    assertThat(e.wasInterrupted()).isTrue();
    assertEquals(4, e.solution().steps());
    assertThat(Thread.interrupted()).isFalse();
  }

  private static RunException stoppedByInterrupt() {
    Problem problem =
        system(
            (t, y, rates) -> {
              if (t == 3) {
                Thread.currentThread().interrupt();
              }
            },
            1);
    return stopped(mpe(), problem, Steps.fixed(1).steps(100));
  }

  @Test
  void theLineOfTheRateFunctionIsAmongTheFrames() {
    RateFunction negative = (t, y, r) -> r.sink(0, -1);
    RateFunction throwing = (t, y, r) -> r.sink(0, y[1]);
    for (RateFunction faulty : List.of(negative, throwing)) {
      assertThat(stopped(mpe(), system(faulty, 1), Steps.fixed(1).steps(1)).getStackTrace())
          .anyMatch(frame -> frame.getMethodName().startsWith("lambda$theLineOfTheRateFunction"));
    }
  }

  @Test
  void anExplicitTermMayEmptyASpeciesWithinRounding() {
    // 0.3 − 3 · 0.1 is −6e-17 in doubles.
    Problem problem = system((t, y, r) -> r.explicit(0, -0.1), 0.3);
    assertEquals(0, Solver.run(mpe(), problem, Steps.fixed(3).steps(1)).last()[0]);
  }
}
