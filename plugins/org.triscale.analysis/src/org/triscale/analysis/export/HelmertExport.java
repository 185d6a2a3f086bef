package org.triscale.analysis.export;

import static org.triscale.layers.crs.wkt.Wkt.element;
import static org.triscale.layers.crs.wkt.Wkt.id;
import static org.triscale.layers.crs.wkt.Wkt.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.analysis.result.FittedModel;
import org.triscale.analysis.result.Solution;
import org.triscale.engine.Parameters;
import org.triscale.engine.Rotation;
import org.triscale.engine.Vector3;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** Writes the forms that hold only a {@link Helmert} transformation: WKT 2 and {@code +towgs84}. */
final class HelmertExport {
  private static final Phrases WORDS = Phrases.of(HelmertExport.class);

  /** Half of the 0.1 mm within which an export must agree with {@code apply}. */
  private static final double MAX_DEPARTURE = 5e-5;

  /** Keeps a metre, an arc second and a ppm each to well under a micrometre on the Earth. */
  private static final int DECIMALS = 9;

  /** EPSG's code of the X translation; those of Y, Z, the rotations and the scale follow it. */
  private static final int FIRST_PARAMETER = 8605;

  private HelmertExport() {}

  static Export towgs84(Solution solution) {
    Parameters helmert = helmert(solution, Export.Format.TOWGS84);
    StringJoiner values = new StringJoiner(",", "+towgs84=", "");
    for (Vector3 triple : List.of(helmert.translation(), helmert.rotationArcSeconds().times(-1))) {
      Arrays.stream(triple.toArray()).forEach(value -> values.add(Numbers.exact(rounded(value))));
    }
    values.add(Numbers.exact(rounded(helmert.scalePpm().x())));
    Notice use =
        Notice.remark(
            ProjExport.customCrss(
                WORDS.get("towgs84.use"), solution, values.toString(), "+towgs84=0,0,0"));
    return new Export(Phrase.literal(values.toString()), withLimits(use, solution));
  }

  /**
   * As in the EPSG dataset, the operation joins the geographic or geocentric CRSs of the datums.
   */
  static Export wkt2(Solution solution) {
    Parameters helmert = helmert(solution, Export.Format.WKT2);
    Crs source = solution.crs(Side.SOURCE);
    Crs target = solution.crs(Side.TARGET);
    boolean geocentric = source.isSpatial() || target.isSpatial();
    source = geocentric ? source.geocentric() : source.geographic3d();
    target = geocentric ? target.geocentric() : target.geographic3d();
    List<String> parts = new ArrayList<>();
    parts.add(
        quote(
            source.name() + " to " + target.name() + " (TriScale, " + solution.model().id() + ")"));
    parts.add(element("SOURCECRS", source.toWkt2()));
    parts.add(element("TARGETCRS", target.toWkt2()));
    String domain = geocentric ? "geocentric" : "geog3D";
    parts.add(
        element(
            "METHOD",
            quote("Coordinate Frame rotation (" + domain + " domain)"),
            id(geocentric ? 1032 : 1038)));
    for (int axis = 0; axis < 3; axis++) {
      parts.add(
          parameter(
              "XYZ".charAt(axis) + "-axis translation",
              helmert.translation().get(axis),
              "LENGTHUNIT[\"metre\",1]",
              axis));
    }
    for (int axis = 0; axis < 3; axis++) {
      parts.add(
          parameter(
              "XYZ".charAt(axis) + "-axis rotation",
              helmert.rotationArcSeconds().get(axis),
              "ANGLEUNIT[\"arc-second\",4.84813681109536E-06]",
              3 + axis));
    }
    parts.add(
        parameter(
            "Scale difference",
            helmert.scalePpm().x(),
            "SCALEUNIT[\"parts per million\",1E-06]",
            6));
    double accuracy = solution.fit().rmsLeaveOneOut();
    if (Double.isFinite(accuracy)) {
      parts.add(element("OPERATIONACCURACY", Numbers.fixed(accuracy, 4)));
    }
    Notice use = Notice.remark(WORDS.get(geocentric ? "wkt2.geocentric" : "wkt2.geographic"));
    return new Export(
        Phrase.literal("COORDINATEOPERATION[" + String.join(",\n  ", parts) + "]"),
        withLimits(use, solution));
  }

  private static String parameter(String name, double value, String unit, int index) {
    return element("PARAMETER", quote(name), rounded(value), unit, id(FIRST_PARAMETER + index));
  }

  private static double rounded(double value) {
    return Double.parseDouble(Numbers.fixed(value, DECIMALS));
  }

  private static Parameters helmert(Solution solution, Export.Format format) {
    FittedModel fit = solution.fit();
    if (!fit.isSimilarity()) {
      throw new InputException(
          WORDS.get("helmert.scales", format.label(), ModelNames.of(fit.model())));
    }
    if (solution.crs(Side.SOURCE).kind() == Crs.Kind.CARTESIAN
        || solution.crs(Side.TARGET).kind() == Crs.Kind.CARTESIAN) {
      throw new InputException(WORDS.get("helmert.local", format.label()));
    }
    Helmert helmert = Helmert.nearest(fit);
    double departure = helmert.departure(fit, solution.control().area().radius());
    if (departure > MAX_DEPARTURE) {
      throw new InputException(
          WORDS.get("helmert.exact", format.label(), Numbers.length(departure)));
    }
    return helmert.parameters();
  }

  private static List<Notice> withLimits(Notice use, Solution solution) {
    List<Notice> notices = new ArrayList<>(List.of(use));
    if (solution.fit().rotation() == Rotation.EXACT) {
      notices.add(Notice.remark(WORDS.get("helmert.adjusted")));
    }
    if (solution.side(Side.SOURCE).reading().geoid() != null
        || solution.side(Side.TARGET).reading().geoid() != null) {
      notices.add(Notice.remark(WORDS.get("helmert.geoid")));
    }
    return notices;
  }
}
