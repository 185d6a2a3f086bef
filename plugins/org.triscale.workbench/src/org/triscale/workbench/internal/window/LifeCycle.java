package org.triscale.workbench.internal.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.translation.TranslationService;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.triscale.layers.support.UserFolders;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.api.MapView;
import org.triscale.workbench.api.Workspace;
import org.triscale.workbench.internal.files.FileWatcher;
import org.triscale.workbench.internal.files.Preferences;
import org.triscale.workbench.internal.files.Projects;
import org.triscale.workbench.internal.files.Recovery;
import org.triscale.workbench.internal.importing.Importer;
import org.triscale.workbench.internal.map.Camera;
import org.triscale.workbench.internal.map.MapService;
import org.triscale.workbench.internal.map.OverlayList;
import org.triscale.workbench.internal.model.OpenProject;
import org.triscale.workbench.internal.support.BackgroundTasks;
import org.triscale.workbench.internal.support.Prompts;

/** Makes the workbench's services, before any part or any tool's add-on asks for one. */
public final class LifeCycle {
  @PostContextCreate
  void createServices(IEclipseContext context, Display display, IApplicationContext launch) {
    Path state = UserFolders.state();
    Preferences preferences = new Preferences(state);
    Locale locale =
        Language.atStart(WindowAddon.arguments(launch), preferences.language()).locale();
    Locale.setDefault(locale);
    context.set(TranslationService.LOCALE, locale);

    Prompts prompts =
        new Prompts(() -> (Shell) context.get(MApplication.class).getChildren().get(0).getWidget());
    BundleFormats.add(refusal -> display.asyncExec(() -> prompts.refuse(refusal)));
    BackgroundTasks tasks =
        new BackgroundTasks(
            work -> {
              if (!display.isDisposed()) {
                display.asyncExec(work);
              }
            },
            prompts::refuse);
    OpenProject project = new OpenProject(() -> context.get(Importer.class));
    FileWatcher watcher = new FileWatcher(project, tasks);
    // The user comes back from another program, to the window or to a dialog.
    display.addFilter(
        SWT.Activate,
        event -> {
          if (event.widget instanceof Shell) {
            watcher.check();
          }
        });
    OverlayList overlays = new OverlayList(project, tasks);
    Camera camera = new Camera(project, overlays);
    MapService map = new MapService(project, overlays, camera);
    Projects projects = new Projects(project, tasks, prompts, camera::toJson, state);

    context.set(Workspace.class, project);
    context.set(MapView.class, map);
    context.set(Background.class, tasks);
    for (Object service :
        List.of(
            prompts,
            tasks,
            project,
            overlays,
            camera,
            map,
            projects,
            watcher,
            preferences,
            new Importer(project, projects, watcher, preferences, tasks, prompts),
            new Recovery(project, projects, prompts, tasks, state.resolve("recovery")))) {
      context.set(service.getClass().getName(), service);
    }
  }
}
