package patankar.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static patankar.scheme.Schemes.sspmprk2;
import static patankar.scheme.Schemes.sspmprk3;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patankar.testing.AllSchemes;

class SchemesTest {
  @Property(seed = "5")
  void sspmprk2HasOrderTwoRightUpToItsEdge(
      @ForAll @DoubleRange(min = 0.5, max = 100) @Scale(6) double beta,
      @ForAll @DoubleRange(min = 0, max = 1) double share) {
    double edge = (1 - 1 / (2 * beta)) / beta;
    assertEquals(2, sspmprk2(edge, beta).order());
    assertEquals(2, sspmprk2(share * edge, beta).order());
    assertThatIllegalArgumentException().isThrownBy(() -> sspmprk2(edge + 1e-12, beta));
  }

  @Property(seed = "6", tries = 100)
  void sspmprk3HasOrderThreeOverItsRange(
      @ForAll @DoubleRange(min = 0, max = 0.371106) @Scale(6) double eta2) {
    assertEquals(3, sspmprk3(eta2).order());
  }

  @Property(seed = "7", tries = 300)
  void mprk43iHasOrderThreeOnTheEdgesOfItsRange(
      @ForAll @DoubleRange(min = 0.5, max = 5) @Scale(2) double alpha) {
    double edge = 3 * alpha * (1 - alpha);
    double other = alpha < 2.0 / 3 ? edge : Math.max(edge, (3 * alpha - 2) / (6 * alpha - 3));
    assertEquals(3, Schemes.mprk43i(alpha, 2.0 / 3).order());
    assertEquals(3, Schemes.mprk43i(alpha, other).order());
  }

  @Test
  void theThirdOrderExponentHasItsKnownValues() {
    assertEquals(5.607586600635288, Sspmprk3.thirdOrderExponent(0), 2e-15);
    assertEquals(5.721964308755304, Sspmprk3.thirdOrderExponent(1.0 / 3), 2e-15);
  }

  @Test
  void reportsSspCoefficients() {
    assertEquals(1, sspmprk2(0.5, 1).sspCoefficient());
    assertEquals(0.0739968744596818 / 0.591975001496797, sspmprk3(1.0 / 3).sspCoefficient(), 1e-15);
    assertEquals(0, sspmprk3(0).sspCoefficient());
    assertEquals(1, Schemes.ssprk33().sspCoefficient());
    assertEquals(0, Schemes.mpdec(3).sspCoefficient());
  }

  @ParameterizedTest
  @CsvSource({"mprk22 1, y1", "mprk43i 1 0.5, σ", "mprk43ii 0.5, σ", "mpdec 5, 'y3,4'"})
  void findsTheEmbeddedSolution(String text, String stage) {
    Scheme scheme = AllSchemes.parse(text);
    int vector = scheme.embedded().orElseThrow();
    assertEquals(stage, scheme.stages().get(vector - 1).name());
    assertEquals(scheme.order() - 1, scheme.order(vector));
  }

  @Test
  void someSchemesEmbedNothing() {
    assertThat(sspmprk3(1.0 / 3).embedded()).isEmpty();
    assertThat(sspmprk2(0.2, 3).embedded()).isEmpty();
    assertThat(Schemes.mpe().embedded()).isEmpty();
  }

  @Test
  void namesShowTheParameters() {
    assertEquals("SSPMPRK2(0.2, 3)", sspmprk2(0.2, 3).name());
    assertEquals("SSPMPRK2(0, 0.5)", sspmprk2(0, 0.5).name());
    assertEquals("SSPMPRK3(1/3)", sspmprk3(1.0 / 3).name());
    assertEquals("MPRK22(100)", Schemes.mprk22(100).name());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sspmprk2 0.6 1   | αβ + 1/(2β) = 1.1 | 0.5 or less
          sspmprk2 -0.1 1  | α = -0.1          | between 0.0 and 1.0
          sspmprk2 NaN 1   | α = NaN           | between
          sspmprk2 0 0.4   | β = 0.4           | at least 0.5
          sspmprk2 0 Infinity | β = Infinity   | finite
          sspmprk3 0.38    | η2 = 0.38         | 0.3711
          sspmprk3 NaN     | η2 = NaN          | between
          mprk22 0.3       | α = 0.3           | at least 0.5
          mprk43i 1 0.9    | b2 = -1.1         | between 2/3 and 0.333
          mprk43i 1 NaN    | a31 = NaN         | between
          mprk43i 0.6666666666666666 0.5 | MPRK43I(2/3, 0.5) | mprk43ii
          mprk43ii 0.8     | γ = 0.8           | between 0.375 and 0.75
          mpdec 11         | order = 11        | 2 to 10
          """)
  void inadmissibleParametersAreExplained(String scheme, String value, String remedy) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> AllSchemes.parse(scheme))
        .withMessageContainingAll(value, remedy);
  }
}
