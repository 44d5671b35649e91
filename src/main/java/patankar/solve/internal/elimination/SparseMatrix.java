package patankar.solve.internal.elimination;

import java.util.Arrays;

/** A square matrix whose pattern is learned from the entries that are added to it. */
public final class SparseMatrix {
  private final int size;

  /** A pair runs from its column to its row, as a flow does. The diagonal has the first slots. */
  private final FlowPattern pattern;

  private double[] values;

  /** The slot of each call of {@link #add}. Most Jacobians make the same calls every time. */
  private int[] slotOfCall = new int[16];

  private int calls;
  private double least;
  private LuPattern luPattern = LuPattern.EMPTY;

  public SparseMatrix(int size) {
    this.size = size;
    pattern = new FlowPattern(8 * size);
    for (int i = 0; i < size; i++) {
      pattern.slot(i, i);
    }
    // A tiny matrix is taken as full, so that it is ordered only once.
    for (int k = 0; size <= Elimination.ALWAYS_DENSE && k < size * size; k++) {
      pattern.slot(k / size, k % size);
    }
    values = new double[pattern.from.length];
  }

  /** Sets every entry to 0. Values added afterwards count as 0 if they are below {@code tiny}. */
  public void clear(double tiny) {
    Arrays.fill(values, 0);
    calls = 0;
    least = tiny;
  }

  public void add(int row, int column, double value) {
    if (calls == slotOfCall.length) {
      slotOfCall = Arrays.copyOf(slotOfCall, 2 * calls);
    }
    int slot = slotOfCall[calls];
    if (pattern.to[slot] != row || pattern.from[slot] != column) {
      slot = pattern.slot(column, row);
      slotOfCall[calls] = slot;
      if (slot == values.length) {
        values = Arrays.copyOf(values, 2 * slot);
      }
    }
    calls++;
    values[slot] += Math.abs(value) < least ? 0 : value;
  }

  public double diagonal(int i) {
    return values[i];
  }

  /** sum += this · x. */
  public void addProduct(double[] x, double[] sum) {
    for (int s = 0; s < pattern.count; s++) {
      sum[pattern.to[s]] += values[s] * x[pattern.from[s]];
    }
  }

  /** The pattern of the LU factors, which is worked out anew when this matrix's has grown. */
  LuPattern luPattern() {
    if (luPattern.entryOfSlot().length < pattern.count) {
      luPattern = Markowitz.order(size, pattern);
    }
    return luPattern;
  }

  /** The entries of shift · I − c · this, in the order of the LU pattern. It reuses the array. */
  double[] shifted(double shift, double c, double[] reused) {
    int[] entryOfSlot = luPattern().entryOfSlot();
    int count = luPattern().entryCount();
    double[] entries = reused.length == count ? reused : new double[count];
    Arrays.fill(entries, 0);
    for (int s = 0; s < entryOfSlot.length; s++) {
      entries[entryOfSlot[s]] = (s < size ? shift : 0) - c * values[s];
    }
    return entries;
  }
}
