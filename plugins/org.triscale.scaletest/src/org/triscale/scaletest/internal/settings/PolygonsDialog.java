package org.triscale.scaletest.internal.settings;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.triscale.layers.ShapeLayer;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.api.MapLayer;
import org.triscale.workbench.forms.Choice;
import org.triscale.workbench.forms.FormDialog;
import org.triscale.workbench.forms.Forms;

/** Asks which layer's polygons are to be regions. */
public final class PolygonsDialog extends FormDialog {
  private static final Phrases WORDS = Phrases.of(PolygonsDialog.class);

  private final List<MapLayer> layers;
  private MapLayer chosen;

  private PolygonsDialog(Shell parent, List<MapLayer> layers) {
    super(parent, WORDS.text("polygonsTitle"), WORDS.text("polygonsAction"));
    this.layers = layers;
    chosen = layers.get(0);
  }

  /** The only layer of polygons, or the one that the user chooses. Says so if there is none. */
  public static Optional<MapLayer> ask(Shell parent, List<MapLayer> all) {
    List<MapLayer> layers = all.stream().filter(PolygonsDialog::hasPolygons).toList();
    if (layers.isEmpty()) {
      Forms.inform(parent, WORDS.text("polygonsTitle"), WORDS.text("noPolygons"));
      return Optional.empty();
    }
    PolygonsDialog dialog = new PolygonsDialog(parent, layers);
    return layers.size() == 1 || dialog.confirm() ? Optional.of(dialog.chosen) : Optional.empty();
  }

  private static boolean hasPolygons(MapLayer layer) {
    return layer.data() instanceof ShapeLayer shapes
        && shapes.geometries().stream().anyMatch(shape -> shape.getDimension() == 2);
  }

  @Override
  protected void fill(Composite form) {
    Forms.sentence(form, WORDS.text("polygonsIntro"));
    new Choice<MapLayer>(form, WORDS.text("polygonsLayer"))
        .offer(layers, MapLayer::name)
        .onChoice(layer -> chosen = layer)
        .show(chosen);
  }
}
