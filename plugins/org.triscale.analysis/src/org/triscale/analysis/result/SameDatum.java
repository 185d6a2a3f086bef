package org.triscale.analysis.result;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.Ellipsoid;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/** Decides whether coordinates may be given in another CRS without any further datum shift. */
public final class SameDatum {
  private static final Phrases WORDS = Phrases.of(SameDatum.class);
  private static final Pattern DATUM = Pattern.compile("DATUM\\[\"([^\"]*)\"");

  /** GRS 80 and WGS 84 differ by 0.1 mm; any other two ellipsoids, by centimetres at least. */
  private static final double SAME_METRES = 1e-3;

  private SameDatum() {}

  /** Whether two CRSs have the same ellipsoid, as two on one datum must. */
  public static boolean shareEllipsoid(Crs one, Crs other) {
    Ellipsoid a = one.ellipsoid();
    Ellipsoid b = other.ellipsoid();
    return Math.abs(a.semiMajorAxis() - b.semiMajorAxis()) <= SAME_METRES
        && Math.abs(a.semiMinorAxis() - b.semiMinorAxis()) <= SAME_METRES;
  }

  /**
   * Returns the CRS in which to give coordinates that a result leads to. A CRS that names no datum,
   * such as a city grid's PROJ string, is taken to share that of the result.
   *
   * @param end the CRS to which the result leads
   * @param start the CRS from which it starts
   * @throws InputException if {@code wanted} is on another datum
   */
  public static Crs require(Crs wanted, Crs end, Crs start) {
    if (wanted.equals(end)) {
      return end;
    } else if (wanted.kind() == Crs.Kind.CARTESIAN || end.kind() == Crs.Kind.CARTESIAN) {
      throw new InputException(WORDS.get("output.local", wanted.label(), end.label()));
    } else if (wanted.equals(Crs.GEOCENTRIC)) {
      return end.geocentric();
    } else if (!end.equals(Crs.GEOCENTRIC) && !shareEllipsoid(wanted, end)) {
      throw new InputException(
          WORDS.get(
              "output.ellipsoid",
              wanted.label(),
              wanted.ellipsoid().name(),
              end.label(),
              end.ellipsoid().name()));
    }
    Set<String> names = names(wanted);
    boolean other =
        names(end).isEmpty()
            ? !Collections.disjoint(names, names(start))
            : !names.isEmpty() && Collections.disjoint(names, names(end));
    if (other) {
      throw new InputException(
          WORDS.get("output.datum", wanted.label(), wanted.geographic().name(), end.label()));
    }
    return wanted;
  }

  /** The names of a CRS's datum and of its geographic CRS; none if the datum is unknown. */
  private static Set<String> names(Crs crs) {
    Matcher datum = DATUM.matcher(crs.toWkt());
    if (crs.kind() == Crs.Kind.CARTESIAN
        || !datum.find()
        || plain(datum.group(1)).matches("(unknown|notspecified).*")) {
      return Set.of();
    }
    return new HashSet<>(List.of(plain(datum.group(1)), plain(crs.geographic().name())));
  }

  /** A name without what differs between EPSG, GDAL and Esri: D_WGS_1984 and WGS 84 are one. */
  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceFirst("^(d|gcs)_", "")
        .replaceAll("datum|ensemble|[^\\p{L}\\p{N}]", "")
        .replaceAll("19(\\d\\d)", "$1")
        .replaceFirst("^(cgcs|china)2000$", "chinageodeticcoordinatesystem2000");
  }

  /**
   * Refuses a compound CRS that would label a side's heights as those of another vertical datum.
   */
  static void requireHeights(Crs wanted, SolutionSide side) {
    String vertical = wanted.verticalCrs().orElse(null);
    if (vertical == null) {
      return;
    }
    boolean same =
        side.crs()
            .verticalCrs()
            .map(own -> plainVertical(own).equals(plainVertical(vertical)))
            .orElse(side.reading().geoid() != null);
    if (!same) {
      throw new InputException(WORDS.get("output.otherHeights", vertical, side.crs().label()));
    }
  }

  /** "NAVD88 height (ftUS)" and Esri's "NAVD_1988" both become "navd88". */
  private static String plainVertical(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("\\(.*\\)|height|19(?=\\d\\d)|[^a-z0-9]", "");
  }
}
