package org.triscale.analysis.result;

import java.nio.file.Path;
import java.util.List;
import org.triscale.analysis.pairing.PairedSide;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.CrsVariants;
import org.triscale.layers.support.Json;

/**
 * One side of a solution, and how its file was read.
 *
 * @param crs the CRS as the file used it
 * @param file the file of common points
 * @param header that file's column names, by which another file of the same layout is known
 * @param reading the columns, angles, geoid, epoch and treatment of missing heights; no CRS
 * @param stated the columns and angles that the user stated, where the test might have guessed them
 */
public record SolutionSide(
    Crs crs, Path file, List<String> header, ReadOptions reading, ReadOptions stated) {
  static SolutionSide of(PairedSide side, boolean plane) {
    ReadOptions used = side.options();
    Path geoid = used.geoid();
    ReadOptions reading =
        ReadOptions.NONE
            .withColumns(used.columns())
            .withAngles(used.angles())
            .withGeoid(geoid == null || side.crs().isSpatial() ? null : geoid.toAbsolutePath())
            .withMissingHeights(used.missingHeights())
            .withEpoch(used.epoch());
    return new SolutionSide(
        plane ? CrsVariants.asSiteGrid(side.crs()) : side.crs(),
        side.layer().file().toAbsolutePath(),
        side.layer().header(),
        reading,
        stated(side));
  }

  private static ReadOptions stated(PairedSide side) {
    ReadOptions given = side.layer().options();
    if (side.layer().isTwoSided()) {
      return ReadOptions.NONE;
    }
    return ReadOptions.NONE.withColumns(given.columns()).withAngles(given.angles());
  }

  static SolutionSide fromJson(Json json, Path resultFile) {
    ReadOptions reading =
        ReadOptions.fromJson(json.get("reading").without("geoid"))
            .withGeoid(
                json.get("reading")
                    .find("geoid")
                    .map(path -> StoredPaths.find(path.text(), resultFile))
                    .orElse(null));
    List<String> header = json.get("header").items().stream().map(Json::text).toList();
    return new SolutionSide(
        Crs.fromDefinition(json.get("crs").text()),
        StoredPaths.find(json.get("file").text(), resultFile),
        header,
        reading,
        json.find("stated").map(ReadOptions::fromJson).orElse(ReadOptions.NONE));
  }

  /** The side for a result file in a folder. */
  Json toJson(Path folder) {
    Path geoid = reading.geoid();
    Json options = reading.toJson();
    return Json.object()
        .with("crs", crs.definition())
        .with("file", StoredPaths.store(file, folder))
        .with("header", header)
        .with(
            "reading",
            geoid == null ? options : options.with("geoid", StoredPaths.store(geoid, folder)))
        .with("stated", stated.toJson());
  }

  /** Returns the CRS with its geoid, which is opened now. */
  public CrsAndGeoid space() {
    return CrsAndGeoid.of(crs, reading.geoid());
  }

  List<Path> files() {
    Path geoid = reading.geoid();
    return geoid == null ? List.of(file) : List.of(file, geoid);
  }
}
