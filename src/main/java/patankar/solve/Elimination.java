package patankar.solve;

import java.util.Arrays;

/**
 * Solves a Patankar stage without subtracting, after Grassmann, Taksar and Heyman (1985).
 *
 * <p>The unknowns are the ratios r = x / w. With m_ij ≥ 0 the flow from j to i over the step, they
 * satisfy (e_i + Σ_j m_ji) r_i − Σ_j m_ij r_j = b_i. Ordinary LU would store that diagonal and so
 * lose e_i, and with it the mass, beside huge flows. Here the column sums e are carried instead and
 * each pivot is rebuilt from them, so only non-negative numbers are ever added.
 */
final class Elimination {
  /** Up to this size an ordering costs more than it saves. */
  private static final int ALWAYS_DENSE = 6;

  private final int size;
  private final FlowPattern pattern;
  private Fill fill;
  private int[] entryOfSlot = {};
  private double[] m;

  Elimination(int size, FlowPattern pattern) {
    this.size = size;
    this.pattern = pattern;
    // A larger system starts uncoupled, and is ordered when its first flows are seen.
    fill = size <= ALWAYS_DENSE ? Fill.dense(size) : Fill.uncoupled(size);
    m = new double[2 * fill.edges];
  }

  /** Starts a matrix with no flows, and with room for all that the pattern has. */
  void clear() {
    if (entryOfSlot.length != pattern.count && !placeSlots(entryOfSlot.length)) {
      m = new double[0]; // Lets the old matrix be collected while the new one is sized.
      fill = MinimumDegree.fill(size, pattern);
      m = new double[2 * fill.edges];
      placeSlots(0);
    }
    Arrays.fill(m, 0);
  }

  /** False if some slot has no entry in the present fill. */
  private boolean placeSlots(int first) {
    entryOfSlot = Arrays.copyOf(entryOfSlot, pattern.count);
    for (int s = first; s < pattern.count; s++) {
      entryOfSlot[s] = fill.entry(pattern.from[s], pattern.to[s]);
      if (entryOfSlot[s] < 0) {
        return false;
      }
    }
    return true;
  }

  void addFlows(double factor, double[] flow, int slots) {
    for (int s = 0; s < slots; s++) {
      m[entryOfSlot[s]] += factor * flow[s];
    }
  }

  void addReversed(int slot, double amount) {
    m[fill.opposite(entryOfSlot[slot])] += amount;
  }

  /** Turns b into r, and uses up e and the flows. */
  void solve(double[] e, double[] b) {
    int[] later = fill.later;
    int back = fill.edges;
    for (int k : fill.order) {
      int begin = fill.begin[k];
      int end = fill.end[k];
      double pivot = e[k];
      for (int p = begin; p < end; p++) {
        pivot += m[p];
      }
      // From here on the flows out of k are shares of at most 1, so no product can overflow.
      double inverse = 1 / pivot;
      double stays = e[k] * inverse;
      double mass = b[k];
      for (int p = begin; p < end; p++) {
        m[p] *= inverse;
        b[later[p]] += m[p] * mass;
        e[later[p]] += stays * m[back + p];
      }
      for (int p = begin; p < end - 1; p++) {
        bypass(p, end);
      }
      e[k] = inverse;
    }
    for (int position = size - 1; position >= 0; position--) {
      int k = fill.order[position];
      double inverse = e[k];
      double ratio = b[k] * inverse;
      for (int p = fill.begin[k]; p < fill.end[k]; p++) {
        ratio += m[back + p] * inverse * b[later[p]];
      }
      b[k] = ratio;
    }
  }

  /** Turns what flowed through the pivot into direct flows between neighbour p and later ones. */
  private void bypass(int p, int end) {
    int[] later = fill.later;
    int back = fill.edges;
    int i = later[p];
    double shareToI = m[p];
    double flowFromI = m[back + p];
    int target = fill.begin[i];
    if (end - p > 256) {
      StepFailure.stopIfInterrupted();
    }
    for (int q = p + 1; q < end; q++, target++) {
      // Both lists follow the order of elimination, and i's contains the rest of the pivot's.
      while (later[target] != later[q]) {
        target++;
      }
      m[target] += flowFromI * m[q];
      m[back + target] += m[back + q] * shareToI;
    }
  }
}
