package patankar.benchmarks;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The baseline: SSPMPRK2(0.1, 1) for y′ = Ay, written out over EJML's LU. It allocates nothing,
 * checks nothing and keeps no states.
 */
final class EjmlLoop {
  private static final double ALPHA = 0.1;
  private static final double BETA = 1;
  private static final double BETA21 = 1 / (2 * BETA);
  private static final double BETA20 = 1 - BETA21 - ALPHA * BETA;
  private static final double S =
      (1 - ALPHA * BETA + ALPHA * BETA * BETA) / (BETA * (1 - ALPHA * BETA));

  private final int n;
  private final double[] a;
  private final LinearSolverDense<DMatrixRMaj> lu;
  private final DMatrixRMaj matrix;
  private final DMatrixRMaj y;
  private final DMatrixRMaj y1;
  private final DMatrixRMaj b;
  private final double[] columnFactor;

  EjmlLoop(DMatrixRMaj a) {
    n = a.numRows;
    this.a = a.data;
    lu = LinearSolverFactory_DDRM.lu(n);
    matrix = new DMatrixRMaj(n, n);
    y = new DMatrixRMaj(n, 1);
    y1 = new DMatrixRMaj(n, 1);
    b = new DMatrixRMaj(n, 1);
    columnFactor = new double[n];
  }

  double[] run(double[] y0, double dt, int steps) {
    System.arraycopy(y0, 0, y.data, 0, n);
    for (int step = 0; step < steps; step++) {
      for (int j = 0; j < n; j++) {
        columnFactor[j] = BETA * dt;
      }
      solve(y, y1);
      for (int j = 0; j < n; j++) {
        double old = y.data[j];
        double stage = y1.data[j];
        columnFactor[j] = dt * (BETA20 * old + BETA21 * stage) / (old * Math.pow(stage / old, S));
        b.data[j] = (1 - ALPHA) * old + ALPHA * stage;
      }
      solve(b, y);
    }
    return y.data;
  }

  /** Solves (I − A diag(columnFactor)) x = rightSide. */
  private void solve(DMatrixRMaj rightSide, DMatrixRMaj x) {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        matrix.data[i * n + j] = -a[i * n + j] * columnFactor[j];
      }
      matrix.data[i * n + i] += 1;
    }
    lu.setA(matrix);
    lu.solve(rightSide, x);
  }
}
