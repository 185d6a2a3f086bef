package org.triscale.workbench.internal.window;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The languages that the window speaks. */
public enum Language {
  ENGLISH("en", Locale.ENGLISH),
  CHINESE("zh", Locale.SIMPLIFIED_CHINESE);

  private final String code;
  private final Locale locale;

  Language(String code, Locale locale) {
    this.code = code;
    this.locale = locale;
  }

  /** The language that is in use. */
  static Language present() {
    return of(Locale.getDefault().getLanguage()).orElse(ENGLISH);
  }

  /** The one that the command line asks for, or else the stored one, or else the system's. */
  static Language atStart(List<String> arguments, Optional<String> stored) {
    int flag = arguments.lastIndexOf("--language");
    return arguments.stream()
        .skip(flag + 1L)
        .limit(flag < 0 ? 0 : 1)
        .findFirst()
        .flatMap(Language::of)
        .or(() -> stored.flatMap(Language::of))
        .orElseGet(Language::present);
  }

  private static Optional<Language> of(String code) {
    return Stream.of(values()).filter(each -> code.startsWith(each.code)).findFirst();
  }

  String code() {
    return code;
  }

  Locale locale() {
    return locale;
  }
}
