package org.triscale.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.analysis.Job;
import org.triscale.analysis.Options;
import org.triscale.analysis.ReportDetails;
import org.triscale.analysis.Setup;
import org.triscale.analysis.pairing.PairBy;
import org.triscale.analysis.pairing.Pairing;
import org.triscale.engine.Role;
import org.triscale.formats.Layers;
import org.triscale.layers.FileCoordinates;
import org.triscale.layers.PointEdit;
import org.triscale.layers.PointLayer;
import org.triscale.layers.PointValues;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.project.PointSnapshot;
import org.triscale.layers.project.Project;
import org.triscale.layers.project.ProjectFile;
import org.triscale.layers.project.ProjectLayer;
import org.triscale.layers.support.Json;

class ProjectRunTest {
  private static final Setup SETUP =
      Setup.DEFAULT
          .withOptions(Options.DEFAULT.withAlpha(0.05).withSigma(new Options.Sigma(0.2, 0.5)))
          .withRole(List.of("C04", "C09"), Role.CHECK);

  @TempDir Path folder;

  private Path project(Json job) {
    Path points = Run.EXAMPLE.toAbsolutePath().normalize();
    ProjectLayer layer = new ProjectLayer("a", "A", points, ReadOptions.NONE, true, Json.NULL);
    Path file = folder.resolve("work.triscale");
    ProjectFile.write(
        new Project(List.of(layer), Json.object().with(Job.TOOL, job), Json.object(), Json.NULL),
        file);
    return file;
  }

  private static Json job(Setup setup) {
    return new Job("a", "a", Pairing.BY_NAME, setup).toJson();
  }

  @Test
  void projectGivesWhatItsFlagsWould() {
    assertThat(Run.test(project(job(SETUP)), "").text())
        .isEqualTo(Run.test(Run.EXAMPLE, "--alpha 0.05 --sigma 0.2,0.5 --check C04,C09").text());
  }

  @Test
  void flagsOverrideTheProject() {
    assertThat(Run.test(project(job(SETUP)), "--equal-weights --exclude C04").text())
        .isEqualTo(
            Run.test(Run.EXAMPLE, "--equal-weights --alpha 0.05 --check C09 --exclude C04").text());
  }

  @Test
  void theRemarkOnEqualWeightsAllowsForTheProjectsSigmas() {
    assertThat(Run.test(project(job(SETUP)), "--equal-weights").text().replaceAll("\\s+", " "))
        .contains("except to set aside any sigmas stored in a project");
  }

  @Test
  void roleOfAPointThatIsGoneIsWarnedOf() {
    Path file = project(job(SETUP.withRole(List.of("gone"), Role.EXCLUDED)));
    assertThat(Run.test(file, "--format json").warningCodes()).contains("unknown-points");
  }

  @Test
  void whatCannotBeHonouredIsRefused() {
    assertThat(Run.test(project(job(SETUP)), "--epoch 2005").refusal()).contains("--epoch");
    assertThat(Run.test(project(job(SETUP).with("version", 3)), "").refusal())
        .contains("later release");
    assertThat(Run.test(project(job(SETUP).with("target", "b")), "").refusal())
        .contains("no longer");
  }

  @Test
  void editsAreUsedAndReportedAndNeedALaterVersion() throws IOException {
    Path file = project(job(Setup.DEFAULT));
    assertThat(Json.read(file).get("version").integer()).isEqualTo(1);
    Project plain = ProjectFile.read(file);
    ProjectLayer layer = plain.layers().get(0);
    PointLayer points = Layers.readPoints(layer.file(), layer.options(), Side.SOURCE);
    PointValues old = new FileCoordinates(points).values(3);
    List<Double> moved = new ArrayList<>(old.coordinates());
    moved.set(0, Math.rint(moved.get(0)) + 2.25);
    PointValues corrected = new PointValues(old.name(), moved);
    ProjectLayer edited = layer.withEdits(List.of(new PointEdit(old, corrected)));
    ProjectFile.write(new Project(List.of(edited), plain.tools(), Json.object(), Json.NULL), file);
    assertThat(Json.read(file).get("version").integer()).isEqualTo(2);

    String text =
        Files.readString(Run.EXAMPLE)
            .replaceFirst(Pattern.quote(old.text(0)) + "0*", corrected.text(0));
    Json byHand =
        Run.test(Files.writeString(folder.resolve("corrected.csv"), text), "--format json").json();
    Path report = folder.resolve("report.html");
    Json result = Run.of("test", file, "--format", "json", "--report", report).json();
    assertThat(result.get("tests"))
        .isEqualTo(byHand.get("tests"))
        .isNotEqualTo(Run.test(Run.EXAMPLE, "--format json").json().get("tests"));
    assertThat(Files.readString(report))
        .contains("that were edited", old.text(0) + "</td><td class=\"n\">" + corrected.text(0))
        .containsPattern(">[0-9a-f]{64}<");
  }

  @Test
  void pointsThatChangedSinceTheProjectWasSavedAreNamed() throws IOException {
    Path points = Files.copy(Run.EXAMPLE, folder.resolve("points.csv"));
    Json snapshot =
        PointSnapshot.of(Layers.readPoints(points, ReadOptions.NONE, Side.SOURCE)).toJson();
    ProjectLayer layer = new ProjectLayer("a", "A", points, ReadOptions.NONE, true, Json.NULL);
    Path file = folder.resolve("work.triscale");
    ProjectFile.write(
        new Project(
            List.of(layer),
            Json.object(),
            Json.object(),
            Json.NULL,
            Json.object().with("a", snapshot)),
        file);
    assertThat(Run.test(file, "--format json").text()).doesNotContain("has changed");
    Files.writeString(points, Files.readString(points).replace("C04,", "D04,"));
    assertThat(Run.test(file, "--format json").text()).contains("New: D04. Removed: C04.");
  }

  @Test
  void onlyASettingThatTheFirstVersionLacksRaisesTheVersion() {
    Job plain =
        Job.fromJson(job(SETUP))
            .withDetails(ReportDetails.NONE.withReason(List.of("C01"), "moved"));
    Job byPosition = plain.withPairing(plain.pairing().withBy(PairBy.POSITION));
    Job judged =
        plain.withSetup(SETUP.withOptions(SETUP.options().withText(Options.TOLERANCE, "0.1,0.2")));

    assertThat(List.of(plain, byPosition, judged))
        .allMatch(each -> Job.fromJson(each.toJson()).equals(each))
        .extracting(each -> each.toJson().get("version").integer())
        .containsExactly(1, 2, 2);
  }
}
