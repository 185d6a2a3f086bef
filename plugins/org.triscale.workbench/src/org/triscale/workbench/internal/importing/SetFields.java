package org.triscale.workbench.internal.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ReadOptions.Angles;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.forms.Forms;

/** One line of options for a set of coordinates: its CRS, its angles and its geoid. */
final class SetFields {
  private static final Phrases WORDS = Phrases.of(SetFields.class);
  private static final int LABEL_WIDTH = 90;

  private final Composite box;
  private final CrsField crs;
  private final SettingChoice<Angles> angles;
  private final Button geoid;
  private boolean hasGeoid;

  SetFields(
      Composite parent,
      String label,
      ImportServices services,
      Consumer<UnaryOperator<ReadOptions>> change) {
    box = Forms.grid(parent, 1);
    Composite line = Forms.grid(box, 6);
    Composite below = Forms.grid(box, 2);
    GridDataFactory.swtDefaults().hint(LABEL_WIDTH, SWT.DEFAULT).applyTo(Forms.label(line, label));
    GridDataFactory.swtDefaults().hint(LABEL_WIDTH, SWT.DEFAULT).applyTo(Forms.label(below, ""));
    crs = new CrsField(line, below, services, change);
    angles =
        new SettingChoice<>(
            line,
            WORDS.text("angles"),
            WORDS.text("automatic"),
            kind ->
                kind == Angles.DEGREES
                    ? WORDS.text("decimal")
                    : WORDS.text("packed", kind.pattern()),
            kind -> change.accept(options -> options.withAngles(kind)));
    geoid =
        Forms.button(
            line,
            WORDS.text("chooseGeoid"),
            () -> {
              if (hasGeoid) {
                change.accept(options -> options.withGeoid(null));
              } else {
                services
                    .prompts()
                    .chooseFile(WORDS.text("geoidTitle"))
                    .ifPresent(file -> change.accept(options -> options.withGeoid(file)));
              }
            });
    GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(geoid);
  }

  void setVisible(boolean visible) {
    Forms.reveal(box, visible);
  }

  CrsField crs() {
    return crs;
  }

  void show(ReadOptions given, ReadOptions found) {
    Crs used = given.crs() == null ? found.crs() : given.crs();
    crs.show(given.crs(), found.crs());
    boolean angular = used == null || used.kind() == Crs.Kind.GEOGRAPHIC;
    angles.show(
        angular ? List.of(Angles.values()) : List.of(),
        given.angles(),
        angular ? found.angles() : null);
    Path grid = given.geoid();
    hasGeoid = grid != null;
    geoid.setText(hasGeoid ? WORDS.text("removeGeoid") : WORDS.text("chooseGeoid"));
    geoid.setToolTipText(grid == null ? WORDS.text("geoidTitle") : grid.toString());
  }
}
