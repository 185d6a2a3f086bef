package org.triscale.formats.common;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Schema;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** Collects the warnings that name what an output file could not hold as it was given. */
public final class Losses {
  /** The code of every such warning. */
  public static final String CODE = "format-limit";

  private static final Phrases WORDS = Phrases.of(Losses.class);

  private final Path file;
  private final Set<Phrase> texts = new LinkedHashSet<>();

  public Losses(Path file) {
    this.file = file;
  }

  /** Notes a loss, once however often it occurs. */
  public void add(Phrase text) {
    texts.add(text);
  }

  /** Notes that a field's values were written as text. */
  public void writtenAsText(Field field) {
    add(WORDS.get("lost." + field.type().name(), file, field.name()));
  }

  /** Notes that a layer's M values were left out. */
  public void measuresLeftOut(Schema layer) {
    add(WORDS.get("lost.measures", file, layer.name()));
  }

  /** Returns {@link Schema#distinctNames}, and notes each name that had to change. */
  public List<String> distinctNames(Schema layer, List<String> reserved) {
    List<String> names = layer.distinctNames(reserved);
    for (int i = 0; i < names.size(); i++) {
      String wanted = layer.fields().get(i).name();
      if (!wanted.isBlank() && !wanted.equals(names.get(i))) {
        add(WORDS.get("lost.name", file, wanted, names.get(i)));
      }
    }
    return names;
  }

  public List<Notice> notices() {
    return texts.stream().map(text -> new Notice(CODE, text)).toList();
  }
}
