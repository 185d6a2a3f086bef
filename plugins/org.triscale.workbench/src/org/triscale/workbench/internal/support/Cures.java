package org.triscale.workbench.internal.support;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** Words a reader's message for the window, where the cure is a setting and not a flag. */
public final class Cures {
  private static final Phrases WORDS = Phrases.of(Cures.class);

  private static final Pattern FLAG =
      Pattern.compile(
          "(?<![\\w/\\\\-])--(?:source-|target-)?"
              + "(crs|columns|angles|geoid|epoch|encoding|delimiter|sheet|name-field|missing-heights)\\b");

  private Cures() {}

  public static String inWindow(Phrase message) {
    return FLAG.matcher(message.toString())
        .replaceAll(
            flag -> Matcher.quoteReplacement(WORDS.text("setting", setting(flag.group(1)))));
  }

  /**
   * As {@link #inWindow}, for a place that already names the file with which the message starts.
   */
  public static String about(Path file, Phrase message) {
    String names =
        Pattern.quote(file.toString()) + "|" + Pattern.quote(String.valueOf(file.getFileName()));
    return Pattern.compile("^(?:" + names + ")(?:: |, |：|，| (?=第))([a-z]?)")
        .matcher(inWindow(message))
        .replaceFirst(start -> start.group(1).toUpperCase(Locale.ROOT));
  }

  private static String setting(String flag) {
    return switch (flag) {
      case "crs" -> WORDS.text("crs");
      case "columns" -> WORDS.text("columns");
      case "angles" -> WORDS.text("angles");
      case "geoid" -> WORDS.text("geoid");
      case "epoch" -> WORDS.text("epoch");
      case "encoding" -> WORDS.text("encoding");
      case "delimiter" -> WORDS.text("delimiter");
      case "sheet" -> WORDS.text("sheet");
      case "name-field" -> WORDS.text("nameField");
      default -> WORDS.text("missingHeights");
    };
  }
}
