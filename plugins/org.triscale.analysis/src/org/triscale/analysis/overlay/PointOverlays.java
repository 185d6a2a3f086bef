package org.triscale.analysis.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.triscale.analysis.Terms;
import org.triscale.analysis.ToleranceCheck;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Role;
import org.triscale.engine.Vector3;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Schema;
import org.triscale.map.Exaggeration;
import org.triscale.map.MarkerShape;
import org.triscale.map.Palette;
import org.triscale.map.Rule;
import org.triscale.map.Steps;
import org.triscale.map.Symbol;

/** What stands at the common points: their roles, residual vectors, bars and error ellipses. */
final class PointOverlays {

  /** Residuals below a tenth of a millimetre are not blown up until they look like something. */
  private static final double NEGLIGIBLE = 1e-4;

  /** The shares of a network's width between which the eye can follow an arrow. */
  private static final double SHORTEST = 0.035;

  private static final double LONGEST = 0.13;

  private static final int FAILED = 0xE91E63;

  private static final List<Field> POINT =
      List.of(Field.id("id"), Field.text("role"), Field.bool("outlier"));

  private final Network network;
  private final Wording words;
  private final BitSet outliers;
  private final int[] sound;
  private final double width;

  /** The share of the width that a typical arrow spans: about as far as the points are apart. */
  private final double share;

  /** The points, by role. */
  record Points() implements OverlayMaker {
    @Override
    public Drawing drawing(OverlayContext context) {
      Optional<ToleranceCheck> tolerance = context.analysis.tolerance();
      List<Rule> rules = new ArrayList<>(context.points.pointRules());
      tolerance.ifPresent(check -> rules.addAll(0, context.points.toleranceRules()));
      return new Drawing(context.points.points(tolerance), rules);
    }

    @Override
    public List<FeatureTable> exported(OverlayContext context) {
      return List.of(context.points.points(context.analysis.tolerance()));
    }
  }

  /** The horizontal residuals. */
  record Arrows() implements OverlayMaker {
    @Override
    public Drawing drawing(OverlayContext context) {
      Exaggeration arrows = context.horizontalExaggeration();
      String note = context.network.result.isExactFit() ? context.words.get("note.exact") : "";
      return new Drawing(
          context.points.residuals(arrows.factor()), context.points.arrowRules(arrows), note);
    }

    @Override
    public List<FeatureTable> exported(OverlayContext context) {
      return List.of(context.points.residuals(context.horizontalExaggeration().factor()));
    }
  }

  /** The vertical residuals, which are exported with the arrows. */
  record Bars() implements OverlayMaker {
    @Override
    public Drawing drawing(OverlayContext context) {
      Exaggeration bars = context.verticalExaggeration();
      return new Drawing(context.points.residuals(bars.factor()), context.points.barRules(bars));
    }
  }

  /** The horizontal residuals' standard ellipses. */
  record Ellipses() implements OverlayMaker {
    @Override
    public Drawing drawing(OverlayContext context) {
      return new Drawing(
          context.points.ellipses(), context.points.ellipseRules(context.horizontalExaggeration()));
    }

    @Override
    public List<FeatureTable> exported(OverlayContext context) {
      return List.of(context.points.ellipses());
    }
  }

  PointOverlays(Network network, Wording words) {
    this.network = network;
    this.words = words;
    outliers = network.outliers();
    sound = Arrays.stream(network.fitted()).filter(i -> !outliers.get(i)).toArray();
    width = network.width();
    share = Math.max(SHORTEST, Math.min(LONGEST, 0.9 / Math.sqrt(sound.length)));
  }

  /**
   * The round factor that draws a typical length, such as the 90th percentile, at a readable size.
   */
  Exaggeration exaggeration(double typical) {
    double length = Math.max(typical, network.result.isExactFit() ? 100 * NEGLIGIBLE : NEGLIGIBLE);
    // Among many points, arrows must also stop growing sooner on zooming in.
    return new Exaggeration(
        width > 0 ? Steps.below(share * width / length) : 1, length * Math.sqrt(LONGEST / share));
  }

  Exaggeration horizontalExaggeration() {
    return exaggeration(
        Network.quantile(
            sound,
            i -> {
              Vector3 residual = network.residual(i);
              return Math.hypot(residual.x(), residual.y());
            },
            0.9));
  }

  Exaggeration verticalExaggeration() {
    return exaggeration(1.6 * Network.quantile(sound, i -> Math.abs(network.residual(i).z()), 0.9));
  }

  FeatureTable points(Optional<ToleranceCheck> tolerance) {
    if (tolerance.isEmpty()) {
      return table("points", Schema.Shape.POINT, List.of(), i -> row(i, point(i)));
    }
    List<Field> fields = List.of(Field.text("tolerance"));
    return table(
        "points",
        Schema.Shape.POINT,
        fields,
        i -> row(i, point(i), outcome(tolerance.get().mark(i))));
  }

  private static String outcome(ToleranceCheck.Mark mark) {
    if (mark.isFailure()) {
      return "failed";
    }
    return mark == ToleranceCheck.Mark.PASSED ? "passed" : "";
  }

  /** A ring round each point that passes, and a filled disc behind each that fails. */
  List<Rule> toleranceRules() {
    return List.of(
        Rule.of(
                new Symbol.Marker(MarkerShape.RING, Palette.GREEN, 14),
                words.get("tolerance.passed"))
            .where("tolerance", "passed"),
        Rule.of(new Symbol.Marker(MarkerShape.CIRCLE, FAILED, 17), words.get("tolerance.failed"))
            .where("tolerance", "failed"));
  }

  List<Rule> pointRules() {
    return List.of(
        marker(MarkerShape.TRIANGLE, Palette.BLUE, 9, Role.CONTROL),
        marker(MarkerShape.SQUARE, Palette.GREEN, 9, Role.CHECK),
        marker(MarkerShape.DIAMOND, Palette.GREY, 9, Role.EXCLUDED),
        Rule.of(new Symbol.Marker(MarkerShape.RING, Palette.VERMILION, 16), words.get("outlier"))
            .where("outlier", true),
        Rule.of(new Symbol.Label("id", 0xB04A00)).where("outlier", true));
  }

  private Rule marker(MarkerShape shape, int color, double size, Role role) {
    return Rule.of(new Symbol.Marker(shape, color, size), words.label(Terms.role(role)))
        .where("role", role.id());
  }

  /** Lines from each point to the tip of its exaggerated horizontal residual. */
  FeatureTable residuals(double factor) {
    List<Field> fields =
        reals("d_east", "d_north", "d_up", "map_east", "map_north", "map_up", "exaggeration");
    return table(
        "residuals",
        Schema.Shape.LINE,
        fields,
        i -> {
          Vector3 d = network.ownResidual(i);
          Vector3 map = network.residual(i);
          Geometry line = network.ground.arrow(network.place(i), map.times(factor));
          return row(i, line, d.x(), d.y(), d.z(), map.x(), map.y(), map.z(), factor);
        });
  }

  List<Rule> arrowRules(Exaggeration exaggeration) {
    return List.of(
        arrows(exaggeration, 0x9AA1A7, "").where("role", Role.EXCLUDED.id()),
        arrows(exaggeration, Palette.INK, words.get("legend.residuals"))
            .where("role", Role.CONTROL.id())
            .where("outlier", false),
        arrows(exaggeration, 0x007A59, "").where("role", Role.CHECK.id()),
        arrows(exaggeration, Palette.VERMILION, "").where("outlier", true));
  }

  private static Rule arrows(Exaggeration exaggeration, int color, String legend) {
    return Rule.of(new Symbol.Arrow("map_east", "map_north", exaggeration, color), legend);
  }

  List<Rule> barRules(Exaggeration exaggeration) {
    Symbol bar = new Symbol.Bar("map_up", exaggeration, Palette.ORANGE, Palette.SKY);
    return List.of(Rule.of(bar, words.get("legend.vertical")));
  }

  /** The standard ellipse of each point's horizontal residual. */
  FeatureTable ellipses() {
    return table(
        "error_ellipses",
        Schema.Shape.POINT,
        reals("semi_major", "semi_minor", "azimuth"),
        i -> {
          Matrix3 c = network.toMap(i).propagate(network.fit.residualCovariance(i));
          Principal axes = Principal.of(c.xx(), c.yy(), c.xy());
          double major = Math.sqrt(Math.max(0, axes.first()));
          double minor = Math.sqrt(Math.max(0, axes.second()));
          return row(i, point(i), major, minor, axes.azimuth());
        });
  }

  List<Rule> ellipseRules(Exaggeration exaggeration) {
    Symbol ellipse =
        new Symbol.Ellipse("semi_major", "semi_minor", "azimuth", exaggeration, 0x8E7CC3);
    return List.of(Rule.of(ellipse, words.get("legend.ellipses")));
  }

  private FeatureTable table(
      String name, Schema.Shape shape, List<Field> more, IntFunction<Object[]> rows) {
    List<Field> fields = Stream.concat(POINT.stream(), more.stream()).toList();
    return new FeatureTable(name, shape, network.crs(), fields, network.points.size(), rows);
  }

  private Geometry point(int i) {
    return SphereOrPlane.GEOMETRY.createPoint(network.place(i));
  }

  private Object[] row(int i, Geometry geometry, Object... more) {
    Object[] head = {geometry, network.pairs.id(i), network.points.role(i).id(), outliers.get(i)};
    Object[] row = Arrays.copyOf(head, head.length + more.length);
    System.arraycopy(more, 0, row, head.length, more.length);
    return row;
  }

  static List<Field> reals(String... names) {
    return Arrays.stream(names).map(Field::real).toList();
  }
}
