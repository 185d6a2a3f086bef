package org.triscale.formats.geopackage;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.triscale.formats.common.Geometries;
import org.triscale.formats.common.InputFile;
import org.triscale.layers.support.Phrases;

/**
 * Decodes a GeoPackage geometry: a header, then well-known binary. The reader in JTS is not used
 * because it sets no limit on nesting, and quietly mends rings and lines that are damaged.
 */
final class GeometryBlob {
  private static final Phrases WORDS = Phrases.of(GeometryBlob.class);
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final int EMPTY_FLAG = 0x10;

  /** PostGIS's marks for Z and M, which some programs write in place of ISO's thousands. */
  private static final int EXTENDED_Z = 0x80000000;

  private static final int EXTENDED_M = 0x40000000;

  private final InputFile source;
  private ByteBuffer in = ByteBuffer.allocate(0);
  private int feature;

  GeometryBlob(InputFile source) {
    this.source = source;
  }

  /** The geometry of feature {@code number}; null if it is marked empty. */
  @Nullable Geometry read(byte[] blob, int number) {
    in = ByteBuffer.wrap(blob);
    feature = number;
    try {
      if (in.get() != 'G' || in.get() != 'P' || in.get() != 0) {
        throw new IllegalArgumentException("Not a GeoPackage geometry");
      }
      int flags = in.get();
      int envelope = (flags >> 1) & 7;
      in.position(8 + (envelope == 0 ? 0 : 32 + 16 * (envelope / 2)));
      return (flags & EMPTY_FLAG) == 0 ? geometry(0) : null;
    } catch (BufferUnderflowException | IllegalArgumentException | ArrayStoreException e) {
      throw source.atFeature(number, WORDS.get("geometry"));
    }
  }

  private Geometry geometry(int depth) {
    source.checkDepth(depth);
    in.order(in.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int code = in.getInt();
    int iso = code & ~(EXTENDED_Z | EXTENDED_M);
    boolean z = (code & EXTENDED_Z) != 0 || iso / 1000 == 1 || iso / 1000 == 3;
    boolean m = (code & EXTENDED_M) != 0 || iso / 1000 == 2 || iso / 1000 == 3;
    return switch (iso < 4000 ? iso % 1000 : 0) {
      case 0 -> throw new IllegalArgumentException("No such type");
      case 1 -> point(vertex(z, m));
      case 2 -> FACTORY.createLineString(vertices(z, m));
      case 3 -> polygon(z, m);
      case 4 -> FACTORY.createMultiPoint(parts(new Point[count()], depth));
      case 5 -> FACTORY.createMultiLineString(parts(new LineString[count()], depth));
      case 6 -> FACTORY.createMultiPolygon(parts(new Polygon[count()], depth));
      case 7 -> FACTORY.createGeometryCollection(parts(new Geometry[count()], depth));
      default -> throw source.atFeature(feature, WORDS.get("curved"));
    };
  }

  private static Point point(Coordinate vertex) {
    boolean empty = Double.isNaN(vertex.getX()) && Double.isNaN(vertex.getY());
    return empty ? FACTORY.createPoint() : FACTORY.createPoint(vertex);
  }

  private Polygon polygon(boolean z, boolean m) {
    int rings = count();
    if (rings == 0) {
      return FACTORY.createPolygon();
    }
    LinearRing shell = FACTORY.createLinearRing(vertices(z, m));
    LinearRing[] holes = new LinearRing[rings - 1];
    for (int i = 0; i < holes.length; i++) {
      holes[i] = FACTORY.createLinearRing(vertices(z, m));
    }
    return FACTORY.createPolygon(shell, holes);
  }

  /** Fills the array; a part of the wrong type throws {@link ArrayStoreException}. */
  private <T extends Geometry> T[] parts(T[] parts, int depth) {
    Geometry[] slots = parts;
    for (int i = 0; i < slots.length; i++) {
      slots[i] = geometry(depth + 1);
    }
    return parts;
  }

  private Coordinate[] vertices(boolean z, boolean m) {
    Coordinate[] vertices = new Coordinate[count()];
    for (int i = 0; i < vertices.length; i++) {
      vertices[i] = vertex(z, m);
    }
    return vertices;
  }

  private Coordinate vertex(boolean z, boolean m) {
    Coordinate vertex = new Coordinate(in.getDouble(), in.getDouble());
    if (z) {
      vertex.setZ(in.getDouble());
    }
    return m
        ? Geometries.measured(vertex.getX(), vertex.getY(), vertex.getZ(), in.getDouble())
        : vertex;
  }

  /** A number of items, each of which takes at least four of the bytes that are left. */
  private int count() {
    int count = in.getInt();
    if (count < 0 || count > in.remaining() / Integer.BYTES) {
      throw new BufferUnderflowException();
    }
    return count;
  }
}
