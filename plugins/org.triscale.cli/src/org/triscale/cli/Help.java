package org.triscale.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.triscale.formats.Formats;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** {@code triscale --help [COMMAND]}, and each command's own {@code --help}. */
record Help(List<Command> commands) implements Command {
  private static final Phrases WORDS = Phrases.of(Help.class);
  private static final int FLAG_WIDTH = 32;

  @Override
  public String name() {
    return "help";
  }

  @Override
  public List<Flag> flags() {
    return List.of();
  }

  @Override
  public void run(Arguments arguments, Console console) throws IOException {
    TextLayout page = new TextLayout(console);
    for (Command command : commands) {
      if (arguments.words().contains(command.name())) {
        of(command, console);
        return;
      }
    }
    page.paragraph("", WORDS.get("help.about"));
    page.blank();
    page.paragraph("  ", WORDS.get("workbench.usage"));
    page.paragraph("      ", WORDS.get("workbench.about"));
    for (Command command : commands) {
      page.paragraph("  ", WORDS.get(command.name() + ".usage"));
      page.paragraph("      ", WORDS.get(command.name() + ".about"));
    }
    page.blank();
    page.paragraph("", WORDS.get("help.more"));
    for (Command command : commands) {
      page.blank();
      page.paragraph("", WORDS.get("help.options", command.name()));
      list(command.flags(), page);
    }
    page.blank();
    page.paragraph("", WORDS.get("help.common"));
    list(List.of(Flag.LANGUAGE, Flag.HELP), page);
    listEndings(page);
  }

  static void of(Command command, Console console) throws IOException {
    TextLayout page = new TextLayout(console);
    page.paragraph("", WORDS.get(command.name() + ".usage"));
    page.paragraph("", WORDS.get(command.name() + ".about"));
    page.blank();
    List<Flag> flags = new ArrayList<>(command.flags());
    flags.addAll(List.of(Flag.LANGUAGE, Flag.HELP));
    list(flags, page);
    listEndings(page);
  }

  private static void listEndings(TextLayout page) throws IOException {
    page.blank();
    page.paragraph("", WORDS.get("help.reads", String.join(" ", Formats.inputEndings())));
    page.paragraph("", WORDS.get("help.writes", String.join(" ", Formats.outputEndings())));
  }

  private static void list(List<Flag> flags, TextLayout page) throws IOException {
    for (Flag flag : flags) {
      String usage = "  " + flag.name() + " " + flag.value() + " ";
      // Listing the overlays loads their classes, which other runs are spared.
      Phrase help = flag.equals(OutputFiles.SHOW) ? MapFiles.help() : flag.help();
      if (usage.length() > FLAG_WIDTH) {
        page.paragraph("  ", Phrase.literal(usage.strip()));
        usage = "";
      }
      page.paragraph(usage + " ".repeat(FLAG_WIDTH - usage.length()), help);
    }
  }
}
