package org.triscale.analysis;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.triscale.analysis.pairing.PairBy;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.analysis.pairing.Pairing;
import org.triscale.formats.Layers;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions.MissingHeights;
import org.triscale.layers.Side;
import org.triscale.layers.project.Project;
import org.triscale.layers.project.ProjectLayer;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Phrases;

/**
 * The scale test's state in a project, stored under {@link #TOOL}. The window and {@code triscale
 * test PROJECT} both run {@code Analysis.run(job.pairing().pair(source, target), job.setup(), …)}.
 *
 * @param source the id of the project's layer in the old datum
 * @param target the id of the one in the new datum; the same for a file that holds both sides
 */
public record Job(
    String source, String target, Pairing pairing, Setup setup, ReportDetails details) {
  /** The id under which a project keeps the job. */
  public static final String TOOL = "org.triscale.scaletest";

  /** The member that holds the details of the report, on which no result depends. */
  public static final String DETAILS = "report";

  /** Version 2 is written only for a job with settings that version 1 does not have. */
  private static final int VERSION = 2;

  private static final Phrases WORDS = Phrases.of(Job.class);

  /**
   * The job that a project holds. One saved before any test has none, and is refused unless its
   * only layer leaves no doubt.
   */
  public static Job of(Project project, Path file) {
    if (!project.tool(TOOL).isNull()) {
      return fromJson(project.tool(TOOL));
    } else if (project.layers().size() != 1) {
      throw new InputException(WORDS.get("job.none", file));
    }
    String only = project.layers().get(0).id();
    return new Job(only, only, Pairing.BY_NAME, Setup.DEFAULT);
  }

  /** A job whose report has no details yet. */
  public Job(String source, String target, Pairing pairing, Setup setup) {
    this(source, target, pairing, setup, ReportDetails.NONE);
  }

  public Job withDetails(ReportDetails value) {
    return new Job(source, target, pairing, setup, value);
  }

  public Job withPairing(Pairing value) {
    return new Job(source, target, value, setup, details);
  }

  public Job withSetup(Setup value) {
    return new Job(source, target, pairing, value, details);
  }

  /** Reads this job's layers from their files, and pairs them. */
  public PairedPoints read(Project project) {
    PointLayer old = read(project, source, Side.SOURCE);
    return pairing.pair(old, source.equals(target) ? old : read(project, target, Side.TARGET));
  }

  private static PointLayer read(Project project, String id, Side side) {
    ProjectLayer layer =
        project.layer(id).orElseThrow(() -> new InputException(WORDS.get("job.layer")));
    return project.inUse(layer, Layers.readPoints(layer.readableFile(), layer.options(), side));
  }

  private boolean fitsFirstVersion() {
    return setup.options().fitsFirstVersion()
        && pairing.by() == null
        && setup.uses().isEmpty()
        && pairing.missingHeights() != MissingHeights.IGNORE;
  }

  public Json toJson() {
    MissingHeights heights = pairing.missingHeights();
    return Json.object()
        .with("version", fitsFirstVersion() ? 1 : VERSION)
        .with("source", source)
        .with("target", target)
        .with("nameField", pairing.nameField())
        .with("missingHeights", heights == null ? null : heights.name().toLowerCase(Locale.ROOT))
        .with("pairBy", pairing.by() == null ? null : pairing.by().id())
        .with("pairs", new TreeMap<>(pairing.manualPairs()))
        .with("setup", setup.toJson())
        .with(DETAILS, details.toJson());
  }

  /**
   * Reads what {@link #toJson} wrote, and ignores other members: the window may keep how it shows
   * the result there. A later version is refused.
   */
  public static Job fromJson(Json json) {
    if (json.get("version").integer() > VERSION) {
      throw new InputException(WORDS.get("job.newer"));
    }
    Map<String, String> pairs = new HashMap<>();
    json.get("pairs").members().forEach((from, to) -> pairs.put(from, to.text()));
    Pairing pairing =
        new Pairing(
            pairs,
            json.find("nameField").map(Json::text).orElse(null),
            json.find("missingHeights").map(Json::text).map(MissingHeights::parse).orElse(null),
            json.find("pairBy").map(Json::text).map(PairBy::parse).orElse(null));
    return new Job(
        json.get("source").text(),
        json.get("target").text(),
        pairing,
        Setup.fromJson(json.get("setup")),
        ReportDetails.fromJson(json.get(DETAILS)));
  }
}
