package patankar.solve.internal.elimination;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An order of elimination, and for each species the later ones that it is coupled to by then. The
 * structure is symmetric: entry p holds the flow to {@code later[p]}, and entry {@code edges + p}
 * the flow back.
 */
final class Fill {
  final int[] order;
  final int[] begin;
  final int[] end;
  final int[] later;
  final int edges;

  /** Whether the last three species are all coupled; their flows are then the last entries. */
  final boolean endsInTriangle;

  private final int[] rank;

  /** The first {@code sparse} species of the order have the given neighbours; the rest have all. */
  Fill(int[] order, int sparse, int[][] neighbours, int edges) {
    int n = order.length;
    this.order = order;
    this.edges = edges;
    begin = new int[n];
    end = new int[n];
    rank = new int[n];
    later = new int[edges];
    for (int k = 0; k < n; k++) {
      rank[order[k]] = k;
    }
    int p = 0;
    for (int k = 0; k < n; k++) {
      begin[order[k]] = p;
      if (k < sparse) {
        int[] ranks = neighbours[order[k]];
        Arrays.setAll(ranks, q -> rank[ranks[q]]);
        Arrays.sort(ranks);
        for (int r : ranks) {
          later[p++] = order[r];
        }
      } else {
        System.arraycopy(order, k + 1, later, p, n - k - 1);
        p += n - k - 1;
      }
      end[order[k]] = p;
    }
    endsInTriangle = n >= 3 && end[order[n - 3]] - begin[order[n - 3]] == 2;
  }

  /** Every species coupled to every other, in their own order. */
  static Fill dense(int n) {
    return new Fill(IntStream.range(0, n).toArray(), 0, new int[0][], n * (n - 1) / 2);
  }

  static Fill uncoupled(int n) {
    return new Fill(IntStream.range(0, n).toArray(), n, new int[n][0], 0);
  }

  /** The entry that holds the flow from one species to another, or −1 if there is none. */
  int entry(int from, int to) {
    boolean forward = rank[from] < rank[to];
    int first = forward ? from : to;
    int wanted = rank[forward ? to : from];
    int low = begin[first];
    int high = end[first] - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int found = rank[later[middle]];
      if (found == wanted) {
        return forward ? middle : edges + middle;
      } else if (found < wanted) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -1;
  }

  /** The entry of the opposite flow. */
  int opposite(int entry) {
    return entry < edges ? entry + edges : entry - edges;
  }
}
