package org.triscale.analysis.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.overlay.Overlays;
import org.triscale.analysis.overlay.Overlays.Kind;
import org.triscale.engine.distortion.Component;
import org.triscale.engine.distortion.Confirmation;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/** The maps, each drawn as the workbench draws it. Two fill a printed page. */
final class MapSection {
  private static final Phrases WORDS = Phrases.of(MapSection.class);

  // Across the 174 mm of the text, labels come out at about 7 pt, and lines at 250 dpi.
  private static final int WIDTH = 860;
  private static final int HEIGHT = 510;
  private static final double DENSITY = 2;

  /** With more points a triangle is under five pixels wide, and takes long to show nothing. */
  private static final int MAX_TRIANGULATED = 20_000;

  private final Analysis analysis;
  private final Page page;

  MapSection(Analysis analysis, Page page) {
    this.analysis = analysis;
    this.page = page;
  }

  /** Draws the maps, and reports progress between the two fractions. */
  void write(Locale locale, Progress progress, double from, double to) {
    List<Kind> subjects = new ArrayList<>(List.of(Kind.RESIDUALS));
    if (!analysis.model().equals(analysis.singleScale())) {
      subjects.add(Kind.MODEL_DIFFERENCE);
    }
    // The residuals of an exact fit are rounding noise, and so is any pattern in them.
    boolean crowded = analysis.paired().size() > MAX_TRIANGULATED;
    if (!analysis.result().isExactFit() && !crowded) {
      analysis.confirmation().ifPresent(found -> subjects.addAll(surfaces(found)));
      subjects.addAll(List.of(Kind.DILATATION, Kind.UNCERTAINTY));
    }
    Overlays overlays = Overlays.of(analysis, locale);
    page.element("h2", "", WORDS.get("maps"));
    if (crowded) {
      page.element("p", "lead", WORDS.get("maps.crowded"));
    }
    for (int i = 0; i < subjects.size(); i++) {
      Kind subject = subjects.get(i);
      List<Kind> kinds = i == 0 ? Overlays.STANDARD : List.of(subject, Kind.POINTS);
      byte[] png = overlays.png(kinds, WIDTH, HEIGHT, DENSITY);
      page.figure(png, subject.title(), WORDS.get("map." + subject.id()));
      progress.step(from + (to - from) * (i + 1) / subjects.size());
    }
  }

  /** A component of the surface that is noise gets no map. */
  private static List<Kind> surfaces(Confirmation<?> confirmation) {
    return Stream.of(Component.values())
        .filter(confirmation::helps)
        .map(component -> component == Component.HORIZONTAL ? Kind.SURFACE : Kind.VERTICAL_SURFACE)
        .toList();
  }
}
