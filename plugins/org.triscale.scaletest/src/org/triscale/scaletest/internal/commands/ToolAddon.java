package org.triscale.scaletest.internal.commands;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.triscale.scaletest.internal.delivery.Delivery;
import org.triscale.scaletest.internal.live.JobEditor;
import org.triscale.scaletest.internal.live.LiveAnalysis;
import org.triscale.scaletest.internal.live.Outcome;
import org.triscale.scaletest.internal.points.PointFigures;
import org.triscale.scaletest.internal.points.RoleAction;
import org.triscale.scaletest.internal.settings.Views;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.api.MapAction;
import org.triscale.workbench.api.MapView;
import org.triscale.workbench.api.Registration;
import org.triscale.workbench.api.Workspace;

/** Starts the tool: shares its services with its parts and handlers, and joins it to the map. */
public final class ToolAddon {
  private final List<Registration> registrations = new ArrayList<>();
  private final List<Registration> actions = new ArrayList<>();

  @PostConstruct
  void start(
      MApplication application,
      EModelService models,
      IEventBroker events,
      Workspace workspace,
      MapView map,
      Background background) {
    LiveAnalysis live = new LiveAnalysis(workspace, map, background);
    JobEditor editor = new JobEditor(workspace, map, background, live);
    Views views = new Views(application, models, workspace, editor);
    IEclipseContext context = application.getContext();
    context.set(LiveAnalysis.class, live);
    context.set(JobEditor.class, editor);
    context.set(Views.class, views);
    context.set(Delivery.class, new Delivery(workspace, background, live, editor, views::shell));
    registrations.add(map.addHover(point -> PointFigures.of(live, point)));
    addActions(workspace, map, views, editor);
    registrations.add(
        workspace.onChange(
            changes -> {
              if (changes.contains(Workspace.Change.PROJECT)) {
                addActions(workspace, map, views, editor);
              }
            }));
    registrations.add(
        live.onChange(
            () -> {
              if (live.isRunning() || !(live.outcome() instanceof Outcome.None)) {
                views.open();
              }
              if (!live.isRunning()) {
                events.post(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
              }
            }));
    registrations.add(live.start());
  }

  /** Replaces the tool's items in the map's menu, whose language may have changed. */
  private void addActions(Workspace workspace, MapView map, Views views, JobEditor editor) {
    actions.forEach(Registration::cancel);
    actions.clear();
    for (RoleAction action : RoleAction.ALL) {
      actions.add(
          map.addAction(
              new MapAction(
                  action.label(),
                  action.key(),
                  () -> !workspace.selection().isEmpty(),
                  () -> PointHandlers.setRole(views, editor, action.role()))));
    }
  }

  @PreDestroy
  void stop() {
    actions.forEach(Registration::cancel);
    registrations.forEach(Registration::cancel);
  }
}
