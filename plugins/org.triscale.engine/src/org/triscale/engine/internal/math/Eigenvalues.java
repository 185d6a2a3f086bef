package org.triscale.engine.internal.math;

import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;

/** The eigenvalues of a symmetric matrix, smallest first, and their unit eigenvectors. */
public final class Eigenvalues {
  private final SymmetricQRAlgorithmDecomposition_DDRM decomposition =
      new SymmetricQRAlgorithmDecomposition_DDRM(true);
  private final int[] order;

  public Eigenvalues(DMatrixRMaj symmetric) {
    if (!decomposition.decompose(symmetric.copy())) {
      throw new IllegalStateException("No eigenvalues were found for a symmetric matrix.");
    }
    order = new int[symmetric.numRows];
    for (int i = 0; i < order.length; i++) {
      int rank = i;
      for (; rank > 0 && value(rank - 1) > decomposition.getEigenvalue(i).real; rank--) {
        order[rank] = order[rank - 1];
      }
      order[rank] = i;
    }
  }

  public double value(int rank) {
    return decomposition.getEigenvalue(order[rank]).real;
  }

  public double[] vector(int rank) {
    return Objects.requireNonNull(decomposition.getEigenVector(order[rank])).data;
  }
}
