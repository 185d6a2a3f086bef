package org.triscale.map.render;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.locationtech.jts.geom.Envelope;
import org.triscale.map.view.Scene;
import org.triscale.map.view.Viewport;

/**
 * Draws a {@link Scene} with coastline, graticule, scale bar and legend. Keep one renderer for each
 * map: it holds the sprites of the last frames and remembers where the legend stood. Any thread may
 * call it, and calls take turns.
 */
public final class MapRenderer {
  /** What the scale bar needs at the bottom beyond the usual margin, in pixels. */
  private static final double SCALE_BAR = 12;

  /** Symbols may keep their size as the view draws back for them, so a fit takes a few rounds. */
  private static final int ROUNDS = 3;

  private final Locale locale;
  private Lettering lettering = new Lettering(1);
  private Legend.Place legendPlace = Legend.Place.UPPER_RIGHT;

  /** A renderer that writes its own few words in a language. */
  public MapRenderer(Locale locale) {
    this.locale = locale;
  }

  /** A new image of {@link BufferedImage#TYPE_INT_RGB}, in device pixels. */
  public synchronized BufferedImage render(Scene scene, Viewport view) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(view.width() * view.deviceScale()),
            (int) Math.ceil(view.height() * view.deviceScale()),
            BufferedImage.TYPE_INT_RGB);
    MapFrame frame = frame(view, image);
    ScenePainter painter = new ScenePainter(frame, scene);
    painter.drawFeatures();
    legendPlace = frame.legend.choose(frame.occupancy, legendPlace);
    painter.drawText(legendPlace);
    return image;
  }

  /**
   * The view of an extent of the plane that is as large as it can be beside the scene's legend,
   * with room for the arrows, bars and ellipses that stand in it.
   */
  public synchronized Viewport fit(Scene scene, Viewport view, Envelope wanted) {
    Viewport fitted = view.fit(wanted);
    Envelope extent = wanted;
    for (int round = 0; round < ROUNDS; round++) {
      // The legend and the symbols' reach are known once they are drawn, for which one pixel will
      // do.
      MapFrame frame = frame(fitted, new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB));
      frame.subject.init(wanted);
      frame.subject.expandBy(fitted.resolution());
      new ScenePainter(frame, scene).drawFeatures();
      frame.reach.expandToInclude(extent);
      if (round > 0 && extent.covers(frame.reach)) {
        break;
      }
      extent = frame.reach;
      fitted = besideLegend(frame.legend, view, extent);
    }
    return fitted;
  }

  private Viewport besideLegend(Legend legend, Viewport view, Envelope extent) {
    Rectangle2D box = legend.box(Legend.Place.UPPER_RIGHT);
    if (box.isEmpty()) {
      return view.fit(extent);
    }
    Viewport beside = view.fit(extent, box.getWidth(), SCALE_BAR);
    Viewport above = view.fit(extent, 0, legend.box(Legend.Place.STRIP).getHeight() + SCALE_BAR);
    boolean side = beside.resolution() <= above.resolution() && box.getMaxY() < view.height();
    legendPlace = side ? Legend.Place.UPPER_RIGHT : Legend.Place.STRIP;
    return side ? beside : above;
  }

  /** Writes a view of a scene as PNG, and leaves the stream open. */
  public void writePng(Scene scene, Viewport view, OutputStream out) throws IOException {
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(render(scene, view), "png", stream);
    }
  }

  private MapFrame frame(Viewport view, BufferedImage image) {
    if (lettering.scale != view.deviceScale()) {
      lettering = new Lettering(view.deviceScale());
    }
    return new MapFrame(view, image, lettering, locale);
  }
}
