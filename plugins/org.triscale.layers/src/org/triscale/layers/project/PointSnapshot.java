package org.triscale.layers.project;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.Attributes;
import org.triscale.layers.EditedLayer;
import org.triscale.layers.FileCoordinates;
import org.triscale.layers.PointLayer;
import org.triscale.layers.PointValues;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;

/**
 * The points that a file held when it was read, kept so as to tell which have changed since. A
 * project stores each point of a small layer, and only a checksum of a large one. Thread safe.
 */
public final class PointSnapshot {
  /** With more, the project's file would pass half a megabyte for this layer. */
  static final int MOST_STORED = 10_000;

  /** One point, with a hash of its attributes, among which are its sigmas. */
  record Point(PointValues values, int attributes) {}

  private final String crs;
  private final int size;

  /** Null if only the checksum was stored. */
  private final @Nullable IntFunction<Point> points;

  private @Nullable Json json;

  private PointSnapshot(
      String crs, int size, @Nullable IntFunction<Point> points, @Nullable Json json) {
    this.crs = crs;
    this.size = size;
    this.points = points;
    this.json = json;
  }

  /** The file's own points behind a layer, without the user's edits. */
  public static PointSnapshot of(PointLayer layer) {
    PointLayer original = EditedLayer.of(layer).original();
    FileCoordinates columns = new FileCoordinates(original);
    String crs =
        original.sets().stream()
            .map(set -> set.crs().label().in(Locale.ENGLISH))
            .collect(Collectors.joining("; "));
    return new PointSnapshot(
        crs, original.size(), row -> new Point(columns.values(row), hash(original, row)), null);
  }

  private static int hash(PointLayer layer, int row) {
    int hash = 0;
    for (Attributes.Column column : layer.attributes().columns()) {
      Object value = column.values().get(row);
      if (value != null) {
        int own =
            value instanceof byte[] bytes ? Arrays.hashCode(bytes) : value.toString().hashCode();
        hash = 1_000_003 * hash + own;
      }
    }
    return hash;
  }

  /** Reads what {@link #toJson} wrote. Empty for anything else, as a project can do without it. */
  public static Optional<PointSnapshot> fromJson(Json json) {
    try {
      List<Point> points =
          json.get("points").items().stream().map(line -> parse(line.text())).toList();
      int size = json.get("size").integer();
      return Optional.of(
          new PointSnapshot(
              json.get("crs").text(), size, points.size() == size ? points::get : null, json));
    } catch (InputException | NumberFormatException | IndexOutOfBoundsException e) {
      return Optional.empty();
    }
  }

  /** A point is one line: its coordinates, its hash and its name, with a bar between them. */
  private static Point parse(String line) {
    List<String> parts = List.of(line.split("\\|", 3));
    List<Double> coordinates = Stream.of(parts.get(0).split(" ")).map(Double::valueOf).toList();
    return new Point(new PointValues(parts.get(2), coordinates), Integer.parseInt(parts.get(1)));
  }

  private static String format(Point point) {
    StringJoiner coordinates = new StringJoiner(" ");
    point.values().coordinates().forEach(value -> coordinates.add(value.toString()));
    return coordinates + "|" + point.attributes() + "|" + point.values().name();
  }

  public synchronized Json toJson() {
    if (json == null) {
      Json head = Json.object().with("crs", crs).with("size", size);
      json =
          size > MOST_STORED
              ? head.with("checksum", checksum())
              : head.with(
                  "points",
                  IntStream.range(0, size)
                      .mapToObj(this::point)
                      .map(PointSnapshot::format)
                      .toList());
    }
    return json;
  }

  private String checksum() {
    long sum = 0;
    for (int row = 0; row < size; row++) {
      Point point = point(row);
      sum = 1_000_003 * (1_000_003 * sum + point.values().name().hashCode()) + point.attributes();
      for (double value : point.values().coordinates()) {
        sum = 1_000_003 * sum + Double.doubleToLongBits(value);
      }
    }
    return Long.toHexString(sum);
  }

  String crs() {
    return crs;
  }

  int size() {
    return size;
  }

  boolean hasPoints() {
    return points != null;
  }

  Point point(int row) {
    return Objects.requireNonNull(points).apply(row);
  }
}
