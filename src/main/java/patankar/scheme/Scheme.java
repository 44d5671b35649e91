package patankar.scheme;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import patankar.scheme.Stage.Rate;
import patankar.scheme.Stage.Share;
import patankar.scheme.Stage.Solve;
import patankar.scheme.internal.Block;

/** A one-step method, given wholly by its stages. Immutable. */
public final class Scheme {
  private final String name;
  private final List<Stage> stages;
  private final List<Block> blocks;
  private final Optional<Block> correctedBlock;
  private final Supplier<int[]> orders;

  Scheme(String name, List<Stage> stages) {
    this.name = name;
    this.stages = List.copyOf(stages);
    blocks = blocksOf(stages);
    correctedBlock = blocks.stream().filter(block -> isRepeated(block, stages)).findAny();
    orders = Suppliers.memoize(() -> OrderConditions.orders(stages(), blocks()));
  }

  /** The shortest runs of implicit stages in which no rate names a vector after the run. */
  private static List<Block> blocksOf(List<Stage> stages) {
    List<Block> blocks = new ArrayList<>();
    int first = 1;
    int last = 0;
    for (int k = 1; k <= stages.size(); k++) {
      if (stages.get(k - 1) instanceof Solve solve) {
        for (Rate rate : solve.rates()) {
          last = Math.max(last, rate.vector());
        }
      }
      if (last == k) {
        blocks.add(new Block(first, last));
      }
      if (last <= k) {
        first = k + 1;
      }
    }
    return List.copyOf(blocks);
  }

  /** The name with the parameters, such as {@code SSPMPRK2(0.2, 3)}. */
  public String name() {
    return name;
  }

  /** The stages in order; the last makes yⁿ⁺¹. */
  public List<Stage> stages() {
    return stages;
  }

  /**
   * The implicit stages, in the groups that are solved together.
   *
   * @hidden
   */
  public List<Block> blocks() {
    return blocks;
  }

  /**
   * The order, from a Taylor expansion of the stages on a nonlinear, time-dependent system of two
   * species. Above 4, larger systems have further conditions that this does not test.
   */
  public int order() {
    return order(stages.size());
  }

  /** The order to which a vector approximates y(t + Δt), in the sense of {@link #order()}. */
  public int order(int vector) {
    if (vector < 0 || vector > stages.size()) {
      throw new IndexOutOfBoundsException(
          "There is no vector %s; they are counted from 0 to %s. Choose among those."
              .formatted(vector, stages.size()));
    }
    return orders.get()[vector];
  }

  /** The vector that is the best solution of lower order, and so gives a free error estimate. */
  public OptionalInt embedded() {
    OptionalInt best = OptionalInt.empty();
    int bestOrder = 0;
    for (int k = 1; k < stages.size(); k++) {
      // A weight is no candidate: it conserves nothing, and is unbounded where a species is 0.
      if (stages.get(k - 1) instanceof Solve && order(k) > bestOrder && order(k) < order()) {
        best = OptionalInt.of(k);
        bestOrder = order(k);
      }
    }
    return best;
  }

  /**
   * The strong-stability-preserving coefficient: explicit terms keep a species positive up to this
   * multiple of the step that explicit Euler may take.
   */
  public double sspCoefficient() {
    double coefficient = Double.POSITIVE_INFINITY;
    for (int k = 1; k <= stages.size(); k++) {
      if (!(stages.get(k - 1) instanceof Solve solve)) {
        continue;
      }
      for (Rate rate : solve.rates()) {
        if (rate.vector() == k && rate.beta() > 0) {
          continue; // An implicit Euler step stays non-negative at any size.
        }
        double alpha =
            solve.from().stream()
                .filter(share -> share.vector() == rate.vector())
                .mapToDouble(Share::alpha)
                .sum();
        double beta =
            solve.rates().stream()
                .filter(other -> other.vector() == rate.vector())
                .mapToDouble(Rate::beta)
                .sum();
        coefficient = Math.min(coefficient, rate.beta() < 0 ? 0 : alpha / (solve.level() * beta));
      }
    }
    return coefficient;
  }

  /**
   * Whether one function R(z) describes the scheme near every steady state. It does not when a
   * Patankar stage has a negative β, because the Jacobian then involves Aᵀ as well as A.
   */
  public boolean hasStabilityFunction() {
    return stages.stream()
        .flatMap(
            stage ->
                stage instanceof Solve solve && solve.weight().isPresent()
                    ? solve.rates().stream()
                    : Stream.empty())
        .allMatch(rate -> rate.beta() > 0);
  }

  /**
   * The implicit stages that the last stage corrects, if it repeats the last of them as a Patankar
   * stage with that one as its weight. It then changes nothing unless that one is negative.
   *
   * @hidden
   */
  public Optional<Block> correctedBlock() {
    return correctedBlock;
  }

  private static boolean isRepeated(Block block, List<Stage> stages) {
    return block.last() == stages.size() - 1
        && stages.get(block.last()) instanceof Solve last
        && stages.get(block.last() - 1) instanceof Solve repeated
        && last.weight().orElse(0) == block.last()
        && last.from().equals(repeated.from())
        && last.rates().equals(repeated.rates());
  }

  @Override
  public String toString() {
    return name;
  }
}
