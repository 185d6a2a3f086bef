package org.triscale.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;

/** Made-up points, and files of them. */
abstract class TextFiles {
  static final Crs GRID = Crs.parse("tm:ellipsoid=Krassovsky,central-meridian=114");
  static final ReadOptions IN_GRID = ReadOptions.NONE.withCrs(GRID);
  static final ReadOptions IN_ANGLES = ReadOptions.NONE.withCrs(Crs.WGS84);
  static final int POINTS = 6;
  static final double[] EAST = {
    471_203.418, 512_877.9052, 455_019.25, 538_440.0071, 490_666.6, 503_112.3349
  };
  static final double[] NORTH = {
    3_401_755.1204, 3_388_020.77, 3_450_918.0435, 3_366_501.9, 3_422_340.5568, 3_471_009.281
  };
  static final double[] HEIGHT = {1204.5312, 88.104, 431.9, 1016.2277, 25.48, 760.0193};

  @TempDir Path folder;

  /** The points' rows; the format's arguments are the number from 1, east, north and height. */
  static String rows(String format) {
    return rows(format, Locale.ROOT);
  }

  static String rows(String format, Locale locale) {
    return lines(POINTS, i -> String.format(locale, format, i + 1, EAST[i], NORTH[i], HEIGHT[i]));
  }

  static String lines(int count, IntFunction<String> line) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(line.apply(i)).append('\n');
    }
    return text.toString();
  }

  static ReadOptions columns(ReadOptions options, String list) {
    return options.withColumns(ColumnRole.parseList(list));
  }

  Path write(byte[] bytes) {
    try {
      return Files.write(folder.resolve("points.txt"), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path write(String text) {
    return write(text.getBytes(StandardCharsets.UTF_8));
  }

  PointLayer read(String text, ReadOptions options) {
    return read(text, StandardCharsets.UTF_8, options);
  }

  PointLayer read(String text, Charset charset, ReadOptions options) {
    return Layers.readPoints(write(text.getBytes(charset)), options, Side.SOURCE);
  }
}
