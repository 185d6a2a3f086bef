package org.triscale.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.engine.internal.solver.CentredSums;

class CentredSumsTest {
  @ParameterizedTest
  @ValueSource(ints = {5, 33, 500, 20_000})
  void onePassEqualsASecondPassAboutTheMeans(int count) {
    CommonPoints points =
        Network.site(new Random(count), count, 2_000, 200)
            .scaled(Model.THREE)
            .noisy()
            .moved(0, new Vector3(900, -40, 7))
            .points();
    CentredSums once = new CentredSums(PointColumns.inSpace(points), points.indices(Role.CONTROL));
    Vector3 sumU = Vector3.ZERO;
    Vector3 sumW = Vector3.ZERO;
    Matrix3 scatter = Matrix3.diagonal(0, 0, 0);
    Matrix3 cross = scatter;
    for (int i = 0; i < count; i++) {
      Vector3 u = points.source(i).minus(Vector3.at(once.mean.origin, 0));
      Vector3 w = points.target(i).minus(points.source(i)).minus(Vector3.at(once.mean.terms, 0));
      sumU = sumU.plus(u);
      sumW = sumW.plus(w);
      scatter = scatter.plus(Matrix3.outer(u, u));
      cross = cross.plus(Matrix3.outer(w, u));
    }

    assertThat(Matrix3.ofColumns(once.crossScatter(), 0).toArray())
        .containsExactly(cross.toArray(), within(1e-5));
    assertThat(Matrix3.unpack(once.scatter(), 0).toArray())
        .containsExactly(scatter.toArray(), within(1e-13 * scatter.trace()));
    assertThat(sumW.norm() / count).isLessThan(1e-11);
    assertThat(sumU.norm() / count).isLessThan(2e-9);
  }
}
