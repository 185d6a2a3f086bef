package org.triscale.workbench.internal.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ReadOptions.Angles;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.internal.support.Prompts;

/** One line of options for a set of coordinates: its CRS, its angles and its geoid. */
final class SetFields {
  private static final Phrases WORDS = Phrases.of(SetFields.class);

  private final Composite line;
  private final Text crs;
  private final SettingChoice<Angles> angles;
  private final Button geoid;
  private boolean hasGeoid;

  SetFields(
      Composite parent,
      String label,
      Prompts prompts,
      Background background,
      Consumer<UnaryOperator<ReadOptions>> change) {
    line = Forms.grid(parent, 6);
    GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(Forms.label(line, label));
    crs = new Text(line, SWT.BORDER | SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(crs);
    Forms.button(
        line,
        WORDS.text("chooseCrs"),
        () -> {
          CrsDialog dialog = new CrsDialog(prompts, background);
          if (dialog.open() == Window.OK) {
            change.accept(options -> options.withCrs(dialog.result()));
          }
        });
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
                prompts
                    .chooseFile(WORDS.text("geoidTitle"))
                    .ifPresent(file -> change.accept(options -> options.withGeoid(file)));
              }
            });
    GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(geoid);
  }

  void setVisible(boolean visible) {
    Forms.reveal(line, visible);
  }

  void show(ReadOptions given, ReadOptions found) {
    Crs used = given.crs() == null ? found.crs() : given.crs();
    if (used == null) {
      crs.setText(WORDS.text("crsUnknown"));
    } else {
      crs.setText(given.crs() == null ? WORDS.text("detected", used) : used.toString());
    }
    crs.setForeground(used == null ? Forms.ERROR : null);
    crs.setToolTipText(crs.getText());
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
