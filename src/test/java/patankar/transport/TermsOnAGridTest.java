package patankar.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patankar.internal.guard.OutOfRange;
import patankar.problem.Derivative;
import patankar.problem.Problem;
import patankar.problem.Problems;
import patankar.problem.RateFunction;
import patankar.transport.internal.GridModel;

/** Single evaluations on three cells, against values worked out from the formulas. */
class TermsOnAGridTest {
  /** The centres are 2, 4 and 6. */
  private static final Grid OPEN = new Grid(1, 7, 3, false);

  private static final Grid RING = new Grid(1, 7, 3, true);

  private static Map<String, Double> terms(Problem problem) {
    var terms = Derivative.terms(problem, 10, problem.initial());
    terms.values().removeIf(rate -> rate == 0);
    return terms;
  }

  private static Advection ramp(Grid grid, double velocity) {
    return new Advection(grid, velocity).species("u", x -> x).upwind();
  }

  @Test
  void aGridHasItsCentresAndLimits() {
    assertThat(OPEN.centres()).containsExactly(2, 4, 6);
    GridModel model = GridModel.of(ramp(OPEN, 1).problem());
    assertThat(model.ends()).containsExactly(1, 7);
    assertThat(new Grid(0, 1, 10_000_000, true).dx()).isEqualTo(1e-7);
    for (int cells : new int[] {2, 10_000_001}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> new Grid(0, 1, cells, true))
          .withMessageContaining("Got " + cells + " cells");
    }
    assertThatIllegalArgumentException().isThrownBy(() -> new Grid(1, 1, 3, true));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GridModel.of(Problems.sir()))
        .withMessageContaining("has no grid");
  }

  @Test
  void upwindFluxesComeFromUpwind() {
    assertThat(terms(ramp(OPEN, 3).problem())).hasToString("{±1=-3.0, ±2=-3.0}");
    assertThat(terms(ramp(RING, -3).problem())).hasToString("{±0=3.0, ±1=3.0, ±2=-6.0}");
    assertThat(terms(ramp(RING, 3).absorbed().problem()))
        .hasToString("{0→1=3.0, 1→2=6.0, 2→0=9.0}");
    assertThat(terms(ramp(OPEN, 3).absorbed().problem()))
        .hasToString("{0→1=3.0, 1→2=6.0, 2→=9.0, →0=3.0}");
    assertThat(terms(ramp(OPEN, -3).absorbed().problem()))
        .hasToString("{0→=3.0, 1→0=6.0, 2→1=9.0, →2=9.0}");
    assertEquals(0.5, ramp(OPEN, -4).problem().crossingTime().orElseThrow().at(0, new double[3]));
  }

  @Test
  void eachKindOfReactionActsInItsOwnCell() {
    RateFunction each =
        (t, y, rates) -> {
          if (y[0] == 4) {
            rates.flow(1, 0, y[1]);
            rates.sink(0, t);
            rates.source(1, 7);
            rates.explicit(1, -5);
          }
        };
    Problem problem =
        new Advection(OPEN, 0)
            .species("A", x -> x)
            .species("B", x -> x * x)
            .reacting(each)
            .problem();
    assertThat(terms(problem)).hasToString("{2→=10.0, 3→2=16.0, ±3=-5.0, →3=7.0}");
    assertThat(problem.name(5)).isEqualTo("B in cell 2");
    assertThat(GridModel.of(problem).field("B", problem.initial())).containsExactly(4, 16, 36);
  }

  @Test
  void reactionsFromTextFindTheirSpeciesByName() {
    Advection model = ramp(OPEN, 0).species("idle", x -> 5).species("v", x -> 3);
    Problem problem =
        model
            .reacting(Problems.reactions("v -> u; k").constant("k", (t, y) -> y.of("idle")))
            .problem();
    assertThat(terms(problem)).hasToString("{2→0=15.0, 5→3=15.0, 8→6=15.0}");
    assertThatIllegalArgumentException()
        .isThrownBy(model.reacting(Problems.reactions("V -> u; 1"))::problem)
        .withMessageContaining("no species \"V\"; the nearest name is \"v\"");
    assertThatIllegalArgumentException()
        .isThrownBy(model.species("u", x -> 1)::problem)
        .withMessageContaining("repeated in [u, idle, v, u]");
  }

  /** The value is from the formulas of Jiang and Shu, in exact fractions. */
  @Test
  void weno5WeighsItsThreeParabolas() {
    assertEquals(0.3477127107591627, Weno5.face(0.1, 0.4, 0.3, 0.9, 1), 1e-15);
  }

  /** With γ = 1.5, the energy is 2p + ρu²/2 + 7 ρ z, and the speed of sound is 3. */
  private static GasFlow gas(double velocity) {
    return new GasFlow(RING, 1.5, x -> new Gas(x, velocity, 6 * x, 0.25)).reacting(5, 12, 7);
  }

  @Test
  void aGasStoresAndGivesBackItsFields() {
    Problem problem = gas(-2).problem();
    assertThat(Arrays.copyOf(problem.initial(), 4)).containsExactly(0.5, 1.5, -4, 24 + 4 + 3.5);
    assertThat(IntStream.range(4, 8).filter(problem::isSigned).mapToObj(problem::name))
        .containsExactly("momentum in cell 1", "energy in cell 1");
    GridModel model = GridModel.of(problem);
    assertThat(
            model.fields().stream()
                .map(name -> name + " " + model.field(name, problem.initial())[1]))
        .containsExactly(
            "density 4.0", "velocity -2.0", "pressure 24.0", "temperature 6.0", "unburnt 0.25");
    assertEquals(2.0 / 5, problem.crossingTime().orElseThrow().at(0, problem.initial()), 1e-15);
    assertEquals("Reactive flow", problem.title());
    assertEquals("Gas flow", gas(1).reacting(0, 0, 0).problem().title());
  }

  /**
   * The state is ρ (0.25, 0.75, 2, 15.75) and its flux ρ (0.5, 1.5, 10, 43.5). Around the first
   * cell ρ is 6, 2, 4, so Lax-Friedrichs at speed 5 gives (2 flux + 5 · 6 state) / (2 · 2) for each
   * ρ.
   */
  @Test
  void aGasBurnsByArrheniusAndMovesByLaxFriedrichs() {
    double burning = 5 * Math.exp(-12.0 / 6) * 0.5;
    double[] expected = {2.125 - burning, 6.375 + burning, 20, 139.875};
    for (GasFlow flow : List.of(gas(2).upwind(), gas(2).upwind().absorbed())) {
      Problem problem = flow.problem();
      assertArrayEquals(
          expected, Arrays.copyOf(Derivative.of(problem, 0, problem.initial()), 4), 1e-12);
      assertEquals(burning, terms(problem).get("0→1"), 1e-15);
    }
    assertThat(terms(gas(2).problem())).containsKey("±0").doesNotContainKey("8→0");
    assertThat(terms(gas(2).upwind().absorbed().problem()))
        .containsKeys("8→0", "9→1", "±2")
        .doesNotContainKey("±1");
  }

  @Test
  void aGasOutOfRangeAsksForASmallerStep() {
    double[] y = gas(0).problem().initial();
    y[7] = 7;
    assertThatThrownBy(() -> Derivative.of(gas(0).problem(), 0, y))
        .isInstanceOf(OutOfRange.class)
        .hasMessageContainingAll(
            "At x = 4.0 the density is 4.0 and the pressure 0.0", "cfl(0.4) or less");
    for (double[] bad :
        new double[][] {
          {0, 0, 1, 0}, {1, 0, 0, 0}, {1, 0, 1, -0.1}, {1, 0, 1, 1.1}, {1, Double.NaN, 1, 0}
        }) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> new Gas(bad[0], bad[1], bad[2], bad[3]));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new GasFlow(RING, 1, x -> new Gas(1, 0, 1, 1)))
        .withMessageContaining("γ = 1.0");
  }

  @Test
  void aGridThatCannotFitIsRefusedBeforeItIsFilled() {
    var wide = new Advection(new Grid(0, 1, 10_000_000, true), 1);
    IntStream.range(0, 1000).forEach(k -> wide.species("u" + k, x -> 1));
    assertThatIllegalArgumentException()
        .isThrownBy(wide::problem)
        .withMessageContainingAll("10000000 cells needs 1960000 MB", "-Xmx");
  }
}
