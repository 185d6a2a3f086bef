package org.triscale.formats.common;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * A file that is being read, and the refusals that every format words alike.
 *
 * @param format the format's name, such as "GeoPackage"
 */
public record InputFile(Path file, String format) {
  /** Levels of nesting in JSON, XML or a geometry. Real files have fewer than twenty. */
  public static final int MAX_DEPTH = 64;

  /** Characters in one value. A cell of a workbook holds 32,767. */
  public static final int MAX_TEXT = 1_000_000;

  private static final Phrases WORDS = Phrases.of(InputFile.class);

  /** A call into a library that parses the file. */
  @FunctionalInterface
  public interface Parsing<T> {
    T run() throws IOException;
  }

  /**
   * Runs a library's parser. Libraries answer bad bytes with any exception at all, and each becomes
   * a refusal.
   */
  public <T> T parse(Parsing<T> parsing) throws IOException {
    try {
      return parsing.run();
    } catch (InputException | CancellationException | FileSystemException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      InputException refusal = damaged(detail(e));
      refusal.initCause(e);
      throw refusal;
    }
  }

  /** The first line of what a library says, without the names of its classes. */
  private static Phrase detail(Exception failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String message = root.getMessage();
    if (message == null || message.isBlank() || root instanceof RuntimeException) {
      return WORDS.get("structure");
    }
    String line = message.strip().lines().findFirst().orElse("").replaceAll("\\p{Cntrl}", "?");
    return Phrase.literal(line.substring(0, Math.min(line.length(), 160)));
  }

  /** Refuses a file that cannot be opened, is empty, or is too large to be read whole. */
  public void checkSize() throws IOException {
    Files.newByteChannel(file).close();
    long size = Files.size(file);
    if (size == 0) {
      throw damaged(WORDS.get("empty"));
    } else if (size > Limits.FILE_BYTES) {
      throw pastLimit(WORDS.get("limit.bytes", Limits.FILE_BYTES >> 20));
    }
  }

  /** Refuses a row of more than {@link Limits#COLUMNS} values. */
  public void checkColumns(int columns) {
    if (columns > Limits.COLUMNS) {
      throw pastLimit(WORDS.get("limit.columns", Limits.COLUMNS));
    }
  }

  /** Refuses nesting deeper than {@link #MAX_DEPTH}. */
  public void checkDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw pastLimit(WORDS.get("limit.depth", MAX_DEPTH));
    }
  }

  /** Refuses a value longer than {@link #MAX_TEXT}. */
  public void checkText(int length) {
    if (length > MAX_TEXT) {
      throw pastLimit(WORDS.get("limit.text", MAX_TEXT));
    }
  }

  public InputException pastLimit(Phrase limit) {
    return new InputException(WORDS.get("limit", file, limit));
  }

  public InputException damaged(Phrase detail) {
    return new InputException(WORDS.get("damaged", file, format, detail));
  }

  public InputException truncated() {
    return damaged(WORDS.get("truncated"));
  }

  /** The refusal for a fault in a line of text, counted from 1. */
  public InputException atLine(long line, Phrase fault) {
    return new InputException(WORDS.get("line", file, line, fault), line);
  }

  /** The refusal for a fault in a feature, counted from 1. */
  public InputException atFeature(int feature, Phrase fault) {
    return new InputException(WORDS.get("feature", file, feature, fault), feature);
  }

  /** The character set that the user named. */
  public Charset charsetNamed(String name) {
    Charset charset = TextEncoding.named(name);
    if (charset == null) {
      throw new InputException(WORDS.get("encoding.unknown", name));
    }
    return charset;
  }

  /** The sheet or table that the user named, in either letter case. */
  public String sheetNamed(String wanted, List<String> all) {
    if (all.contains(wanted)) {
      return wanted;
    }
    for (String name : all) {
      if (name.strip().equalsIgnoreCase(wanted.strip())) {
        return name;
      }
    }
    throw new InputException(WORDS.get("sheet.unknown", file, wanted, String.join(", ", all)));
  }

  /** The warning that the first of several sheets or tables of the same kind was read. */
  public Notice sheetAssumed(List<String> candidates) {
    String others = String.join(", ", candidates.subList(1, Math.min(candidates.size(), 20)));
    return new Notice(
        "sheet-assumed", WORDS.get("sheet.assumed", name(), candidates.get(0), others));
  }

  /** The file's name, without its folder. */
  public String name() {
    return String.valueOf(file.getFileName());
  }
}
