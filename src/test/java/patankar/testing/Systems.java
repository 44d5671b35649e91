package patankar.testing;

import java.util.Random;
import patankar.problem.LinearProblem;
import patankar.problem.Problems;

/** Problems that several tests share. */
public final class Systems {
  private Systems() {}

  public static LinearProblem paper(String name) {
    return switch (name) {
      case "real" -> Problems.realEigenvalues();
      case "complex" -> Problems.complexEigenvalues();
      case "double-zero" -> Problems.doubleZeroEigenvalue();
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Rates spread over some decades, each present with the given chance. */
  public static double[][] metzler(Random random, int n, double chance, double decades) {
    double[][] a = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        if (i != j && random.nextDouble() < chance) {
          a[i][j] = Math.pow(10, decades * (random.nextDouble() - 0.5));
          a[j][j] -= a[i][j];
        }
      }
    }
    return a;
  }
}
