package patankar.analysis;

import java.util.List;
import patankar.problem.Problem;
import patankar.scheme.Scheme;

/** What adaptive runs cost and achieved, from {@link Comparison#workPrecision}. */
public record WorkPrecision(Problem problem, List<Row> rows) {
  /** One run. Work is counted in calls of the rate function, so it is the same on any machine. */
  public record Row(Scheme scheme, double rtol, long rateCalls, double error, double smallest) {}
}
