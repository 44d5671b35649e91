package patankar.solve.internal.rates;

/** Arithmetic on plain arrays. */
public final class Vectors {
  /**
   * The relative error that a few operations on doubles leave: about five units in the last place.
   */
  public static final double ROUNDING = 1e-15;

  /** Half of the digits that are left then. */
  public static final double HALF_PRECISION = Math.sqrt(ROUNDING);

  private Vectors() {}

  /** result[j] = Σ matrix[j][k] · vectors[k], for a small square matrix. */
  public static void mix(double[][] matrix, double[][] vectors, double[][] result) {
    for (int j = 0; j < matrix.length; j++) {
      combine(matrix[j], vectors, result[j]);
    }
  }

  /** result = Σ factors[k] · vectors[k]. */
  public static void combine(double[] factors, double[][] vectors, double[] result) {
    if (factors.length == 3) {
      double a = factors[0];
      double b = factors[1];
      double c = factors[2];
      for (int i = 0; i < result.length; i++) {
        result[i] = a * vectors[0][i] + b * vectors[1][i] + c * vectors[2][i];
      }
      return;
    }
    for (int i = 0; i < result.length; i++) {
      result[i] = factors[0] * vectors[0][i];
    }
    for (int k = 1; k < factors.length; k++) {
      add(factors[k], vectors[k], result);
    }
  }

  /** sum += factor · x. An empty x stands for zero. */
  public static void add(double factor, double[] x, double[] sum) {
    for (int i = 0; i < x.length; i++) {
      sum[i] += factor * x[i];
    }
  }
}
