package patankar.view.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import patankar.internal.chart.Arrangements;
import patankar.internal.chart.Chart;
import patankar.internal.chart.Colour;
import patankar.internal.chart.Colouring.Ramp;
import patankar.internal.chart.Layer.Heat;
import patankar.internal.chart.Layer.Series;
import patankar.internal.chart.Points;
import patankar.internal.chart.Style;
import patankar.internal.chart.Window;
import patankar.internal.text.Excerpt;
import patankar.internal.text.Numbers;
import patankar.solve.Solution;
import patankar.transport.internal.GridModel;
import patankar.view.Plot;

/** Plots of runs on a grid. {@code Notebook} describes them. */
public final class GridPlots {
  private static final int FRAMES = 9;
  private static final int MAP_COLUMNS = 200;
  private static final int MAP_ROWS = 100;

  private GridPlots() {}

  /** The chosen fields, or all, at one time. */
  public static Plot profile(Solution solution, double t, String... fields) {
    GridModel model = GridModel.of(solution.problem());
    double[] y = solution.at(t);
    List<Series> lines = new ArrayList<>();
    for (String field : fields.length > 0 ? List.of(fields) : model.fields()) {
      Points points = Points.of(model.centres(), model.field(field, y));
      lines.add(new Series(field, points, Style.LINE, Colour.nth(lines.size())));
    }
    String label = fields.length == 1 ? fields[0] : "value";
    String title = SolutionPlots.heading(solution) + ", t = " + Numbers.text(t, 4);
    return Plot.of(title, "x", label, lines);
  }

  /**
   * Profiles behind a slider over time. They are kept states, since interpolation in time would
   * blur a front.
   */
  public static Plot profiles(Solution solution, String... fields) {
    double[] times =
        Arrays.stream(Excerpt.spread(solution.steps() + 1, FRAMES))
            .mapToDouble(solution::time)
            .distinct()
            .toArray();
    Chart slider = Arrangements.slider("t", times, t -> profile(solution, t, fields).chart());
    return new Plot(Chart.of(slider.frames(), times.length - 1))
        .title(SolutionPlots.heading(solution));
  }

  /** One field as colour over space and time. */
  public static Plot spaceTime(Solution solution, String field) {
    GridModel model = GridModel.of(solution.problem());
    double start = solution.time(0);
    double span = solution.time(solution.steps()) - start;
    double[][] values = new double[MAP_ROWS][];
    Arrays.setAll(
        values,
        j -> narrowed(model.field(field, solution.at(start + span * (j + 0.5) / MAP_ROWS))));
    var window = Window.of(model.ends()[0], model.ends()[1], start, start + (span > 0 ? span : 1));
    var heat = new Heat(window, values, Ramp.over(field, values));
    return Plot.of(SolutionPlots.heading(solution), "x", "t", List.of(heat));
  }

  /** Each column keeps the value farthest from the row's mean, so that a thin peak survives. */
  private static double[] narrowed(double[] row) {
    int columns = Math.min(row.length, MAP_COLUMNS);
    double mean = Arrays.stream(row).average().orElse(0);
    double[] narrow = new double[columns];
    Arrays.fill(narrow, mean);
    for (int i = 0; i < row.length; i++) {
      int column = (int) ((long) i * columns / row.length);
      if (Math.abs(row[i] - mean) > Math.abs(narrow[column] - mean)) {
        narrow[column] = row[i];
      }
    }
    return narrow;
  }
}
