package org.triscale.workbench.internal.layers;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.services.EMenuService;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.api.Registration;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.internal.importing.Importer;
import org.triscale.workbench.internal.map.Camera;
import org.triscale.workbench.internal.map.OverlayList;
import org.triscale.workbench.internal.model.LayerEntry;
import org.triscale.workbench.internal.model.OpenProject;
import org.triscale.workbench.internal.support.Icons;

/** The layers, under them the tools' overlays, and at the foot the facts of the chosen layer. */
public final class LayersPart {
  private static final Phrases WORDS = Phrases.of(LayersPart.class);

  private final OpenProject project;
  private final OverlayList overlays;
  private final Camera camera;
  private final ScrolledComposite scroller;
  private final CheckList layerList;
  private final Label overlayTitle;
  private final CheckList overlayList;
  private final LayerFacts facts;
  private boolean scheduled;

  @Inject
  public LayersPart(
      Composite parent,
      OpenProject project,
      OverlayList overlays,
      Camera camera,
      Importer importer) {
    this.project = project;
    this.overlays = overlays;
    this.camera = camera;
    parent.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    parent.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    scroller = Forms.large(new ScrolledComposite(parent, SWT.V_SCROLL), 0, 0);
    Composite lists = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(lists);
    lists.setBackground(parent.getBackground());
    lists.setBackgroundMode(SWT.INHERIT_DEFAULT);
    scroller.setContent(lists);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    layerList = new CheckList(lists, this::setVisible);
    overlayTitle = Forms.label(lists, WORDS.text("overlays"));
    overlayTitle.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    GridDataFactory.fillDefaults().indent(6, 6).applyTo(overlayTitle);
    overlayList = new CheckList(lists, this::switchOverlay);
    facts = new LayerFacts(parent, importer);

    layerList.onChoice(project::choose);
    layerList
        .table()
        .addListener(SWT.DefaultSelection, event -> project.current().ifPresent(camera::zoomTo));
    layerList
        .table()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.keyCode == SWT.DEL) {
                LayerEdits.remove(project);
              }
            });
    Registration watching = camera.watch(this::schedule);
    parent.addListener(SWT.Dispose, event -> watching.cancel());
    refresh();
  }

  @PostConstruct
  void addMenu(EMenuService menus) {
    menus.registerContextMenu(layerList.table(), "org.triscale.workbench.popup.layers");
  }

  @Focus
  void focus() {
    layerList.table().setFocus();
  }

  private void setVisible(String id, boolean visible) {
    project
        .document()
        .layer(id)
        .map(entry -> entry.showing(entry.name(), visible, entry.style()))
        .map(project.document()::replacing)
        .ifPresent(next -> project.apply(visible ? WORDS.text("show") : WORDS.text("hide"), next));
  }

  private void switchOverlay(String id, boolean on) {
    project.apply(on ? WORDS.text("show") : WORDS.text("hide"), overlays.switching(id, on));
  }

  /** A tool replaces its overlays one by one; the lists follow once, and only where they differ. */
  private void schedule() {
    if (!scheduled) {
      scheduled = true;
      overlayTitle.getDisplay().asyncExec(this::refresh);
    }
  }

  private void refresh() {
    scheduled = false;
    if (overlayTitle.isDisposed()) {
      return;
    }
    layerList.show(project.document().layers().stream().map(this::row).toList());
    project.current().ifPresent(entry -> layerList.choose(entry.id()));
    List<CheckList.Row> rows = new ArrayList<>();
    for (OverlayList.Item item : overlays.items()) {
      boolean fine = item.problem().isEmpty();
      String tip = fine ? item.title() : item.problem();
      rows.add(
          0,
          new CheckList.Row(item.id(), item.title(), item.on(), fine ? null : new Warning(), tip));
    }
    overlayList.show(rows);
    Forms.reveal(overlayTitle, !rows.isEmpty());
    scroller.setMinHeight(scroller.getContent().computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    facts.show(project.current().orElse(null), camera);
  }

  private CheckList.Row row(LayerEntry entry) {
    boolean fine = LayerFacts.trouble(entry, camera).isEmpty();
    return new CheckList.Row(
        entry.id(),
        entry.name(),
        entry.visible(),
        fine ? new Swatch(entry.data(), entry.style()) : new Warning(),
        entry.name() + "\n" + entry.stored().file());
  }

  private record Warning() implements CheckList.Icon {
    @Override
    public Image create() {
      return Icons.named("warning").createImage();
    }
  }
}
