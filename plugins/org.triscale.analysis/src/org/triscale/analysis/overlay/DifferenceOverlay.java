package org.triscale.analysis.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.triscale.engine.Transformation;
import org.triscale.engine.Vector3;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Schema;
import org.triscale.map.Exaggeration;
import org.triscale.map.Rule;
import org.triscale.map.Symbol;

/** How far each place would move if the single-scale model replaced the model in use. */
final class DifferenceOverlay {
  private static final int LATTICE = 14;
  private static final int ARROW = 0x8B3A8F;

  private final Network network;
  private final Wording words;

  /** The difference of two affine maps is one itself, and is taken first to keep its digits. */
  private final Transformation difference;

  private final boolean same;
  private final int[] members;
  private final Terrain terrain;
  private final Exaggeration exaggeration;

  /** Draws the difference over the whole network, and exports it at the points. */
  record Maker() implements OverlayMaker {
    @Override
    public Drawing drawing(OverlayContext context) {
      return new DifferenceOverlay(context).drawing();
    }

    @Override
    public List<FeatureTable> exported(OverlayContext context) {
      return List.of(new DifferenceOverlay(context).atPoints());
    }
  }

  private DifferenceOverlay(OverlayContext context) {
    network = context.network;
    words = context.words;
    Transformation single = network.result.fit(context.analysis.singleScale()).transformation();
    Transformation inUse = network.fit.transformation();
    same = single.equals(inUse);
    difference =
        new Transformation(
            single.translation().minus(inUse.translation()), single.matrix().minus(inUse.matrix()));
    members = network.included();
    terrain = new Terrain(network);
    double typical =
        Network.quantile(
            members,
            i -> {
              Vector3 shift = network.toMap(i).times(difference.apply(network.points.source(i)));
              return Math.hypot(shift.x(), shift.y());
            },
            0.9);
    exaggeration = context.points.exaggeration(1.4 * typical);
  }

  /** The difference at a place, along the map's east, north and up. */
  private Vector3 at(Coordinate place) {
    Vector3 position = terrain.at(place);
    Vector3 shift = network.toSource(position).times(difference.apply(network.inFit(position)));
    return network.ground.axes(place.x, place.y).times(shift);
  }

  /**
   * An exaggerated line at each common point, with the true difference as the residuals have it.
   */
  FeatureTable atPoints() {
    List<Field> fields = new ArrayList<>(List.of(Field.id("id")));
    fields.addAll(PointOverlays.reals("d_east", "d_north", "d_up", "distance", "exaggeration"));
    double factor = exaggeration.factor();
    return new FeatureTable(
        "model_difference",
        Schema.Shape.LINE,
        network.crs(),
        fields,
        network.points.size(),
        i -> {
          Vector3 shift = difference.apply(network.points.source(i));
          Vector3 d = network.points.eastNorthUp(i).times(shift);
          return new Object[] {
            network.ground.arrow(network.place(i), network.toMap(i).times(shift).times(factor)),
            network.pairs.id(i),
            d.x(),
            d.y(),
            d.z(),
            d.norm(),
            factor
          };
        });
  }

  /** Bands of the distance in space, and arrows on a lattice for its horizontal part. */
  Drawing drawing() {
    Optional<ContourMap> found =
        same
            ? Optional.empty()
            : ContourMap.of(network.ground, network.spots(members), p -> at(p).norm(), false);
    List<Object[]> rows = new ArrayList<>();
    List<Rule> rules = List.of();
    if (found.isPresent()) {
      ContourMap relief = found.get();
      for (Contours.Piece<?> band : relief.bands()) {
        double value = band.value() * relief.unit.perMetre();
        rows.add(new Object[] {band.geometry(), "band", value, Double.NaN, Double.NaN});
      }
      for (Coordinate place : relief.lattice(LATTICE)) {
        Vector3 d = at(place);
        rows.add(
            new Object[] {
              SphereOrPlane.GEOMETRY.createPoint(place), "arrow", Double.NaN, d.x(), d.y()
            });
      }
      String legend = words.get("legend.difference", relief.unit.symbol());
      Symbol arrow = new Symbol.Arrow("map_east", "map_north", exaggeration, ARROW);
      rules =
          List.of(
              Rule.of(new Symbol.Fill("value", relief.ramp), legend),
              Rule.of(new Symbol.Line(0xA9B8C0, 0.6)).where("kind", "band"),
              Rule.of(arrow, words.get("legend.differenceArrows")));
    }
    List<Field> fields = new ArrayList<>(List.of(Field.text("kind")));
    fields.addAll(PointOverlays.reals("value", "map_east", "map_north"));
    FeatureTable table =
        new FeatureTable(
            "model_difference", Schema.Shape.MIXED, network.crs(), fields, rows.size(), rows::get);
    String note = found.isPresent() ? "" : words.get(same ? "note.single" : "note.noArea");
    return new Drawing(table, rules, note);
  }
}
