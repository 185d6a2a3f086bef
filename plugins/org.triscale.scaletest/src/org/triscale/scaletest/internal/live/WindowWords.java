package org.triscale.scaletest.internal.live;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triscale.analysis.Options;
import org.triscale.analysis.export.Export;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.api.MapLayer;

/** Words a message for the window, where the cure is a setting or a command and not a flag. */
public final class WindowWords {
  private static final Phrases WORDS = Phrases.of(WindowWords.class);

  /** A flag with the value that belongs to it, and not a part of a file's or a point's name. */
  private static final Pattern FLAG =
      Pattern.compile(
          "(?<![\\w/\\\\-])--(?:(source|target)-)?"
              + "(as (?:proj|pipeline)\\b|missing-heights (?:skip|zero)|sigma H,V|rotation (?:exact|small)"
              + "|axes geocentric|[a-z]+(?:-[a-z]+)*)");

  /** The flags of both sides for one setting, which is a single place in the window. */
  private static final Pattern BOTH_SIDES =
      Pattern.compile("--source-([a-z]+)(?: or | and |, | 或 | 和 |、)--target-\\1\\b");

  private WindowWords() {}

  /** The message in the user's language, with each flag that it knows replaced. */
  public static String of(Phrase message) {
    String text =
        BOTH_SIDES
            .matcher(message.toString())
            .replaceAll(
                flags ->
                    Matcher.quoteReplacement(WORDS.text("ofLayer", importSetting(flags.group(1)))));
    return FLAG.matcher(text)
        .replaceAll(
            flag ->
                Matcher.quoteReplacement(
                    flag.group(1) == null
                        ? setting(flag.group(2), flag.group())
                        : WORDS.text(
                            flag.group(1).equals("source") ? "ofSource" : "ofTarget",
                            importSetting(flag.group(2)))));
  }

  /** As {@link #of(Phrase)}, and calls the two files by their names alone. */
  static String of(Phrase message, Sides sides) {
    String text = of(message);
    for (MapLayer layer : List.of(sides.source(), sides.target())) {
      text = text.replace(layer.data().file().toString(), layer.name());
    }
    return text;
  }

  private static String importSetting(String flag) {
    return switch (flag) {
      case "crs" -> WORDS.text("flagCrs");
      case "columns" -> WORDS.text("flagColumns");
      case "angles" -> WORDS.text("flagAngles");
      case "geoid" -> WORDS.text("flagGeoid");
      case "sheet" -> WORDS.text("flagSheet");
      case "encoding" -> WORDS.text("flagEncoding");
      case "delimiter" -> WORDS.text("flagDelimiter");
      default -> flag;
    };
  }

  private static String setting(String flag, String unknown) {
    return switch (flag) {
      case "check" -> WORDS.text("flagCheck");
      case "exclude" -> WORDS.text("flagExclude");
      case "regions" -> WORDS.text("flagRegions");
      case "model" -> WORDS.text("flagModel");
      case "pair" -> WORDS.text("flagPair");
      case "name-field" -> WORDS.text("flagNameField");
      case "robust" -> WORDS.text("flagRobust");
      case "sigma", "sigma H,V" -> WORDS.text("flagSigma");
      case "equal-weights" -> WORDS.text("flagEqualWeights");
      case "rotation exact" -> WORDS.text("flagExact");
      case "rotation small" -> WORDS.text("flagSmall");
      case "axes geocentric" -> WORDS.text("flagAxes");
      case "epoch" -> WORDS.text("flagEpoch");
      case "missing-heights skip" -> WORDS.text("flagSkip");
      case "missing-heights zero" -> WORDS.text("flagZero");
      case "keep-layout" -> WORDS.text("flagKeepLayout");
      case "output-crs" -> WORDS.text("flagOutputCrs");
      case "inverse" -> WORDS.text("flagInverse");
      case "as proj" -> WORDS.text("flagFormat", Export.Format.PROJ.label());
      case "as pipeline" -> WORDS.text("flagFormat", Export.Format.PIPELINE.label());
      default ->
          Options.byFlag("--" + flag)
              .map(option -> WORDS.text("flagOption", option.label()))
              .orElse(unknown);
    };
  }
}
