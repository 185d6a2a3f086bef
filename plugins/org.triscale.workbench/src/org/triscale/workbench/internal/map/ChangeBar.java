package org.triscale.workbench.internal.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.triscale.layers.support.Phrases;
import org.triscale.map.Palette;
import org.triscale.workbench.forms.Fonts;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.forms.TextDialog;
import org.triscale.workbench.internal.model.FileChange;
import org.triscale.workbench.internal.model.OpenProject;

/** The strip over the map that says which files have changed. It stays until it is dismissed. */
final class ChangeBar {
  private static final Phrases WORDS = Phrases.of(ChangeBar.class);
  private static final Color TINT = Forms.color(0xFDF0D0);

  /** Earlier changes are left to the details, so that the strip leaves room for the map. */
  private static final int MOST_SHOWN = 2;

  private final OpenProject project;
  private final Composite bar;
  private final Label text;
  private List<FileChange> shown = List.of();

  ChangeBar(Composite parent, OpenProject project) {
    this.project = project;
    bar = Forms.wide(new Composite(parent, SWT.NONE));
    GridLayoutFactory.swtDefaults().numColumns(3).margins(8, 4).applyTo(bar);
    bar.setBackground(TINT);
    text = new Label(bar, SWT.WRAP);
    text.setBackground(TINT);
    text.setForeground(Forms.color(Palette.INK));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(Forms.NARROW, SWT.DEFAULT)
        .applyTo(text);
    Forms.button(bar, WORDS.text("details"), this::showDetails);
    Forms.button(bar, WORDS.text("dismiss"), project::dismissFileChanges);
    Font font = Fonts.sized(bar, 0.9, SWT.NORMAL);
    List.of(bar.getChildren()).forEach(child -> child.setFont(font));
    Forms.reveal(bar, false);
    Forms.until(bar, project.watch(this::refresh));
    refresh();
  }

  private void refresh() {
    List<FileChange> changes = project.fileChanges();
    if (!changes.equals(shown)) {
      shown = changes;
      int hidden = Math.max(0, changes.size() - MOST_SHOWN);
      String latest =
          changes.stream()
              .skip(hidden)
              .map(change -> change.summary().toString())
              .collect(Collectors.joining("\n"));
      text.setText(
          Forms.literal(hidden == 0 ? latest : latest + "\n" + WORDS.text("moreChanges", hidden)));
      Forms.reveal(bar, !changes.isEmpty());
      text.requestLayout();
    }
  }

  private void showDetails() {
    List<String> lines = new ArrayList<>();
    for (FileChange change : shown) {
      lines.add(change.summary().toString());
      change.details().forEach(detail -> lines.add("    " + detail));
    }
    new TextDialog(bar.getShell(), WORDS.text("changesTitle"), String.join("\n", lines)).open();
  }
}
