package org.triscale.analysis.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FieldType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.Rasters;
import mil.nga.tiff.TIFFImage;
import mil.nga.tiff.TiffWriter;
import mil.nga.tiff.util.TiffConstants;
import org.triscale.layers.support.Numbers;

/** Writes a grid of shifts in metres along X, Y and Z as the files that PROJ reads. */
final class GridFiles {
  /**
   * GeoTIFF's directory of keys: the places are longitudes and latitudes, and values are points.
   */
  private static final List<Integer> GEO_KEYS = List.of(1, 1, 0, 2, 1024, 0, 1, 2, 1025, 0, 1, 2);

  private static final int DECIMALS = 6;

  private GridFiles() {}

  /** A GeoTIFF for {@code xyzgridshift}, of a grid in degrees. */
  static byte[] geoTiff(ShiftGrid grid) {
    Rasters rasters = new Rasters(grid.columns, grid.rows, 3, FieldType.FLOAT);
    for (int row = 0; row < grid.rows; row++) {
      for (int column = 0; column < grid.columns; column++) {
        for (int axis = 0; axis < 3; axis++) {
          rasters.setPixelSample(axis, column, grid.rows - 1 - row, grid.value(column, row, axis));
        }
      }
    }
    FileDirectory image = new FileDirectory();
    image.setImageWidth(grid.columns);
    image.setImageHeight(grid.rows);
    image.setSamplesPerPixel(3);
    image.setBitsPerSample(rasters.getBitsPerSample());
    image.setSampleFormat(rasters.getSampleFormat());
    image.setCompression(TiffConstants.COMPRESSION_NO);
    image.setPhotometricInterpretation(TiffConstants.PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO);
    image.setUnsignedIntegerListEntryValue(FieldTagType.ExtraSamples, List.of(0, 0));
    image.setPlanarConfiguration(TiffConstants.PLANAR_CONFIGURATION_CHUNKY);
    image.setRowsPerStrip(rasters.calculateRowsPerStrip(TiffConstants.PLANAR_CONFIGURATION_CHUNKY));
    image.setModelPixelScale(List.of(grid.step, grid.step, 0.0));
    image.setModelTiepoint(List.of(0.0, 0.0, 0.0, grid.west, grid.north(), 0.0));
    image.setUnsignedIntegerListEntryValue(FieldTagType.GeoKeyDirectory, GEO_KEYS);
    image.setWriteRasters(rasters);
    try {
      return TiffWriter.writeTiffToBytes(new TIFFImage(image));
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
  }

  /** A triangulation for {@code tinshift}, which is PROJ's only way to shift a local frame. */
  static byte[] triangles(ShiftGrid grid) {
    StringJoiner vertices = new StringJoiner(",\n");
    StringJoiner triangles = new StringJoiner(",\n");
    for (int row = 0; row < grid.rows; row++) {
      for (int column = 0; column < grid.columns; column++) {
        double x = grid.west + column * grid.step;
        double y = grid.south + row * grid.step;
        vertices.add(
            list(
                Numbers.exact(x),
                Numbers.exact(y),
                Numbers.fixed(x + grid.value(column, row, 0), DECIMALS),
                Numbers.fixed(y + grid.value(column, row, 1), DECIMALS),
                Numbers.fixed(grid.value(column, row, 2), DECIMALS)));
        int node = row * grid.columns + column;
        if (row > 0 && column > 0) {
          triangles.add(list(node, node - 1, node - 1 - grid.columns));
          triangles.add(list(node, node - 1 - grid.columns, node - grid.columns));
        }
      }
    }
    return """
        {"file_type": "triangulation_file", "format_version": "1.0",
        "transformed_components": ["horizontal", "vertical"],
        "vertices_columns": ["source_x", "source_y", "target_x", "target_y", "offset_z"],
        "triangles_columns": ["idx_vertex1", "idx_vertex2", "idx_vertex3"],
        "vertices": [
        %s],
        "triangles": [
        %s]}
        """
        .formatted(vertices, triangles)
        .getBytes(StandardCharsets.US_ASCII);
  }

  private static String list(Object... items) {
    StringJoiner list = new StringJoiner(",", "[", "]");
    for (Object item : items) {
      list.add(item.toString());
    }
    return list.toString();
  }
}
