package org.triscale.analysis.apply;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.spi.Field;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.CrsVariants;
import org.triscale.layers.support.Phrases;

/**
 * The fields of a transformed layer: those of the input, then those that the transformation adds.
 * An input that was itself transformed has added ones already, which the new ones replace.
 */
final class OutputColumns {
  /** The column of the points' names. */
  static final String NAME = "id";

  private static final Phrases WORDS = Phrases.of(OutputColumns.class);
  private static final int DECIMALS = 4;

  private final List<Field> fields = new ArrayList<>();

  /** For each kept field, its index among those of the input. */
  private final int[] sources;

  private final int deviations;

  /**
   * Arranges the fields.
   *
   * @param deviations the names of the standard deviations to add; if none, nothing is added
   */
  OutputColumns(List<Field> input, List<String> deviations, Tally tally) {
    this.deviations = deviations.size();
    List<Field> added = new ArrayList<>();
    deviations.forEach(name -> added.add(Field.real(name, DECIMALS)));
    if (!added.isEmpty()) {
      added.add(Field.bool(Tally.OUTSIDE));
    }
    boolean earlierOutput = input.stream().anyMatch(field -> field.name().equals(Tally.OUTSIDE));
    IntStream.Builder kept = IntStream.builder();
    for (int i = 0; i < input.size(); i++) {
      Field field = input.get(i);
      if (added.stream().noneMatch(other -> other.name().equalsIgnoreCase(field.name()))) {
        fields.add(field);
        kept.add(i);
      } else if (!earlierOutput) {
        String name = field.name() + "_input";
        tally.remark(WORDS.get("apply.renamed", field.name(), name));
        fields.add(field.named(name));
        kept.add(i);
      }
    }
    sources = kept.build().toArray();
    fields.addAll(added);
  }

  /** The names of a point's three standard deviations in a CRS. */
  static List<String> deviationsOfPoints(Crs crs) {
    return crs.isSpatial() && !CrsVariants.isSiteGrid(crs)
        ? List.of("sd_x", "sd_y", "sd_z")
        : List.of("sd_east", "sd_north", "sd_up");
  }

  /** The name for a layer that has none of its own: that of its file, without the ending. */
  static String layerName(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)(\\.shp)?\\.[^.]*$", "");
  }

  List<Field> fields() {
    return fields;
  }

  /** Where a field of the input stands in the output; -1 if it is not there. */
  int indexOf(int inputField) {
    return Math.max(-1, Arrays.binarySearch(sources, inputField));
  }

  /** A row with the input's values, which are given by the input's field, and nothing added yet. */
  @Nullable Object[] row(@Nullable Object[] input) {
    @Nullable Object[] values = new Object[fields.size()];
    for (int i = 0; i < sources.length; i++) {
      values[i] = ColumnSurvey.convert(fields.get(i), input[sources[i]]);
    }
    return values;
  }

  /** Fills in one of the added standard deviations. */
  void setDeviation(@Nullable Object[] row, int index, double metres) {
    if (index < deviations) {
      row[sources.length + index] = metres;
    }
  }

  /** Fills in whether the feature lies outside the control area. */
  void setOutside(@Nullable Object[] row, boolean outside) {
    if (deviations > 0) {
      row[row.length - 1] = outside;
    }
  }

  /** Fills in all that is added for a point. */
  void setPoint(
      @Nullable Object[] row, double[][] deviationColumns, double[] distances, int point) {
    for (int axis = 0; axis < 3; axis++) {
      setDeviation(row, axis, deviationColumns[axis][point]);
    }
    setOutside(row, distances[point] > 0);
  }
}
