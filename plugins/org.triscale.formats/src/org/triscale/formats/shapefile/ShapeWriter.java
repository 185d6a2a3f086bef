package org.triscale.formats.shapefile;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.triscale.formats.common.Geometries;
import org.triscale.formats.common.Losses;
import org.triscale.formats.spi.GeometryColumn;
import org.triscale.formats.spi.Schema;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/** Fills a Shapefile's {@code .shp} and its index, the {@code .shx}, one geometry after another. */
final class ShapeWriter implements Closeable {
  private static final Phrases WORDS = Phrases.of(ShapeWriter.class);
  private static final int HEADER_BYTES = 100;
  private static final int POINT = 1;
  private static final int LINE = 3;
  private static final int POLYGON = 5;
  private static final int MULTIPOINT = 8;

  /** Any M below −10³⁸ means that there is none. */
  private static final double NO_MEASURE = -Double.MAX_VALUE;

  private final Path file;
  private final Path shp;
  private final Path shx;
  private final GeometryColumn column;
  private final Losses losses;
  private final OutputStream shapes;
  private final DataOutputStream index;
  private final Bounds all = new Bounds();

  /** The type without Z and M; 0 until the first geometry of a mixed layer has settled it. */
  private int kind;

  private long length = HEADER_BYTES;
  private int count;

  /** The least and greatest x, y, z and m; 0 where there is none. */
  private static final class Bounds {
    final double[] least = new double[4];
    final double[] most = new double[4];
    private final boolean[] seen = new boolean[4];

    void add(Coordinate vertex) {
      double[] values = {vertex.getX(), vertex.getY(), height(vertex), vertex.getM()};
      for (int i = 0; i < values.length; i++) {
        if (!Double.isNaN(values[i])) {
          least[i] = seen[i] ? Math.min(least[i], values[i]) : values[i];
          most[i] = seen[i] ? Math.max(most[i], values[i]) : values[i];
          seen[i] = true;
        }
      }
    }

    void putBox(ByteBuffer out) {
      out.putDouble(least[0]).putDouble(least[1]).putDouble(most[0]).putDouble(most[1]);
    }

    void putRange(ByteBuffer out, int axis) {
      out.putDouble(least[axis]).putDouble(most[axis]);
    }
  }

  /** Starts to fill two temporary files; messages name {@code file}. */
  ShapeWriter(Path file, Path shp, Path shx, Schema layer, Losses losses) throws IOException {
    this.file = file;
    this.shp = shp;
    this.shx = shx;
    this.losses = losses;
    column = layer.geometry();
    kind =
        switch (layer.shape()) {
          case POINT -> POINT;
          case MULTIPOINT -> MULTIPOINT;
          case LINE -> LINE;
          case POLYGON -> POLYGON;
          case MIXED, NONE -> 0;
        };
    shapes = new BufferedOutputStream(Files.newOutputStream(shp));
    index = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(shx)));
    shapes.write(new byte[HEADER_BYTES]);
    index.write(new byte[HEADER_BYTES]);
  }

  private static double height(Coordinate vertex) {
    return Double.isNaN(vertex.getZ()) ? 0 : vertex.getZ();
  }

  private int type() {
    int plain = kind == 0 ? POINT : kind;
    if (column.hasZ()) {
      return plain + 10;
    }
    return column.hasM() ? plain + 20 : plain;
  }

  /** Adds a geometry, or a record without one. */
  void add(@Nullable Geometry geometry) throws IOException {
    count++;
    List<Coordinate[]> parts = new ArrayList<>();
    if (geometry != null) {
      collect(geometry, parts);
    }
    ByteBuffer content = parts.isEmpty() ? ByteBuffer.allocate(4).putInt(0) : encode(parts);
    int words = content.position() / 2;
    index.writeInt((int) (length / 2));
    index.writeInt(words);
    shapes.write(ByteBuffer.allocate(8).putInt(count).putInt(words).array());
    shapes.write(content.array(), 0, content.position());
    length += 8 + content.position();
    if (length > Integer.MAX_VALUE) {
      throw new InputException(WORDS.get("write.large", file));
    }
  }

  /** Shells run clockwise, and holes anticlockwise. */
  private void collect(Geometry geometry, List<Coordinate[]> parts) {
    if (geometry instanceof GeometryCollection) {
      Geometries.parts(geometry).forEach(part -> collect(part, parts));
    } else if (geometry instanceof Polygon polygon) {
      require(POLYGON);
      parts.add(wound(polygon.getExteriorRing(), false));
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        parts.add(wound(polygon.getInteriorRingN(i), true));
      }
    } else if (geometry instanceof LineString) {
      require(LINE);
      parts.add(geometry.getCoordinates());
    } else {
      require(kind == MULTIPOINT || !parts.isEmpty() ? MULTIPOINT : POINT);
      parts.add(geometry.getCoordinates());
    }
  }

  private void require(int wanted) {
    if (kind != 0 && kind != wanted) {
      throw new InputException(WORDS.get("write.mixed", file, count));
    }
    kind = wanted;
  }

  private static Coordinate[] wound(LineString ring, boolean anticlockwise) {
    return (Orientation.isCCW(ring.getCoordinateSequence()) == anticlockwise
            ? ring
            : ring.reverse())
        .getCoordinates();
  }

  private ByteBuffer encode(List<Coordinate[]> parts) {
    List<Coordinate> vertices = new ArrayList<>();
    parts.forEach(part -> Collections.addAll(vertices, part));
    Bounds own = new Bounds();
    for (Coordinate vertex : vertices) {
      own.add(vertex);
      all.add(vertex);
      if (column.hasZ() && Double.isNaN(vertex.getZ())) {
        losses.add(WORDS.get("write.flat", file));
      }
    }
    ByteBuffer out = ByteBuffer.allocate(80 + 4 * parts.size() + 32 * vertices.size());
    out.order(ByteOrder.LITTLE_ENDIAN).putInt(type());
    if (kind == MULTIPOINT) {
      own.putBox(out);
      out.putInt(vertices.size());
    } else if (kind != POINT) {
      own.putBox(out);
      out.putInt(parts.size()).putInt(vertices.size());
      int start = 0;
      for (Coordinate[] part : parts) {
        out.putInt(start);
        start += part.length;
      }
    }
    vertices.forEach(vertex -> out.putDouble(vertex.getX()).putDouble(vertex.getY()));
    if (column.hasZ()) {
      putRange(out, own, 2);
      vertices.forEach(vertex -> out.putDouble(height(vertex)));
    }
    if (column.hasM()) {
      putRange(out, own, 3);
      vertices.forEach(
          vertex -> out.putDouble(Double.isNaN(vertex.getM()) ? NO_MEASURE : vertex.getM()));
    }
    return out;
  }

  private void putRange(ByteBuffer out, Bounds bounds, int axis) {
    if (kind != POINT) {
      bounds.putRange(out, axis);
    }
  }

  /** Completes both files' headers. */
  void finish() throws IOException {
    close();
    writeHeader(shp, length);
    writeHeader(shx, HEADER_BYTES + 8L * count);
  }

  private void writeHeader(Path part, long bytes) throws IOException {
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
    header.putInt(9994).putInt(24, (int) (bytes / 2)).position(28);
    header.order(ByteOrder.LITTLE_ENDIAN).putInt(1000).putInt(type());
    all.putBox(header);
    all.putRange(header, 2);
    all.putRange(header, 3);
    try (OutputStream out = Files.newOutputStream(part, StandardOpenOption.WRITE)) {
      out.write(header.array());
    }
  }

  @Override
  public void close() throws IOException {
    try (index) {
      shapes.close();
    }
  }
}
