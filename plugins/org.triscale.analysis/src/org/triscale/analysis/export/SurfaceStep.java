package org.triscale.analysis.export;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.triscale.analysis.result.Distortion;
import org.triscale.analysis.result.StoredNumbers;
import org.triscale.engine.Frame;
import org.triscale.engine.Vector3;
import org.triscale.layers.crs.Ellipsoid;
import org.triscale.layers.support.Progress;

/**
 * The step of a PROJ pipeline that adds a distortion surface after its trend, and the file that the
 * step reads. On the Earth the file holds shifts along X, Y and Z by longitude and latitude, so one
 * file serves positions and heights, and works over a pole.
 */
final class SurfaceStep implements ShiftGrid.Shift {
  /** The share of the surface's own error that interpolation may add. */
  static final double TOLERATED_SHARE = 0.1;

  /** The share of the network's size that the file covers beyond it on each side. */
  private static final double MARGIN = 0.25;

  /** 13 MB. */
  private static final int MAX_GRID_NODES = 1_100_000;

  /** PROJ 9.1 refuses a triangulation of more than 10 MB. */
  private static final int MAX_TRIANGLE_NODES = 80_000;

  private final Distortion distortion;
  private final boolean local;
  private final ShiftGrid grid;
  private final byte[] content;

  /** Samples a surface that is not flat. */
  SurfaceStep(Distortion distortion, Progress progress) {
    this.distortion = distortion;
    local = distortion.frame() == Frame.CARTESIAN;
    List<Vector3> positions = distortion.sites();
    Vector3 sum = positions.stream().reduce(Vector3.ZERO, Vector3::plus);
    double middle = Math.toDegrees(Math.atan2(sum.y(), sum.x()));
    List<Coordinate> sites = positions.stream().map(position -> place(position, middle)).toList();
    Envelope box = new Envelope();
    sites.forEach(box::expandToInclude);
    box.expandBy(MARGIN * box.maxExtent());
    if (!local && (box.getWidth() > 270 || Math.max(-box.getMinY(), box.getMaxY()) > 90)) {
      box =
          new Envelope(
              middle - 180,
              middle + 180,
              Math.max(-90, box.getMinY()),
              Math.min(90, box.getMaxY()));
    }
    double tolerance = TOLERATED_SHARE * distortion.ownError();
    grid =
        ShiftGrid.sample(
            this, box, sites, tolerance, local ? MAX_TRIANGLE_NODES : MAX_GRID_NODES, progress);
    content = local ? GridFiles.triangles(grid) : GridFiles.geoTiff(grid);
  }

  private Coordinate place(Vector3 position, double middle) {
    if (local) {
      return new Coordinate(position.x(), position.y());
    }
    double[] place = Ellipsoid.GRS80.toGeodetic(position.x(), position.y(), position.z());
    return new Coordinate(middle + Math.IEEEremainder(place[0] - middle, 360), place[1]);
  }

  private Vector3 position(double x, double y) {
    return local
        ? new Vector3(x, y, 0)
        : StoredNumbers.vector(Ellipsoid.GRS80.toGeocentric(x, y, 0), 0);
  }

  @Override
  public double[] at(double x, double y) {
    return distortion.correction(position(x, y)).toArray();
  }

  /** Away from the control points the surface is less well known, and a miss counts for less. */
  @Override
  public double metres(double[] difference, double x, double y) {
    double miss = StoredNumbers.vector(difference, 0).norm();
    double own = distortion.ownError();
    return miss <= TOLERATED_SHARE * own
        ? miss
        : Math.max(
            TOLERATED_SHARE * own, miss * Math.min(1, own / distortion.errorAt(position(x, y))));
  }

  /** The file's name follows from its content, so a later export never changes an earlier one. */
  String fileName() {
    CRC32 sum = new CRC32();
    sum.update(content);
    return "distortion-"
        + HexFormat.of().toHexDigits((int) sum.getValue())
        + (local ? ".json" : ".tif");
  }

  byte[] content() {
    return content;
  }

  /** The step, given where its file lies. */
  String step(Path file) {
    return local
        ? "+proj=tinshift +file=" + ProjExport.path(file)
        : "+proj=xyzgridshift +grids="
            + ProjExport.path(file)
            + " +grid_ref=input_crs +ellps=GRS80";
  }

  /** A bound in metres on how far PROJ departs from the surface among the control points. */
  double error() {
    return grid.error();
  }
}
