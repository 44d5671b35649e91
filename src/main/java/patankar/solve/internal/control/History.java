package patankar.solve.internal.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patankar.internal.guard.Heap;
import patankar.solve.internal.implicit.Lagrange;

/**
 * The kept times and states, a row each. The rows fill small pages, so that growing never copies
 * and no array is too large for the garbage collector to place.
 *
 * <p>A row is the time and the state. Where rows and steps do not pair up, the number and the size
 * of the step follow. Where a polynomial joins the states, its inner values follow.
 */
public final class History {
  public static final int MOST_STATES = 1_000_000_000;

  private static final int PAGE = 512;
  private static final int PAGES_BETWEEN_HEAP_CHECKS = 256;

  /** The curve between two rows. Without one, the states follow the straight line. */
  public final Optional<Lagrange> polynomial;

  final int size;

  private final boolean numbered;
  private final int width;
  private final List<double[]> pages = new ArrayList<>();
  private double[] page = {};
  private int used = PAGE;
  private int pagesAtLastCheck;
  private int count;

  History(int size, boolean numbered, Optional<Lagrange> polynomial, int innerValues) {
    this.size = size;
    this.numbered = numbered;
    this.polynomial = polynomial;
    width = 1 + (numbered ? 2 : 0) + size * (1 + innerValues);
  }

  /** The bytes that so many rows take. */
  public double bytes(double rows) {
    return 8.0 * width * rows;
  }

  public int count() {
    return count;
  }

  boolean hasRoom() {
    if (pages.size() < pagesAtLastCheck + PAGES_BETWEEN_HEAP_CHECKS) {
      return true;
    }
    pagesAtLastCheck = pages.size();
    return count < MOST_STATES && Heap.fits(8.0 * PAGE * PAGES_BETWEEN_HEAP_CHECKS + bytes(1));
  }

  void add(double t, double[] y, long stepNumber, double stepSize, double[][] inner) {
    append(t);
    append(y);
    if (numbered) {
      append((double) stepNumber);
      append(stepSize);
    }
    for (double[] stage : inner) {
      append(stage);
    }
    count++;
  }

  private void append(double[] values) {
    for (double value : values) {
      append(value);
    }
  }

  private void append(double value) {
    if (used == PAGE) {
      page = new double[PAGE];
      pages.add(page);
      used = 0;
    }
    page[used++] = value;
  }

  public double time(int n) {
    return cell(n, 0);
  }

  public double value(int n, int species) {
    return cell(n, 1 + species);
  }

  /** The number of steps taken up to kept state n. */
  public long stepNumber(int n) {
    return numbered ? (long) cell(n, 1 + size) : n;
  }

  /** The size of the step that ended at kept state n; 0 for the start, and after a dose. */
  public double stepSize(int n) {
    return numbered ? cell(n, 2 + size) : n == 0 ? 0 : time(n) - time(n - 1);
  }

  /** Inner value k of the step that ended at state n. A defect that is not kept is 0. */
  double inner(int n, int k, int species) {
    int column = 1 + (numbered ? 2 : 0) + (k + 1) * size + species;
    return column < width ? cell(n, column) : 0;
  }

  private double cell(int n, int column) {
    long index = (long) n * width + column;
    return pages.get((int) (index / PAGE))[(int) (index % PAGE)];
  }
}
