package org.example.flags;

import java.util.List;
import java.util.Random;
import org.eclipse.e4.core.di.annotations.Execute;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.triscale.workbench.api.Workspace;

/** Adds two made-up surveys of a site, the second 30 ppm larger, as features held in memory. */
public class AddSurveys {
  @Execute
  void execute(Workspace workspace) {
    SimpleFeatureSource before = DataUtilities.source(survey("old", 1));
    SimpleFeatureSource after = DataUtilities.source(survey("new", 1 + 30e-6));
    workspace.addFeatures(List.of(before, after));
  }

  private static SimpleFeatureCollection survey(String name, double scale) {
    SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
    type.setName(name);
    type.setCRS(DefaultEngineeringCRS.CARTESIAN_3D);
    type.add("geometry", Point.class);
    type.add("name", String.class);
    ListFeatureCollection features = new ListFeatureCollection(type.buildFeatureType());
    Random places = new Random(1);
    Random noise = new Random(name.hashCode());
    for (int i = 1; i <= 20; i++) {
      double[] at =
          places.doubles(3, 0, 1000).map(v -> scale * v + noise.nextGaussian(0, 0.001)).toArray();
      Point point = new GeometryFactory().createPoint(new Coordinate(at[0], at[1], at[2]));
      features.add(SimpleFeatureBuilder.build(features.getSchema(), List.of(point, "M" + i), null));
    }
    return features;
  }
}
