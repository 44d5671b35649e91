package patankar.solve.internal.elimination;

/**
 * Where the entries of sparse LU factors lie, and which updates make them. The first pivots are
 * eliminated entry by entry. By then the rest of the matrix has filled in, and is factorised as a
 * dense block.
 *
 * <p>The entries are numbered in three runs: the diagonal by species; each pivot's column of L and
 * row of U; and the columns of the dense block, whose places on the diagonal are left unused.
 *
 * @param pivots the species that are eliminated one by one, in order
 * @param block the species of the dense block
 * @param lower pivot k has the entries of L from {@code lower[k]} up to {@code upper[k]}
 * @param upper and those of U from there up to {@code lower[k + 1]}
 * @param target for each pivot and each pair of its entries in L and U, the entry that they update
 * @param other the row of each entry of L, and the column of each entry of U
 * @param entryOfSlot the entry for each slot of the matrix
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record LuPattern(
    int[] pivots,
    int[] block,
    int[] lower,
    int[] upper,
    int[] target,
    int[] other,
    int[] entryOfSlot) {

  static final LuPattern EMPTY = Markowitz.order(0, new FlowPattern(0));

  int entryCount() {
    return other.length + block.length * block.length;
  }

  /** Copies the entries of the dense block into a matrix of columns. It reuses the matrix. */
  double[][] denseBlock(double[] entries, double[][] reused) {
    int size = block.length;
    double[][] columns = reused.length == size ? reused : new double[size][size];
    for (int j = 0; j < size; j++) {
      System.arraycopy(entries, other.length + j * size, columns[j], 0, size);
      columns[j][j] = entries[block[j]];
    }
    return columns;
  }

  /** Copies the components of the dense block out of a vector. */
  void gather(double[] vector, double[] part) {
    for (int i = 0; i < block.length; i++) {
      part[i] = vector[block[i]];
    }
  }

  /** Copies them back. */
  void scatter(double[] part, double[] vector) {
    for (int i = 0; i < block.length; i++) {
      vector[block[i]] = part[i];
    }
  }
}
