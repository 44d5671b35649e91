package patankar.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

/** Comparisons of vectors. */
public final class Close {
  private Close() {}

  /** Each component to its own relative tolerance, so an expected 0 must be exact. */
  public static void assertRelative(double[] expected, double[] actual, double tolerance) {
    assertEquals(expected.length, actual.length, "length");
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], actual[i], tolerance * Math.abs(expected[i]), "component " + i);
    }
  }
}
