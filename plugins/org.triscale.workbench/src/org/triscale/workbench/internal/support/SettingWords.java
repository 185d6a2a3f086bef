package org.triscale.workbench.internal.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** Words a reader's message for the window, where the cure is a setting and not a flag. */
public final class SettingWords {
  private static final Phrases WORDS = Phrases.of(SettingWords.class);

  private static final Pattern FLAG =
      Pattern.compile(
          "(?<![\\w/\\\\-])--(?:source-|target-)?"
              + "(crs|columns|angles|geoid|epoch|encoding|delimiter|sheet|name-field|missing-heights)\\b");

  private SettingWords() {}

  public static String inWindow(Phrase message) {
    String text = message.toString();
    for (Cure cure : message.cures()) {
      text = text.replace(cure.toString(), settings(cure));
    }
    return FLAG.matcher(text)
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

  /** A cure as the import settings that it changes; nothing if it changes others. */
  private static String settings(Cure cure) {
    List<String> parts = new ArrayList<>();
    for (Cure.Setting each : cure.settings()) {
      Matcher flag = FLAG.matcher(each.flag());
      if (flag.matches()) {
        String name = WORDS.text("setting", setting(flag.group(1)));
        parts.add(each.value().isEmpty() ? name : WORDS.text("settingTo", name, each.value()));
      }
    }
    return parts.isEmpty() ? "" : WORDS.text("cure", String.join(", ", parts));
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
