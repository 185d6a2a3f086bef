package org.triscale.formats.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.triscale.layers.ColumnRole.Kind;
import org.triscale.layers.support.Texts;

/**
 * Understands one header in English, Chinese or German, such as "OSGB36 Eastings", "北坐标X(m)",
 * "sigmaZ_mm" or "Höhe".
 *
 * <p>The header is cut into words. Each vocabulary is a list of words between blanks; a Chinese
 * entry matches inside a run of characters, since Chinese has no blanks.
 */
final class HeaderWords {
  private static final String LATITUDE = "lat latitude breite breitengrad phi φ ϕ latdd 纬";
  private static final String LONGITUDE =
      "lon long lng longitude länge laenge lange längengrad laengengrad lambda λ londd 经度 东经 西经";
  private static final String NORTH =
      "north northing northings nord nordwert hoch hochwert southing 北坐标 北向 北方向 纵坐标";
  private static final String EAST =
      "east easting eastings ost ostwert rechts rechtswert westing 东坐标 东向 东方向 横坐标";
  private static final String LEVELLED =
      "ortho orthometric orthometrische orthoheight levelled leveled normal normalhöhe msl nn nhn dhhn"
          + " odn navd ahd rl 正常高 正高 水准高 海拔";
  private static final String ELLIPSOIDAL =
      "ell ellh ellht hell hae ellip ellips ellipsoid ellipsoidal ellipsoidische ellipsoidhöhe geodetic 大地高 椭球高";
  private static final String HEIGHT =
      "height heights ht hgt elev elevation altitude höhe hoehe hohe level up ellh ellht hell hae rl nn nhn"
          + " orthoheight normalhöhe ellipsoidhöhe 高程 大地高 正常高 正高 椭球高 高度 海拔 标高 水准高";
  private static final String SIGMA =
      "sigma sig σ sd std stdev stddev sdev dev deviation rms rmse stdabw stabw standardabweichung"
          + " accuracy acc precision prec uncertainty err error genauigkeit 中误差 标准差 精度";
  private static final String NO_COORDINATE =
      "velocity vel vx vy vz ve vn vu dx dy dz de dn du dh delta δ diff difference res resid residual"
          + " residuals antenna ant instrument undulation separation sep scale convergence offset"
          + " shift corr correlation date time epoch zone yr year"
          + " 残差 速度 异常 仪器 天线 差值 较差 高差 改正 日期 时间 带号";
  private static final String FIRST = "1 src source old from orig original quelle start 源 原 旧 转换前";
  private static final String SECOND = "2 dst dest tgt trg target new to neu ziel 目标 新 转换后";

  /** Names of points, from the weakest claim to the strongest. */
  private static final String[] NAMES = {
    "code index idx label 序号 代码",
    "id pid point points pt pnt pkt pointid ptid pointno ptno punkt punktnummer punktnr pktnr pnr nr no num number nummer"
        + " 点号 编号 站号",
    "name pointname ptname punktname station stn sta site marker mark bezeichnung 点名 名称 站名 测站 控制点 公共点"
  };

  private static final String[] SIGMA_PREFIXES = {
    "sigma", "stdev", "sdev", "std", "sig", "rms", "sd", "s", "m"
  };
  private static final String[] AFFIXES = {
    "old", "new", "src", "dst", "source", "target", "coord", "wert", "alt", "neu"
  };

  /** Each vocabulary is split once: searching its text took a sixth of a small run. */
  private static final Map<String, Set<String>> VOCABULARIES = new ConcurrentHashMap<>();

  private final List<String> words = new ArrayList<>();
  private final String header;
  private HeaderUnit unit = HeaderUnit.NONE;

  private HeaderWords(String header) {
    this.header = header;
    String text = Texts.narrow(header);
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
          add(text.substring(start, i).toLowerCase(Locale.ROOT));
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

  private boolean has(String vocabulary) {
    Set<String> entries = VOCABULARIES.get(vocabulary);
    if (entries == null) {
      entries = new HashSet<>(Arrays.asList(vocabulary.split(" ")));
      VOCABULARIES.put(vocabulary, entries);
    }
    for (String word : words) {
      if (word.charAt(0) < 0x2e80 ? entries.contains(word) : holds(word, entries)) {
        return true;
      }
    }
    return false;
  }

  private static boolean holds(String run, Set<String> entries) {
    for (String entry : entries) {
      if (run.contains(entry)) {
        return true;
      }
    }
    return false;
  }

  private Heading heading() {
    Kind axis = axis();
    Kind covariance = covariance();
    boolean sigma = has(SIGMA) || has("hrms vrms") || (axis != Kind.OTHER && startsWith("s m"));
    if (has("domes")) {
      return Heading.of(Kind.DOMES, 0);
    } else if (has(NO_COORDINATE)
        || (axis != Kind.OTHER && startsWith("v d"))
        || (has("geoid") && !has("above"))) {
      return Heading.of(Kind.OTHER, 1);
    } else if (covariance != Kind.OTHER) {
      return of(covariance, 0);
    } else if (sigma) {
      return of(sigma(axis), has("点位") ? Heading.POINT_ERROR : 0);
    } else if (axis == Kind.HEIGHT) {
      int any = Heading.ANY_HEIGHT + (header.startsWith("h") && words.get(0).equals("h") ? 1 : 0);
      return of(
          axis, has(ELLIPSOIDAL) ? Heading.ELLIPSOIDAL : has(LEVELLED) ? Heading.LEVELLED : any);
    } else if (axis != Kind.OTHER && !(namedAxis() == Kind.OTHER && has("no nr name id"))) {
      return of(axis, namedAxis() == Kind.OTHER ? 0 : 1);
    }
    for (int rank = NAMES.length - 1; rank >= 0; rank--) {
      if (has(NAMES[rank]) && !has("type class art description desc remark object 类型 等级 备注")) {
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
    boolean first = has(FIRST) || (words.size() > 1 && has("alt"));
    return first == has(SECOND) ? 0 : first ? 1 : 2;
  }

  private Kind namedAxis() {
    if (has(LATITUDE)) {
      return Kind.LATITUDE;
    } else if (has(LONGITUDE)) {
      return Kind.LONGITUDE;
    } else if (has(HEIGHT) || words.contains("高")) {
      return Kind.HEIGHT;
    } else if (has(NORTH) || words.contains("北")) {
      return Kind.NORTH;
    }
    return has(EAST) || words.contains("东") ? Kind.EAST : Kind.OTHER;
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
    return Kind.OTHER;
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
