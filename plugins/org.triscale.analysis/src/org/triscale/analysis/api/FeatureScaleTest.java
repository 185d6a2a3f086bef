package org.triscale.analysis.api;

import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.Options;
import org.triscale.analysis.Setup;
import org.triscale.analysis.option.Option;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.analysis.pairing.PairedSide;
import org.triscale.analysis.pairing.Pairing;
import org.triscale.engine.Role;
import org.triscale.formats.FeatureLayers;
import org.triscale.layers.LayerFactory;
import org.triscale.layers.LayerFeatures;
import org.triscale.layers.Side;
import org.triscale.layers.crs.FeatureCrs;
import org.triscale.layers.crs.GeoToolsCrs;
import org.triscale.layers.support.Progress;

/**
 * Runs the scale test on two collections of GeoTools point features, as {@code triscale test} runs
 * it on two files.
 *
 * <pre>{@code
 * FeatureResult result = FeatureScaleTest.atLevel(0.05).run(oldPoints, newPoints);
 * Geometry moved = JTS.transform(parcel, result.transform2D());
 * }</pre>
 *
 * <p>Each feature type needs a CRS, and its geometries follow that CRS's axis order. Points are
 * paired by name. The attributes that hold names, heights and sigmas are recognised as in a file.
 * Immutable and thread safe.
 */
public final class FeatureScaleTest {
  private final Setup setup;
  private final @Nullable String nameAttribute;

  private FeatureScaleTest(Setup setup, @Nullable String nameAttribute) {
    this.setup = setup;
    this.nameAttribute = nameAttribute;
  }

  /** Returns the test at a significance level, with every point a control point. */
  public static FeatureScaleTest atLevel(double alpha) {
    return new FeatureScaleTest(Setup.DEFAULT.withOptions(Options.DEFAULT.withAlpha(alpha)), null);
  }

  /** Returns this test with the points named by an attribute, in each collection that has it. */
  public FeatureScaleTest withNameAttribute(String attribute) {
    return new FeatureScaleTest(setup, attribute);
  }

  /** Returns this test with the named points made check points, or excluded. */
  public FeatureScaleTest withRole(Collection<String> names, Role role) {
    return new FeatureScaleTest(setup.withRole(names, role), nameAttribute);
  }

  /**
   * Returns this test with one of the command line's test options set.
   *
   * @param flag such as {@code --sigma}, {@code --model} or {@code --robust}
   * @param value such as {@code 0.01,0.02}; empty for a flag that takes none
   * @throws IllegalArgumentException if the flag is not an option of the test
   * @throws InputException if the option cannot have that value
   */
  public FeatureScaleTest withOption(String flag, String value) {
    Option<?> option =
        Options.byFlag(flag)
            .orElseThrow(() -> new IllegalArgumentException(flag + " is not a test option."));
    return new FeatureScaleTest(
        setup.withOptions(setup.options().withText(option, value)), nameAttribute);
  }

  /** Tests all the features of two sources. */
  public FeatureResult run(SimpleFeatureSource source, SimpleFeatureSource target)
      throws IOException {
    return run(source.getFeatures(), target.getFeatures());
  }

  /**
   * Tests the transformation from the source points to the target points.
   *
   * @throws InputException if the points cannot be paired or have no answer; it names the cause
   */
  public FeatureResult run(SimpleFeatureCollection source, SimpleFeatureCollection target) {
    PairedPoints paired =
        new Pairing(Map.of(), nameAttribute, null)
            .pair(
                FeatureLayers.points(source, Side.SOURCE),
                FeatureLayers.points(target, Side.TARGET));
    return new FeatureResult(
        Analysis.run(paired, setup, Progress.NONE),
        crs(source, paired.source()),
        crs(target, paired.target()),
        new AxisOrder(
            isNorthFirst(source, paired.source()), isNorthFirst(target, paired.target())));
  }

  /** As the CRS says, unless pairing found that the geometries have the opposite order. */
  private static boolean isNorthFirst(SimpleFeatureCollection features, PairedSide side) {
    return !(features instanceof LayerFeatures)
        && FeatureCrs.isNorthFirst(features.getSchema().getCoordinateReferenceSystem())
            != LayerFactory.reading(side.coordinates()).swapped();
  }

  /** A layer's features show it in longitude and latitude, but it is tested in its own CRS. */
  private static CoordinateReferenceSystem crs(SimpleFeatureCollection features, PairedSide side) {
    return features instanceof LayerFeatures
        ? GeoToolsCrs.of(side.crs())
        : features.getSchema().getCoordinateReferenceSystem();
  }
}
