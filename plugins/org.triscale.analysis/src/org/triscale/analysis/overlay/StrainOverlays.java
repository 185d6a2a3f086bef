package org.triscale.analysis.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Vector3;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Schema;
import org.triscale.map.ColorRamp;
import org.triscale.map.Rule;
import org.triscale.map.Symbol;

/** The strain of the residuals on the Delaunay triangles of the control and check points. */
final class StrainOverlays {
  /** Below this angle in degrees, noise across a triangle is magnified more than fivefold. */
  private static final double SLIVER = 10;

  private static final double LEVEL = 0.05;

  /** A file's triangles keep their three corners unless an edge spans so many degrees. */
  private static final double PLAIN_EDGE = 45;

  /** A colour that neither ramp has, and that no arrow has. */
  private static final int AXES = 0x5B2A6E;

  private static final double PPM = 1e6;
  private static final String SIGNIFICANT = "significant";
  private static final String INSIGNIFICANT = "insignificant";

  private final Network network;
  private final Wording words;
  private final int[] members;
  private final Vector3[] spots;

  /** Three positions in {@link #members} for each triangle. */
  private final int[] triangles;

  private final BitSet gaps;
  private final Strain[] strains;
  private final double critical;

  /** The triangles coloured by dilatation. */
  record Dilatation() implements OverlayMaker {
    @Override
    public Drawing drawing(OverlayContext context) {
      return context.strain().drawing(false);
    }

    @Override
    public List<FeatureTable> exported(OverlayContext context) {
      return List.of(context.strain().table(true));
    }
  }

  /** The triangles coloured by maximum shear, which is exported with the dilatation. */
  record Shear() implements OverlayMaker {
    @Override
    public Drawing drawing(OverlayContext context) {
      return context.strain().drawing(true);
    }
  }

  StrainOverlays(Network network, Wording words) {
    this.network = network;
    this.words = words;
    members = network.included();
    spots = network.spots(members);
    triangles = Triangulation.of(network.ground, spots);
    gaps = Gaps.among(spots, triangles);
    boolean stated = network.points.isWeighted();
    double noise = stated ? Math.pow(network.fit.sigma0(), -2) : LocalNoise.share(network);
    // A median of n squares in two dimensions is about as firm as n degrees of freedom.
    int df = stated ? 100_000 : Math.min(LocalNoise.SAMPLE, network.fitted().length);
    critical = 3 * new FDistribution(null, 3, df).inverseCumulativeProbability(1 - LEVEL);
    Strain.Corner[] corners = new Strain.Corner[members.length];
    Arrays.setAll(corners, k -> corner(members[k], noise));
    strains = new Strain[triangles.length / 3];
    Arrays.parallelSetAll(strains, t -> strain(t, corners));
  }

  private Strain.Corner corner(int point, double noise) {
    Matrix3 toSource = network.toSource(network.position(point));
    return new Strain.Corner(
        network.position(point).times(network.scale),
        toSource.times(network.fit.residual(point)),
        toSource.propagate(network.fit.residualCovariance(point)).times(noise));
  }

  private Strain strain(int triangle, Strain.Corner[] corners) {
    int a = triangles[3 * triangle];
    int b = triangles[3 * triangle + 1];
    int c = triangles[3 * triangle + 2];
    Matrix3 horizon = network.ground.axes(spots[a].plus(spots[b]).plus(spots[c]));
    return Strain.of(List.of(corners[a], corners[b], corners[c]), horizon);
  }

  private String status(Strain strain) {
    if (!(strain.smallestAngle() >= SLIVER)) {
      return "sliver";
    }
    boolean significant = strain.chiSquared() > critical && !network.result.isExactFit();
    return significant ? SIGNIFICANT : INSIGNIFICANT;
  }

  /** The triangles: for a file plain, with three corners where that will do; else finely bent. */
  FeatureTable table(boolean plain) {
    List<Field> fields =
        new ArrayList<>(
            PointOverlays.reals(
                "dilatation_ppm",
                "max_shear_ppm",
                "e1_ppm",
                "e2_ppm",
                "azimuth",
                "sd_dilatation_ppm",
                "min_angle"));
    List.of("status", "point_a", "point_b", "point_c").forEach(n -> fields.add(Field.text(n)));
    fields.add(Field.bool("spans_gap"));
    return new FeatureTable(
        "strain", Schema.Shape.POLYGON, network.crs(), fields, strains.length, t -> row(t, plain));
  }

  private Polygon outline(Coordinate[] places, boolean plain) {
    if (plain) {
      Coordinate[] corners = network.ground.ring(places, PLAIN_EDGE);
      if (corners.length == places.length) {
        return SphereOrPlane.GEOMETRY.createPolygon(corners);
      }
    }
    Polygon bent =
        SphereOrPlane.GEOMETRY.createPolygon(network.ground.ring(places, ContourMap.SMOOTH));
    // The bent sides of a very thin sliver can cross, which other programs refuse.
    return plain && !bent.isValid()
        ? SphereOrPlane.GEOMETRY.createPolygon(network.ground.ring(places, 360))
        : bent;
  }

  private Object[] row(int t, boolean plain) {
    int[] points = new int[4];
    Arrays.setAll(points, k -> members[triangles[3 * t + k % 3]]);
    Coordinate[] places = new Coordinate[4];
    Arrays.setAll(places, k -> network.place(points[k]));
    Strain strain = strains[t];
    return new Object[] {
      outline(places, plain),
      PPM * strain.dilatation(),
      PPM * strain.maxShear(),
      PPM * strain.axes().first(),
      PPM * strain.axes().second(),
      strain.axes().azimuth(),
      PPM * strain.dilatationSd(),
      strain.smallestAngle(),
      status(strain),
      network.pairs.id(points[0]),
      network.pairs.id(points[1]),
      network.pairs.id(points[2]),
      gaps.get(t)
    };
  }

  /** The triangles coloured by dilatation or by maximum shear, in ppm, or in ppb if it is tiny. */
  Drawing drawing(boolean shear) {
    ToDoubleFunction<Strain> value = shear ? Strain::maxShear : Strain::dilatation;
    double large = large(strain -> Math.abs(value.applyAsDouble(strain)));
    boolean tiny = large * PPM < 0.1;
    double unit = tiny ? 1000 * PPM : PPM;
    ColorRamp ramp =
        shear ? ColorRamp.sequential(0, large * unit) : ColorRamp.diverging(large * unit);
    String legend = words.get(shear ? "legend.shear" : "legend.dilatation", tiny ? "ppb" : "ppm");
    return new Drawing(
        table(false).with("value", t -> unit * value.applyAsDouble(strains[t])),
        rules(ramp, legend).stream().map(rule -> rule.where("spans_gap", false)).toList(),
        note());
  }

  private String note() {
    if (strains.length == 0) {
      return words.get("note.noArea");
    }
    return gaps.isEmpty() ? "" : words.get("note.gaps");
  }

  /** Where the ramp ends: the few largest values must not pale all the others. */
  private double large(ToDoubleFunction<Strain> value) {
    double large = 0;
    for (String status : List.of(SIGNIFICANT, INSIGNIFICANT)) {
      int[] some =
          IntStream.range(0, strains.length)
              .filter(t -> !gaps.get(t) && status(strains[t]).equals(status))
              .toArray();
      double share = status.equals(SIGNIFICANT) ? 0.85 : 0.8;
      large = Math.max(large, Network.quantile(some, t -> value.applyAsDouble(strains[t]), share));
    }
    return large;
  }

  private List<Rule> rules(ColorRamp ramp, String legend) {
    Symbol fill = new Symbol.Fill("value", ramp);
    Symbol axes = new Symbol.Axes("e1_ppm", "e2_ppm", "azimuth", AXES);
    return List.of(
        new Rule(feature -> !"sliver".equals(feature.getAttribute("status")), fill, legend),
        Rule.of(new Symbol.Tint(0xFFFFFF, 0.5)).where("status", INSIGNIFICANT),
        Rule.of(new Symbol.Hatch(0xA9B3BB), words.get("legend.insignificant"))
            .where("status", INSIGNIFICANT),
        Rule.of(new Symbol.Tint(0xCFD3D6, 0.8), words.get("legend.sliver"))
            .where("status", "sliver"),
        Rule.of(new Symbol.Line(0x9AA5AE, 0.6)),
        Rule.of(axes, words.get("legend.axes")).where("status", SIGNIFICANT));
  }
}
