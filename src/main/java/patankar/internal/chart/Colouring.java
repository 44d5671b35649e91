package patankar.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;

/** How a map turns its values into colours. */
public sealed interface Colouring {
  /** The values at the first and the last stop. Those beyond have the colour of the nearer end. */
  Range range();

  /** From share 0 to share 1. Two stops at one share make a jump. */
  List<Stop> stops();

  /**
   * From a number to its opaque RGB value. The stops are built once, so keep it for a whole map.
   */
  default DoubleToIntFunction toRgb() {
    Range range = range();
    List<Stop> stops = stops();
    return value -> rgb(stops, range.share(range.clamp(value)));
  }

  private static int rgb(List<Stop> stops, double share) {
    int k = 1;
    while (stops.get(k).share() < share) {
      k++;
    }
    Stop low = stops.get(k - 1);
    Stop high = stops.get(k);
    return Colour.blend(low.hex(), high.hex(), new Range(low.share(), high.share()).share(share));
  }

  /**
   * Each value is the index of a name, and −1 is transparent.
   *
   * @param legend all these names, and perhaps others, in the order of the palette
   */
  record Classes(List<String> names, List<String> legend) implements Colouring {
    @Override
    public Range range() {
      return new Range(-1, Math.max(0, names.size() - 1));
    }

    @Override
    public List<Stop> stops() {
      List<String> colours = new ArrayList<>(List.of(Colour.PAPER.hex() + "00"));
      names.forEach(name -> colours.add(Colour.nth(legend.indexOf(name)).pale()));
      return spread(names.isEmpty() ? Collections.nCopies(2, colours.get(0)) : colours, 0, 1);
    }
  }

  /** A colour at a share of the way along a ramp. */
  record Stop(double share, String hex) {}

  /** Colours that run through a range, with a jump at a threshold. */
  record Ramp(String label, Range range, OptionalDouble threshold) implements Colouring {
    private static final List<String> VIRIDIS =
        List.of("#440154", "#3b528b", "#21918c", "#5ec962", "#fde725");
    private static final List<String> BLUES = List.of("#08306b", "#3787c0", "#cfe1f2");
    private static final List<String> ORANGES = List.of("#fdae6b", "#e6550d", "#7f2704");

    /** Over the finite ones of these values. */
    public static Ramp over(String label, double[][] values) {
      var range = Range.of(Arrays.stream(values).flatMapToDouble(Arrays::stream));
      return new Ramp(label, range.padded(0), OptionalDouble.empty());
    }

    public Ramp between(double from, double to) {
      return new Ramp(label, Range.checked(from, to), threshold);
    }

    public Ramp brokenAt(double value) {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException(
            "The colours break at %s, but that must be finite. Pass a number such as 1."
                .formatted(value));
      }
      return new Ramp(label, range.including(value), OptionalDouble.of(value));
    }

    @Override
    public List<Stop> stops() {
      if (threshold.isEmpty()) {
        return spread(VIRIDIS, 0, 1);
      }
      double jump = range.share(range.clamp(threshold.getAsDouble()));
      List<Stop> stops = new ArrayList<>(jump > 0 ? spread(BLUES, 0, jump) : List.of());
      stops.addAll(jump < 1 ? spread(ORANGES, jump, 1) : List.of());
      return stops;
    }
  }

  private static List<Stop> spread(List<String> colours, double from, double to) {
    double[] shares = Samples.range(from, to, colours.size());
    return IntStream.range(0, shares.length)
        .mapToObj(k -> new Stop(shares[k], colours.get(k)))
        .toList();
  }
}
