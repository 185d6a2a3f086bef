package org.triscale.scaletest.internal.results;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.triscale.workbench.forms.Forms;

/** The buttons of the results page. They are real ones, so that the keyboard reaches them. */
final class PageButtons {
  private static final int GAP = 4;

  private final Composite canvas;
  private final Font font;
  private final List<Button> buttons = new ArrayList<>();
  private final List<Remedy> remedies = new ArrayList<>();
  private final List<Rectangle> places = new ArrayList<>();

  PageButtons(Composite canvas, Font font) {
    this.canvas = canvas;
    this.font = font;
  }

  /** Starts a new layout. The buttons of the last are used again. */
  void clear() {
    remedies.clear();
    places.clear();
  }

  /**
   * Lays buttons out in rows from a corner of the page, and returns the height that they take.
   * Advice that an earlier block has given gets no second button.
   */
  int add(List<Remedy> added, Point corner, int width) {
    int x = 0;
    int y = GAP;
    int bottom = 0;
    for (Remedy remedy : added) {
      if (remedies.stream().map(Remedy::label).anyMatch(remedy.label()::equals)) {
        continue;
      }
      Point size = next(remedy).computeSize(SWT.DEFAULT, SWT.DEFAULT);
      if (x > 0 && x + size.x > width) {
        x = 0;
        y = bottom + GAP;
      }
      places.add(new Rectangle(corner.x + x, corner.y + y, Math.min(size.x, width), size.y));
      x += size.x + GAP;
      bottom = y + size.y;
    }
    return bottom;
  }

  private Button next(Remedy remedy) {
    int index = remedies.size();
    remedies.add(remedy);
    if (index == buttons.size()) {
      buttons.add(Forms.button(canvas, SWT.PUSH, "", () -> remedies.get(index).action().run()));
      buttons.get(index).setFont(font);
    }
    buttons.get(index).setText(Forms.literal(remedy.label()));
    return buttons.get(index);
  }

  /** Puts the buttons where they belong on a page that is scrolled so far. */
  void place(int left, int top) {
    while (buttons.size() > places.size()) {
      buttons.remove(buttons.size() - 1).dispose();
    }
    for (int i = 0; i < places.size(); i++) {
      Rectangle place = places.get(i);
      buttons.get(i).setBounds(place.x - left, place.y - top, place.width, place.height);
    }
  }
}
