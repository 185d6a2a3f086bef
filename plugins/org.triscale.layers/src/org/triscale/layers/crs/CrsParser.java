package org.triscale.layers.crs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triscale.layers.crs.definition.Definition;
import org.triscale.layers.crs.definition.Definition.Identity;
import org.triscale.layers.crs.definition.Heights;
import org.triscale.layers.crs.definition.Messages;
import org.triscale.layers.crs.epsg.EpsgStore;
import org.triscale.layers.crs.proj.ProjStringReader;
import org.triscale.layers.crs.wkt.WktNode;
import org.triscale.layers.crs.wkt.WktReader;
import org.triscale.layers.support.InputException;

/** Tells the spellings of a CRS apart and hands each to its reader. */
final class CrsParser {
  /** The longest WKT in the EPSG dataset has under 5,000 characters. */
  private static final int MAX_LENGTH = 1 << 16;

  private static final int MAX_CODE_DIGITS = 9;

  /** OGC's URN, which GDAL writes into GeoJSON, and its URL, of a horizontal and a vertical CRS. */
  private static final Pattern COMPOUND =
      Pattern.compile(
          "(?:urn:(?:x-)?ogc:def:crs,|https?://www.opengis.net/def/crs-compound\\?1=)"
              + "([^,&]*(?:epsg[^,&]*|crs84))(?:,|&2=)([^,&]*epsg[^,&]*)");

  private CrsParser() {}

  static Crs parse(String input, boolean mayBeFile) {
    String text = input.strip();
    if (text.length() > MAX_LENGTH) {
      throw Messages.refusal("crs.long", MAX_LENGTH);
    }
    String lower = text.toLowerCase(Locale.ROOT);
    if (lower.equals("geocentric")) {
      return Crs.GEOCENTRIC;
    }
    if (lower.equals("cartesian")) {
      return Crs.CARTESIAN;
    }
    if (mayBeFile && isFile(text, lower)) {
      return read(Path.of(text));
    }
    if (WktNode.looksLikeWkt(text)) {
      return new Crs(WktReader.read(text));
    }
    if (lower.startsWith("tm:") || lower.startsWith("tm ") || lower.contains("proj=")) {
      return new Crs(ProjStringReader.read(text));
    }
    Matcher compound = COMPOUND.matcher(lower);
    if (compound.matches()) {
      String first = compound.group(1);
      return fromCodes(
          text, (first.endsWith("crs84") ? "epsg:4326" : first) + "+" + compound.group(2));
    }
    if (lower.endsWith("crs84") || lower.endsWith("crs84h")) {
      return Crs.WGS84;
    }
    return fromCodes(text, lower);
  }

  /** Reads "EPSG:n", "EPSG:n+m", a bare code, "+init=epsg:n", or an OGC URN or URL. */
  private static Crs fromCodes(String text, String lower) {
    int authority = lower.indexOf("epsg");
    String codes = authority < 0 ? lower : lower.substring(authority + "epsg".length());
    int plus = codes.indexOf('+');
    int code = lastNumber(plus < 0 ? codes : codes.substring(0, plus), authority >= 0);
    int vertical = plus < 0 ? 0 : lastNumber(codes.substring(plus + 1), true);
    if (code < 0 || vertical < 0 || codes.contains(",")) {
      throw Messages.refusal("crs.unknown", Messages.excerpt(text));
    }
    Definition horizontal = EpsgStore.shared().definition(code);
    if (plus < 0) {
      return new Crs(horizontal);
    }
    Heights heights = EpsgStore.shared().heights(vertical);
    Identity own = horizontal.identity();
    Identity both = new Identity(own.name() + " + " + heights.verticalCrs(), 0, own.area());
    return new Crs(WktReader.compound(horizontal, both, heights));
  }

  private static int lastNumber(String text, boolean mayHavePrefix) {
    int start = mayHavePrefix ? Math.max(text.lastIndexOf(':'), text.lastIndexOf('/')) + 1 : 0;
    String digits = text.substring(start).strip();
    for (int i = 0; i < digits.length(); i++) {
      if (digits.charAt(i) < '0' || digits.charAt(i) > '9') {
        return -1;
      }
    }
    return digits.isEmpty() || digits.length() > MAX_CODE_DIGITS ? -1 : Integer.parseInt(digits);
  }

  private static boolean isFile(String text, String lower) {
    try {
      Path path = Path.of(text);
      return lower.endsWith(".prj")
          || lower.endsWith(".wkt")
          || (lower.contains(".") && Files.isRegularFile(path));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  static Crs read(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(4 * MAX_LENGTH);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
    try {
      return parse(decode(bytes), false);
    } catch (InputException e) {
      throw Messages.refusal("file.wrong", file, e.phrase());
    }
  }

  /** Only names can be other than ASCII; Chinese editions of ArcGIS write them in GBK. */
  private static String decode(byte[] bytes) {
    boolean utf16 = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
    String text = new String(bytes, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    if (!utf16 && text.indexOf('\uFFFD') >= 0) {
      text = new String(bytes, Charset.forName("GB18030"));
      if (text.indexOf('\uFFFD') >= 0) {
        text = new String(bytes, StandardCharsets.ISO_8859_1);
      }
    }
    return text.replace("\uFEFF", "").replace("\0", "");
  }
}
