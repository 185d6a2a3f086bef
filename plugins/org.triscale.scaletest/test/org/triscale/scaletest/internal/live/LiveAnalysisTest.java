package org.triscale.scaletest.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.Job;
import org.triscale.analysis.Region;
import org.triscale.analysis.Setup;
import org.triscale.analysis.overlay.Overlays;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.engine.Model;
import org.triscale.engine.Role;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Json;
import org.triscale.workbench.api.MapLayer;

class LiveAnalysisTest {
  private static final String VECTORS = MapOverlays.id(Overlays.Kind.RESIDUALS);

  private Bench bench;
  private MapLayer layer;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Bench(folder);
    layer = bench.addTwoSided("both.csv", Bench.network());
  }

  private Outcome.Tested result() {
    bench.settle();
    return bench.live.result().orElseThrow();
  }

  private void give(Role role, int... rows) {
    bench.select(layer, rows);
    bench.editor.setRole(bench.editor.evidentLayers().orElseThrow(), role);
  }

  @Test
  void onePressTestsAllPointsAndMakesOnlyTheStandardOverlays() {
    bench.press();

    assertThat(result().analysis().model()).isEqualTo(Model.YZ);
    assertThat(result().digest().counts()).containsExactly(12, 0, 0);
    assertThat(bench.listed).hasSize(Overlays.Kind.values().length);
    assertThat(bench.shown).containsKey(VECTORS).hasSize(Overlays.STANDARD.size());
  }

  @Test
  void aSelectionNarrowsTheTestAndNoSelectionWidensItAgain() {
    give(Role.EXCLUDED, 0);
    result();
    give(Role.CHECK, 11);
    bench.select(layer, 0, 1, 2, 3, 4, 5, 6);
    bench.press();
    assertThat(result().digest().counts()).containsExactly(6, 1, 5);

    bench.select(layer);
    bench.press();
    assertThat(result().digest().counts()).containsExactly(10, 1, 1);
  }

  @Test
  void pointsStillSelectedFromBecomingCheckPointsDoNotNarrowTheTest() {
    give(Role.CHECK, 1, 2);
    result();
    bench.press();

    assertThat(result().digest().counts()).containsExactly(10, 2, 0);
  }

  @Test
  void aRefusalTakesTheResultAndItsOverlaysAway() {
    bench.press();
    bench.select(layer, 0, 1, 2);

    assertThat(bench.press())
        .isInstanceOfSatisfying(
            Outcome.Refused.class, refused -> assertThat(refused.reason()).contains("3", "12"));
    assertThat(bench.live.result()).isEmpty();
    assertThat(bench.listed).isEmpty();

    bench.editor.useAllPoints();
    assertThat(result().digest().counts()).containsExactly(12, 0, 0);
  }

  @Test
  void quickChangesKeepThePairingAndRunOnlyTheLastSettings() {
    PairedPoints paired = bench.press().paired();
    give(Role.CHECK, 1);
    give(Role.EXCLUDED, 2);

    assertThat(bench.waiting).hasSize(1);
    assertThat(bench.live.result()).as("what may be delivered meanwhile").isEmpty();
    assertThat(result().digest().counts()).containsExactly(10, 1, 1);
    assertThat(result().paired()).isSameAs(paired);
  }

  @Test
  void thePapersResultComesFirstAndDeliveryWaitsForItsConfirmation() {
    bench.press();
    give(Role.CHECK, 1);
    bench.waiting.remove(0).run();
    List<Boolean> delivered = new ArrayList<>();
    bench.live.whenSettled(() -> delivered.add(shown().confirmation().isPresent()));

    assertThat(shown().isPending()).isTrue();
    assertThat(shown().confirmation()).isEmpty();
    assertThat(delivered).isEmpty();
    bench.settle();
    assertThat(delivered).containsExactly(true);
  }

  @Test
  void aChangeDropsTheConfirmationOfEarlierSettings() {
    bench.press();
    give(Role.CHECK, 1);
    bench.waiting.remove(0).run();
    give(Role.CHECK, 2);

    assertThat(bench.waiting).hasSize(1);
    assertThat(result().analysis().confirmation().orElseThrow().pointCount()).isEqualTo(10);
  }

  private Analysis shown() {
    return bench.live.result().orElseThrow().analysis();
  }

  @Test
  void anOverlayThatIsSwitchedOffIsNotMade() {
    bench.press();
    bench.setOn(VECTORS, false);
    bench.editor.setModel(Model.SINGLE);

    assertThat(result().analysis().model()).isEqualTo(Model.SINGLE);
    assertThat(bench.shown).doesNotContainKey(VECTORS);
    assertThat(bench.live.overlays().visible()).doesNotContain(Overlays.Kind.RESIDUALS);
  }

  @Test
  void selectingAndOpeningOtherLayersRunNothing() {
    bench.press();
    bench.select(layer, 3);
    bench.addSide("other.csv", Bench.network(), 0);

    assertThat(bench.waiting).isEmpty();
  }

  @Test
  void aLayerThatIsRemovedLeavesNoResult() {
    bench.press();
    bench.drop(layer);

    assertThat(bench.settle()).isInstanceOf(Outcome.Refused.class);
    assertThat(bench.listed).isEmpty();
  }

  @Test
  void aStateFromALaterReleaseIsRefusedAndNotChanged() {
    bench.press();
    Json later = bench.state(Job.TOOL).with("version", 99);
    bench.edit(Job.TOOL, later, "");
    bench.editor.setModel(Model.ZERO);

    assertThat(bench.settle()).isInstanceOf(Outcome.Refused.class);
    assertThat(bench.state(Job.TOOL)).isEqualTo(later);
  }

  @Test
  void aLayerMovesToWhereTheOtherSideShowsItToBe() {
    bench.drop(layer);
    // With no header, the smaller of two angles may be either the latitude or the longitude.
    List<String> swapped = new ArrayList<>();
    List<String> geocentric = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      double[] place = {30.5 + i * 0.71, 50.5 + i * i % 5 * 0.83, 100.5 + 300 * (i % 3)};
      double[] at = Crs.WGS84.toGeocentric(place[0], place[1], place[2]);
      swapped.add("P" + i + "," + place[0] + "," + place[1] + "," + place[2]);
      geocentric.add("P" + i + "," + at[0] + "," + at[1] + "," + at[2]);
    }
    bench.add("a.csv", "", swapped.stream());
    bench.readAgain(Map.of("a.csv", ReadOptions.NONE.withCrs(Crs.WGS84)), "");
    bench.add("b.csv", "id,x,y,z", geocentric.stream());
    assertThat(((PointLayer) bench.layers().get(0).data()).coordinates().longitude()[0])
        .isEqualTo(50.5);
    bench.press();

    assertThat(result().sides().sourcePoints().coordinates().longitude()[0]).isEqualTo(30.5);
  }

  @Test
  void regionsGetDistinctNamesAndAreNotAddedTwice() {
    GeometryFactory shapes = new GeometryFactory();
    Region west = new Region("A", shapes.toGeometry(new Envelope(80, 105, 10, 60)));
    Region east = new Region("A", shapes.toGeometry(new Envelope(105, 130, 10, 60)));

    Setup setup =
        JobEdits.withRegions(Setup.DEFAULT.withRegions(List.of(west)), List.of(west, east));

    assertThat(setup.regions()).extracting(Region::name).containsExactly("A", "A 2");
  }
}
