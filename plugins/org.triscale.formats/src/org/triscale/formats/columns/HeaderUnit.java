package org.triscale.formats.columns;

/** A unit that a header names. */
public enum HeaderUnit {
  NONE(Double.NaN, ""),
  METRE(1, "m meter meters metre metres 米"),
  MILLIMETRE(1e-3, "mm millimeter millimeters millimetre millimetres 毫米"),
  CENTIMETRE(1e-2, "cm 厘米"),
  KILOMETRE(1e3, "km 千米 公里"),
  /** Either of the two feet, which differ by 2 ppm. */
  FOOT(0.3048, "ft feet foot 英尺"),
  INTERNATIONAL_FOOT(0.3048, "ift ftintl intlft"),
  US_SURVEY_FOOT(1200.0 / 3937, "usft ftus sft usfeet ussurveyfeet ussurveyfoot ussurveyft"),
  DEGREE(1, "deg degree degrees dd decdeg decimaldegrees ° 度 dezimalgrad"),
  /** The gon in English and French, and the degree in German. */
  GRAD(Double.NaN, "grad"),
  GON(0.9, "gon grads grade grades gr neugrad"),
  RADIAN(180 / Math.PI, "rad radian radians 弧度"),
  ARC_SECOND(1 / 3600.0, "arcsec arcsecs arcsecond arcseconds bogensekunden 角秒"),
  MILLIARC_SECOND(1 / 3.6e6, "mas"),
  /** Degrees and decimal minutes in one number. */
  DDMM(1, "nmea"),
  /** Degrees, minutes and seconds in one number, with the point after the first or the last. */
  PACKED(1, "dms packed gms 度分秒");

  private final double size;
  private final String words;

  HeaderUnit(double size, String words) {
    this.size = size;
    this.words = " " + words + " ";
  }

  static HeaderUnit named(String word) {
    // Any number of decimals may be spelled out, as in ddmm.mmmm and dd.mmssssss.
    int minutes = word.startsWith("d") ? word.indexOf("dmm") : -1;
    if (minutes >= 0 && word.matches("d{1,3}m{2,}s*")) {
      return word.endsWith("s") ? PACKED : DDMM;
    }
    String wanted = " " + word + " ";
    for (HeaderUnit unit : values()) {
      if (unit.words.contains(wanted)) {
        return unit;
      }
    }
    return NONE;
  }

  /** In metres for a length, in degrees for an angle. */
  public double size() {
    return size;
  }

  public boolean isLength() {
    return this != NONE && compareTo(DEGREE) < 0;
  }

  public boolean isAngle() {
    return compareTo(DEGREE) >= 0;
  }
}
