package org.triscale.layers.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The messages of one package: {@code messages.properties} and {@code messages_zh.properties}
 * beside its classes, in UTF-8, read when first worded.
 *
 * <p>Placeholders are {@code {0}} to {@code {9}}, as in Eclipse's NLS. {@code MessageFormat} is not
 * used, because it eats apostrophes and writes line 1234 as "1,234".
 */
public final class Phrases {
  private static final Map<String, Properties> FILES = new ConcurrentHashMap<>();

  private final Class<?> owner;

  private Phrases(Class<?> owner) {
    this.owner = owner;
  }

  /** The messages of the package that holds {@code owner}. */
  public static Phrases of(Class<?> owner) {
    return new Phrases(owner);
  }

  /** The message {@code key}. Arguments that are phrases follow its language. */
  public Phrase get(String key, Object... arguments) {
    return new Message(owner, key, List.of(arguments));
  }

  /** The message {@code key} in the user's language, for text that is shown at once. */
  public String text(String key, Object... arguments) {
    return get(key, arguments).in(Locale.getDefault());
  }

  private static Properties file(Class<?> owner, String name) {
    String id = owner.getPackageName().replace('.', '/') + '/' + name;
    Properties messages = FILES.get(id);
    if (messages == null) {
      messages = new Properties();
      // Asking the class, not its module, would first search all the JDK's modules.
      try (InputStream in = owner.getModule().getResourceAsStream(id)) {
        if (in != null) {
          messages.load(new InputStreamReader(in, StandardCharsets.UTF_8));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      FILES.put(id, messages);
    }
    return messages;
  }

  /** The key of a phrase that {@link #get} made; empty for any other. */
  public static String keyOf(Phrase phrase) {
    return phrase instanceof Message message ? message.key() : "";
  }

  record Message(Class<?> owner, String key, List<Object> arguments) implements Phrase {
    @Override
    public String in(Locale locale) {
      String pattern = pattern(locale);
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < pattern.length(); i++) {
        boolean braced = pattern.charAt(i) == '{' && pattern.startsWith("}", i + 2);
        int index = braced ? Character.digit(pattern.charAt(i + 1), 10) : -1;
        if (index < 0) {
          text.append(pattern.charAt(i));
        } else {
          Object argument = arguments.get(index);
          text.append(argument instanceof Phrase phrase ? phrase.in(locale) : argument);
          i += 2;
        }
      }
      return text.toString();
    }

    @Override
    public List<Cure> cures() {
      List<Cure> cures = new ArrayList<>();
      for (Object argument : arguments) {
        if (argument instanceof Phrase phrase) {
          cures.addAll(phrase.cures());
        }
      }
      return cures;
    }

    @Override
    public Phrase withoutCures() {
      List<Object> plain = new ArrayList<>();
      for (Object argument : arguments) {
        plain.add(argument instanceof Phrase phrase ? phrase.withoutCures() : argument);
      }
      return new Message(owner, key, plain);
    }

    private String pattern(Locale locale) {
      boolean chinese = locale.getLanguage().equals("zh");
      String pattern = chinese ? file(owner, "messages_zh.properties").getProperty(key) : null;
      if (pattern == null) {
        pattern = file(owner, "messages.properties").getProperty(key);
      }
      if (pattern == null) {
        throw new IllegalStateException("No message " + key + " in " + owner.getPackageName());
      }
      return pattern;
    }

    @Override
    public String toString() {
      return in(Locale.getDefault());
    }
  }
}
