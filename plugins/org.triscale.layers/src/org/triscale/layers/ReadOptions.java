package org.triscale.layers;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Phrases;

/**
 * How to read a file. Whatever is null is taken from the file or decided from evidence.
 *
 * @param crs overrides the one that the file declares
 * @param columns the columns' meanings in order; columns beyond the list are attributes
 * @param geoid a GTX or GeoTIFF grid, which makes the heights levelled ones
 * @param missingHeights without it, a missing height is refused when the points are used
 * @param epoch the decimal year to which stations with velocities are moved
 * @param encoding the name of a character set
 * @param delimiter one character; a blank stands for any run of blanks and tabs
 * @param sheet the name of a workbook's sheet or a GeoPackage's table
 * @param nameField the header of the column that names the points
 * @param second for a file with two coordinate sets in a row: the second's CRS, angles and geoid,
 *     and its columns unless {@code columns} lists both sets
 */
public record ReadOptions(
    @Nullable Crs crs,
    @Nullable List<ColumnRole> columns,
    @Nullable Angles angles,
    @Nullable Path geoid,
    @Nullable MissingHeights missingHeights,
    @Nullable Double epoch,
    @Nullable String encoding,
    @Nullable String delimiter,
    @Nullable String sheet,
    @Nullable String nameField,
    @Nullable ReadOptions second) {

  /** Nothing is given. */
  public static final ReadOptions NONE =
      new ReadOptions(null, null, null, null, null, null, null, null, null, null, null);

  private static final Phrases WORDS = Phrases.of(ReadOptions.class);

  /** How angles that are plain numbers are written. */
  public enum Angles {
    /** Decimal degrees, even in a CRS whose own unit is the grad. */
    DEGREES,
    /** As dd.mmss: 20.2 is 20°20′. */
    PACKED,
    /** As ddmm.mm, which NMEA uses: 2020.5 is 20°20.5′. */
    DDMM,
    /** As ddmmss.s: 202030.5 is 20°20′30.5″. */
    DDMMSS;

    /** Reads "degrees", "packed", "ddmm" or "ddmmss". */
    public static Angles parse(String word) {
      return choice(values(), word);
    }

    /** The notation as surveyors write it, such as "dd.mmss". */
    public String pattern() {
      return switch (this) {
        case DEGREES -> "dd.dddd";
        case PACKED -> "dd.mmss";
        case DDMM -> "ddmm.mm";
        case DDMMSS -> "ddmmss.s";
      };
    }

    /** The word that {@link #parse} reads. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a number is an angle in this notation: minutes and seconds stay below 60. */
    public boolean allows(double written) {
      return this == DEGREES || Sexagesimal.of(this, written).isValid();
    }

    /** The degrees that a number stands for. Minutes or seconds of 60 and more are carried over. */
    public double decode(double written) {
      return this == DEGREES || Double.isNaN(written)
          ? written
          : Math.copySign(Sexagesimal.of(this, written).inDegrees(), written);
    }

    /** The number that stands for an angle, rounded so that its last part never shows as 60. */
    public double encode(double degrees, int decimals) {
      return this == DEGREES ? degrees : Sexagesimal.encode(this, degrees, decimals);
    }
  }

  /** What becomes of a point without a height. */
  public enum MissingHeights {
    /** It is left out. */
    SKIP,
    /** Its height is taken as 0. */
    ZERO,
    /** It counts horizontally only. */
    IGNORE;

    /** Reads "skip", "zero" or "ignore". */
    public static MissingHeights parse(String word) {
      return choice(values(), word);
    }
  }

  public ReadOptions {
    columns = columns == null ? null : List.copyOf(columns);
  }

  public ReadOptions withCrs(@Nullable Crs value) {
    Draft draft = new Draft();
    draft.crs = value;
    return draft.build();
  }

  public ReadOptions withColumns(@Nullable List<ColumnRole> value) {
    Draft draft = new Draft();
    draft.columns = value;
    return draft.build();
  }

  public ReadOptions withAngles(@Nullable Angles value) {
    Draft draft = new Draft();
    draft.angles = value;
    return draft.build();
  }

  public ReadOptions withGeoid(@Nullable Path value) {
    Draft draft = new Draft();
    draft.geoid = value;
    return draft.build();
  }

  public ReadOptions withMissingHeights(@Nullable MissingHeights value) {
    Draft draft = new Draft();
    draft.missingHeights = value;
    return draft.build();
  }

  public ReadOptions withEpoch(@Nullable Double value) {
    Draft draft = new Draft();
    draft.epoch = value;
    return draft.build();
  }

  public ReadOptions withEncoding(@Nullable String value) {
    Draft draft = new Draft();
    draft.encoding = value;
    return draft.build();
  }

  public ReadOptions withDelimiter(@Nullable String value) {
    Draft draft = new Draft();
    draft.delimiter = value;
    return draft.build();
  }

  public ReadOptions withSheet(@Nullable String value) {
    Draft draft = new Draft();
    draft.sheet = value;
    return draft.build();
  }

  public ReadOptions withNameField(@Nullable String value) {
    Draft draft = new Draft();
    draft.nameField = value;
    return draft.build();
  }

  public ReadOptions withSecond(@Nullable ReadOptions value) {
    Draft draft = new Draft();
    draft.second = value;
    return draft.build();
  }

  /** The options that are set. A geoid's path is written as it is. */
  public Json toJson() {
    Json json = Json.object();
    json = put(json, "crs", crs == null ? null : crs.definition());
    json = put(json, "columns", columns == null ? null : ColumnRole.format(columns));
    json = put(json, "angles", angles == null ? null : word(angles));
    json = put(json, "geoid", geoid == null ? null : geoid.toString());
    json = put(json, "missingHeights", missingHeights == null ? null : word(missingHeights));
    json = put(json, "epoch", epoch);
    json = put(json, "encoding", encoding);
    json = put(json, "delimiter", delimiter);
    json = put(json, "sheet", sheet);
    json = put(json, "nameField", nameField);
    return put(json, "second", second == null ? null : second.toJson());
  }

  /** Reads what {@link #toJson} wrote. */
  public static ReadOptions fromJson(Json json) {
    return new ReadOptions(
        json.find("crs").map(crs -> Crs.parse(crs.text())).orElse(null),
        json.find("columns").map(list -> ColumnRole.parseList(list.text())).orElse(null),
        json.find("angles").map(word -> Angles.parse(word.text())).orElse(null),
        json.find("geoid").map(path -> path(path.text())).orElse(null),
        json.find("missingHeights").map(word -> MissingHeights.parse(word.text())).orElse(null),
        json.find("epoch").map(Json::number).orElse(null),
        json.find("encoding").map(Json::text).orElse(null),
        json.find("delimiter").map(Json::text).orElse(null),
        json.find("sheet").map(Json::text).orElse(null),
        json.find("nameField").map(Json::text).orElse(null),
        json.find("second").map(ReadOptions::fromJson).orElse(null));
  }

  private static Json put(Json json, String key, @Nullable Object value) {
    return value == null ? json : json.with(key, value);
  }

  private static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException(WORDS.get("option.path", text));
    }
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  private static <E extends Enum<E>> E choice(E[] values, String word) {
    List<String> known = new ArrayList<>();
    for (E value : values) {
      if (word(value).equalsIgnoreCase(word.strip())) {
        return value;
      }
      known.add(word(value));
    }
    String last = known.remove(known.size() - 1);
    throw new InputException(WORDS.get("option.choice", word, String.join(", ", known), last));
  }

  /** A copy of these options, to change one of them. */
  private final class Draft {
    @Nullable Crs crs = crs();
    @Nullable List<ColumnRole> columns = columns();
    @Nullable Angles angles = angles();
    @Nullable Path geoid = geoid();
    @Nullable MissingHeights missingHeights = missingHeights();
    @Nullable Double epoch = epoch();
    @Nullable String encoding = encoding();
    @Nullable String delimiter = delimiter();
    @Nullable String sheet = sheet();
    @Nullable String nameField = nameField();
    @Nullable ReadOptions second = second();

    ReadOptions build() {
      return new ReadOptions(
          crs,
          columns,
          angles,
          geoid,
          missingHeights,
          epoch,
          encoding,
          delimiter,
          sheet,
          nameField,
          second);
    }
  }
}
