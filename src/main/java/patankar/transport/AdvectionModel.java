package patankar.transport;

import java.util.Arrays;
import java.util.List;
import patankar.problem.RateFunction;
import patankar.problem.Rates;

/** The right-hand side of advection with reactions. */
record AdvectionModel(
    Grid grid,
    List<String> fields,
    double velocity,
    RateFunction reactions,
    boolean upwind,
    boolean absorbed)
    implements OnGrid {
  @Override
  public double value(int field, double[] state, int cell) {
    return state[cell * fields.size() + field];
  }

  @Override
  public void evaluate(double t, double[] y, Rates rates) {
    GridMemory.checkForFluxes(grid, y);
    int width = fields.size();
    var fluxes =
        new Fluxes(grid, y, Arrays.stream(y).map(u -> velocity * u).toArray(), Math.abs(velocity));
    if (!upwind) {
      fluxes.raiseToLimitedWeno(width, state -> 1);
    }
    fluxes.report(absorbed ? width : 0, rates);
    double[] state = new double[width];
    for (int offset = 0; offset < y.length; offset += width) {
      System.arraycopy(y, offset, state, 0, width);
      reactions.evaluate(t, state, new CellRates(rates, offset, width));
    }
  }

  /** Moves the terms of one cell to that cell's place in the whole state. */
  private record CellRates(Rates all, int offset, int width) implements Rates {
    private int index(int species) {
      if (species < 0 || species >= width) {
        throw new IndexOutOfBoundsException(
            "A reaction names species %s, but a cell has species 0 to %s. Correct the index."
                .formatted(species, width - 1));
      }
      return offset + species;
    }

    @Override
    public void flow(int from, int to, double rate) {
      all.flow(index(from), index(to), rate);
    }

    @Override
    public void sink(int species, double rate) {
      all.sink(index(species), rate);
    }

    @Override
    public void source(int species, double rate) {
      all.source(index(species), rate);
    }

    @Override
    public void explicit(int species, double value) {
      all.explicit(index(species), value);
    }
  }
}
