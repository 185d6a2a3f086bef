package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.EditedLayer;
import org.triscale.layers.FileCoordinates;
import org.triscale.layers.PointEdit;
import org.triscale.layers.PointLayer;
import org.triscale.layers.PointValues;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.project.PointChanges;
import org.triscale.layers.project.PointSnapshot;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;

/** Edits and snapshots, on layers that are read from real files. All points are made up. */
class EditedLayerTest {
  private static final String GRID =
      """
      name,x,y,h,code
      A,3455408.3,450001.3,696.0,a
      B,3446476.0,473168.6,54.2,b
      C,3466476.0,483168.6,74.2,c
      """;
  private static final ReadOptions BEIJING = ReadOptions.NONE.withCrs(Crs.parse("EPSG:2435"));

  @TempDir Path folder;

  private PointLayer read(String text, ReadOptions options) throws IOException {
    return Layers.readPoints(
        Files.writeString(folder.resolve("grid.csv"), text), options, Side.SOURCE);
  }

  private static PointValues point(String name, Double... coordinates) {
    return new PointValues(name, List.of(coordinates));
  }

  /** Moves B a metre north, and adds D. */
  private List<PointEdit> edits() throws IOException {
    return EditedLayer.of(read(GRID, BEIJING))
        .changing(
            Map.of(1, point("B", 3446477.0, 473168.6, 54.2)),
            List.of(point("D", 3450000.0, 460000.0, 10.0)));
  }

  private static List<String> codes(PointLayer layer) {
    return layer.notices().stream().map(Notice::code).toList();
  }

  @Test
  void editsMeanTheSameHoweverTheColumnsAreNamed() throws IOException {
    List<PointEdit> edits = edits();
    for (String roles : List.of("id,x,y,height", "id,north,east,height")) {
      PointLayer layer =
          EditedLayer.apply(read(GRID, BEIJING.withColumns(ColumnRole.parseList(roles))), edits);
      assertThat(layer.names()).containsExactly("A", "B", "C", "D");
      assertThat(layer.coordinates().north())
          .containsExactly(3455408.3, 3446477.0, 3466476.0, 3450000.0);
      assertThat(layer.coordinates().east())
          .containsExactly(450001.3, 473168.6, 483168.6, 460000.0);
      assertThat(layer.attributes().column("code").values().toArray())
          .containsExactly("a", "b", "c", null);
      assertThat(new FileCoordinates(layer).heading(0).in(Locale.ENGLISH)).isEqualTo("Northing");
    }
  }

  @Test
  void anEditFollowsItsPointAndKeepsWhatElseTheFileChanged() throws IOException {
    List<PointEdit> edits = edits();
    PointLayer layer =
        EditedLayer.apply(
            read(GRID.replaceFirst("A,.*\n", "").replace("54.2", "55.5"), BEIJING), edits);
    assertThat(new FileCoordinates(layer).values(0))
        .isEqualTo(point("B", 3446477.0, 473168.6, 55.5));
    assertThat(codes(layer)).doesNotContain("edits-outdated");
  }

  @Test
  void anEditThatTheFileContradictsIsLeftOutWithAWarning() throws IOException {
    List<PointEdit> edits = edits();
    PointLayer layer =
        EditedLayer.apply(
            read(GRID.replace("3446476.0", "3446479.0") + "D,3450001.0,460000.0,10.0,d\n", BEIJING),
            edits);
    assertThat(layer.coordinates().north())
        .containsExactly(3455408.3, 3446479.0, 3466476.0, 3450001.0);
    assertThat(EditedLayer.of(layer).outdated()).isEqualTo(edits);
    assertThat(codes(layer)).contains("edits-outdated");
  }

  @Test
  void anEditThatTheFileHasTakenOverIsNoLongerListed() throws IOException {
    List<PointEdit> edits = edits();
    PointLayer layer =
        EditedLayer.apply(
            read(GRID.replace("3446476.0", "3446477.0") + "D,3450000.0,460000.0,10.0,d\n", BEIJING),
            edits);
    assertThat(layer.size()).isEqualTo(4);
    assertThat(EditedLayer.of(layer).applied()).isEmpty();
    assertThat(EditedLayer.of(layer).outdated()).isEmpty();
  }

  @Test
  void oneOfTwoPointsWithTheSameNameCanBeRenamed() throws IOException {
    PointLayer twice = read(GRID.replace("C,", "A,"), BEIJING);
    List<PointEdit> edits =
        EditedLayer.of(twice).changing(Map.of(2, point("C", 3466476.0, 483168.6, 74.2)), List.of());
    assertThat(EditedLayer.apply(twice, edits).names()).containsExactly("A", "B", "C");
  }

  @Test
  void correctingSixtySecondsLiftsTheRefusal() throws IOException {
    String more =
        IntStream.range(10, 50)
            .mapToObj(i -> "P" + i + ",31." + i + (60 - i) + ",113." + (59 - i) + i + ",7\n")
            .collect(Collectors.joining());
    PointLayer broken =
        read(
            "name,lat,lon,h\nA,31.1305,113.2832,5\nB,31.0860,113.4308,6\n" + more,
            ReadOptions.NONE.withCrs(Crs.WGS84));
    assertThatThrownBy(() -> packed(broken).refuseBrokenRow(Side.SOURCE))
        .hasMessageContaining("31.086");
    List<PointEdit> edits =
        EditedLayer.of(broken).changing(Map.of(1, point("B", 31.09, 113.4308, 6.0)), List.of());
    CoordinateSet mended = packed(EditedLayer.apply(broken, edits));
    mended.refuseBrokenRow(Side.SOURCE);
    assertThat(mended.latitude()[1]).isBetween(31.1499999, 31.1500001);
  }

  private static CoordinateSet packed(PointLayer layer) {
    return layer.coordinates().readings().stream()
        .filter(set -> set.options().angles() == ReadOptions.Angles.PACKED)
        .findFirst()
        .orElseThrow();
  }

  private static String changes(PointLayer before, PointLayer now) {
    Json stored = Json.parse(PointSnapshot.of(before).toJson().toString());
    PointChanges changes = PointChanges.between(PointSnapshot.fromJson(stored).orElseThrow(), now);
    return Phrase.join(
            "\n", Stream.concat(changes.summary().stream(), changes.details().stream()).toList())
        .in(Locale.ENGLISH);
  }

  @Test
  void aStoredSnapshotNamesWhatChanged() throws IOException {
    PointLayer before = read(GRID, BEIJING);
    assertThat(changes(before, EditedLayer.apply(before, edits()))).isEmpty();
    assertThat(
            changes(
                before,
                read(
                    GRID.replace("A,", "E,").replace("54.2", "54.7").replace(",c\n", ",x\n"),
                    BEIJING)))
        .contains(
            "Changed: B, C.",
            "New: E.",
            "Removed: A.",
            "B: Height was 54.2, and is now 54.7",
            "C: an attribute");
  }

  @Test
  void aLargeLayerIsStoredAsAChecksum() throws IOException {
    String large =
        GRID
            + IntStream.range(0, 10_000)
                .mapToObj(i -> "P" + i + ",3450000.5,460000.5," + i + ",p\n")
                .collect(Collectors.joining());
    PointLayer before = read(large, BEIJING);
    assertThat(PointSnapshot.of(before).toJson().toString()).hasSizeLessThan(300);
    assertThat(changes(before, read(large, BEIJING))).isEmpty();
    assertThat(changes(before, read(large.replace("54.2", "54.3"), BEIJING)))
        .contains("cannot name the changed points");
  }
}
