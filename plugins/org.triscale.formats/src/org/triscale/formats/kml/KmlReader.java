package org.triscale.formats.kml;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.triscale.formats.common.Archive;
import org.triscale.formats.common.Encodings;
import org.triscale.formats.common.FeatureParts;
import org.triscale.formats.common.FeatureReader;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.common.XmlCursor;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.GeometryColumn;
import org.triscale.formats.spi.Table;
import org.triscale.formats.spi.TableConsumer;
import org.triscale.formats.spi.TableDefinition;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;

/**
 * Reads the placemarks of all folders as one layer. Any placemark may bring a new field, so a first
 * pass, which keeps nothing, learns the columns and finds any damage before memory is spent.
 */
final class KmlReader extends FeatureReader {

  private static final Phrases WORDS = Phrases.of(KmlReader.class);
  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");

  private final boolean zipped;

  /** Opens the document's bytes anew. */
  private interface Opener {
    InputStream open() throws IOException;
  }

  KmlReader(boolean zipped) {
    super("KML");
    this.zipped = zipped;
  }

  @Override
  protected void parse(InputFile source, ReadOptions options, int rows, TableConsumer parts)
      throws IOException {
    if (!zipped) {
      read(source, List.of(() -> Files.newInputStream(source.file())), options, rows, parts);
      return;
    }
    try (Archive archive = new Archive(source)) {
      List<String> documents = archive.names(".kml");
      if (documents.isEmpty()) {
        throw new InputException(WORDS.get("zip.none", source.file()));
      }
      // The first is the main document, which may do no more than link to the others.
      archive.checkSize(documents);
      read(
          source,
          documents.stream().<Opener>map(name -> () -> archive.open(name)).toList(),
          options,
          rows,
          parts);
    }
  }

  private static void read(
      InputFile source, List<Opener> files, ReadOptions options, int rows, TableConsumer parts)
      throws IOException {
    KmlColumns columns = new KmlColumns(source);
    List<Charset> charsets = new ArrayList<>();
    Map<String, String> types = new LinkedHashMap<>();
    Set<String> unread = new LinkedHashSet<>();
    Set<Notice> notices = new LinkedHashSet<>();
    String name = "";
    for (Opener bytes : files) {
      Charset charset =
          options.encoding() == null
              ? charset(source, bytes)
              : source.charsetNamed(options.encoding());
      charsets.add(charset);
      KmlDocument document = pass(source, bytes, charset, columns::survey);
      document.types().forEach((field, type) -> types.merge(field, type, KmlDocument::commonType));
      source.checkColumns(types.size());
      unread.addAll(document.unread());
      name = name.isEmpty() ? document.name() : name;
      if (document.geometries().hasAltitudesAboveSeaLevel() && options.geoid() == null) {
        notices.add(new Notice("heights-assumed", WORDS.get("seaLevel", source.name())));
      }
      if (document.geometries().hasAltitudesAboveGround()) {
        notices.add(new Notice("heights-assumed", WORDS.get("ground", source.name())));
      }
    }
    if (columns.count() == 0) {
      throw new InputException(WORDS.get("empty", source.file()));
    } else if (files.size() > 1) {
      unread.remove("NetworkLink");
    }
    List<Field> fields = columns.settle(types);
    Table.Builder table =
        Table.withHeader(source.format(), fields.stream().map(Field::name).toList());
    table.encoding(charsets.get(0).name()).crs(Crs.WGS84).total(columns.count());
    table.definition(
        new TableDefinition(
            name, "", "", GeometryColumn.UNDECLARED, fields, List.copyOf(unread), List.of()));
    notices.forEach(table::notice);
    FeatureParts out = new FeatureParts(source, table, rows, parts);
    AtomicInteger number = new AtomicInteger();
    for (int i = 0; i < files.size() && out.wantsMore(); i++) {
      pass(
          source,
          files.get(i),
          charsets.get(i),
          placemark -> {
            out.add(number.incrementAndGet(), columns.cells(placemark), placemark.geometry());
            return out.wantsMore();
          });
    }
    if (out.wantsMore()) {
      out.finish();
    }
  }

  /** A byte-order mark outranks the declaration, which an editor leaves when it saves anew. */
  private static Charset charset(InputFile source, Opener bytes) throws IOException {
    try (InputStream in = bytes.open()) {
      byte[] head = in.readNBytes(1 << 16);
      Charset marked = Encodings.declared(head);
      if (marked != null) {
        return marked;
      }
      Matcher declaration =
          ENCODING.matcher(
              new String(head, 0, Math.min(200, head.length), StandardCharsets.ISO_8859_1));
      if (declaration.find() && !declaration.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
        return source.charsetNamed(declaration.group(1));
      }
      int whole = head.length;
      while (whole > 0 && head[whole - 1] != '>') {
        whole--;
      }
      return Encodings.guess(head, whole);
    }
  }

  private static KmlDocument pass(
      InputFile source, Opener bytes, Charset charset, Predicate<KmlDocument.Placemark> wantsMore)
      throws IOException {
    try (BufferedReader text =
        new BufferedReader(new InputStreamReader(bytes.open(), charset.newDecoder()))) {
      // Nothing may stand before the declaration, but a mark or blank lines often do.
      int first;
      int lines = 0;
      do {
        text.mark(1);
        first = text.read();
        lines += first == '\n' ? 1 : 0;
      } while (first == '\ufeff' || Character.isWhitespace(first));
      text.reset();
      KmlDocument document = new KmlDocument(source, new XmlCursor(source, text), lines);
      document.read(wantsMore);
      return document;
    } catch (XMLStreamException | CharacterCodingException e) {
      Throwable cause = e instanceof XMLStreamException ? e.getCause() : e;
      if (cause instanceof CharacterCodingException) {
        throw new InputException(WORDS.get("encoding", source.file(), charset.name()));
      }
      throw new IOException(e);
    }
  }
}
