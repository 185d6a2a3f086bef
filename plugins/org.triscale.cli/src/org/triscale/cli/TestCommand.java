package org.triscale.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.Job;
import org.triscale.analysis.ReportDetails;
import org.triscale.analysis.Setup;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.analysis.pairing.Pairing;
import org.triscale.analysis.result.ResultJson;
import org.triscale.layers.project.Project;
import org.triscale.layers.project.ProjectFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/** {@code triscale test}: the scale test of one file, two files or a project. */
final class TestCommand implements Command {
  private static final Phrases WORDS = Phrases.of(TestCommand.class);
  private static final Flag FORMAT = new Flag("--format", "text|json");

  /** Reading and pairing take about this share of a test. */
  private static final double READING_SHARE = 0.5;

  @Override
  public String name() {
    return "test";
  }

  @Override
  public List<Flag> flags() {
    List<Flag> flags = new ArrayList<>(SetupFlags.ALL);
    flags.addAll(PairingFlags.ALL);
    flags.addAll(readFlags());
    flags.add(FORMAT);
    flags.addAll(OutputFiles.FLAGS);
    flags.addAll(ReportFlags.ALL);
    return flags;
  }

  private static List<Flag> readFlags() {
    List<Flag> flags = new ArrayList<>(ReadFlags.SOURCE.all());
    flags.addAll(ReadFlags.TARGET.all());
    flags.addAll(ReadFlags.SHARED);
    return flags;
  }

  @Override
  public void run(Arguments arguments, Console console) throws IOException {
    boolean json = arguments.choice(FORMAT).equals("json");
    List<Path> files = arguments.files(1, 2);
    Analysis analysis;
    try (Work work = Work.start(console)) {
      double tested = OutputFiles.areSlow(arguments) ? 0.3 : 1;
      ReportDetails details = ReportDetails.NONE;
      if (files.size() == 1 && ProjectFile.isProject(files.get(0))) {
        Project project = readProject(files.get(0), arguments);
        Job job = Job.of(project, files.get(0));
        details = job.details();
        analysis = ofProject(project, job, arguments, work.part(0, tested));
      } else {
        analysis = ofFiles(files, arguments, work.part(0, tested));
      }
      List<Notice> warnings =
          OutputFiles.write(analysis, details, arguments, console.locale(), work.part(tested, 1));
      work.print(() -> ResultFlags.tell(warnings, console));
    }
    if (json) {
      ResultJson.write(analysis, console.locale(), console.out());
    } else {
      TextResult.print(analysis, console);
    }
  }

  private static Analysis ofFiles(List<Path> files, Arguments arguments, Progress progress) {
    Setup setup = SetupFlags.withOptions(Setup.DEFAULT, arguments);
    PairedPoints paired =
        PairingFlags.apply(
                Pairing.BY_NAME.withNameField(arguments.text(ReadFlags.NAME_FIELD)), arguments)
            .read(
                files.get(0),
                ReadFlags.SOURCE.read(arguments),
                files.size() == 2 ? files.get(1) : null,
                ReadFlags.TARGET.read(arguments),
                progress.part(0, READING_SHARE));
    return Analysis.run(
        paired, SetupFlags.withRoles(setup, arguments, paired), progress.part(READING_SHARE, 1));
  }

  private static Project readProject(Path file, Arguments arguments) {
    for (Flag flag : readFlags()) {
      if (arguments.has(flag)) {
        throw new InputException(WORDS.get("argument.project", flag.name()));
      }
    }
    return ProjectFile.read(file);
  }

  private static Analysis ofProject(
      Project project, Job job, Arguments arguments, Progress progress) {
    Setup setup = SetupFlags.withOptions(job.setup(), arguments);
    PairedPoints paired =
        job.withPairing(PairingFlags.apply(job.pairing(), arguments)).read(project);
    return Analysis.run(
        paired, SetupFlags.withRoles(setup, arguments, paired), progress.part(READING_SHARE, 1));
  }
}
