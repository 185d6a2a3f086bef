package org.triscale.layers.crs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.triscale.layers.crs.definition.Definition;
import org.triscale.layers.crs.definition.Names;
import org.triscale.layers.crs.epsg.EpsgStore;
import org.triscale.layers.support.InputException;

/**
 * Finds EPSG CRSs by name, place or code. Only those that {@link Crs#epsg} can use are listed. A
 * user's very first call takes a few seconds, so make it off the UI thread.
 */
public final class CrsCatalog {
  /** Dialects round parameters differently, which moves a point by far less than this. */
  private static final double SAME_METRES = 1e-3;

  /** The names under which Chinese users know their systems, as words of the EPSG names. */
  private static final Map<String, String> CHINESE =
      Map.of(
          "北京",
          "beijing",
          "西安",
          "xian",
          "国家",
          "cgcs",
          "大地",
          "",
          "坐标系",
          "",
          "高斯",
          "gauss",
          "度带",
          "degree",
          "中国",
          "china",
          "香港",
          "hong kong",
          "澳门",
          "macao");

  /**
   * One CRS of the EPSG dataset.
   *
   * @param code its EPSG code
   * @param name its name
   * @param kind its kind
   * @param area the name of its area of use
   * @param deprecated whether EPSG has withdrawn it
   */
  public record Entry(int code, String name, Crs.Kind kind, String area, boolean deprecated) {
    /** Returns the CRS itself. */
    public Crs crs() {
      return Crs.epsg(code);
    }

    /** Returns "EPSG:code name". */
    @Override
    public String toString() {
      return "EPSG:" + code + " " + name;
    }
  }

  private CrsCatalog() {}

  /**
   * Returns the best matches first: the CRS with that code, then those with every word of the query
   * in their name, then those with some in their area. Withdrawn CRSs are found only by code.
   */
  public static List<Entry> search(String query, int limit) {
    String text = query.toLowerCase(Locale.ROOT).replace("epsg", " ");
    for (Map.Entry<String, String> word : CHINESE.entrySet()) {
      text = text.replace(word.getKey(), " " + word.getValue() + " ");
    }
    String whole = Names.key(text);
    if (whole.isEmpty()) {
      return List.of();
    }
    // Letters and digits are parted so that "beijing54" finds "Beijing 1954".
    String[] words = text.split("[^\\p{L}\\d]+|(?<=\\p{L})(?=\\d)", -1);
    List<Match> matches = new ArrayList<>();
    for (Entry entry : entries()) {
      int rank = rank(entry, whole, words);
      if (rank >= 0) {
        matches.add(new Match(entry, rank));
      }
    }
    return matches.stream()
        .sorted(
            Comparator.comparingInt(Match::rank)
                .thenComparingInt(match -> match.entry().name().length()))
        .limit(limit)
        .map(Match::entry)
        .toList();
  }

  /** Returns every CRS that can be used. */
  static List<Entry> entries() {
    return EpsgStore.shared().entries().stream()
        .map(
            e ->
                new Entry(
                    e.code(),
                    e.name(),
                    Crs.Kind.valueOf(e.type().name()),
                    e.area(),
                    e.deprecated()))
        .toList();
  }

  /** Returns 0 for the best kind of match, more for worse ones, and -1 for none. */
  private static int rank(Entry entry, String whole, String[] words) {
    String code = Integer.toString(entry.code());
    if (code.equals(whole)) {
      return 0;
    }
    if (entry.deprecated()) {
      return -1;
    }
    String name = Names.key(entry.name());
    if (containsAll(name, words)) {
      return name.contains(whole) ? 1 : 2;
    }
    return code.startsWith(whole) || containsAll(name + " " + Names.key(entry.area()), words)
        ? 3
        : -1;
  }

  private static boolean containsAll(String text, String[] words) {
    for (String word : words) {
      if (!text.contains(word)) {
        return false;
      }
    }
    return true;
  }

  private record Match(Entry entry, int rank) {}

  /**
   * Returns the CRS, but without its EPSG code if the register defines that code otherwise. A city
   * grid is often a zone's WKT with another meridian and the old code; a GIS would trust the code.
   */
  public static Crs confirmed(Crs crs) {
    int code = crs.epsgCode().orElse(0);
    if (code == 0 || crs.equals(Crs.WGS84) || isRegistered(crs, code)) {
      return crs;
    }
    Definition parts = crs.parts();
    return new Crs(parts.with(Definition.Identity.named(crs.name()), parts.heights()));
  }

  private static boolean isRegistered(Crs crs, int code) {
    Crs registered;
    try {
      registered = Crs.epsg(code);
    } catch (InputException unknown) {
      return false;
    }
    if (GisAxes.areSwapped(crs) != GisAxes.areSwapped(registered)) {
      return false;
    }
    // This place lies off the origin, where scale and directions show.
    Area area = registered.expectedArea();
    double[] at =
        registered.fromGeodetic(
            area.centreLongitude() + 0.5, 0.7 * area.south() + 0.3 * area.north(), 0);
    double[] own = crs.toGeocentric(at[0], at[1], at[2]);
    double[] theirs = registered.toGeocentric(at[0], at[1], at[2]);
    return Math.hypot(Math.hypot(own[0] - theirs[0], own[1] - theirs[1]), own[2] - theirs[2])
        < SAME_METRES;
  }
}
