package patankar.view;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** Something drawn in a panel. The arrays are never written to, and never leave this package. */
@SuppressWarnings("ArrayRecordComponent")
sealed interface Layer {
  /** How a series is drawn. */
  enum Style {
    LINE,
    DASHED,
    DOTTED,
    /** A line with a dot at each point. */
    STEPS,
    DOTS,
    RINGS,
    /** A point with its name beside it, and not in the legend. */
    MARK,
    /** Only the name, at the point. */
    CAPTION,
    FILL,
    /** Only an entry in the legend, for a category of a map. */
    SWATCH;

    boolean hasLine() {
      return this == LINE || this == DASHED || this == DOTTED || this == STEPS;
    }

    boolean hasPoints() {
      return this == STEPS || this == DOTS || this == RINGS || this == MARK;
    }
  }

  /** Points, with NaN for a gap. An empty name stays out of the legend. */
  record Series(String name, double[] x, double[] y, Style style, int colour) implements Layer {
    static Series point(String name, double x, double y, Style style) {
      return new Series(name, new double[] {x}, new double[] {y}, style, Palette.INK);
    }

    boolean inLegend() {
      return !name.isEmpty() && style != Style.MARK && style != Style.CAPTION;
    }
  }

  /** Where {@code level ≤ 1}. It is traced for whatever window the panel ends up with. */
  record Region(String name, DoubleBinaryOperator level, Window window, int colour)
      implements Layer {}

  /** Values on equal cells that fill the window, by row from the bottom; NaN is left blank. */
  record Heat(
      Window window, double[][] values, double low, double high, List<String> stops, String label)
      implements Layer {
    /** A map of categories has swatches in the legend in place of a colour bar. */
    boolean hasBar() {
      return !label.isEmpty();
    }
  }

  /** A rectangle of the plane. */
  record Window(double left, double right, double bottom, double top) {
    /** Samples a function at the centres of equal cells. */
    double[][] sample(int columns, int rows, DoubleBinaryOperator f) {
      double[][] values = new double[rows][columns];
      for (int j = 0; j < rows; j++) {
        for (int i = 0; i < columns; i++) {
          values[j][i] =
              f.applyAsDouble(
                  left + (right - left) * (i + 0.5) / columns,
                  bottom + (top - bottom) * (j + 0.5) / rows);
        }
      }
      return values;
    }
  }
}
