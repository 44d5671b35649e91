package patankar.solve.internal.elimination;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.stream.IntStream;
import patankar.internal.guard.Heap;
import patankar.internal.guard.StepFailure;

/**
 * Orders the pivots of an unsymmetric matrix by Markowitz's rule (1957): it always takes the
 * diagonal entry whose elimination updates the fewest others. It goes through the elimination on
 * the pattern alone, and so also finds the fill and the target of every update.
 */
final class Markowitz {
  /** The most multiplications in one factorisation. A dense matrix of 1,440 species takes these. */
  private static final double MOST_WORK = 1e9;

  /** An update in a large dense block is about this many times as quick as a sparse one. */
  private static final double DENSE_ADVANTAGE = 8;

  /** A block has that advantage from this size on. In a smaller one it is less, in proportion. */
  private static final double LARGE_BLOCK = 100;

  /** The real and the complex factors, the pattern, and the lists that are kept while ordering. */
  private static final int BYTES_PER_ENTRY = 80;

  private final int size;

  /** The entries so far, each from its column to its row. The diagonal has the first slots. */
  private final FlowPattern entries;

  private final IntArrayList[] inRow;
  private final IntArrayList[] inColumn;

  // How many entries of each row and column have not been eliminated.
  private final int[] leftInRow;
  private final int[] leftInColumn;

  private final boolean[] eliminated;
  private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();
  private final IntArrayList pivots = new IntArrayList();
  private final IntArrayList targets = new IntArrayList();

  /** The slots of the diagonal, of L and of U, in the order of {@link LuPattern}. */
  private final IntArrayList numbered;

  // What LuPattern has under the same names.
  private final IntArrayList other;
  private final int[] lower;
  private final int[] upper;

  private Markowitz(int size, int count) {
    this.size = size;
    entries = new FlowPattern(2 * count);
    inRow = new IntArrayList[size];
    inColumn = new IntArrayList[size];
    Arrays.setAll(inRow, i -> new IntArrayList());
    Arrays.setAll(inColumn, i -> new IntArrayList());
    leftInRow = new int[size];
    leftInColumn = new int[size];
    eliminated = new boolean[size];
    numbered = IntArrayList.wrap(IntStream.range(0, size).toArray());
    other = numbered.clone();
    lower = new int[size + 1];
    upper = new int[size];
    lower[0] = size;
  }

  /**
   * For a matrix whose diagonal has the first slots of its pattern.
   *
   * @throws TooMuchFill as soon as it is clear that the factors take too much memory or work
   */
  static LuPattern order(int size, FlowPattern matrix) {
    var markowitz = new Markowitz(size, matrix.count);
    for (int s = 0; s < matrix.count; s++) {
      markowitz.entry(matrix.to[s], matrix.from[s]);
    }
    markowitz.eliminateSparsePart();
    return markowitz.numberEntries(matrix.count);
  }

  /** The slot of an entry, which is filled in if it is new. */
  private int entry(int row, int column) {
    int known = entries.count;
    int slot = entries.slot(column, row);
    if (slot == known && row != column) {
      inRow[row].add(slot);
      leftInRow[row]++;
      inColumn[column].add(slot);
      leftInColumn[column]++;
    }
    return slot;
  }

  /** The number of updates that eliminating a species takes, and the species, as one key. */
  private long key(int species) {
    long updates = (long) leftInRow[species] * leftInColumn[species];
    return Math.min(updates, Integer.MAX_VALUE) << 32 | species;
  }

  private void eliminateSparsePart() {
    for (int i = 0; i < size; i++) {
      queue.enqueue(key(i));
    }
    while (pivots.size() < size) {
      long key = queue.dequeueLong();
      int pivot = (int) key;
      if (eliminated[pivot] || key != key(pivot)) {
        continue; // Its count has changed since it was queued.
      }
      int left = size - pivots.size();
      double updates = (int) (key >> 32);
      double inBlock = Math.pow(left, 2);
      boolean dense = DENSE_ADVANTAGE * Math.min(1, left / LARGE_BLOCK) * updates > inBlock;
      // This is the cheapest pivot. Even in a dense block the others average a third of its work.
      double ahead = left * (dense ? inBlock : DENSE_ADVANTAGE * updates) / 3;
      checkAffordable(dense ? inBlock : 0, DENSE_ADVANTAGE * targets.size() + ahead);
      if (dense) {
        return;
      }
      eliminate(pivot);
    }
  }

  private void eliminate(int pivot) {
    StepFailure.stopIfInterrupted();
    eliminated[pivot] = true;
    int k = pivots.size();
    pivots.add(pivot);
    upper[k] = moveLive(inColumn[pivot], entries.to, leftInRow);
    lower[k + 1] = moveLive(inRow[pivot], entries.from, leftInColumn);
    for (int p = lower[k]; p < upper[k]; p++) {
      for (int q = upper[k]; q < lower[k + 1]; q++) {
        targets.add(entry(other.getInt(p), other.getInt(q)));
      }
    }
    for (int p = lower[k]; p < lower[k + 1]; p++) {
      queue.enqueue(key(other.getInt(p)));
    }
  }

  /**
   * Numbers what is left of the pivot's column or row, and takes it out of the lines that cross it.
   *
   * @return the next free number
   */
  private int moveLive(IntArrayList line, int[] otherSpecies, int[] leftInCrossing) {
    for (int k = 0; k < line.size(); k++) {
      int species = otherSpecies[line.getInt(k)];
      if (!eliminated[species]) {
        numbered.add(line.getInt(k));
        other.add(species);
        leftInCrossing[species]--;
      }
    }
    return numbered.size();
  }

  private void checkAffordable(double denseEntries, double work) {
    double bytes =
        BYTES_PER_ENTRY * (double) entries.count + 48.0 * denseEntries + 12.0 * targets.size();
    if (work > MOST_WORK || !Heap.fits(bytes)) {
      throw new TooMuchFill(
          "The Newton matrix of these %s species fills in too much. Its factors take at least %s multiplications and %s, but the limits are %s and the %s free in the heap."
              .formatted(
                  size,
                  (float) work,
                  Heap.megabytes(bytes),
                  MOST_WORK,
                  Heap.megabytes(Heap.room())));
    }
  }

  private LuPattern numberEntries(int matrixSlots) {
    int[] block = new int[size - pivots.size()];
    int[] placeInBlock = new int[size];
    for (int i = 0, place = 0; i < size; i++) {
      if (!eliminated[i]) {
        block[place] = i;
        placeInBlock[i] = place++;
      }
    }
    // Each entry is first taken to lie in the dense block. The others then get their numbers.
    int[] entryOfSlot = new int[entries.count];
    for (int s = 0; s < entries.count; s++) {
      int place = placeInBlock[entries.from[s]] * block.length + placeInBlock[entries.to[s]];
      entryOfSlot[s] = numbered.size() + place;
    }
    for (int p = 0; p < numbered.size(); p++) {
      entryOfSlot[numbered.getInt(p)] = p;
    }
    int[] target = new int[targets.size()];
    Arrays.setAll(target, k -> entryOfSlot[targets.getInt(k)]);
    int[] ofMatrix = Arrays.copyOf(entryOfSlot, matrixSlots);
    return new LuPattern(
        pivots.toIntArray(), block, lower, upper, target, other.toIntArray(), ofMatrix);
  }
}
