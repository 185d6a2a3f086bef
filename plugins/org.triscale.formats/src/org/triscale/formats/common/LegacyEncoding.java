package org.triscale.formats.common;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A legacy code page, with a rough model of the names and headers that are written in it. Every
 * page gives some text for the same bytes; the model prices that text in bits of surprise, and the
 * cheapest is the likeliest.
 */
public enum LegacyEncoding {
  SIMPLIFIED_CHINESE(
      "GB18030",
      0,
      0xb0,
      0xd7,
      "点名号编序坐标高程北东南西纬经度大地正常椭球水准控制测站图根导线基三角等级备注代码类型平面中误差精面积山村庄河桥路街镇乡县市区"
          + "岭岗峰沟湾坝湖塘寺庙台楼厂校井房屋墙杆电管口顶头家王李张刘陈杨黄赵新老小上下前后原旧源目转换公共成果表单位米分秒一二四五六七八九十"
          + "石龙马金白青红长门城工业园学院场田林木树的系统張莊點號東經緯標測頭廟橋嶺陳劉楊黃鄉鎮縣"),
  WESTERN("windows-1252", 0, "äöüß éèêàâçîôùûëïœ áéíóúñü ãõçáéíóúâêôà àèéìòù åäöæøé "),
  CYRILLIC("windows-1251", 8, LegacyEncoding.RUSSIAN),
  CENTRAL_EUROPEAN("windows-1250", 8, "ąćęłńóśźż áčďéěíňóřšťúůýžľô áéíóöőúüű ăâîşţ čćđšž"),
  JAPANESE(
      "windows-31j",
      8,
      0x88,
      0x98,
      "点名番号座標高緯経度北東南西基準水三角級等測量楕円体電子街区多図根境界杭鋲備考山川田村町市島原野谷沢橋本中大小上下新木井松崎岡一二四公共"),
  KOREAN(
      "x-windows-949", 8, 0xb0, 0xc8, "점명번호좌표고위경도북동남서기준수삼각통합측량타원체지적근비이름높산리천대구시군면읍가나다라마주성교안정신공사보조"),
  TRADITIONAL_CHINESE(
      "x-windows-950",
      8,
      0xa4,
      0xc6,
      "點名號編序坐座標高程北東南西緯經度大地正橢球水準控制測站圖根導線基三角等級備註縱橫衛星山村里河溪橋路街鎮鄉縣市區台臺中新竹林頭一二四公共"),
  JAPANESE_UNIX("EUC-JP", 12, 0xb0, 0xcf, JAPANESE.common),
  CYRILLIC_UNIX("KOI8-R", 12, LegacyEncoding.RUSSIAN),
  CYRILLIC_DOS("IBM866", 12, LegacyEncoding.RUSSIAN),
  GREEK("windows-1253", 12, "αοιετσνηυρπκμλςάέίόή"),
  TURKISH("windows-1254", 10, "çğıöşüâİ"),
  ICELANDIC("windows-1252", 12, "áðéíóúýþæö"),
  BALTIC("windows-1257", 12, "ąčęėįšųūž āčēģīķļņšūž"),
  HEBREW("windows-1255", 14, "יוהלמרתאבנשדק"),
  ARABIC("windows-1256", 14, "اليمونرةتبعدقس"),
  THAI("x-windows-874", 14, "านรอกเงมยลวดทสตะ่้ัิีหุ"),
  CYRILLIC_ISO("ISO-8859-5", 16, LegacyEncoding.RUSSIAN),
  CENTRAL_EUROPEAN_ISO("ISO-8859-2", 16, CENTRAL_EUROPEAN.common),
  WESTERN_DOS("IBM850", 14, WESTERN.common),
  WESTERN_MAC("x-MacRoman", 14, WESTERN.common);

  private static final String RUSSIAN = "оеаинтсрвлкмдпу";

  /** Signs that lists of points do hold, in any language. */
  private static final String SIGNS = "°º±²³µ′″’“”–—№§€·\u00a0\u3000，：；（）、。－＃";

  private static final double UNDECODABLE = 40;

  private final String charset;
  private final double rarity;
  private final int firstLead;
  private final int lastLead;
  private final String common;

  /**
   * A page of two bytes for a character.
   *
   * @param rarity the bits by which the page is less expected than the usual ones
   * @param firstLead the first byte of the page's everyday characters runs from here to {@code
   *     lastLead}
   * @param common the characters that lists of points use most
   */
  LegacyEncoding(String charset, double rarity, int firstLead, int lastLead, String common) {
    this.charset = charset;
    this.rarity = rarity;
    this.firstLead = firstLead;
    this.lastLead = lastLead;
    this.common = common;
  }

  /** A page of one byte for a letter, with each language's common letters between blanks. */
  LegacyEncoding(String charset, double rarity, String alphabets) {
    this(charset, rarity, 0, 0, alphabets);
  }

  /** The character sets of all pages that this Java knows, the usual ones first. */
  public static List<Charset> charsets() {
    List<Charset> all = new ArrayList<>();
    for (LegacyEncoding page : values()) {
      if (page.isAvailable()) {
        all.add(page.charset());
      }
    }
    return all;
  }

  boolean isAvailable() {
    return Charset.isSupported(charset);
  }

  Charset charset() {
    return Charset.forName(charset);
  }

  /** The bits of surprise at finding these different words in a list of points. */
  double price(Set<String> words) {
    double least = Double.POSITIVE_INFINITY;
    for (String alphabet : common.split(" ")) {
      double price = rarity;
      for (String word : words) {
        for (int i = 0; i < word.length(); i++) {
          price += price(word, i, alphabet);
        }
      }
      least = Math.min(least, price);
    }
    return least;
  }

  private double price(String word, int at, String alphabet) {
    char c = word.charAt(at);
    char before = at == 0 ? ' ' : word.charAt(at - 1);
    char after = at + 1 == word.length() ? ' ' : word.charAt(at + 1);
    if (c < 0x80) {
      // What is a character's second byte in one page is a letter of its own in another.
      return Character.isLetter(c) ? 3 : 9;
    } else if (c == '\ufffd' || Character.isISOControl(c)) {
      return UNDECODABLE;
    } else if (SIGNS.indexOf(c) >= 0) {
      return Character.isLetter(before) && Character.isLowerCase(after) ? 14 : 6;
    } else if (Character.isSurrogate(c)) {
      return 10;
    } else if (firstLead > 0) {
      boolean inWord = isAsciiLetter(before) && Character.isLowerCase(before);
      boolean stray =
          isNarrowKana(c)
              && (isAsciiLetter(after)
                  || Character.isIdeographic(before)
                  || Character.isIdeographic(after));
      return priceOfCharacter(c)
          + (stray ? 8 : 0)
          + (inWord ? 6 : 0)
          + (isAsciiLetter(after) && Character.isLowerCase(after) ? 6 : 0);
    } else if (!Character.isLetter(c) && Character.getType(c) != Character.NON_SPACING_MARK) {
      return 16;
    }
    boolean usual = alphabet.indexOf(c) >= 0 || alphabet.indexOf(Character.toLowerCase(c)) >= 0;
    double price = Character.isUpperCase(c) ? 1 : 0;
    price += Character.isUpperCase(c) && Character.isLowerCase(before) ? 8 : 0;
    if (c < 0x250) {
      // An accented letter stands among plain ones.
      return price
          + (usual ? 4 : 11)
          + (before > 0x7f ? 2 : 0)
          + (isAsciiLetter(before) || isAsciiLetter(after) ? 0 : 6);
    }
    price +=
        at > 1
                && Character.isLowerCase(c)
                && Character.isUpperCase(before)
                && Character.isUpperCase(word.charAt(at - 2))
            ? 6
            : 0;
    return price + (usual ? 4.2 : 7) + (isAsciiLetter(before) || isAsciiLetter(after) ? 8 : 0);
  }

  private double priceOfCharacter(char c) {
    boolean japanese = this == JAPANESE || this == JAPANESE_UNIX;
    if (common.indexOf(c) >= 0
        || (japanese && c >= 0x3041 && c <= 0x30fc)
        || (c >= 0xff01 && c <= 0xff5e)) {
      return 7.5;
    } else if (isNarrowKana(c)) {
      return 8.5;
    }
    byte[] bytes = String.valueOf(c).getBytes(charset());
    int lead = bytes[0] & 0xff;
    // The later extensions of the mainland and Korean pages have second bytes below 0xa1.
    boolean original =
        bytes.length == 2
            && (this == JAPANESE || this == TRADITIONAL_CHINESE || (bytes[1] & 0xff) >= 0xa1);
    if (original && lead >= firstLead && lead <= lastLead) {
      return 12;
    }
    return original && this != KOREAN && Character.isIdeographic(c) && lead > lastLead ? 17 : 19;
  }

  private static boolean isAsciiLetter(char c) {
    return c < 0x80 && Character.isLetter(c);
  }

  private static boolean isNarrowKana(char c) {
    return c >= 0xff66 && c <= 0xff9f;
  }
}
