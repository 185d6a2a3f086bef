package org.triscale.workbench.internal.layers;

import java.nio.file.Files;
import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.Layer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ShapeLayer;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.internal.importing.Importer;
import org.triscale.workbench.internal.map.Camera;
import org.triscale.workbench.internal.model.LayerEntry;
import org.triscale.workbench.internal.support.SettingWords;

/** What the chosen layer holds, what is wrong with it, and a link to the cure. */
final class LayerFacts {
  private static final Phrases WORDS = Phrases.of(LayerFacts.class);

  private final Composite box;
  private final Label summary;
  private final Label trouble;
  private final Link cure;
  private @Nullable LayerEntry shown;
  private boolean drawn;
  private Runnable action = () -> {};
  private final Importer importer;

  LayerFacts(Composite parent, Importer importer) {
    this.importer = importer;
    box = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(box);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
    summary = Forms.sentence(box, "");
    trouble = Forms.sentence(box, "");
    trouble.setForeground(Forms.ERROR);
    cure = Forms.wide(new Link(box, SWT.NONE));
    cure.addListener(SWT.Selection, event -> action.run());
    Forms.reveal(box, false);
  }

  void show(@Nullable LayerEntry entry, Camera camera) {
    boolean onMap = entry != null && entry.data() != null && camera.canShow(entry.data());
    if (Objects.equals(entry, shown) && onMap == drawn) {
      return;
    }
    shown = entry;
    drawn = onMap;
    Forms.reveal(box, entry != null);
    if (entry != null) {
      boolean missing = entry.data() == null && !Files.exists(entry.stored().file());
      set(summary, entry.data() == null ? "" : summary(entry.data()));
      set(trouble, trouble(entry, camera));
      cure.setText(
          "<a>" + (missing ? WORDS.text("locate") : WORDS.text("importSettings")) + "</a>");
      action = missing ? () -> importer.locate(entry) : () -> importer.review(entry);
      cure.requestLayout();
    }
  }

  private static void set(Label label, String text) {
    label.setText(Forms.literal(text));
    Forms.reveal(label, !text.isEmpty());
    label.requestLayout();
  }

  private static String summary(Layer layer) {
    String content = WORDS.text("backdrop");
    if (layer instanceof PointLayer points) {
      content = WORDS.text(points.isTwoSided() ? "pairs" : "points", points.size());
    } else if (layer instanceof ShapeLayer shapes) {
      content = WORDS.text("shapes", shapes.size());
    }
    return content + "\n" + (layer.crsKnown() ? layer.crs().label() : WORDS.text("noCrs"));
  }

  /** Why a layer cannot be read, computed with or drawn; empty if it can. */
  static String trouble(LayerEntry entry, Camera camera) {
    if (entry.problem() != null) {
      return SettingWords.about(entry.stored().file(), entry.problem());
    }
    return entry.data() == null || camera.canShow(entry.data()) ? "" : WORDS.text("otherFrame");
  }
}
