package org.triscale.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.triscale.analysis.apply.Apply;
import org.triscale.analysis.apply.Batch;
import org.triscale.analysis.result.Solution;
import org.triscale.formats.Formats;
import org.triscale.formats.spi.FileHead;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** {@code triscale apply}: transforms a file with a result's model. */
final class ApplyCommand implements Command {
  private static final Phrases WORDS = Phrases.of(ApplyCommand.class);
  private static final Flag OUTPUT = new Flag("-o", "OUTPUT", "flag.output");
  private static final Flag INVERSE = new Flag("--inverse", "");

  private static final Flag KEEP_LAYOUT = new Flag("--keep-layout", "");

  private static final Flag OUTPUT_FORMAT = new Flag("--output-format", "ENDING");

  @Override
  public String name() {
    return "apply";
  }

  @Override
  public List<Flag> flags() {
    List<Flag> flags =
        new ArrayList<>(
            List.of(
                OUTPUT,
                INVERSE,
                KEEP_LAYOUT,
                ResultFlags.DISTORTION,
                ResultFlags.OUTPUT_CRS,
                OUTPUT_FORMAT,
                SetupFlags.MODEL,
                ResultFlags.REGION));
    flags.addAll(ReadFlags.SOURCE.all());
    flags.addAll(ReadFlags.TARGET.all());
    flags.addAll(ReadFlags.SHARED);
    return flags;
  }

  @Override
  public void run(Arguments arguments, Console console) throws IOException {
    List<Path> files = arguments.files(2, Integer.MAX_VALUE);
    Path output = arguments.get(OUTPUT, Arguments::path);
    if (output == null) {
      throw new InputException(
          WORDS.get("apply.output", String.join(", ", Formats.outputEndings())));
    }
    boolean inverse = arguments.has(INVERSE);
    for (Flag flag : (inverse ? ReadFlags.SOURCE : ReadFlags.TARGET).all()) {
      if (arguments.has(flag)) {
        throw new InputException(WORDS.get("apply.side", flag.name()));
      }
    }
    ReadOptions options =
        (inverse ? ReadFlags.TARGET : ReadFlags.SOURCE)
            .read(arguments)
            .withNameField(arguments.text(ReadFlags.NAME_FIELD));
    Side side = inverse ? Side.SOURCE : Side.TARGET;
    Solution solution =
        ResultFlags.forOutput(ResultFlags.solution(files.get(0), arguments), side, arguments);
    boolean keepLayout = arguments.has(KEEP_LAYOUT);
    List<Path> inputs = files.subList(1, files.size());
    if (!isFolder(output, inputs, arguments)) {
      transform(
          solution,
          new Apply.Request(inputs.get(0), output, inverse, options, keepLayout),
          console);
      return;
    }
    String ending = arguments.get(OUTPUT_FORMAT, ApplyCommand::ending);
    List<Apply.Request> requests = new ArrayList<>();
    for (Path input : Batch.withoutShapefileParts(inputs)) {
      Path file = Batch.outputFor(input, output, ending, keepLayout);
      requests.add(new Apply.Request(input, file, inverse, options, keepLayout));
    }
    transformAll(solution, requests, console);
  }

  private static boolean isFolder(Path output, List<Path> inputs, Arguments arguments) {
    String typed = String.valueOf(arguments.text(OUTPUT));
    if (Files.isDirectory(output) || typed.endsWith("/") || typed.endsWith(File.separator)) {
      return true;
    }
    boolean several = inputs.size() > 1 || arguments.has(OUTPUT_FORMAT);
    if (several
        && (Files.exists(output) || new FileHead(output, "").hasEnding(Formats.outputEndings()))) {
      throw new InputException(WORDS.get("apply.folder", output));
    }
    return several;
  }

  private static String ending(String word) {
    String ending = (word.startsWith(".") ? word : "." + word).toLowerCase(Locale.ROOT);
    if (!Formats.outputEndings().contains(ending)) {
      throw new InputException(
          WORDS.get("apply.ending", word, String.join(", ", Formats.outputEndings())));
    }
    return ending;
  }

  private static void transform(Solution solution, Apply.Request request, Console console)
      throws IOException {
    Apply.Outcome outcome;
    try (Work work = Work.start(console)) {
      outcome = Apply.run(solution, request, work);
    }
    ResultFlags.tell(outcome.notices(), console);
    console.err().flush();
    console.print(TextLayout.printable(outcome.summary().in(console.locale())));
  }

  private static void transformAll(
      Solution solution, List<Apply.Request> requests, Console console) {
    List<Batch.Entry> entries;
    try (Work work = Work.start(console)) {
      entries =
          Batch.run(solution, requests, work, entry -> work.print(() -> print(entry, console)));
    }
    if (entries.stream().anyMatch(entry -> entry.outcome() == null)) {
      throw new InputException(Batch.summary(entries));
    }
  }

  /** Gives each file a line on standard output, and its remarks or refusal on standard error. */
  private static void print(Batch.Entry entry, Console console) {
    Path input = entry.request().input();
    Apply.Outcome outcome = entry.outcome();
    if (outcome == null) {
      console.tell(entry.line());
    } else {
      ResultFlags.tell(entry.notices(), console);
    }
    console.err().flush();
    try {
      Phrase line = outcome == null ? WORDS.get("apply.refused", input) : entry.line();
      console.print(TextLayout.printable(line.in(console.locale())));
      console.out().flush();
    } catch (IOException e) {
      throw new InputException(WORDS.get("output.failed", String.valueOf(e.getMessage())));
    }
  }
}
