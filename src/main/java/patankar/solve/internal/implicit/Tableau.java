package patankar.solve.internal.implicit;

import com.google.common.collect.MapMaker;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import patankar.scheme.Scheme;
import patankar.scheme.Stage.Rate;
import patankar.scheme.Stage.Solve;
import patankar.scheme.internal.Block;

/**
 * The coefficients A among implicit stages, as A = T D T⁻¹. D holds a real eigenvalue as it is, and
 * a pair a ± ib as the rows (a, b) and (−b, a). In that basis, Newton's method needs one N × N
 * matrix for each of them, and none that couples the stages.
 */
final class Tableau {
  private static final Map<Scheme, Map<Block, Tableau>> KNOWN = new MapMaker().weakKeys().makeMap();

  /** Eigenvectors whose condition number is above this are no basis in practice. */
  private static final double WORST_CONDITION = 1e6;

  /** How nearly coefficients that were typed as decimals must meet the order conditions. */
  private static final double TYPED_COEFFICIENT = 1e-12;

  final double[][] a;

  /** The fraction of the step at which each stage's rates are taken. */
  final double[] nodes;

  /** Through those nodes, if this is collocation that ends on a node and has a real eigenvalue. */
  final Optional<Lagrange> polynomial;

  final double[][] basis;
  final double[][] inverseBasis;
  final double[][] d;

  static Tableau of(Scheme scheme, Block block) {
    Map<Block, Tableau> blocks = KNOWN.computeIfAbsent(scheme, key -> new ConcurrentHashMap<>());
    return blocks.computeIfAbsent(block, key -> new Tableau(scheme, block));
  }

  private Tableau(Scheme scheme, Block block) {
    int size = block.size();
    a = new double[size][size];
    nodes = new double[size];
    for (int j = 0; j < size; j++) {
      for (Rate rate : ((Solve) scheme.stages().get(block.first() - 1 + j)).rates()) {
        if (block.contains(rate.vector())) {
          a[j][rate.vector() - block.first()] += rate.beta();
          nodes[rate.vector() - block.first()] = rate.time();
        }
      }
    }
    RealMatrix matrix = MatrixUtils.createRealMatrix(a);
    var eigen = new EigenDecompositionNonSymmetric(matrix);
    if (!(new SingularValueDecomposition(eigen.getV()).getConditionNumber() < WORST_CONDITION)) {
      // A has no basis of eigenvectors. A matrix close by has, and serves Newton's method as well.
      for (int j = 0; j < size; j++) {
        matrix.addToEntry(j, j, j / (size * Math.sqrt(WORST_CONDITION)));
      }
      eigen = new EigenDecompositionNonSymmetric(matrix);
    }
    basis = eigen.getV().getData();
    inverseBasis = MatrixUtils.inverse(eigen.getV()).getData();
    d = eigen.getD().getData();
    polynomial = isCollocation() ? Optional.of(new Lagrange(nodes)) : Optional.empty();
  }

  private boolean isCollocation() {
    for (int j = 0; j < size(); j++) {
      if (!(nodes[j] > (j == 0 ? 0 : nodes[j - 1]))) {
        return false;
      }
      // Each stage must integrate 1, τ, …, τ^(size − 1) exactly.
      for (int p = 1; p <= size(); p++) {
        double defect = Math.pow(nodes[j], p) / p;
        for (int k = 0; k < size(); k++) {
          defect -= a[j][k] * Math.pow(nodes[k], p - 1);
        }
        if (Math.abs(defect) > TYPED_COEFFICIENT) {
          return false;
        }
      }
    }
    return Math.abs(nodes[size() - 1] - 1) < TYPED_COEFFICIENT && realRow().isPresent();
  }

  int size() {
    return a.length;
  }

  /** Whether rows k and k + 1 of D hold a complex pair. */
  boolean startsPair(int k) {
    return k + 1 < size() && d[k][k + 1] != 0;
  }

  /** A row of D that holds a positive real eigenvalue. */
  OptionalInt realRow() {
    for (int k = 0; k < size(); k += startsPair(k) ? 2 : 1) {
      if (!startsPair(k) && d[k][k] > 0) {
        return OptionalInt.of(k);
      }
    }
    return OptionalInt.empty();
  }
}
