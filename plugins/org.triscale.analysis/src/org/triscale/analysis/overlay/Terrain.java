package org.triscale.analysis.overlay;

import org.locationtech.jts.geom.Coordinate;
import org.triscale.engine.Vector3;
import org.triscale.layers.crs.Ellipsoid;

/** The ground between the common points, which is taken to lie at their median height. */
final class Terrain {
  private final boolean local;
  private final Ellipsoid ellipsoid;
  private final double height;

  Terrain(Network network) {
    local = network.ground == SphereOrPlane.PLANE;
    ellipsoid = network.pairs.source().crs().ellipsoid();
    height = Network.quantile(network.included(), i -> height(network.position(i)), 0.5);
  }

  private double height(Vector3 position) {
    return local ? position.z() : ellipsoid.toGeodetic(position.x(), position.y(), position.z())[2];
  }

  /** The geocentric source position of a place on the map, or its position in a local frame. */
  Vector3 at(Coordinate place) {
    if (local) {
      return new Vector3(place.x, place.y, height);
    }
    double[] position = ellipsoid.toGeocentric(place.x, place.y, height);
    return new Vector3(position[0], position[1], position[2]);
  }
}
