package org.triscale.formats.text;

import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;

/**
 * What a {@code .points} file of the QGIS Georeferencer says of itself. Each row has the target's
 * mapX and mapY, then the source's, which are pixels or the units of a drawing; x is always east. A
 * first line {@code #CRS:} may give the target's CRS as WKT.
 */
public final class GeoreferencerPoints {
  private static final Pattern START =
      Pattern.compile(
          "(?i)\\A\\x{FEFF}?(?:#CRS:([^\\r\\n]*)\\s+)?mapX,mapY,(?:source|pixel)X,(?:source|pixel)Y\\b");

  private GeoreferencerPoints() {}

  /** Fills in the options that the user left open, if the file starts as such a file does. */
  public static ReadOptions complete(byte[] head, ReadOptions given) {
    Matcher start =
        START.matcher(new String(head, 0, Math.min(head.length, 16_384), StandardCharsets.UTF_8));
    if (!start.find()) {
      return given;
    }
    ReadOptions second = Objects.requireNonNullElse(given.second(), ReadOptions.NONE);
    String declared = Objects.requireNonNullElse(start.group(1), "").strip();
    Crs source = Objects.requireNonNullElse(given.crs(), Crs.CARTESIAN);
    Crs target = second.crs();
    if (target == null) {
      target = declared.isEmpty() ? Crs.CARTESIAN : Crs.fromDefinition(declared);
    }
    ReadOptions options = given.withCrs(source).withSecond(inDegrees(second.withCrs(target)));
    if (given.columns() != null || second.columns() != null) {
      return options;
    }
    String map = target.kind() == Crs.Kind.GEOGRAPHIC ? "lon2,lat2" : "east2,north2";
    return inDegrees(options)
        .withColumns(
            ColumnRole.parseList(
                map + (source.kind() == Crs.Kind.GEOGRAPHIC ? ",lon,lat" : ",east,north")));
  }

  /** QGIS never writes packed angles. */
  private static ReadOptions inDegrees(ReadOptions options) {
    Crs crs = options.crs();
    boolean open =
        crs != null
            && crs.kind() == Crs.Kind.GEOGRAPHIC
            && crs.unit().factor() == 1
            && options.angles() == null;
    return open ? options.withAngles(ReadOptions.Angles.DEGREES) : options;
  }
}
