package org.triscale.analysis.pairing;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.triscale.formats.Layers;
import org.triscale.formats.common.LegacyEncoding;
import org.triscale.layers.EditedLayer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.PointNames;
import org.triscale.layers.Side;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;

/** Finds a file's code page by the other side's names, where the guessed one garbles its own. */
final class EncodingSearch {
  /** The names that are compared; a few settle the matter. */
  private static final int NAMES = 2000;

  private EncodingSearch() {}

  /** The layer, read again if another code page gives more of the other side's names. */
  static PointLayer readLike(PointLayer layer, PointLayer other, Side side, List<Notice> notices) {
    Set<String> own = beyondAscii(layer.names());
    if (layer.options().encoding() != null || own.isEmpty()) {
      return layer;
    }
    Set<String> wanted = new HashSet<>();
    beyondAscii(other.names()).forEach(name -> wanted.add(PointNames.fold(name)));
    boolean doubted = isDoubted(layer);
    if (wanted.isEmpty()
        || (!doubted && own.stream().map(PointNames::fold).allMatch(wanted::contains))
        || !Files.isRegularFile(layer.file())) {
      return layer;
    }
    String detected = Layers.preview(layer.file(), layer.options()).detected().encoding();
    if (detected == null) {
      return layer;
    }
    Charset guessed = Charset.forName(detected);
    Charset best = guessed;
    long most = shared(own, guessed, guessed, wanted);
    List<Charset> candidates = new ArrayList<>(LegacyEncoding.charsets());
    candidates.add(StandardCharsets.UTF_8);
    for (Charset candidate : candidates) {
      long shared = shared(own, guessed, candidate, wanted);
      if (shared > most) {
        best = candidate;
        most = shared;
      }
    }
    // A doubt is lifted too, unless the other side's names are just as doubtful.
    if (best.equals(guessed) && !(doubted && most > 0 && !isDoubted(other))) {
      return layer;
    }
    notices.add(
        Notice.remark(
            Phrases.of(EncodingSearch.class).get("encoding.found", layer.name(), best.name())));
    return EditedLayer.of(layer)
        .carriedTo(
            Layers.readPoints(layer.file(), layer.options().withEncoding(best.name()), side));
  }

  private static long shared(
      Set<String> names, Charset guessed, Charset candidate, Set<String> wanted) {
    return names.stream()
        .map(name -> PointNames.fold(new String(name.getBytes(guessed), candidate)))
        .filter(wanted::contains)
        .count();
  }

  private static Set<String> beyondAscii(PointNames names) {
    Set<String> found = new HashSet<>();
    for (int row = 0; names.areGiven() && row < Math.min(names.size(), NAMES); row++) {
      String name = names.get(row);
      if (name.getBytes(StandardCharsets.UTF_8).length > name.length()) {
        found.add(name);
      }
    }
    return found;
  }

  private static boolean isDoubted(PointLayer layer) {
    return layer.notices().stream().anyMatch(notice -> "encoding-assumed".equals(notice.code()));
  }
}
