package org.triscale.workbench.internal.model;

import java.util.BitSet;
import java.util.Map;
import java.util.function.Function;
import org.triscale.layers.PointLayer;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.api.Selection;

/** What the points that the user has just picked do to the selection. */
public enum SelectMode {
  REPLACE,
  ADD,
  REMOVE,
  TOGGLE;

  private static final Phrases WORDS = Phrases.of(SelectMode.class);

  /** Selects among the visible point layers, as an undo step. */
  public void apply(OpenProject project, Function<PointLayer, BitSet> picker) {
    Selection picked = Selection.EMPTY;
    for (Map.Entry<String, PointLayer> layer : project.document().visiblePoints().entrySet()) {
      picked = picked.with(layer.getKey(), picker.apply(layer.getValue()));
    }
    apply(project, picked);
  }

  /** Combines picked points with the selection, as an undo step. */
  public void apply(OpenProject project, Selection picked) {
    Selection next = this == REPLACE ? Selection.EMPTY : project.selection();
    for (String layer : picked.layers()) {
      BitSet rows = next.rows(layer);
      switch (this) {
        case REPLACE, ADD -> rows.or(picked.rows(layer));
        case REMOVE -> rows.andNot(picked.rows(layer));
        case TOGGLE -> rows.xor(picked.rows(layer));
      }
      next = next.with(layer, rows);
    }
    project.apply(WORDS.text("select"), project.document().selecting(next));
  }

  /** Every row of a layer. */
  public static BitSet all(PointLayer layer) {
    BitSet rows = new BitSet();
    rows.set(0, layer.size());
    return rows;
  }
}
