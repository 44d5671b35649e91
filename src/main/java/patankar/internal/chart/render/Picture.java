package patankar.internal.chart.render;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import patankar.internal.chart.Colour;
import patankar.internal.chart.Colouring;
import patankar.internal.chart.Colouring.Ramp;
import patankar.internal.chart.Layer.Heat;
import patankar.internal.chart.Panel;
import patankar.internal.chart.Points;
import patankar.internal.chart.Range;
import patankar.internal.chart.Style;
import patankar.internal.chart.layout.Label;
import patankar.internal.chart.layout.Label.Anchor;
import patankar.internal.chart.layout.Legend;
import patankar.internal.chart.layout.Mark;
import patankar.internal.chart.layout.Mark.Ink;
import patankar.internal.chart.layout.Page.Sheet;
import patankar.internal.chart.layout.Place;
import patankar.internal.chart.layout.Scene;
import patankar.internal.chart.layout.Segment;
import patankar.internal.chart.layout.Tick;
import patankar.internal.chart.layout.View;
import patankar.internal.text.Text;

/** Draws a scene on any canvas, as {@link PlotlyFigure} has plotly draw it. */
record Picture(Canvas canvas) {
  static final String FONT = "DejaVu Sans, Verdana, sans-serif";

  /** How far the baseline lies below the middle of a line of text, as a share of its size. */
  static final double BASELINE = 0.36;

  static final int AXIS_LABEL = 13;
  static final int BAR = 12;

  /** Lies behind a name, so that it shows on lines and maps. */
  private static final Ink BACKING = new Ink(Colour.PAPER.hex(), 0.7, 0, List.of());

  void draw(Scene scene) {
    fill(new Rectangle(scene.width, scene.height), Colour.PAPER);
    Sheet sheet = scene.still.sheet(0);
    sheet.views().forEach(this::view);
    sheet.titles().forEach(canvas::text);
    for (Legend.Entry entry : sheet.legend()) {
      Mark sample = entry.sample();
      var patch = new Rectangle(entry.x() + 12, entry.y() - 6, 20, 12);
      var line = new Line2D.Double(entry.x() + 5, entry.y(), entry.x() + 35, entry.y());
      shape(sample, sample.style().isArea() ? patch : line);
      point(sample, entry.x() + 20, entry.y());
      text(sample.name(), Legend.SIZE, entry.x() + Legend.GLYPH, entry.y(), Anchor.START);
    }
  }

  private void view(View view) {
    Place place = view.place();
    if (place.shape().hasFrame()) {
      axes(place);
    }
    for (Heat heat : view.maps()) {
      // Each pixel looks up its own cell, so the map stays sharp at any zoom.
      shade(place.box(), heat.colouring(), (u, v) -> heat.at(place.x().at(u), place.y().at(v)));
      if (heat.colouring() instanceof Ramp ramp) {
        colourBar(place.box(), ramp, Tick.onBar(ramp, heat, place.box().height));
      }
    }
    canvas.clipped(place.box(), () -> view.marks().forEach(mark -> mark(mark, place)));
  }

  private void axes(Place place) {
    Rectangle box = place.box();
    fill(box, Colour.PAPER);
    for (Tick tick : place.xTicks()) {
      int x = (int) Math.round(place.across(tick.value()));
      fill(new Rectangle(x, box.y, 1, box.height), tick.value() == 0 ? Colour.FRAME : Colour.GRID);
      if (place.shape().hasAxes()) {
        text(tick.text(), Tick.SIZE, x, box.getMaxY() + 11, Anchor.MIDDLE);
      }
    }
    for (Tick tick : place.yTicks()) {
      int y = (int) Math.round(place.down(tick.value()));
      fill(new Rectangle(box.x, y, box.width, 1), tick.value() == 0 ? Colour.FRAME : Colour.GRID);
      text(tick.text(), Tick.SIZE, box.x - 4, y, Anchor.END);
    }
    var frame = new Rectangle2D.Double(box.x - 0.5, box.y - 0.5, box.width + 1.0, box.height + 1.0);
    canvas.draw(frame, Ink.of(Colour.FRAME, 1));
    if (place.shape().hasAxes()) {
      String label = Label.cut(place.x().label(), AXIS_LABEL, box.width + 40);
      text(label, AXIS_LABEL, box.getCenterX(), box.getMaxY() + 29, Anchor.MIDDLE);
      verticalLabel(place.y().label(), Math.max(9, box.x - Tick.width(place.yTicks()) - 18), box);
    } else if (place.shape() == Panel.Shape.INSET) {
      // Clears the ground for the caption.
      fill(new Rectangle(box.x - 1, box.y + box.height + 1, box.width + 2, 14), Colour.PAPER);
    }
  }

  /**
   * Colours each pixel by a function of its position, which runs from 0 to 1 across and upwards.
   */
  private void shade(Rectangle box, Colouring colouring, DoubleBinaryOperator f) {
    var image = new BufferedImage(box.width, box.height, BufferedImage.TYPE_INT_ARGB);
    var toRgb = colouring.toRgb();
    for (int j = 0; j < box.height; j++) {
      for (int i = 0; i < box.width; i++) {
        double value = f.applyAsDouble((i + 0.5) / box.width, 1 - (j + 0.5) / box.height);
        image.setRGB(i, j, Double.isNaN(value) ? 0 : toRgb.applyAsInt(value));
      }
    }
    canvas.image(image, box.x, box.y);
  }

  private void colourBar(Rectangle box, Ramp ramp, List<Tick> ticks) {
    int x = box.x + box.width + BAR;
    shade(new Rectangle(x, box.y, BAR, box.height), ramp, (u, v) -> ramp.range().at(v));
    for (Tick tick : ticks) {
      double y = box.getMaxY() - ramp.range().share(tick.value()) * box.height;
      text(tick.text(), Tick.SIZE, x + BAR + 3, y, Anchor.START);
    }
    verticalLabel(ramp.label(), x + BAR + Tick.width(ticks) + 15, box);
  }

  /** A long name is set smaller before it is cut. */
  private void verticalLabel(String label, int x, Rectangle box) {
    int room = box.height + 50;
    int size = Label.width(label, AXIS_LABEL) > room ? Tick.SIZE - 1 : AXIS_LABEL;
    text(Label.cut(label, size, room), size, x, box.getCenterY(), Anchor.VERTICAL);
  }

  private void mark(Mark mark, Place place) {
    Points points = mark.points();
    shape(mark, mark.style().hasLine() ? line(points, place) : area(points, place));
    for (int k = 0; k < points.size(); k++) {
      if (place.shows(points.x(k), points.y(k))) {
        point(mark, place.across(points.x(k)), place.down(points.y(k)));
        if (k == 0 && mark.style().isLabelledInPlace()) {
          name(mark, place, place.across(points.x(k)), place.down(points.y(k)));
        }
      }
    }
  }

  /** A name moves inwards if the box would cut it. */
  private void name(Mark mark, Place place, double x, double y) {
    String name = Text.oneLine(mark.name());
    Style style = mark.style();
    Rectangle box = place.box();
    double width = Label.width(name, place.textSize());
    double left = style == Style.GUIDE ? x + 2 : x - width / 2;
    left = new Range(box.x, box.getMaxX() - width).clamp(left);
    double down = style == Style.GUIDE ? 9 : style != Style.MARK ? 0 : y - box.y < 20 ? 13 : -13;
    double middle = new Range(box.y + 7, box.getMaxY() - 7).clamp(y + down);
    if (style != Style.CAPTION) {
      canvas.draw(new Rectangle2D.Double(left, middle - 7, width, 14), BACKING);
    }
    text(name, place.textSize(), left + width / 2, middle, Anchor.MIDDLE);
  }

  /** Cut at the box, since a canvas would compute every dash of a line that reaches far outside. */
  private static Shape line(Points points, Place place) {
    var path = new Path2D.Double();
    for (Segment s : Segment.along(points, place)) {
      var part = new Line2D.Double(s.x1(), s.y1(), s.x2(), s.y2());
      path.append(part, part.getP1().equals(path.getCurrentPoint()));
    }
    return path;
  }

  /** A gap starts another polygon. */
  private static Shape area(Points points, Place place) {
    var path = new Path2D.Double();
    for (int k = 0; k < points.size(); k++) {
      if (place.canPlace(points, k) && place.canPlace(points, k - 1)) {
        path.lineTo(place.across(points.x(k)), place.down(points.y(k)));
      } else if (place.canPlace(points, k)) {
        path.moveTo(place.across(points.x(k)), place.down(points.y(k)));
      }
    }
    return path;
  }

  private void shape(Mark mark, Shape shape) {
    if (mark.style().hasLine() || mark.style().isArea()) {
      canvas.draw(shape, mark.ink());
    }
  }

  private void point(Mark mark, double x, double y) {
    double size = mark.pointSize();
    if (size > 0) {
      canvas.draw(new Ellipse2D.Double(x - size / 2, y - size / 2, size, size), mark.pointInk());
    }
  }

  private void text(String text, double size, double x, double y, Anchor anchor) {
    canvas.text(new Label(text, size, x, y, anchor));
  }

  private void fill(Rectangle box, Colour colour) {
    canvas.draw(box, Ink.of(colour, 0));
  }
}
