package org.triscale.map.render;

import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.locationtech.jts.geom.Geometry;
import org.triscale.map.Overlay;
import org.triscale.map.view.DisplayProjection;

/**
 * An overlay read once and laid on the plane, with one {@link PlacedSymbols} for each rule that
 * draws something. An overlay in a local frame has none on a geographic map, and the other way
 * round.
 */
record PlacedOverlay(Paths paths, Areas areas, List<PlacedSymbols> marks) {
  static PlacedOverlay of(Overlay overlay, DisplayProjection projection) {
    return ProjectionCache.get(overlay, projection, PlacedOverlay.class, p -> read(overlay, p));
  }

  private static PlacedOverlay read(Overlay overlay, DisplayProjection projection) {
    Paths paths = new Paths(projection);
    Areas areas = new Areas(paths);
    CoordinateReferenceSystem crs = overlay.features().getSchema().getCoordinateReferenceSystem();
    if (crs != null && crs instanceof EngineeringCRS == projection.isGeographic()) {
      return new PlacedOverlay(paths, areas, List.of());
    }
    List<PlacedSymbols> all =
        overlay.rules().stream().map(rule -> new PlacedSymbols(rule, projection)).toList();
    boolean outlines = !all.stream().allMatch(PlacedSymbols::standsAtVertex);
    try (SimpleFeatureIterator features = overlay.features().features()) {
      while (features.hasNext()) {
        SimpleFeature feature = features.next();
        if (feature.getDefaultGeometry() instanceof Geometry geometry && !geometry.isEmpty()) {
          List<Paths.Part> outline = outlines ? paths.add(geometry) : List.of();
          for (PlacedSymbols marks : all) {
            if (!marks.rule.filter().test(feature)) {
              continue;
            }
            if (Areas.takes(marks.rule.symbol())) {
              marks.used |= areas.coat(marks.rule.symbol(), feature);
            } else {
              marks.add(feature, geometry, paths, outline);
            }
          }
          areas.add(outline);
        }
      }
    }
    return new PlacedOverlay(paths, areas, all.stream().filter(marks -> marks.used).toList());
  }
}
