package org.triscale.scaletest.internal.delivery;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.triscale.analysis.apply.Apply;
import org.triscale.analysis.export.Export;
import org.triscale.analysis.overlay.Overlays;
import org.triscale.analysis.report.Report;
import org.triscale.analysis.result.ResultJson;
import org.triscale.analysis.result.Solution;
import org.triscale.formats.Formats;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;
import org.triscale.scaletest.internal.live.LiveAnalysis;
import org.triscale.scaletest.internal.live.Outcome;
import org.triscale.scaletest.internal.live.WindowWords;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.api.Registration;
import org.triscale.workbench.api.Workspace;
import org.triscale.workbench.forms.Choice;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.forms.Spreadsheet;

/**
 * Hands a result over. Each delivery asks what it needs, writes in the background with progress and
 * a way to cancel, and then shows what the user must know to use the file.
 */
public final class Delivery {
  private static final Phrases WORDS = Phrases.of(Delivery.class);

  // The map is the size of a page's figure, with twice the pixels so that it prints sharply.
  private static final int MAP_WIDTH = 1200;
  private static final int MAP_HEIGHT = 900;
  private static final double MAP_DENSITY = 2;

  private final Workspace workspace;
  private final Background background;
  private final LiveAnalysis live;
  private final Supplier<Shell> window;
  private final Destination destination;
  private Locale reportLanguage =
      Locale.getDefault().getLanguage().equals("zh") ? Locale.CHINESE : Locale.ENGLISH;

  public Delivery(
      Workspace workspace, Background background, LiveAnalysis live, Supplier<Shell> window) {
    this.workspace = workspace;
    this.background = background;
    this.live = live;
    this.window = window;
    destination = new Destination(workspace);
  }

  /** Transforms a layer or a file. */
  public void apply(Outcome.Tested result) {
    apply(result, Offer.usual(result.analysis()));
  }

  /** Transforms a layer or a file, and suggests the distortion surface for it. */
  public void applyWithSurface(Outcome.Tested result) {
    apply(result, Offer.surface(result.analysis()).orElse(Offer.usual(result.analysis())));
  }

  private void apply(Outcome.Tested result, Offer suggested) {
    ApplyForm form = new ApplyForm(result, workspace.layers(), suggested);
    List<String> endings = Formats.outputEndings();
    SaveDialog.Product product =
        new SaveDialog.Product(
            WORDS.text("applyTitle"),
            WORDS.text("applyIntro"),
            transformed(form.input().file()),
            endings);
    SaveDialog dialog = new SaveDialog(shell(), destination, product, form::fill);
    form.onInput(input -> dialog.suggest(transformed(input.file())));
    dialog
        .ask()
        .ifPresent(
            file ->
                run(
                    result,
                    file,
                    progress ->
                        Apply.run(
                            form.offer().of(Solution.of(result.analysis())),
                            form.request(file),
                            progress),
                    done -> {
                      if (form.addsLayer()) {
                        workspace.open(List.of(file));
                      }
                      new NoteDialog(shell(), product.title(), done.summary(), done.notices())
                          .open();
                    }));
  }

  private Path transformed(Path input) {
    String name = input.toString().toLowerCase(Locale.ROOT);
    String ending =
        Stream.of(".xlsx", ".gpkg", ".geojson")
            .filter(name::endsWith)
            .findFirst()
            .orElse(name.endsWith(".shp") ? ".gpkg" : ".csv");
    return destination.suggest(input, "-transformed" + ending);
  }

  /** Shows the exports. */
  public void export(Outcome.Tested result) {
    BiConsumer<Solution, Export.Format> saver =
        (solution, format) -> save(result, solution, format);
    Solution solution = Solution.of(result.analysis());
    Consumer<String> copier =
        text ->
            ifCurrent(
                result,
                () -> {
                  Spreadsheet.copy(window.get().getDisplay(), text);
                  background.announce(WORDS.text("copied"));
                });
    ExportDialog dialog =
        new ExportDialog(shell(), result.analysis(), solution, background, copier, saver);
    Registration closing =
        live.onChange(
            () -> {
              if (!isCurrent(result)) {
                dialog.close();
              }
            });
    dialog.open();
    closing.cancel();
  }

  private void save(Outcome.Tested result, Solution solution, Export.Format format) {
    boolean surface = solution.distortion().isPresent();
    String title = WORDS.text("exportTitle");
    String intro = surface ? WORDS.text("surfaceIntro") : format.label().toString();
    String suffix =
        "-" + (surface ? "surface" : solution.model().id()) + "-" + format.id() + format.ending();
    Path file = ask(result, title, intro, suffix, form -> {}).orElse(null);
    if (file == null) {
      return;
    }
    run(
        result,
        file,
        progress -> Export.write(solution, format, file, Locale.getDefault(), progress),
        export -> {
          background.announce(WORDS.text("wrote", file));
          if (surface) {
            new NoteDialog(shell(), title, export.text(), export.notices()).open();
          }
        });
  }

  /** Writes the horizontal shift, with the distortion surface where it helps, as an NTv2 grid. */
  public void writeGrid(Outcome.Tested result) {
    String intro = WORDS.text("gridIntro", result.analysis().model().id());
    ask(result, WORDS.text("gridTitle"), intro, Export.Format.NTV2.ending(), form -> {})
        .ifPresent(
            file ->
                run(
                    result,
                    file,
                    progress ->
                        Export.write(
                            Solution.of(result.analysis()),
                            Export.Format.NTV2,
                            file,
                            Locale.getDefault(),
                            progress),
                    grid ->
                        new NoteDialog(
                                shell(), WORDS.text("gridTitle"), grid.text(), grid.notices())
                            .open()));
  }

  /** Writes the report in the language that the user chooses, and offers to open it. */
  public void writeReport(Outcome.Tested result) {
    Consumer<Composite> language =
        form ->
            new Choice<Locale>(form, WORDS.text("language"))
                .offer(
                    List.of(Locale.ENGLISH, Locale.CHINESE), each -> each.getDisplayLanguage(each))
                .onChoice(chosen -> reportLanguage = chosen)
                .show(reportLanguage);
    Path file =
        ask(result, WORDS.text("reportTitle"), WORDS.text("reportIntro"), "-report.html", language)
            .orElse(null);
    if (file == null) {
      return;
    }
    Locale locale = reportLanguage;
    run(
        result,
        file,
        progress -> {
          Report.write(result.analysis(), file, locale, progress);
          return WORDS.text("wrote", file);
        },
        wrote -> {
          if (Forms.offer(shell(), WORDS.text("reportTitle"), wrote, WORDS.text("openReport"))
              && !Program.launch(file.toString())) {
            background.announce(WORDS.text("noBrowser"));
          }
        });
  }

  /** Writes the file that {@code triscale apply} and {@code triscale export} read. */
  public void writeResult(Outcome.Tested result) {
    ask(result, WORDS.text("resultTitle"), WORDS.text("resultIntro"), "-result.json", form -> {})
        .ifPresent(
            file ->
                write(
                    result,
                    file,
                    progress -> ResultJson.save(result.analysis(), Locale.getDefault(), file)));
  }

  /** Writes every overlay's features. */
  public void writeOverlays(Outcome.Tested result) {
    ask(
            result,
            WORDS.text("overlaysTitle"),
            WORDS.text("overlaysIntro"),
            "-overlays.gpkg",
            form -> {})
        .ifPresent(
            file ->
                write(result, file, progress -> result.overlays().writeGeoPackage(file, progress)));
  }

  /** Writes a map of the whole network with the overlays that are switched on. */
  public void writeMap(Outcome.Tested result) {
    List<Overlays.Kind> kinds = live.overlays().visible();
    ask(result, WORDS.text("mapTitle"), WORDS.text("mapIntro"), "-map.png", form -> {})
        .ifPresent(
            file ->
                write(
                    result,
                    file,
                    progress -> {
                      byte[] png = result.overlays().png(kinds, MAP_WIDTH, MAP_HEIGHT, MAP_DENSITY);
                      progress.step(0.9);
                      AtomicFile.write(file, out -> out.write(png));
                    }));
  }

  private Optional<Path> ask(
      Outcome.Tested result, String title, String intro, String suffix, Consumer<Composite> more) {
    Path like = workspace.projectFile().orElse(result.sides().source().data().file());
    List<String> endings = List.of(suffix.substring(suffix.lastIndexOf('.')));
    SaveDialog.Product product =
        new SaveDialog.Product(title, intro, destination.suggest(like, suffix), endings);
    return new SaveDialog(shell(), destination, product, more).ask();
  }

  private void write(Outcome.Tested result, Path file, Consumer<Progress> writer) {
    run(
        result,
        file,
        progress -> {
          writer.accept(progress);
          return WORDS.text("wrote", file);
        },
        background::announce);
  }

  /** An input may change while a dialog is open, and then the result is no longer the files'. */
  private void ifCurrent(Outcome.Tested result, Runnable output) {
    workspace.whenCurrent(
        () -> {
          if (isCurrent(result)) {
            output.run();
          } else {
            Forms.inform(window.get(), WORDS.text("staleTitle"), WORDS.text("stale"));
          }
        });
  }

  private boolean isCurrent(Outcome.Tested result) {
    return live.sides().equals(Optional.of(result.sides()));
  }

  private <T> void run(
      Outcome.Tested result, Path file, Function<Progress, T> work, Consumer<T> done) {
    ifCurrent(result, () -> start(file, work, done));
  }

  private <T> void start(Path file, Function<Progress, T> work, Consumer<T> done) {
    background.run(
        WORDS.text("writing", file.getFileName()),
        progress -> {
          try {
            return work.apply(progress);
          } catch (InputException e) {
            throw Destination.refusal(WindowWords.of(e.phrase()));
          }
        },
        done);
  }

  /** The dialog in front, or else the window. */
  private Shell shell() {
    return Objects.requireNonNullElse(window.get().getDisplay().getActiveShell(), window.get());
  }
}
