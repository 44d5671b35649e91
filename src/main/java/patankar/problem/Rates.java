package patankar.problem;

/**
 * Collects the terms of a system at one instant. Species are counted from 0, and repeated terms add
 * up. A rate is an amount per time; it must be finite and non-negative.
 */
public interface Rates {
  /** Moves mass from one species to another. The total is conserved. */
  void flow(int from, int to, double rate);

  /** Removes mass from a species. Like a flow, it can never take more than is there. */
  void sink(int species, double rate);

  /** Adds mass to a species from outside. */
  void source(int species, double rate);

  /**
   * Adds a term of either sign that gets no Patankar weight, such as a flux difference. It keeps
   * the species positive only for small enough steps.
   */
  void explicit(int species, double value);
}
