package org.triscale.workbench.internal.window;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.triscale.layers.Layer;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;
import org.triscale.map.view.Position;
import org.triscale.workbench.api.Registration;
import org.triscale.workbench.api.Selection;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.internal.map.Camera;
import org.triscale.workbench.internal.map.MapService;
import org.triscale.workbench.internal.model.LayerEntry;
import org.triscale.workbench.internal.model.OpenProject;
import org.triscale.workbench.internal.support.BackgroundTasks;

/** The foot of the window: news or the selection, work in progress, and the pointer's place. */
public final class StatusBar {
  private static final Phrases WORDS = Phrases.of(StatusBar.class);

  /** Work that ends sooner would only make the bar flash. */
  private static final int QUIET_MILLISECONDS = 300;

  private static final int POLL_MILLISECONDS = 100;
  private static final int NEWS_MILLISECONDS = 8000;

  private final OpenProject project;
  private final BackgroundTasks tasks;
  private final Camera camera;
  private final Display display;
  private final Label message;
  private final ProgressBar measured;
  private final ProgressBar unmeasured;
  private final Link cancel;
  private final Label place;
  private final Runnable poll = this::poll;
  private final Runnable forget = () -> announce("");
  private String news = "";

  @Inject
  public StatusBar(
      Composite parent, OpenProject project, BackgroundTasks tasks, Camera camera, MapService map) {
    this.project = project;
    this.tasks = tasks;
    this.camera = camera;
    display = parent.getDisplay();
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).margins(8, 3).spacing(12, 0).applyTo(bar);
    message = new Label(bar, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(message);
    measured = new ProgressBar(bar, SWT.SMOOTH);
    unmeasured = new ProgressBar(bar, SWT.INDETERMINATE);
    cancel = new Link(bar, SWT.NONE);
    cancel.setText("<a>" + WORDS.text("cancel") + "</a>");
    cancel.addListener(
        SWT.Selection, event -> tasks.oldest().ifPresent(BackgroundTasks.Task::stop));
    place = new Label(bar, SWT.RIGHT);
    GridDataFactory.swtDefaults().applyTo(measured);
    GridDataFactory.swtDefaults().applyTo(unmeasured);
    GridDataFactory.swtDefaults().applyTo(cancel);
    GridDataFactory.swtDefaults().hint(480, SWT.DEFAULT).applyTo(place);
    List<Registration> watching =
        List.of(
            project.watch(this::refresh),
            project.onChange(changes -> announce("")),
            tasks.onStart(this::poll),
            tasks.onAnnouncement(this::announce),
            map.onPointer(at -> place.setText(at.exists() ? describe(at) : "")));
    bar.addListener(SWT.Dispose, event -> watching.forEach(Registration::cancel));
    refresh();
  }

  private void announce(String text) {
    news = text;
    display.timerExec(text.isEmpty() ? -1 : NEWS_MILLISECONDS, forget);
    refresh();
  }

  private void poll() {
    refresh();
    if (!tasks.isIdle()) {
      display.timerExec(POLL_MILLISECONDS, poll);
    }
  }

  private void refresh() {
    if (message.isDisposed()) {
      return;
    }
    Optional<BackgroundTasks.Task> task =
        tasks.oldest().filter(j -> j.milliseconds() >= QUIET_MILLISECONDS);
    String selected = counts(project.selection());
    String idle = news.isEmpty() && !selected.isEmpty() ? WORDS.text("selected", selected) : news;
    message.setText(Forms.literal(task.map(BackgroundTasks.Task::title).orElse(idle)));
    double fraction = task.map(BackgroundTasks.Task::fraction).orElse(0.0);
    measured.setSelection((int) Math.round(100 * fraction));
    Forms.reveal(measured, fraction > 0);
    Forms.reveal(unmeasured, task.isPresent() && fraction == 0);
    Forms.reveal(cancel, task.isPresent());
  }

  /** A count for each layer, since a station in two layers is not two stations: "11 + 11". */
  private String counts(Selection selection) {
    return project.layers().stream()
        .map(layer -> selection.rows(layer.id()).cardinality())
        .filter(count -> count > 0)
        .map(String::valueOf)
        .collect(Collectors.joining(" + "));
  }

  /** Longitude and latitude, after the grid coordinates if the chosen layer is in a grid. */
  private String describe(Position at) {
    if (!camera.view().projection().isGeographic()) {
      return WORDS.text("local", Numbers.fixed(at.x(), 2), Numbers.fixed(at.y(), 2));
    }
    String angles =
        WORDS.text(at.x() < 0 ? "west" : "east", Numbers.fixed(Math.abs(at.x()), 5))
            + "   "
            + WORDS.text(at.y() < 0 ? "south" : "north", Numbers.fixed(Math.abs(at.y()), 5));
    return project
        .current()
        .map(LayerEntry::data)
        .map(Layer::crs)
        .filter(crs -> crs.kind() == Crs.Kind.PROJECTED)
        .map(crs -> crs.fromGeodetic(at.x(), at.y(), 0))
        .map(grid -> WORDS.text("grid", Numbers.fixed(grid[0], 1), Numbers.fixed(grid[1], 1)))
        .map(grid -> grid + "      " + angles)
        .orElse(angles);
  }
}
