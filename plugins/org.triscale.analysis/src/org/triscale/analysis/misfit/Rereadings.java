package org.triscale.analysis.misfit;

import java.util.ArrayList;
import java.util.List;
import org.triscale.analysis.position.TrialSimilarity;
import org.triscale.engine.Vector3;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ColumnRole.Kind;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.CrsVariants;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** The usual slips in reading one side, each with the options that put it right. */
final class Rereadings {
  private static final Phrases WORDS = Phrases.of(Rereadings.class);

  /** Central meridians are whole degrees, or multiples of 30, 15, 5 or 1 minutes. */
  private static final int[] MERIDIANS_TO_A_DEGREE = {1, 2, 4, 12, 60};

  /** Degrees of longitude, about 700 m, that may be left for the datum shift. */
  private static final double DATUM_SHIFT = 0.007;

  private final SideSample own;
  private final SideSample other;
  private final Crs crs;
  private final List<Rereading> found = new ArrayList<>();

  private Rereadings(SideSample own, SideSample other) {
    this.own = own;
    this.other = other;
    crs = own.set.crs();
  }

  /** The other readings of a side that are worth a trial against the other side. */
  static List<Rereading> of(SideSample own, SideSample other) {
    Rereadings list = new Rereadings(own, other);
    if (own.set.crs().kind() != Crs.Kind.GEOCENTRIC) {
      list.heights();
    }
    if (own.set.crs().kind() != Crs.Kind.GEOGRAPHIC) {
      list.units();
    }
    if (!other.isLocal()) {
      CrsVariants.centralMeridian(own.set.crs()).ifPresent(list::meridian);
    }
    return list.found;
  }

  private void heights() {
    for (String unit : own.isLocal() ? List.of("m", "ft") : List.of("m", "ft", "cm", "mm")) {
      double factor = factor(unit, crs.heightUnit().factor());
      if (factor != 1 && !onlyFlattens(factor)) {
        found.add(
            new Rereading(
                own.places(crs, 1, factor),
                () -> WORDS.get("heights", own.layer.name(), name(unit), heightCure(unit))));
      }
    }
  }

  /** Where the other side has no true heights, any tiny unit would fit by flattening this one. */
  private boolean onlyFlattens(double factor) {
    return factor < 0.1
        && Misfit.of(own.places(crs, 1, 0), other.places()).rms()
            < 2 * Misfit.of(own.places(crs, 1, factor), other.places()).rms();
  }

  private Cure heightCure(String unit) {
    Phrase label = WORDS.get("cure.heights", name(unit));
    List<ColumnRole> columns = own.set.options().columns();
    if (columns == null || !List.of("m", "ft").contains(unit)) {
      return crsCure(label, ",height-unit=" + unit);
    }
    return withColumns(new Cure(label, List.of()), unit);
  }

  /** Adds the side's columns, with the height in metres or in feet. */
  private Cure withColumns(Cure cure, String heightUnit) {
    List<Kind> heights = List.of(Kind.Z, Kind.HEIGHT, Kind.HEIGHT_METRES, Kind.HEIGHT_FEET);
    Kind height = heightUnit.equals("m") ? Kind.HEIGHT_METRES : Kind.HEIGHT_FEET;
    List<ColumnRole> roles = columns(own);
    roles.replaceAll(role -> heights.contains(role.kind()) ? ColumnRole.of(height) : role);
    Cure named = cure.and(own.side.flag("columns"), ColumnRole.format(roles));
    // Once one set of a row is named, the other is no longer guessed.
    return own.layer.origin().equals(other.layer.origin())
        ? named.and(other.side.flag("columns"), ColumnRole.format(columns(other)))
        : named;
  }

  private static List<ColumnRole> columns(SideSample side) {
    List<ColumnRole> columns = side.set.options().columns();
    return new ArrayList<>(columns == null ? List.of() : columns);
  }

  private void units() {
    List<String> units =
        crs.isSpatial() ? List.of("m", "ft", "mm", "cm", "in") : List.of("m", "ft");
    for (String unit : units) {
      double factor = factor(unit, crs.unit().factor());
      if (factor != 1) {
        double up = factor(unit, crs.heightUnit().factor());
        found.add(new Rereading(own.places(crs, factor, up), () -> unitAdvice(unit, false)));
        // In the wrong unit, the grid's area of use may have spoken for the wrong order of x and y.
        if (crs.kind() == Crs.Kind.PROJECTED && own.set.readings().size() == 1) {
          found.add(new Rereading(own.exchanged(crs, factor, up), () -> unitAdvice(unit, false)));
        }
        if (unit.equals("ft") && crs.kind() != Crs.Kind.GEOCENTRIC) {
          found.add(new Rereading(own.places(crs, factor, 1), () -> unitAdvice(unit, true)));
        }
      }
    }
  }

  /** The two feet differ by 2 ppm, which no trial can tell from a scale or a datum shift. */
  private Phrase unitAdvice(String unit, boolean heightsInMetres) {
    String key = heightsInMetres ? "unit.horizontal" : "unit";
    if (!unit.equals("ft")) {
      return WORDS.get(key, own.layer.name(), name(unit), unitCure(unit, heightsInMetres));
    }
    return WORDS.get(
        key + ".feet",
        own.layer.name(),
        unitCure("ft", heightsInMetres),
        unitCure("us-ft", heightsInMetres));
  }

  private Cure unitCure(String unit, boolean heightsInMetres) {
    Cure cure = crsCure(WORDS.get("cure.unit", name(unit)), ",unit=" + unit);
    return heightsInMetres ? withColumns(cure, "m") : cure;
  }

  private Cure crsCure(Phrase label, String suffix) {
    return Cure.of(label, own.side.flag("crs"), CrsVariants.spelling(own.givenCrs()) + suffix);
  }

  /** A wrong central meridian moves every longitude by the same amount. */
  private void meridian(double given) {
    double apart = Math.IEEEremainder(longitude(other) - longitude(own), 360);
    for (int parts : MERIDIANS_TO_A_DEGREE) {
      double meridian = Math.rint((given + apart) * parts) / parts;
      if (Math.abs(given + apart - meridian) < DATUM_SHIFT) {
        if (meridian != given) {
          found.add(
              new Rereading(
                  own.places(CrsVariants.withCentralMeridian(crs, meridian), 1, 1),
                  () -> meridianAdvice(given, meridian)));
        }
        return;
      }
    }
  }

  private Phrase meridianAdvice(double given, double meridian) {
    String degrees = Numbers.exact(Math.rint(meridian * 1e4) / 1e4);
    Cure cure =
        Cure.of(
            WORDS.get("cure.meridian", own.layer.name(), degrees),
            own.side.flag("crs"),
            CrsVariants.spelling(CrsVariants.withCentralMeridian(own.givenCrs(), meridian)));
    return WORDS.get("meridian", own.layer.name(), degrees, Numbers.exact(given), cure);
  }

  private static double longitude(SideSample side) {
    Vector3 centre = TrialSimilarity.centre(side.places());
    return Math.toDegrees(Math.atan2(centre.y(), centre.x()));
  }

  /** From the numbers of a column in one unit to the CRS's; all feet count as one. */
  private static double factor(String unit, double crsUnit) {
    double factor = CrsVariants.unit(unit).factor() / crsUnit;
    return Math.abs(factor - 1) < 1e-3 ? 1 : factor;
  }

  private static Phrase name(String unit) {
    return WORDS.get("name." + unit);
  }
}
