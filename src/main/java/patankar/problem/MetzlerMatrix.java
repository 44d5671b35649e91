package patankar.problem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/**
 * A checked conservative Metzler matrix, kept as its flows. The diagonal is implied, so columns
 * that were typed in decimals sum to zero exactly.
 */
final class MetzlerMatrix implements RateFunction {
  private static final double ROUNDING = 1e-12;

  private final int size;
  private final int[] from;
  private final int[] to;
  private final double[] coefficient;

  MetzlerMatrix(double[][] a) {
    int n = a.length;
    checkEntries(a);
    checkColumns(a);
    int[] flows =
        IntStream.range(0, n * n).filter(k -> k % n != k / n && a[k % n][k / n] > 0).toArray();
    size = n;
    from = Arrays.stream(flows).map(k -> k / n).toArray();
    to = Arrays.stream(flows).map(k -> k % n).toArray();
    coefficient = Arrays.stream(flows).mapToDouble(k -> a[k % n][k / n]).toArray();
  }

  private static void checkEntries(double[][] a) {
    for (int i = 0; i < a.length; i++) {
      if (a[i].length != a.length) {
        throw new IllegalArgumentException(
            "Row %s of A has %s entries, but A must be square. Give each of its %s rows %s entries."
                .formatted(i, a[i].length, a.length, a.length));
      }
      for (int j = 0; j < a.length; j++) {
        if (!Double.isFinite(a[i][j])) {
          throw new IllegalArgumentException(
              "A[%s][%s] = %s, but every entry must be finite. Check how it was computed."
                  .formatted(i, j, a[i][j]));
        }
        if (i != j && a[i][j] < 0) {
          throw new IllegalArgumentException(
              "A[%s][%s] = %s, but an entry off the diagonal must be non-negative. It is the rate"
                      .formatted(i, j, a[i][j])
                  + " from species %s to %s; put a flow the other way in A[%s][%s]."
                      .formatted(j, i, j, i));
        }
      }
    }
  }

  private static void checkColumns(double[][] a) {
    for (int j = 0; j < a.length; j++) {
      int index = j;
      double[] column = Arrays.stream(a).mapToDouble(row -> row[index]).toArray();
      if (!sumsToZero(column)) {
        double sum = Arrays.stream(column).sum();
        String remedy =
            Arrays.stream(a).allMatch(MetzlerMatrix::sumsToZero)
                ? "The rows do, so A looks transposed: A[i][j] is the rate from j to i."
                : "Set A[%s][%s] = %s, or use system(...) with a sink or a source."
                    .formatted(j, j, a[j][j] - sum);
        throw new IllegalArgumentException(
            "Column %s of A sums to %s, but every column must sum to 0 to conserve mass. %s"
                .formatted(j, sum, remedy));
      }
    }
  }

  private static boolean sumsToZero(double[] entries) {
    double size = Arrays.stream(entries).map(Math::abs).max().orElse(0);
    return Math.abs(Arrays.stream(entries).sum()) <= ROUNDING * size;
  }

  int size() {
    return size;
  }

  SimpleMatrix toSimpleMatrix() {
    var matrix = new SimpleMatrix(size, size);
    for (int k = 0; k < from.length; k++) {
      matrix.set(to[k], from[k], coefficient[k]);
      matrix.set(from[k], from[k], matrix.get(from[k], from[k]) - coefficient[k]);
    }
    return matrix;
  }

  @Override
  public void evaluate(double t, double[] y, Rates rates) {
    for (int k = 0; k < from.length; k++) {
      rates.flow(from[k], to[k], coefficient[k] * y[from[k]]);
    }
  }
}
