package patankar;

import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static patankar.Notebook.fixedStep;
import static patankar.Notebook.plot;
import static patankar.Notebook.run;
import static patankar.Notebook.table;
import static patankar.problem.Problems.sir;
import static patankar.scheme.Schemes.mpe;

import java.util.List;
import java.util.function.IntConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patankar.solve.Solution;

class IndexErrorsTest {
  @ParameterizedTest
  @ValueSource(ints = {-1, 3})
  void everyIndexOutOfRangeIsNamedWithTheRange(int index) {
    Solution solution = run(mpe(), sir(), fixedStep(1).steps(2));
    List<IntConsumer> lookups =
        List.of(
            sir()::name,
            mpe()::order,
            solution::series,
            solution::state,
            solution::time,
            plot(solution)::toFigure,
            i -> table(solution, i),
            i -> plot(solution, i));
    for (IntConsumer lookup : lookups) {
      assertThatIndexOutOfBoundsException()
          .isThrownBy(() -> lookup.accept(index))
          .withMessageContaining(" " + index)
          .withMessageContaining(" 0 to ");
    }
  }
}
