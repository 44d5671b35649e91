package patankar.view;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import patankar.analysis.Convergence;
import patankar.analysis.Spectrum;
import patankar.analysis.WorkPrecision;
import patankar.problem.Problem;
import patankar.solve.Solution;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Results as tables. {@code Notebook} describes them.
 *
 * <p>Internal: public only for the other packages, and free to change.
 */
public final class Tables {
  private static final int MOST_COLUMNS = 200;

  private Tables() {}

  /** A column for time and each chosen species, or all; a summary if they are over 200. */
  public static Table of(Solution solution, int... chosen) {
    Problem problem = solution.problem();
    List<Column<?>> columns = new ArrayList<>(List.of(DoubleColumn.create("t", solution.times())));
    if (chosen.length > 0 || problem.size() <= MOST_COLUMNS) {
      for (int i : chosen(problem, chosen)) {
        columns.add(DoubleColumn.create(problem.name(i), solution.series(i)));
      }
      return of(SolutionPlots.heading(solution), columns);
    }
    List<DoubleSummaryStatistics> rows =
        IntStream.rangeClosed(0, solution.steps())
            .mapToObj(solution::state)
            .map(
                y ->
                    IntStream.range(0, y.length)
                        .filter(i -> !problem.isSigned(i))
                        .mapToDouble(i -> y[i])
                        .summaryStatistics())
            .toList();
    columns.add(DoubleColumn.create("smallest", rows.stream().mapToDouble(row -> row.getMin())));
    columns.add(DoubleColumn.create("largest", rows.stream().mapToDouble(row -> row.getMax())));
    columns.add(DoubleColumn.create("total", rows.stream().mapToDouble(row -> row.getSum())));
    return of(
        SolutionPlots.heading(solution) + ": " + problem.size() + " species in summary", columns);
  }

  static int[] chosen(Problem problem, int[] species) {
    for (int i : species) {
      problem.name(i); // Refuses a species that does not exist.
    }
    return species.length > 0 ? species.clone() : IntStream.range(0, problem.size()).toArray();
  }

  /** tablesaw ignores case in names, so a species "T" beside the time "t" becomes "T (2)". */
  static Table of(String title, List<Column<?>> columns) {
    Set<String> taken = new HashSet<>();
    for (Column<?> column : columns) {
      String name = column.name();
      for (int k = 2; !taken.add(column.name().toLowerCase(Locale.ROOT)); k++) {
        column.setName(name + " (" + k + ")");
      }
    }
    return Table.create(title, columns);
  }

  /** Each measured eigenvalue, beside its prediction where there is one. */
  public static Rows of(Spectrum spectrum) {
    String title =
        "%s, Δt = %s: %s"
            .formatted(spectrum.scheme(), Numbers.text(spectrum.dt()), verdict(spectrum));
    if (spectrum.predicted().isEmpty()) {
      var rows = new Rows(title + ". No R(z) applies here.", "measured", "modulus");
      spectrum.measured().forEach(z -> rows.row(z, z.norm()));
      return rows;
    }
    var rows = new Rows(title, "λ", "R(Δt λ)", "measured", "modulus");
    for (int k = 0; k < spectrum.measured().size(); k++) {
      Complex z = spectrum.measured().get(k);
      rows.row(spectrum.lambdas().get(k), spectrum.predicted().get(k), z, z.norm());
    }
    return rows;
  }

  private static String verdict(Spectrum spectrum) {
    return switch (spectrum.verdict()) {
      case ASYMPTOTICALLY_STABLE -> "asymptotically stable (Theorem 2.2)";
      case STABLE -> "stable, and nearby runs converge (Theorem 2.3)";
      case UNSTABLE -> "unstable (Theorem 2.2)";
      case UNDECIDED -> "undecided, as an eigenvalue lies on the unit circle";
    };
  }

  /** Errors and observed orders. */
  public static Rows of(Convergence study) {
    var rows =
        new Rows(
            "Convergence: " + study.problem().title(), "scheme", "steps", "dt", "error", "order");
    for (Convergence.Row row : study.rows()) {
      Double order =
          row.order().isPresent() ? Math.rint(1000 * row.order().getAsDouble()) / 1000 : null;
      rows.row(row.scheme(), row.steps(), row.dt(), row.error(), order);
    }
    return rows;
  }

  /** Work and errors. */
  public static Rows of(WorkPrecision study) {
    String title = "Work and precision: " + study.problem().title();
    var rows = new Rows(title, "scheme", "rtol", "rate calls", "error", "smallest");
    study
        .rows()
        .forEach(r -> rows.row(r.scheme(), r.rtol(), r.rateCalls(), r.error(), r.smallest()));
    return rows;
  }
}
