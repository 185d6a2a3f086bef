package org.triscale.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Version;

/** {@code triscale COMMAND …}: chooses the command, and turns its end into an exit status. */
public final class Main {
  static final int RESULT = 0;
  static final int OUR_FAULT = 1;
  static final int BAD_INPUT = 2;

  /** What a shell reports for a program that Ctrl+C has ended. */
  static final int INTERRUPTED = 130;

  private static final Phrases WORDS = Phrases.of(Main.class);
  private static final List<Command> COMMANDS =
      List.of(new TestCommand(), new ApplyCommand(), new ExportCommand());

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(List.of(args), StandardStreams.output(), StandardStreams.messages()));
  }

  /** Runs one command line, and flushes both writers. */
  static int run(List<String> line, Writer out, Writer messages) {
    List<String> args = withCommandFirst(line);
    PrintWriter err = new PrintWriter(messages);
    Console console = new Console(out, err, Locale.ENGLISH);
    try {
      Command command = command(args);
      Arguments arguments = Arguments.parse(command, args.subList(1, args.size()));
      console = new Console(out, err, arguments.language());
      String jars = System.getenv(AddedFormats.VARIABLE);
      if (jars != null && !jars.isEmpty()) {
        AddedFormats.from(jars);
      }
      if (arguments.has(Flag.HELP)) {
        Help.of(command, console);
      } else {
        command.run(arguments, console);
      }
      out.flush();
      return RESULT;
    } catch (InputException e) {
      console.tell(e.phrase());
      return BAD_INPUT;
    } catch (CancellationException e) {
      return INTERRUPTED;
    } catch (IOException e) {
      console.tell(WORDS.get("output.failed", String.valueOf(e.getMessage())));
      return BAD_INPUT;
    } catch (OutOfMemoryError e) {
      console.tell(WORDS.get("memory", Runtime.getRuntime().maxMemory() >> 20));
      return BAD_INPUT;
    } catch (RuntimeException e) {
      console.tell(WORDS.get("fault", Version.NUMBER));
      e.printStackTrace(err);
      return OUR_FAULT;
    } finally {
      err.flush();
    }
  }

  /** The language may be given before the command, as it is before the workbench's files. */
  private static List<String> withCommandFirst(List<String> line) {
    if (line.size() < 3 || !line.get(0).equals("--language")) {
      return line;
    }
    List<String> reordered = new ArrayList<>(line);
    reordered.add(0, reordered.remove(2));
    return reordered;
  }

  private static Command command(List<String> args) {
    String word = args.isEmpty() ? "" : args.get(0);
    for (Command command : COMMANDS) {
      if (command.name().equals(word)) {
        return command;
      }
    }
    return switch (word) {
      case "help", "--help", "-h" -> new Help(COMMANDS);
      case "--version" -> new VersionCommand();
      default -> throw new InputException(WORDS.get("command.unknown", word));
    };
  }
}
