package org.triscale.cli;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.triscale.formats.Formats;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/**
 * Adds the file formats of the jars that {@value #VARIABLE} lists. Without that variable nothing is
 * looked for, because searching the class path would slow every start.
 */
final class AddedFormats {
  static final String VARIABLE = "TRISCALE_FORMATS";

  private AddedFormats() {}

  /** Adds those of a list of jars, which is written like a class path. */
  static void from(String jars) {
    String[] names = jars.split(File.pathSeparator);
    URL[] urls = new URL[names.length];
    for (int i = 0; i < names.length; i++) {
      Path jar = Arguments.path(names[i]);
      if (!Files.exists(jar)) {
        throw new InputException(
            Phrases.of(AddedFormats.class).get("formats.missing", VARIABLE, jar));
      }
      try {
        urls[i] = jar.toUri().toURL();
      } catch (MalformedURLException e) {
        throw InputException.unreadable(jar, e);
      }
    }
    // The loader stays open, since the formats load their readers when a file needs one.
    Formats.addFrom(new URLClassLoader(urls, AddedFormats.class.getClassLoader()));
  }
}
