package org.triscale.analysis.misfit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.triscale.engine.Vector3;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.PointLayer;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;

/** Some paired rows of one side, as they were read. */
public final class SideSample {
  final Side side;
  final PointLayer layer;
  final CoordinateSet set;
  final int[] rows;

  /** What the geoid adds to each point; a trial is too small a change to alter that. */
  private final List<Vector3> undulations = new ArrayList<>();

  /** Whether heights are left out of the comparison. */
  private boolean flat;

  /** The sample of these rows, with no regard to a geoid. */
  public SideSample(Side side, PointLayer layer, CoordinateSet set, int[] rows) {
    this.side = side;
    this.layer = layer;
    this.set = set;
    this.rows = rows.clone();
  }

  /** Takes the side's geoid into account, from the places that the test gave the rows. */
  public SideSample placedAt(List<Vector3> exact) {
    SideSample placed = new SideSample(side, layer, set, rows);
    List<Vector3> rough = placed.places();
    for (int i = 0; i < rows.length; i++) {
      placed.undulations.add(exact.get(i).minus(rough.get(i)));
    }
    return placed;
  }

  /** This sample with every point at the height 0, for a fit in which heights do not count. */
  public SideSample flattened() {
    SideSample flattened = new SideSample(side, layer, set, rows);
    flattened.flat = true;
    return flattened;
  }

  boolean isLocal() {
    return set.crs().kind() == Crs.Kind.CARTESIAN;
  }

  /** The CRS as the user gave it, before a zone prefix or a unit of heights was added to it. */
  Crs givenCrs() {
    var options = layer.options();
    boolean second = side == Side.TARGET && options.second() != null;
    Crs given = second ? Objects.requireNonNull(options.second()).crs() : options.crs();
    return given != null && given.kind() == set.crs().kind() ? given : set.crs();
  }

  List<Vector3> places() {
    return places(set.crs(), 1, 1);
  }

  /** The places in metres if the numbers, times the factors, were coordinates in a CRS. */
  List<Vector3> places(Crs crs, double horizontal, double vertical) {
    return places(crs, horizontal, vertical, 0);
  }

  /** The same, with the two horizontal columns exchanged. */
  List<Vector3> exchanged(Crs crs, double horizontal, double vertical) {
    return places(crs, horizontal, vertical, 1);
  }

  private List<Vector3> places(Crs crs, double horizontal, double vertical, int eastAxis) {
    double[][] xyz = new double[3][rows.length];
    for (int i = 0; i < rows.length; i++) {
      double height = set.height()[rows[i]];
      xyz[eastAxis][i] = horizontal * set.east()[rows[i]];
      xyz[1 - eastAxis][i] = horizontal * set.north()[rows[i]];
      xyz[2][i] = Double.isNaN(height) ? 0 : vertical * height;
    }
    if (flat) {
      crs.toGeodetic(xyz[0], xyz[1], xyz[2]);
      Arrays.fill(xyz[2], 0);
      crs.fromGeodetic(xyz[0], xyz[1], xyz[2]);
    }
    crs.toGeocentric(xyz[0], xyz[1], xyz[2]);
    List<Vector3> places = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      Vector3 place = new Vector3(xyz[0][i], xyz[1][i], xyz[2][i]);
      places.add(undulations.isEmpty() ? place : place.plus(undulations.get(i)));
    }
    return places;
  }
}
