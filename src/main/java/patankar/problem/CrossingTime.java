package patankar.problem;

/** How long the fastest wave takes to cross one cell: the step at CFL number 1. */
@FunctionalInterface
public interface CrossingTime {
  /** The crossing time in state {@code y} at time {@code t}; infinite if nothing moves. */
  double at(double t, double[] y);
}
