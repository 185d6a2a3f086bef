package org.triscale.formats.columns;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The words by which headers are understood. Entries are in lower case and without accents. Those
 * in Chinese, Japanese or Korean match inside a run of characters, and those that end in * match
 * the beginning of a word.
 */
enum Vocabulary {
  LATITUDE(
      "lat latitude latitud latitudine breite breitengrad phi φ ϕ latdd szerokosc enlem широта 纬 緯 위도"),
  LONGITUDE(
      "lon long lng longitude longitud longitudine lange laenge langengrad laengengrad lambda λ londd"
          + " boylam долгота 经度 东经 西经 經度 経度 경도"),
  NORTH(
      "north northing northings nord nordwert hoch hochwert southing norte noord pohjoinen север"
          + " 北坐标 北向 北方向 纵坐标 北坐標 縱坐標"),
  EAST(
      "east easting eastings ost ostwert rechts rechtswert westing este leste oost восток"
          + " 东坐标 东向 东方向 横坐标 東坐標 橫坐標"),

  /** Words that make a column a height. */
  HEIGHT(
      "height heights ht hgt elev elevation altitude hohe hoehe level up ellh ellht hell hae rl nn nhn"
          + " orthoheight normalhohe normalhoehe ellipsoidhohe ellipsoidhoehe hauteur altura altitud"
          + " elevacion elevacao cota quota altezza altitudine hoogte hojd høyde højde korkeus wysokosc"
          + " rzedna vyska visina magassag inaltime yukseklik kot tinggi elevasi υψομετρο υψος высота"
          + " отметка висота 高程 大地高 正常高 正高 椭球高 高度 海拔 标高 水准高 橢球高 標高 楕円体高 표고 타원체고 높이 고도"),

  /** Words that put a height above the geoid. */
  LEVELLED(
      "ortho orthom* ortom* orthoheight levelled leveled normal* msl amsl asl nn nhn dhhn odn navd ngvd"
          + " ahd rl nap ngf egm slm snm nadmorska ортометр* нормальн* балт* ορθομετρ*"
          + " 正常高 正高 水准高 海拔 標高 표고"),

  /** Words that put a height above the ellipsoid. */
  ELLIPSOIDAL(
      "ell ellh ellht hell hae ellip* elip* elliss* geodetic geodesica geodesique geometri*"
          + " эллипс* элл еліпс* геодезическ* ελλειψ* γεωμετρ* 大地高 椭球 橢球 楕円体 타원체"),

  SIGMA(
      "sigma sig σ sd std stdev stddev sdev rms rmse stdabw stabw standardabweichung standard"
          + " accuracy acc precision prec uncertainty genauigkeit ско скп 中误差 标准差 精度 中誤差 標準偏差"),

  /** Words that some programs use for a sigma, and others for a residual. */
  ERROR(
      "err error errors erreur erro errore fehler dev deviation abweichung abw ошибка 误差 偏差 誤差 오차"),

  RESIDUAL("res resid* misclosure misfit restklaff* klaffung verbesserung невязка 残差 殘差 잔차"),

  /** Words for other quantities than coordinates. */
  NO_COORDINATE(
      "velocity vel vx vy vz ve vn vu dx dy dz de dn du dh delta δ diff difference antenna antenne*"
          + " antena ant instrument undulation ondulation ondulacao ondulacion separation sep scale"
          + " convergence offset shift corr correlation date time epoch zone yr year антенны"
          + " 速度 异常 仪器 天线 差值 较差 高差 改正 日期 时间 带号 アンテナ ジオイド 지오이드"),

  /** Words for what is measured on a thing, or for things whose own height may be listed. */
  MEASURE(
      "area areas perimeter length width depth diameter diam dia dbh bhd radius girth volume weight"
          + " distance dist chainage slope azimuth bearing heading speed pressure temperature temp value"
          + " price cost count population age pdop hdop vdop gdop tree canopy crown building pole rod prism"
          + " acidity water groundwater noise sound signal battery snow crop plant wall fence mast tower"
          + " flow rate yield capacity voltage acres acreage hectares sqm"
          + " powierzchnia plocha vymera terulet suprafata povrsina areal yta alan luas εμβαδον площа"
          + " 亩 产量 流量 水位 水深 墙高 地積 수고"
          + " flache flaeche umfang tiefe durchmesser baum* gebaude* zielhohe surface superficie aire"
          + " profondeur profundidad profundidade diametre diametro arbre arbol arvore oppervlakte"
          + " площадь глубина диаметр длина дерева 面积 周长 长度 宽度 深度 埋深 井深 直径 胸径 管径 半径 体积 方量 距离 里程"
          + " 坡度 树高 株高 楼高 杆高 塔高 镜高 层高 建筑高 冠幅 面積 樹高 면적"),

  FIRST("1 src source old from orig original quelle start 源 原 旧 转换前"),
  SECOND("2 dst dest tgt trg target new to neu ziel 目标 新 转换后"),

  /** The weakest claim to be the points' names. */
  CODE("code index idx label 序号 代码"),
  NUMBER(
      "id pid point points pt pnt pkt pointid ptid pointno ptno punkt punktnummer punktnr pktnr pnr nr no"
          + " num number nummer punto ponto номер 点号 编号 站号 點號 点番 번호"),

  /** The strongest claim to be the points' names. */
  NAME(
      "name pointname ptname punktname station stn sta site marker mark bezeichnung nom nome nombre naam"
          + " estacao estacion имя название пункт 点名 名称 站名 测站 控制点 公共点 點名 점명");

  /** Scripts from here on are written without blanks between words. */
  private static final char UNSPACED = 0x2e80;

  private final Set<String> words = new HashSet<>();
  private final List<String> beginnings = new ArrayList<>();
  private final List<String> runs = new ArrayList<>();

  Vocabulary(String entries) {
    for (String entry : entries.split(" ")) {
      if (entry.charAt(0) >= UNSPACED) {
        runs.add(entry);
      } else if (entry.endsWith("*")) {
        beginnings.add(entry.substring(0, entry.length() - 1));
      } else {
        words.add(entry);
      }
    }
  }

  /** A word in lower case and without accents. */
  static String plain(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    for (int i = 0; i < lower.length(); i++) {
      if (lower.charAt(i) > 0x7f && lower.charAt(i) < 0x400) {
        return Normalizer.normalize(lower, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
      }
    }
    return lower;
  }

  /** Whether one of a header's {@link #plain} words is in the vocabulary. */
  boolean isIn(List<String> header) {
    for (String word : header) {
      if (words.contains(word)) {
        return true;
      }
      boolean unspaced = word.charAt(0) >= UNSPACED;
      for (String entry : unspaced ? runs : beginnings) {
        if (unspaced ? word.contains(entry) : word.startsWith(entry)) {
          return true;
        }
      }
    }
    return false;
  }
}
