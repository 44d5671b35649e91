package patankar.solve.internal.elimination;

import patankar.internal.guard.StepFailure;

/** {@link RealLu} for a complex c. Real and imaginary parts have arrays of their own. */
public final class ComplexLu {
  private final SparseMatrix jacobian;
  private LuPattern pattern = LuPattern.EMPTY;
  private double[] re = {};
  private double[] im = {};
  private double[][] blockRe = {};
  private double[][] blockIm = {};
  private double[] partRe = {};
  private double[] partIm = {};
  private double cancellation;

  public ComplexLu(SparseMatrix jacobian) {
    this.jacobian = jacobian;
  }

  public double factor(double cRe, double cIm) {
    pattern = jacobian.luPattern();
    re = jacobian.shifted(1, cRe, re);
    im = jacobian.shifted(0, cIm, im);
    cancellation = 0;
    int[] pivots = pattern.pivots();
    int[] lower = pattern.lower();
    int[] upper = pattern.upper();
    int[] target = pattern.target();
    for (int k = 0, update = 0; k < pivots.length; k++) {
      int pivot = pivots[k];
      invert(re, im, pivot, cIm * jacobian.diagonal(pivot));
      for (int p = lower[k]; p < upper[k]; p++) {
        multiply(re, im, p, re[pivot], im[pivot]);
        double a = re[p];
        double b = im[p];
        for (int q = upper[k]; q < lower[k + 1]; q++) {
          subtractProduct(re, im, target[update++], a, b, re[q], im[q]);
        }
      }
    }
    blockRe = pattern.denseBlock(re, blockRe);
    blockIm = pattern.denseBlock(im, blockIm);
    if (partRe.length != blockRe.length) {
      partRe = new double[blockRe.length];
      partIm = new double[blockRe.length];
    }
    for (int j = 0; j < blockRe.length; j++) {
      StepFailure.stopIfInterrupted();
      double[] x = blockRe[j];
      double[] y = blockIm[j];
      substituteForwards(j, x, y);
      invert(x, y, j, cIm * jacobian.diagonal(pattern.block()[j]));
      for (int i = j + 1; i < x.length; i++) {
        multiply(x, y, i, x[j], y[j]);
      }
    }
    return cancellation;
  }

  /** Replaces the pivot x[i] + i y[i] by its inverse. */
  private void invert(double[] x, double[] y, int i, double stiffness) {
    double real = Math.abs(x[i]) + Math.abs(y[i]) < RealLu.LEAST_PIVOT ? RealLu.LEAST_PIVOT : x[i];
    double inverseSquare = 1 / (real * real + y[i] * y[i]);
    x[i] = real * inverseSquare;
    y[i] *= -inverseSquare;
    cancellation = Math.max(cancellation, Math.abs(stiffness) * (Math.abs(x[i]) + Math.abs(y[i])));
  }

  /** Multiplies component i of x + iy by a + ib. */
  private static void multiply(double[] x, double[] y, int i, double a, double b) {
    double real = x[i];
    x[i] = real * a - y[i] * b;
    y[i] = real * b + y[i] * a;
  }

  /** Subtracts (a + ib)(c + id) from component i of x + iy. */
  private static void subtractProduct(
      double[] x, double[] y, int i, double a, double b, double c, double d) {
    x[i] -= a * c - b * d;
    y[i] -= a * d + b * c;
  }

  private void substituteForwards(int columns, double[] x, double[] y) {
    for (int k = 0; k < columns; k++) {
      subtractColumn(k, x, y, k + 1, x.length);
    }
  }

  /** Subtracts column k of the dense block, times component k, from a range of x + iy. */
  private void subtractColumn(int k, double[] x, double[] y, int from, int to) {
    double a = x[k];
    double b = y[k];
    if (a == 0 && b == 0) {
      return;
    }
    double[] c = blockRe[k];
    double[] d = blockIm[k];
    for (int i = from; i < to; i++) {
      subtractProduct(x, y, i, a, b, c[i], d[i]);
    }
  }

  /** Turns the right-hand side x + iy into the solution. */
  public void solve(double[] x, double[] y) {
    int[] pivots = pattern.pivots();
    int[] lower = pattern.lower();
    int[] upper = pattern.upper();
    int[] other = pattern.other();
    for (int k = 0; k < pivots.length; k++) {
      double a = x[pivots[k]];
      double b = y[pivots[k]];
      for (int p = lower[k]; p < upper[k]; p++) {
        subtractProduct(x, y, other[p], a, b, re[p], im[p]);
      }
    }
    pattern.gather(x, partRe);
    pattern.gather(y, partIm);
    substituteForwards(partRe.length, partRe, partIm);
    for (int k = partRe.length - 1; k >= 0; k--) {
      multiply(partRe, partIm, k, blockRe[k][k], blockIm[k][k]);
      subtractColumn(k, partRe, partIm, 0, k);
    }
    pattern.scatter(partRe, x);
    pattern.scatter(partIm, y);
    for (int k = pivots.length - 1; k >= 0; k--) {
      int i = pivots[k];
      double a = x[i];
      double b = y[i];
      for (int q = upper[k]; q < lower[k + 1]; q++) {
        a -= re[q] * x[other[q]] - im[q] * y[other[q]];
        b -= re[q] * y[other[q]] + im[q] * x[other[q]];
      }
      x[i] = a * re[i] - b * im[i];
      y[i] = a * im[i] + b * re[i];
    }
  }
}
