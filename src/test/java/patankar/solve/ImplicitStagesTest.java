package patankar.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static patankar.problem.Problems.hires;
import static patankar.problem.Problems.linear;
import static patankar.problem.Problems.realEigenvalues;
import static patankar.problem.Problems.robertson;
import static patankar.problem.Problems.signedSystem;
import static patankar.problem.Problems.system;
import static patankar.scheme.Schemes.implicitEuler;
import static patankar.scheme.Schemes.mpRadau;
import static patankar.scheme.Schemes.newScheme;
import static patankar.scheme.Schemes.trapezoidal;
import static patankar.testing.Close.assertRelative;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import patankar.problem.LinearProblem;
import patankar.problem.Problem;
import patankar.scheme.Scheme;
import patankar.solve.internal.Solver;
import patankar.testing.Systems;
import patankar.testing.Trajectory;

/** Fixed steps of classical implicit stages, against their closed forms. */
class ImplicitStagesTest {
  private static final double ROOT = Math.sqrt(3) / 6;

  /** A scheme, and its R(z) as the coefficients of numerator and denominator. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Known(Scheme scheme, int order, double[] top, double[] bottom) {}

  static List<Known> schemes() {
    double g = 1 - Math.sqrt(0.5);
    // spotless:off
    Scheme gauss = newScheme("Gauss")
        .implicit("a").rates(0.25, "a").rates(0.25 - ROOT, "b")
        .implicit("b").rates(0.25 + ROOT, "a").rates(0.25, "b")
        .explicit("c").rates(0.5, "a").rates(0.5, "b")
        .build();
    Scheme sdirk = newScheme("SDIRK")
        .implicit("a").rates(g, "a")
        .implicit("b").rates(1 - g, "a").rates(g, "b")
        .build();
    Scheme reversed = newScheme("SDIRK as one defective block")
        .implicit("b").rates(1 - g, "a").rates(g, "b")
        .implicit("a").rates(g, "a")
        .explicit("c").from(1, "b")
        .build();
    Scheme lobatto = newScheme("Lobatto IIIA")
        .implicit("a").rates(5.0 / 24, "yn").rates(1.0 / 3, "a").rates(-1.0 / 24, "b")
        .implicit("b").rates(1.0 / 6, "yn").rates(2.0 / 3, "a").rates(1.0 / 6, "b")
        .build();
    Scheme radau3 = newScheme("Radau IIA with no real eigenvalue")
        .implicit("a").rates(5.0 / 12, "a").rates(-1.0 / 12, "b")
        .implicit("b").rates(0.75, "a").rates(0.25, "b")
        .build();
    // spotless:on
    double[] sdirkTop = {1, 1 - 2 * g};
    double[] sdirkBottom = {1, -2 * g, g * g};
    double[] padeTop = {1, 0.5, 1.0 / 12};
    double[] padeBottom = {1, -0.5, 1.0 / 12};
    return List.of(
        new Known(implicitEuler(), 1, new double[] {1}, new double[] {1, -1}),
        new Known(trapezoidal(), 2, new double[] {1, 0.5}, new double[] {1, -0.5}),
        new Known(sdirk, 2, sdirkTop, sdirkBottom),
        new Known(reversed, 2, sdirkTop, sdirkBottom),
        new Known(radau3, 3, new double[] {1, 1.0 / 3}, new double[] {1, -2.0 / 3, 1.0 / 6}),
        new Known(gauss, 4, padeTop, padeBottom),
        new Known(lobatto, 4, padeTop, padeBottom),
        new Known(
            mpRadau(), 5, new double[] {1, 0.4, 0.05}, new double[] {1, -0.6, 0.15, -1.0 / 60}));
  }

  private static SimpleMatrix polynomial(double[] c, SimpleMatrix z) {
    SimpleMatrix identity = SimpleMatrix.identity(z.getNumRows());
    SimpleMatrix sum = identity.scale(0);
    for (int k = c.length - 1; k >= 0; k--) {
      sum = sum.mult(z).plus(c[k], identity);
    }
    return sum;
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void aLinearStepIsItsRationalFunction(Known known) {
    assertEquals(known.order, known.scheme.order());
    var random = new Random(5);
    for (int n : new int[] {2, 5, 12, 30}) {
      double[] y0 = random.doubles(n, 1, 2).toArray();
      LinearProblem problem = linear(Systems.metzler(random, n, 3.0 / n, 1), y0);
      for (double dt : new double[] {0.01, 1, 20}) {
        SimpleMatrix z = problem.matrix().scale(dt);
        double[] expected =
            polynomial(known.bottom, z)
                .solve(polynomial(known.top, z).mult(new SimpleMatrix(y0)))
                .getDDRM()
                .getData();
        Solution solution = Solver.run(known.scheme, problem, Steps.fixed(dt).steps(1));
        if (solution.corrections() == 0) {
          assertArrayEquals(expected, solution.last(), 1e-9);
        } else {
          assertThat(Arrays.stream(expected).min().orElseThrow()).isNegative();
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void adaptsOnAStiffProblem(Known known) {
    Trajectory hires = Trajectory.of("hires");
    Solution solution =
        Solver.run(
            known.scheme,
            hires(),
            Steps.adaptive(1e-6, 1e-10).until(hires.end()).stopAt(hires.times()));
    assertThat(hires.error(solution)).isLessThan(known.order == 1 ? 0.02 : 2e-3);
  }

  @Test
  void implicitEulerSolvesTheNonlinearEquation() {
    // x = 2 − 3 x² has the root 2/3.
    Problem square = system((t, y, r) -> r.sink(0, y[0] * y[0]), 2);
    assertEquals(
        2.0 / 3, Solver.run(implicitEuler(), square, Steps.fixed(3).steps(1)).last()[0], 1e-15);
    for (double dt : new double[] {1e-2, 100, 1e8}) {
      double[] x = Solver.run(implicitEuler(), robertson(), Steps.fixed(dt).steps(1)).last();
      assertEquals(dt * 3e7 * x[1] * x[1], x[2], 1e-13);
      assertEquals(1 + dt * 1e4 * x[1] * x[2], x[0] * (1 + 0.04 * dt), 1e-13 * (1 + dt));
      assertThat(x[1]).isPositive();
    }
  }

  @Test
  void aZeroPivotIsNoObstacle() {
    Problem problem =
        signedSystem(
            (t, y, r) -> {
              r.explicit(0, y[0] - y[1]);
              r.explicit(1, y[0]);
            },
            i -> true,
            1,
            2);
    assertArrayEquals(
        new double[] {-1, 1},
        Solver.run(implicitEuler(), problem, Steps.fixed(1).steps(1)).last(),
        1e-13);
  }

  @Test
  void theTrapezoidalRuleGoesNegativeWithTheTrueRates() {
    // x = 1 − 3 (1 + x³) has one real root; the rates continued from 0 would give −2.
    Problem cube = system((t, y, r) -> r.sink(0, y[0] * y[0] * y[0]), 1);
    double x = Solver.run(trapezoidal(), cube, Steps.fixed(6).steps(1)).last()[0];
    assertEquals(0, x + 2 + 3 * x * x * x, 1e-14);
  }

  @Test
  void whereNewtonFailsAClassicalSchemeSaysSo() {
    Problem blowUp = system((t, y, r) -> r.source(0, y[0] * y[0]), 1);
    assertThat(
            assertThrows(
                RunException.class,
                () -> Solver.run(implicitEuler(), blowUp, Steps.fixed(0.3).steps(1))))
        .hasMessageContainingAll("Newton", "Δt = 0.24 would do", "mpRadau()");
    assertThat(
            assertThrows(
                RunException.class,
                () -> Solver.run(implicitEuler(), realEigenvalues(), Steps.fixed(1e30).steps(1))))
        .hasMessageContaining("Newton");
  }

  @Test
  void aBadRateIsNotBlamedOnNewton() {
    Problem problem = system((t, y, r) -> r.source(0, 1 - t), 1);
    for (Scheme scheme : List.of(implicitEuler(), mpRadau())) {
      assertThat(
              assertThrows(
                  RunException.class, () -> Solver.run(scheme, problem, Steps.fixed(2).steps(1))))
          .hasMessageContainingAll("source of species 0", "non-negative");
    }
  }

  @Test
  void whereNewtonFailsMpRadauStandsInAndFollowsTheLine() {
    Solution solution = Solver.run(mpRadau(), realEigenvalues(), Steps.fixed(1e30).steps(1));
    assertEquals(1, solution.corrections());
    assertRelative(new double[] {5, 3, 7}, solution.last(), 1e-14);
    assertRelative(new double[] {2, 7.5, 5.5}, solution.at(0.25e30), 1e-14);
    assertThat(solution.toString()).contains("fixedStep(1e30)", "1 corrected");
  }

  @Test
  void aNegativeResultIsCorrectedAndTheCurveToItStaysNonNegative() {
    Problem drain = system((t, y, r) -> r.flow(0, 1, 1), 1, 0);
    Solution solution = Solver.run(mpRadau(), drain, Steps.fixed(0.8).steps(3));
    assertEquals(1, solution.corrections());
    assertArrayEquals(new double[] {0, 1}, solution.last(), 1e-15);
    for (double t = 0; t < 2.4; t += 0.01) {
      double[] y = solution.at(t);
      assertThat(y[0]).isNotNegative();
      assertEquals(1, y[0] + y[1], 1e-15);
    }
  }

  @Test
  void theCurveIsExactForACubicButNeedsEveryState() {
    Problem cubic = system((t, y, r) -> r.source(0, 3 * t * t), 1);
    Steps steps = Steps.fixed(1).steps(2);
    assertEquals(1 + 1.25 * 1.25 * 1.25, Solver.run(mpRadau(), cubic, steps).at(1.25)[0], 1e-14);
    assertEquals(6, Solver.run(mpRadau(), cubic, steps.keepEvery(2)).at(1.25)[0], 1e-14);
  }

  /** With the nodes 1/3, 2/3 and 1, unlike Radau's, the defect does not cancel over a step. */
  @Test
  void theCurveOfAnyCollocationSchemeEndsOnItsStep() {
    // spotless:off
    Scheme equidistant = newScheme("Equidistant")
        .implicit("y1").rates(23.0 / 36, "y1").rates(-4.0 / 9, "y2").rates(5.0 / 36, "y3")
        .implicit("y2").rates(7.0 / 9, "y1").rates(-2.0 / 9, "y2").rates(1.0 / 9, "y3")
        .implicit("y3").rates(0.75, "y1").rates(0.25, "y3")
        .build();
    // spotless:on
    Problem decay = system((t, y, r) -> r.sink(0, y[0] * y[0]), 1);
    for (Scheme scheme : List.of(equidistant, implicitEuler())) {
      Solution solution = Solver.run(scheme, decay, Steps.adaptive(1e-4, 1e-4).until(5));
      for (int n = 1; n <= solution.steps(); n++) {
        double t = solution.time(n);
        assertEquals(1 / (1 + t), solution.state(n)[0], 1e-2);
        assertEquals(solution.state(n)[0], solution.at(Math.nextDown(t))[0], 1e-13);
      }
    }
  }

  @Test
  void randomNetworksKeepSignsAndTheTotalAtAnyStep() {
    var random = new Random(7);
    for (int trial = 0; trial < 150; trial++) {
      int n = 2 + random.nextInt(9);
      int[] species = random.ints(9L * n, 0, n).toArray();
      double[] k = random.doubles(3L * n, -2, 2).map(e -> Math.pow(10, e)).toArray();
      Problem problem =
          system(
              (t, y, r) -> {
                for (int j = 0; j < k.length; j++) {
                  r.flow(
                      species[3 * j],
                      species[3 * j + 1],
                      k[j] * y[species[3 * j]] * (j % 2 == 0 ? 1 : y[species[3 * j + 2]]));
                }
              },
              random.doubles(n).map(y -> y < 0.3 ? 0 : y).toArray());
      Solution solution =
          Solver.run(
              mpRadau(), problem, Steps.fixed(Math.pow(10, random.nextDouble(-2, 30))).steps(10));
      assertThat(solution.smallest()).isNotNegative();
      assertThat(solution.massDrift()).isLessThan(1e-14);
    }
  }

  @Test
  void knowsItsSspCoefficient() {
    assertEquals(Double.POSITIVE_INFINITY, implicitEuler().sspCoefficient());
    assertEquals(2, trapezoidal().sspCoefficient());
    assertEquals(0, mpRadau().sspCoefficient());
  }

  @Test
  void misplacedImplicitStagesAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> newScheme("X").implicit("a").rates(1, "b").build())
        .withMessageContainingAll("\"b\"", "no stage");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                newScheme("X")
                    .implicit("a")
                    .rates(1, "b")
                    .solve("b")
                    .rates(1, "yn")
                    .over("yn")
                    .build())
        .withMessageContainingAll("Stage \"b\"", "solved together", "implicit(...)");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                newScheme("X")
                    .implicit("a")
                    .rates(0.5, "b")
                    .implicit("b")
                    .from(1, "a")
                    .rates(0.5, "b")
                    .build())
        .withMessageContainingAll("Stage \"b\"", "earlier vector");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> newScheme("X").explicit("a").rates(1, "a"))
        .withMessageContaining("only earlier vectors");
  }
}
