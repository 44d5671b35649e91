package patankar.problem;

/** The right-hand side of a production-destruction system. */
@FunctionalInterface
public interface RateFunction {
  /**
   * Reports every term that acts at time {@code t} in state {@code y}. Terms may come and go
   * between calls. The array is a copy, so writing into it changes nothing.
   */
  void evaluate(double t, double[] y, Rates rates);
}
