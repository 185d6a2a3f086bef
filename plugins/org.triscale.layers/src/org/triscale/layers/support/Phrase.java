package org.triscale.layers.support;

import java.util.List;
import java.util.Locale;

/**
 * Text for a person, in no language yet. One result can so be shown in an English window and filed
 * in a Chinese report. Phrases are immutable.
 */
public sealed interface Phrase
    permits Phrase.Literal, Phrase.Joined, Phrase.Translated, Phrases.Message, Cure {
  /** The text in Chinese for a Chinese locale, and in English for any other. */
  String in(Locale locale);

  /** The cures that the text advises, in the order of its arguments. */
  default List<Cure> cures() {
    return List.of();
  }

  /**
   * The same text without the flags of its {@link #cures}, for readers of the window or a report.
   */
  default Phrase withoutCures() {
    return this;
  }

  /** Text that is the same in every language: a number, a name, a user's words. */
  static Phrase literal(String text) {
    return new Literal(text);
  }

  /** The phrases one after another, with {@code separator} between them. */
  static Phrase join(String separator, List<Phrase> parts) {
    return new Joined(separator, List.copyOf(parts));
  }

  /** See {@link Phrase#literal}. */
  record Literal(String text) implements Phrase {
    @Override
    public String in(Locale locale) {
      return text;
    }

    @Override
    public String toString() {
      return text;
    }
  }

  /** Text that was worded earlier in both languages, such as a warning in a stored result. */
  record Translated(String english, String chinese) implements Phrase {
    @Override
    public String in(Locale locale) {
      return locale.getLanguage().equals("zh") ? chinese : english;
    }

    @Override
    public String toString() {
      return in(Locale.getDefault());
    }
  }

  /** See {@link Phrase#join}. */
  record Joined(String separator, List<Phrase> parts) implements Phrase {
    @Override
    public String in(Locale locale) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < parts.size(); i++) {
        text.append(i == 0 ? "" : separator).append(parts.get(i).in(locale));
      }
      return text.toString();
    }

    @Override
    public List<Cure> cures() {
      return parts.stream().flatMap(part -> part.cures().stream()).toList();
    }

    @Override
    public Phrase withoutCures() {
      return join(separator, parts.stream().map(Phrase::withoutCures).toList());
    }

    @Override
    public String toString() {
      return in(Locale.getDefault());
    }
  }
}
