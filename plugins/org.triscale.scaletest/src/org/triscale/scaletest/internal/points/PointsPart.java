package org.triscale.scaletest.internal.points;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.triscale.analysis.Use;
import org.triscale.engine.Role;
import org.triscale.layers.support.Phrases;
import org.triscale.scaletest.internal.live.JobEditor;
import org.triscale.scaletest.internal.live.LiveAnalysis;
import org.triscale.scaletest.internal.live.Outcome;
import org.triscale.scaletest.internal.live.Sides;
import org.triscale.scaletest.internal.live.ToolState;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.api.MapView;
import org.triscale.workbench.api.Workspace;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.forms.LinkedTable;

/** The table of the tested points, with the commands that give them their roles. */
public final class PointsPart {
  private static final Phrases WORDS = Phrases.of(PointsPart.class);

  private final LiveAnalysis live;
  private final JobEditor editor;
  private final LinkedTable<PointRows> table;

  @Inject
  public PointsPart(
      Composite parent,
      Workspace workspace,
      MapView map,
      Background background,
      LiveAnalysis live,
      JobEditor editor) {
    this.live = live;
    this.editor = editor;
    table =
        new LinkedTable<>(
            parent,
            workspace,
            map,
            background,
            rows -> live.sides().equals(Optional.of(rows.sides())));
  }

  @PostConstruct
  void create() {
    Table control = table.control();
    control.addListener(SWT.DefaultSelection, event -> table.zoom());
    control.addListener(SWT.KeyDown, this::key);
    control.setMenu(menu());
    Forms.until(control, live.onChange(this::refresh));
    refresh();
  }

  @Focus
  void focus() {
    table.control().setFocus();
  }

  private Menu menu() {
    Menu menu = new Menu(table.control());
    for (RoleAction action : RoleAction.ALL) {
      Forms.item(menu, action.label() + "\t" + action.key(), () -> setRole(action.role()));
    }
    MenuItem reason = Forms.item(menu, WORDS.text("reason.menu"), this::excludeWithReason);
    new MenuItem(menu, SWT.SEPARATOR);
    for (Use use : Use.values()) {
      Forms.item(
          menu,
          JobEditor.useLabel(use),
          () -> editor.evidentLayers().ifPresent(layers -> editor.setUse(layers, use)));
    }
    new MenuItem(menu, SWT.SEPARATOR);
    MenuItem pair = Forms.item(menu, WORDS.text("pair"), editor.pairs()::pair);
    MenuItem unpair = Forms.item(menu, WORDS.text("unpair"), editor.pairs()::unpair);
    new MenuItem(menu, SWT.SEPARATOR);
    Forms.item(menu, WORDS.text("selectOutliers"), editor::selectOutliers);
    table.addItems(menu);
    menu.addListener(
        SWT.Show,
        event -> {
          reason.setEnabled(table.control().getSelectionCount() > 0);
          pair.setEnabled(editor.pairs().canPair());
          unpair.setEnabled(!editor.pairs().selectedManualPairs().isEmpty());
        });
    return menu;
  }

  private void key(Event event) {
    if ((event.stateMask & ~SWT.SHIFT) == 0) {
      for (RoleAction action : RoleAction.ALL) {
        if (Character.toUpperCase(event.character) == action.key()) {
          event.doit = false;
          setRole(action.role());
        }
      }
    }
  }

  private void setRole(Role role) {
    if (table.control().getSelectionCount() > 0) {
      editor.evidentLayers().ifPresent(layers -> editor.setRole(layers, role));
    }
  }

  private void excludeWithReason() {
    List<String> names = editor.selectedNames();
    if (!names.isEmpty()) {
      String last =
          live.state().map(state -> state.job().details().reason(names.get(0))).orElse("");
      new ReasonDialog(table.control().getShell(), names, last)
          .ask()
          .ifPresent(reason -> editor.exclude(names, reason));
    }
  }

  private void refresh() {
    if (live.isRunning()) {
      table.cancel();
      return;
    }
    Outcome outcome = live.outcome();
    Sides sides = outcome.sides();
    ToolState state = live.state().orElse(null);
    table.show(
        sides == null || state == null ? null : () -> new PointRows(sides, state.job(), outcome));
  }
}
