package patankar.analysis;

import java.util.List;
import java.util.OptionalDouble;
import patankar.problem.Problem;
import patankar.scheme.Scheme;

/** Errors of schemes under ever smaller equal steps, from {@link Comparison#convergence}. */
public record Convergence(Problem problem, List<Row> rows) {
  /** One run, with the order observed since the run before it, if both errors allow one. */
  public record Row(Scheme scheme, int steps, double dt, double error, OptionalDouble order) {}

  /** The order observed between the two finest runs of the k-th scheme, counted from 0. */
  public double order(int k) {
    long runs = rows.stream().mapToInt(Row::steps).distinct().count();
    if (k < 0 || k >= rows.size() / runs) {
      throw new IndexOutOfBoundsException(
          "k = %s, but the schemes are numbered 0 to %s. Count them in the order given."
              .formatted(k, rows.size() / runs - 1));
    }
    Row last = rows.get((int) ((k + 1) * runs - 1));
    return last.order.orElseThrow(
        () ->
            new IllegalStateException(
                "%s ends with an error of %s, but an order needs two finite errors above 0. Try"
                        .formatted(last.scheme, last.error)
                    + " other numbers of steps."));
  }
}
