package org.triscale.formats.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.triscale.layers.ColumnRole.Kind;
import org.triscale.layers.support.Texts;

/**
 * Understands one header, such as "OSGB36 Eastings", "北坐标X(m)", "sigmaZ_mm" or "Höhe", by cutting
 * it into words and looking those up in each {@link Vocabulary}.
 */
final class HeaderWords {
  /** Names of points, from the weakest claim to the strongest. */
  private static final List<Vocabulary> NAMES =
      List.of(Vocabulary.CODE, Vocabulary.NUMBER, Vocabulary.NAME);

  private static final String[] SIGMA_PREFIXES = {
    "sigma", "stdev", "sdev", "std", "sig", "rms", "sd", "s", "m"
  };
  private static final String[] AFFIXES = {
    "old", "new", "src", "dst", "source", "target", "coord", "wert", "alt", "neu"
  };

  private final List<String> words = new ArrayList<>();
  private final String header;
  private HeaderUnit unit = HeaderUnit.NONE;

  private HeaderWords(String header) {
    this.header = header;
    // The acidity must not be cut into a p and a height.
    String text = Texts.narrow(header).replaceFirst("(?<![A-Za-z])pH(?![a-z])", "acidity");
    int open = Math.max(text.lastIndexOf('('), text.lastIndexOf('['));
    if (open > 0) {
      // Normalising has made two primes of a double one.
      String bracket = text.substring(open + 1, Math.max(open + 1, text.length() - 1));
      cut(bracket.equals("′′") || bracket.equals("\"") ? "arcsec" : text.substring(open));
      words.remove("2");
      unit = HeaderUnit.named(String.join("", words));
      words.clear();
    }
    cut(unit == HeaderUnit.NONE ? text : text.substring(0, open));
    if (unit == HeaderUnit.NONE && words.size() > 1) {
      takeTrailingUnit();
    }
  }

  static Heading read(String header) {
    return header.isEmpty() || header.length() > 200
        ? Heading.UNKNOWN
        : new HeaderWords(header).heading();
  }

  private void takeTrailingUnit() {
    for (int count = Math.min(3, words.size() - 1); count > 0 && unit == HeaderUnit.NONE; count--) {
      List<String> tail = words.subList(words.size() - count, words.size());
      unit = HeaderUnit.named(String.join("", tail));
      if (unit != HeaderUnit.NONE) {
        tail.clear();
      }
    }
  }

  /** Cuts between scripts, between letters and digits, and before a capital in camelCase. */
  private void cut(String text) {
    int start = 0;
    for (int i = 1; i <= text.length(); i++) {
      char before = text.charAt(i - 1);
      if (i == text.length()
          || script(before) != script(text.charAt(i))
          || (Character.isLowerCase(before) && Character.isUpperCase(text.charAt(i)))) {
        if (script(before) != 0) {
          add(Vocabulary.plain(text.substring(start, i)));
        }
        start = i;
      }
    }
  }

  private static int script(char c) {
    if (c >= '0' && c <= '9') {
      return 1;
    } else if (c == '°') {
      return 2;
    } else if (!Character.isLetter(c)) {
      return 0;
    }
    return c < 0x370 ? 3 : c < 0x2e80 ? 4 : 5;
  }

  /** Adds a word, or the two that "xold" or "sigmax" are made of. */
  private void add(String word) {
    for (String affix : AFFIXES) {
      if (word.length() == affix.length() + 1 && (word.startsWith(affix) || word.endsWith(affix))) {
        words.add(word.startsWith(affix) ? word.substring(affix.length()) : word.substring(0, 1));
        words.add(affix);
        return;
      }
    }
    for (String prefix : SIGMA_PREFIXES) {
      String rest = word.startsWith(prefix) ? word.substring(prefix.length()) : "";
      if (!rest.isEmpty() && " x y z e n u h v lat lon east north up ".contains(" " + rest + " ")) {
        words.add("sigma");
        words.add(rest);
        return;
      }
    }
    if (" nrms erms 北中误差 东中误差 ".contains(" " + word + " ")) {
      words.add(word.substring(0, 1));
      words.add("sigma");
      return;
    }
    words.add(word);
  }

  private boolean has(Vocabulary vocabulary) {
    return vocabulary.isIn(words);
  }

  /** Whether the header has one of a few words, which are given between blanks. */
  private boolean has(String few) {
    for (String entry : few.split(" ")) {
      for (String word : words) {
        if (word.charAt(0) < 0x2e80 ? word.equals(entry) : word.contains(entry)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isOtherQuantity(Kind axis) {
    // "de" is a difference in east, but also stands in "Coordenada de Este" and "nom de station".
    boolean preposition = words.indexOf("de") > 0 && words.indexOf("de") < words.size() - 1;
    if (preposition) {
      words.remove("de");
    }
    return has(Vocabulary.NO_COORDINATE)
        || (axis != Kind.OTHER && startsWith("v d"))
        || (has("geoid geoide geoidal geoidhohe") && !has("above"));
  }

  private boolean isMeasure(Kind axis) {
    if (!has(Vocabulary.MEASURE)) {
      return false;
    }
    return axis == Kind.HEIGHT
        ? !has("surface value")
        : axis == Kind.OTHER && !has(Vocabulary.NUMBER) && !has(Vocabulary.NAME);
  }

  private Heading heading() {
    Kind axis = axis();
    Kind covariance = covariance();
    boolean sigma =
        has(Vocabulary.SIGMA) || has("hrms vrms") || (axis != Kind.OTHER && startsWith("s m"));
    if (has("domes")) {
      return Heading.of(Kind.DOMES, 0);
    } else if (has(Vocabulary.RESIDUAL)) {
      return Heading.of(Kind.OTHER, Heading.RESIDUAL);
    } else if (isOtherQuantity(axis)) {
      return Heading.of(Kind.OTHER, 1);
    } else if (isMeasure(axis)) {
      return Heading.of(Kind.OTHER, Heading.MEASURE);
    } else if (!sigma && has(Vocabulary.ERROR)) {
      return Heading.of(Kind.OTHER, Heading.ERROR);
    } else if (covariance != Kind.OTHER) {
      return of(covariance, 0);
    } else if (sigma) {
      return of(sigma(axis), has("点位") ? Heading.POINT_ERROR : 0);
    } else if (axis == Kind.HEIGHT) {
      int any = Heading.ANY_HEIGHT + (header.startsWith("h") && words.get(0).equals("h") ? 1 : 0);
      if (has(Vocabulary.ELLIPSOIDAL)) {
        return of(axis, Heading.ELLIPSOIDAL);
      }
      return of(axis, has(Vocabulary.LEVELLED) ? Heading.LEVELLED : any);
    } else if (axis != Kind.OTHER && !(namedAxis() == Kind.OTHER && has("no nr name id"))) {
      return of(axis, namedAxis() == Kind.OTHER ? 0 : 1);
    }
    for (int rank = NAMES.size() - 1; rank >= 0; rank--) {
      if (has(NAMES.get(rank)) && !has("type class art description desc remark object 类型 等级 备注")) {
        return of(Kind.ID, rank);
      }
    }
    return new Heading(Kind.OTHER, side(), unit, 0, false);
  }

  private boolean startsWith(String letters) {
    return words.size() > 1 && (" " + letters + " ").contains(" " + words.get(0) + " ");
  }

  private Heading of(Kind kind, int rank) {
    boolean negative =
        (kind == Kind.LATITUDE && has("s south 南纬") && !has("n north"))
            || (kind == Kind.LONGITUDE && has("w west 西经") && !has("e east"));
    return new Heading(kind, side(), unit, rank, negative);
  }

  private int side() {
    boolean first = has(Vocabulary.FIRST) || (words.size() > 1 && has("alt"));
    return first == has(Vocabulary.SECOND) ? 0 : first ? 1 : 2;
  }

  private Kind namedAxis() {
    if (has(Vocabulary.LATITUDE)) {
      return Kind.LATITUDE;
    } else if (has(Vocabulary.LONGITUDE)) {
      return Kind.LONGITUDE;
    } else if (has(Vocabulary.HEIGHT) || words.contains("高")) {
      return Kind.HEIGHT;
    } else if (has(Vocabulary.NORTH) || words.contains("北")) {
      return Kind.NORTH;
    }
    return has(Vocabulary.EAST) || words.contains("东") ? Kind.EAST : Kind.OTHER;
  }

  private Kind axis() {
    Kind named = namedAxis();
    if (named != Kind.OTHER) {
      return named;
    } else if (has("x y") && has("n") != has("e")) {
      return has("n") ? Kind.NORTH : Kind.EAST;
    }
    String[] letters = {"x", "y", "z", "h", "n", "e", "u", "b", "l", "alt"};
    Kind[] kinds = {
      Kind.X,
      Kind.Y,
      Kind.Z,
      Kind.HEIGHT,
      Kind.NORTH,
      Kind.EAST,
      Kind.HEIGHT,
      Kind.LATITUDE,
      Kind.LONGITUDE,
      Kind.HEIGHT
    };
    for (int i = 0; i < letters.length; i++) {
      // Xs, Xt, Xa and Xb name two sides.
      if (words.contains(letters[i])
          || (i < 3
              && has(
                  letters[i] + "s " + letters[i] + "t " + letters[i] + "a " + letters[i] + "b"))) {
        return kinds[i];
      }
    }
    // "Ellipsoidal" or "Orthometric" alone is a height, and so is a word that joins either to
    // "height".
    boolean qualifier =
        words.size() == 1
            && words.get(0).length() > 8
            && !has("ellipsoid elipsoide ellipsoide geometria geometrie");
    return qualifier && (has(Vocabulary.ELLIPSOIDAL) || has(Vocabulary.LEVELLED))
        ? Kind.HEIGHT
        : Kind.OTHER;
  }

  private Kind sigma(Kind axis) {
    if (has("hz hor horiz horizontal hrms xy plan 平面 水平 点位 lage")) {
      return Kind.SIGMA_HORIZONTAL;
    }
    return switch (axis) {
      case X -> Kind.SIGMA_X;
      case Y -> Kind.SIGMA_Y;
      case Z -> Kind.SIGMA_Z;
      case EAST, LONGITUDE -> Kind.SIGMA_EAST;
      case NORTH, LATITUDE -> Kind.SIGMA_NORTH;
      case HEIGHT -> Kind.SIGMA_HEIGHT;
      default -> has("v vert vertical vrms 垂直") ? Kind.SIGMA_HEIGHT : Kind.SIGMA;
    };
  }

  private Kind covariance() {
    for (Kind kind : Kind.values()) {
      if (kind.compareTo(Kind.COVARIANCE_XX) >= 0) {
        String pair = kind.name().substring(kind.name().length() - 2).toLowerCase(Locale.ROOT);
        if (has("c" + pair + " cov" + pair) || (has("c cov covariance") && has(pair))) {
          return kind;
        }
      }
    }
    return Kind.OTHER;
  }
}
