package patankar.solve.internal.rates;

import patankar.problem.Problem;
import patankar.solve.internal.elimination.FlowPattern;

/** What the stages of one run share. */
public final class Workspace {
  public final Problem problem;
  public final int size;
  public final Species species;
  public final Floor floor;
  public final Clock clock;
  public final FlowPattern pattern = new FlowPattern(16);

  /** The start of the step, and then the result of each stage. */
  public final double[][] vectors;

  /** What the rate function is given, so that it cannot write into a state. */
  final double[] argument;

  /** {@link Terms} clears this when it meets a sink, a source or an explicit term. */
  boolean onlyFlows = true;

  public Workspace(Problem problem, int vectorCount, Clock clock) {
    this.problem = problem;
    this.clock = clock;
    size = problem.size();
    species = new Species(problem);
    vectors = new double[vectorCount][size];
    argument = new double[size];
    floor = new Floor(species.copyAndMeasure(problem.initial(), argument));
  }

  /** Whether no call of the rates has reported a sink, a source or an explicit term. */
  public boolean sawOnlyFlows() {
    return onlyFlows;
  }
}
