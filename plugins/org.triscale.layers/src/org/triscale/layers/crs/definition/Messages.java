package org.triscale.layers.crs.definition;

import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** The text for people of all the CRS packages. */
public final class Messages {
  private static final int EXCERPT_LENGTH = 60;

  private Messages() {}

  public static Phrase get(String key, Object... arguments) {
    return Phrases.of(Messages.class).get(key, arguments);
  }

  public static InputException refusal(String key, Object... arguments) {
    return new InputException(get(key, arguments));
  }

  /** Shortens the user's text to what a one-line message can quote. */
  public static String excerpt(String text) {
    String line = text.replaceAll("[\\s\\p{Cntrl}]+", " ");
    return line.length() <= EXCERPT_LENGTH ? line : line.substring(0, EXCERPT_LENGTH) + "…";
  }
}
