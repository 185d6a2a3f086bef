package org.triscale.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.triscale.analysis.apply.Apply;
import org.triscale.formats.Formats;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/** {@code triscale apply}: transforms a file with a result's model. */
final class ApplyCommand implements Command {
  private static final Phrases WORDS = Phrases.of(ApplyCommand.class);
  private static final Flag OUTPUT = new Flag("-o", "OUTPUT", "flag.output");
  private static final Flag INVERSE = new Flag("--inverse", "");

  private static final Flag KEEP_LAYOUT = new Flag("--keep-layout", "");

  @Override
  public String name() {
    return "apply";
  }

  @Override
  public List<Flag> flags() {
    List<Flag> flags = new ArrayList<>(List.of(OUTPUT, INVERSE, KEEP_LAYOUT, SetupFlags.MODEL));
    flags.addAll(ReadFlags.SOURCE.all());
    flags.addAll(ReadFlags.TARGET.all());
    flags.addAll(ReadFlags.SHARED);
    return flags;
  }

  @Override
  public void run(Arguments arguments, Console console) throws IOException {
    List<Path> files = arguments.files(2, 2);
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
    Apply.Outcome outcome =
        Apply.run(
            ResultFlags.solution(files.get(0), arguments),
            new Apply.Request(files.get(1), output, inverse, options, arguments.has(KEEP_LAYOUT)),
            Progress.NONE);
    ResultFlags.tell(outcome.notices(), console);
    console.print(TextLayout.printable(outcome.summary().in(console.locale())));
  }
}
