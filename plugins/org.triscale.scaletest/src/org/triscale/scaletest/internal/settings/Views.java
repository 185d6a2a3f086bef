package org.triscale.scaletest.internal.settings;

import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.widgets.Shell;
import org.triscale.analysis.Job;
import org.triscale.layers.support.Phrases;
import org.triscale.scaletest.internal.live.JobEditor;
import org.triscale.scaletest.internal.live.LayerChoice;
import org.triscale.workbench.api.MapLayer;
import org.triscale.workbench.api.Workspace;
import org.triscale.workbench.forms.Forms;

/** Brings up the tool's views, and its question about layers. */
public final class Views {
  private static final Phrases WORDS = Phrases.of(Views.class);

  /** The part that shows the verdict. */
  public static final String RESULTS = Job.TOOL + ".part.results";

  /** The part that holds the options. */
  public static final String OPTIONS = Job.TOOL + ".part.options";

  /** The part that lists the regions. */
  public static final String REGIONS = Job.TOOL + ".part.regions";

  private static final List<String> ALL =
      List.of(RESULTS, Job.TOOL + ".part.points", OPTIONS, REGIONS);

  private final MApplication application;
  private final EModelService models;
  private final Workspace workspace;
  private final JobEditor editor;
  private boolean opened;

  public Views(
      MApplication application, EModelService models, Workspace workspace, JobEditor editor) {
    this.application = application;
    this.models = models;
    this.workspace = workspace;
    this.editor = editor;
  }

  public Shell shell() {
    return (Shell) application.getChildren().get(0).getWidget();
  }

  /** Gives the views their room, if they have none yet. The focus stays where it is. */
  public void open() {
    if (opened) {
      return;
    }
    opened = true;
    for (String id : ALL) {
      MUIElement part = models.find(id, application);
      MElementContainer<MUIElement> stack = part.getParent();
      part.setToBeRendered(true);
      if (stack.getSelectedElement() == null) {
        stack.setSelectedElement(part);
      }
      stack.setToBeRendered(true);
    }
  }

  /** Brings a view to the front, with the focus. */
  public void activate(String id) {
    open();
    MPart part = (MPart) models.find(id, application);
    models.getContainingContext(part).get(EPartService.class).activate(part);
  }

  /** The layers to work on. The user is asked unless they leave no doubt. */
  public Optional<LayerChoice> layers() {
    return editor.evidentLayers().or(this::askForLayers);
  }

  /** Proposes pairs from the points' positions, for the user to review. */
  public void pairByPosition() {
    editor.pairs().propose(proposal -> new ProposalDialog(shell(), proposal).ask());
  }

  /** Opens the import settings of a layer. */
  public void showImportSettings(MapLayer layer) {
    workspace.showImportSettings(layer.id());
  }

  /** Asks for the layers, and tests them. */
  public void testChosenLayers() {
    askForLayers().ifPresent(editor::test);
  }

  private Optional<LayerChoice> askForLayers() {
    Optional<LayerChoice> likely = editor.likelyLayers();
    if (likely.isEmpty()) {
      Forms.inform(shell(), WORDS.text("layersTitle"), WORDS.text("needTwoSides"));
    }
    return likely.flatMap(each -> new LayersDialog(shell(), workspace.layers(), each).ask());
  }
}
