package patankar.solve.internal.elimination;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/**
 * Every pair of species between which a flow was ever reported, each with a slot of its own. It
 * holds no boxed numbers, because a step must not allocate.
 */
public final class FlowPattern {
  public int[] from = new int[16];
  public int[] to = new int[16];
  int count;

  private final Long2IntOpenHashMap slots;

  /** It grows beyond the expected number of pairs if it has to. */
  public FlowPattern(int expected) {
    slots = new Long2IntOpenHashMap(expected);
    slots.defaultReturnValue(-1);
  }

  /** The slot of a pair, which is added if it is new. */
  public int slot(int donor, int receiver) {
    int slot = slots.putIfAbsent((long) donor << 32 | receiver, count);
    if (slot >= 0) {
      return slot;
    }
    if (count == from.length) {
      from = Arrays.copyOf(from, 2 * count);
      to = Arrays.copyOf(to, 2 * count);
    }
    from[count] = donor;
    to[count] = receiver;
    return count++;
  }
}
