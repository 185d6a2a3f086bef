package org.triscale.layers.crs.epsg;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.crs.definition.CrsType;
import org.triscale.layers.crs.definition.Definition;
import org.triscale.layers.crs.definition.Heights;
import org.triscale.layers.crs.definition.Messages;
import org.triscale.layers.crs.wkt.WktNode;
import org.triscale.layers.crs.wkt.WktReader;
import org.triscale.layers.support.UserFolders;
import org.triscale.layers.support.Version;

/**
 * The EPSG dataset's CRSs as WKT 2, kept in one ZIP file in the user's cache folder, so that the
 * database is started once and not in every run. The file appears by an atomic rename, so runs at
 * the same time do not disturb each other. A damaged file is made anew, and where none can be
 * written the definitions are kept in memory.
 */
public final class EpsgStore {
  /** The entry that lists the usable CRSs; every other entry is named by a code. */
  static final String INDEX = "index";

  /** Each release has a file of its own, since a later one may know more projections. */
  static final String FILE_NAME =
      "epsg-" + EpsgDatabase.VERSION + "-for-" + Version.NUMBER + ".zip";

  /** One usable CRS, with the name of its area of use and whether EPSG has withdrawn it. */
  public record Entry(int code, String name, CrsType type, String area, boolean deprecated) {}

  private static @Nullable EpsgStore shared;

  private final Path file;
  private @Nullable Map<String, String> built;
  private @Nullable List<Entry> entries;

  public EpsgStore(Path folder) {
    file = folder.resolve(FILE_NAME);
  }

  public static synchronized EpsgStore shared() {
    if (shared == null) {
      shared = new EpsgStore(UserFolders.cache());
    }
    return shared;
  }

  public Definition definition(int code) {
    String text = wkt(code);
    if (text.startsWith("VERTCRS")) {
      throw Messages.refusal("epsg.vertical", Integer.toString(code));
    }
    return WktReader.read(text);
  }

  public Heights heights(int code) {
    WktNode vertical = WktNode.parse(wkt(code)).find("VERTCRS");
    if (vertical == null) {
      throw Messages.refusal("epsg.notVertical", Integer.toString(code));
    }
    return WktReader.heights(vertical);
  }

  /** An unusable CRS is stored as the key of the refusal and its two arguments. */
  private String wkt(int code) {
    String text = get(Integer.toString(code));
    if (text == null) {
      throw Messages.refusal("epsg.unknown", Integer.toString(code), EpsgDatabase.VERSION);
    }
    String[] refusal = text.split("\t", -1);
    if (refusal.length == 3) {
      throw Messages.refusal(refusal[0], refusal[1] + " (EPSG:" + code + ")", refusal[2]);
    }
    return text;
  }

  public synchronized List<Entry> entries() {
    if (entries == null) {
      List<Entry> list = new ArrayList<>();
      for (String line : String.valueOf(get(INDEX)).split("\n", -1)) {
        String[] cells = line.split("\t", -1);
        list.add(
            new Entry(
                Integer.parseInt(cells[0]),
                cells[1],
                CrsType.valueOf(cells[2]),
                cells[3],
                Boolean.parseBoolean(cells[4])));
      }
      entries = List.copyOf(list);
    }
    return entries;
  }

  private synchronized @Nullable String get(String name) {
    if (built == null) {
      try {
        return stored(name);
      } catch (IOException absentOrDamaged) {
        built = EpsgDatabase.export();
        store(built);
      }
    }
    return built.get(name);
  }

  private @Nullable String stored(String name) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ZipEntry entry = zip.getEntry(name);
      if (entry == null) {
        return null;
      }
      try (InputStream in = zip.getInputStream(entry)) {
        byte[] bytes = in.readAllBytes();
        CRC32 sum = new CRC32();
        sum.update(bytes);
        if (sum.getValue() != entry.getCrc()) {
          throw new IOException("Wrong checksum in " + file);
        }
        return new String(bytes, StandardCharsets.UTF_8);
      }
    }
  }

  private void store(Map<String, String> texts) {
    try {
      Path draft = Files.createTempFile(Files.createDirectories(file.getParent()), "epsg", ".tmp");
      try {
        try (ZipOutputStream zip =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
          zip.setLevel(1);
          for (Map.Entry<String, String> text : texts.entrySet()) {
            zip.putNextEntry(new ZipEntry(text.getKey()));
            zip.write(text.getValue().getBytes(StandardCharsets.UTF_8));
          }
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException readOnly) {
      // The cache only saves time: the next run reads the database again.
    }
  }
}
