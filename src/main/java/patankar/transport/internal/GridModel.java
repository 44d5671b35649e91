package patankar.transport.internal;

import java.util.List;
import patankar.problem.Problem;
import patankar.problem.RateFunction;
import patankar.problem.internal.Cells;

/** The right-hand side of a problem on a grid. States hold the values cell by cell. */
public interface GridModel extends RateFunction, Cells {
  /** The model behind a problem that {@code advection} or {@code gasFlow} made. */
  static GridModel of(Problem problem) {
    if (problem.rates() instanceof GridModel model) {
      return model;
    }
    throw new IllegalArgumentException(
        "\"%s\" has no grid, so it has no fields. Build it with advection(...) or gasFlow(...)."
            .formatted(problem.title()));
  }

  /** The left and the right end of the grid. */
  double[] ends();

  /** The names of the quantities that can be read from a state. */
  List<String> fields();

  /** The k-th of {@link #fields()} in one cell. */
  double value(int field, double[] state, int cell);

  /** One quantity in every cell. */
  default double[] field(String name, double[] state) {
    int field = fields().indexOf(name);
    if (field < 0) {
      throw new IllegalArgumentException(
          "There is no field \"%s\". Choose from %s.".formatted(name, fields()));
    }
    double[] values = centres();
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] = value(field, state, cell);
    }
    return values;
  }
}
