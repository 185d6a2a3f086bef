package org.triscale.analysis.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.triscale.formats.Layers;
import org.triscale.formats.common.Sidecar;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.EditedLayer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * The SHA-256 of each input. A workbench may have read a file hours ago, and a checksum must not
 * vouch for other numbers than were used; so each layer is read again first, and compared.
 */
final class Checksums {
  private static final Phrases WORDS = Phrases.of(Checksums.class);

  private Checksums() {}

  /** For each of the layers' files, then each other file: its checksum, or why it has none. */
  static Map<Path, Phrase> of(List<PointLayer> layers, List<Path> others) {
    Map<Path, Phrase> sums = new LinkedHashMap<>();
    for (PointLayer layer : layers) {
      if (sums.containsKey(layer.file())) {
        continue;
      } else if (!isCurrent(EditedLayer.of(layer).original())) {
        sums.put(layer.file(), WORDS.get("checksum.changed"));
        continue;
      }
      sums.put(layer.file(), sum(layer.file()));
      if (layer.origin().format().equals("Shapefile")) {
        addCompanions(layer.file(), sums);
      }
    }
    for (Path file : others) {
      if (!sums.containsKey(file)) {
        sums.put(file, sum(file));
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".shp")) {
          addCompanions(file, sums);
        }
      }
    }
    return sums;
  }

  private static void addCompanions(Path file, Map<Path, Phrase> sums) {
    try {
      for (String ending : List.of("shp", "dbf", "prj", "cpg")) {
        Path companion = Sidecar.find(file, ending);
        if (companion != null) {
          sums.computeIfAbsent(companion, Checksums::sum);
        }
      }
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private static boolean isCurrent(PointLayer used) {
    try {
      // A pipe can be read only once.
      return Files.isRegularFile(used.file())
          && Layers.read(used.file(), used.options()) instanceof PointLayer now
          && now.sets().size() == used.sets().size()
          && IntStream.range(0, now.sets().size())
              .allMatch(i -> same(now.sets().get(i), used.sets().get(i)))
          && sameNames(now, used);
    } catch (InputException e) {
      return false;
    }
  }

  private static boolean same(CoordinateSet a, CoordinateSet b) {
    return Arrays.equals(a.east(), b.east())
        && Arrays.equals(a.north(), b.north())
        && Arrays.equals(a.height(), b.height())
        && Arrays.equals(a.covariances(), b.covariances());
  }

  private static boolean sameNames(PointLayer now, PointLayer used) {
    String field = used.names().field();
    PointLayer named = field.equals(now.names().field()) ? now : now.namedBy(field);
    return IntStream.range(0, used.size()).allMatch(row -> named.id(row).equals(used.id(row)));
  }

  private static Phrase sum(Path file) {
    try (InputStream in = Files.newInputStream(file);
        DigestOutputStream out =
            new DigestOutputStream(
                OutputStream.nullOutputStream(), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(out);
      return Phrase.literal(HexFormat.of().formatHex(out.getMessageDigest().digest()));
    } catch (IOException e) {
      return WORDS.get("checksum.changed");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
