package org.triscale.formats.stations;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.triscale.formats.common.InputFile;
import org.triscale.layers.PointLayer;
import org.triscale.layers.support.InputException;

/**
 * The covariances between the stations of a SINEX file. A layer holds only each station's own
 * covariance, so the file is read again for the stations that are asked for.
 */
public final class SinexCovariance {
  /** The matrix of this many stations and their velocities takes 72 MB. */
  public static final int MAX_STATIONS = 500;

  /** Where the six elements of a layer's covariance stand in a 3 × 3 block, row by row. */
  private static final int[] SYMMETRIC = {0, 1, 2, 1, 3, 4, 2, 4, 5};

  private final List<StationSolution> stations;
  private final double[][] matrix;
  private final boolean correlations;

  private SinexCovariance(List<StationSolution> stations, double[][] matrix, boolean correlations) {
    this.stations = stations;
    this.matrix = matrix;
    this.correlations = correlations;
  }

  /**
   * The joint covariance of some of a layer's rows at the layer's epoch, in m², with X, Y and Z of
   * each row in turn. Rounding in the file can leave it slightly indefinite.
   *
   * @return empty if the layer is not from a SINEX file, the file has no covariance between these
   *     stations or is no longer the one that was read, or there are over {@link #MAX_STATIONS}
   */
  public static Optional<double[][]> of(PointLayer layer, int[] rows) {
    if (!layer.origin().format().equals(StationReader.SINEX.format())
        || rows.length > MAX_STATIONS
        || Arrays.stream(rows).distinct().count() < rows.length) {
      return Optional.empty();
    }
    InputFile source = new InputFile(layer.file(), StationReader.SINEX.format());
    try (Lines lines = new Lines(source)) {
      SinexParser parser = new SinexParser(source, lines);
      double[][] matrix = parser.keepMatrixOf(Arrays.stream(rows).mapToObj(layer::line).toList());
      Map<Integer, StationSolution> byLine = new HashMap<>();
      parser.parse(new ArrayList<>()).forEach(solution -> byLine.put(solution.line, solution));
      List<StationSolution> stations = new ArrayList<>();
      for (int row : rows) {
        StationSolution station = byLine.get(layer.line(row));
        if (station == null || parser.matrixKind().equals("INFO")) {
          return Optional.empty();
        }
        stations.add(station);
      }
      return new SinexCovariance(stations, matrix, parser.matrixKind().equals("CORR"))
          .joint(layer, rows);
    } catch (IOException | InputException changed) {
      return Optional.empty();
    }
  }

  private Optional<double[][]> joint(PointLayer layer, int[] rows) {
    double[] own = layer.coordinates().covariances();
    double[] x = layer.coordinates().east();
    Double epoch = layer.options().epoch();
    double[] years = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      StationSolution station = stations.get(i);
      years[i] = epoch != null && station.hasVelocity() ? epoch - station.epoch : 0;
      if (station.position(0, years[i]) != x[rows[i]]) {
        return Optional.empty();
      }
    }
    double[][] joint = new double[3 * rows.length][3 * rows.length];
    boolean linked = false;
    for (int i = 0; own != null && i < joint.length; i++) {
      for (int j = 0; j < joint.length; j++) {
        if (i / 3 == j / 3) {
          joint[i][j] = own[6 * rows[i / 3] + SYMMETRIC[3 * (i % 3) + j % 3]];
        } else {
          int p = StationSolution.PARAMETERS * (i / 3) + i % 3;
          int q = StationSolution.PARAMETERS * (j / 3) + j % 3;
          joint[i][j] =
              element(p, q)
                  + years[i / 3] * element(p + 3, q)
                  + years[j / 3] * element(p, q + 3)
                  + years[i / 3] * years[j / 3] * element(p + 3, q + 3);
          linked |= joint[i][j] != 0;
        }
      }
    }
    return linked ? Optional.of(joint) : Optional.empty();
  }

  /** As for a station's own block, the matrix gives the correlation and the sigmas the scale. */
  private double element(int p, int q) {
    double scale = correlations ? 1 : Math.sqrt(matrix[p][p] * matrix[q][q]);
    return scale > 0 ? matrix[p][q] / scale * sigma(p) * sigma(q) : 0;
  }

  private double sigma(int parameter) {
    return stations.get(parameter / StationSolution.PARAMETERS)
        .sigmas[parameter % StationSolution.PARAMETERS];
  }
}
