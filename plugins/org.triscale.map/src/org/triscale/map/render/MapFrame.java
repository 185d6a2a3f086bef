package org.triscale.map.render;

import java.awt.image.BufferedImage;
import java.util.Locale;
import org.locationtech.jts.geom.Envelope;
import org.triscale.layers.support.Phrases;
import org.triscale.map.view.Viewport;

/** One frame while it is being drawn: what all of its painters share. */
final class MapFrame {
  private static final Phrases WORDS = Phrases.of(MapFrame.class);

  final Viewport view;
  final Raster raster;

  /** The part of the plane that is being fitted; empty in an ordinary frame. */
  final Envelope subject = new Envelope();

  /** How far the symbols that stand in the subject reach, less what any margin has room for. */
  final Envelope reach = new Envelope();

  final Filler filler;
  final Tracer tracer;
  final Occupancy occupancy;
  final Lettering lettering;
  final Legend legend;
  final Labels labels;

  /** Whether an image or a colour ramp lies under the symbols, which then need a white rim. */
  boolean hasColouredGround;

  private final Locale locale;

  MapFrame(Viewport view, BufferedImage image, Lettering lettering, Locale locale) {
    this.view = view;
    this.lettering = lettering;
    this.locale = locale;
    raster = new Raster(image, view.deviceScale());
    filler = new Filler(raster, 0, 1);
    tracer = new Tracer(view, raster, filler);
    occupancy = new Occupancy(view.width(), view.height());
    legend = new Legend(view, raster, lettering);
    labels = new Labels(view, raster, lettering, occupancy);
  }

  String words(String key, Object... arguments) {
    return WORDS.get(key, arguments).in(locale);
  }

  /** Stamps a sprite by its upper left corner and keeps later text off it. */
  void put(Sprite sprite, double x, double y) {
    raster.stamp(sprite, x, y);
    occupancy.take(x, y, sprite.width, sprite.height);
  }
}
