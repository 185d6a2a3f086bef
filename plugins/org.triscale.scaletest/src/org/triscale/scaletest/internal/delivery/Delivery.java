package org.triscale.scaletest.internal.delivery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.RegionResult;
import org.triscale.analysis.ReportDetails;
import org.triscale.analysis.apply.Apply;
import org.triscale.analysis.apply.Batch;
import org.triscale.analysis.export.Export;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.analysis.overlay.Overlays;
import org.triscale.analysis.report.Report;
import org.triscale.analysis.result.ResultJson;
import org.triscale.analysis.result.Solution;
import org.triscale.formats.Formats;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;
import org.triscale.scaletest.internal.live.JobEditor;
import org.triscale.scaletest.internal.live.LiveAnalysis;
import org.triscale.scaletest.internal.live.Outcome;
import org.triscale.scaletest.internal.live.WindowWords;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.api.Registration;
import org.triscale.workbench.api.Workspace;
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
  private final JobEditor editor;
  private final Supplier<Shell> window;
  private final Destination destination;

  /** Null until the user has chosen one; the report is then in the window's language. */
  private @Nullable Locale reportLanguage;

  public Delivery(
      Workspace workspace,
      Background background,
      LiveAnalysis live,
      JobEditor editor,
      Supplier<Shell> window) {
    this.editor = editor;
    this.workspace = workspace;
    this.background = background;
    this.live = live;
    this.window = window;
    destination = new Destination(workspace);
  }

  /** Transforms a layer or a file. */
  public void apply(Outcome.Tested result) {
    apply(result, Offer.usual(result.analysis()), WORDS.text("applyTitle"));
  }

  /** Transforms a layer or a file, and suggests the distortion surface for it. */
  public void applyWithSurface(Outcome.Tested result) {
    apply(
        result,
        Offer.surface(result.analysis()).orElse(Offer.usual(result.analysis())),
        WORDS.text("applyTitle"));
  }

  /** Transforms a layer or a file with one region's own parameters. */
  public void applyRegion(int index) {
    ofRegion(
        index, "applyRegionTitle", (own, title) -> apply(own, Offer.usual(own.analysis()), title));
  }

  /** Shows the exports of one region's own parameters. */
  public void exportRegion(int index) {
    ofRegion(index, "exportRegionTitle", this::export);
  }

  private void ofRegion(int index, String titleKey, BiConsumer<Outcome.Tested, String> action) {
    Runnable deliver =
        () -> {
          Outcome.Tested result = live.result().orElse(null);
          if (result != null && index < result.analysis().regions().size()) {
            RegionResult region = result.analysis().regions().get(index);
            String title = WORDS.text(titleKey, region.region().name());
            region.analysis().ifPresent(own -> action.accept(result.of(own), title));
          }
        };
    workspace.whenCurrent(() -> live.whenSettled(() -> shell().getDisplay().asyncExec(deliver)));
  }

  private void apply(Outcome.Tested result, Offer suggested, String title) {
    ApplyForm form = new ApplyForm(result, workspace.layers(), suggested, outputCrs(result));
    SaveDialog.Product product =
        new SaveDialog.Product(
            title, WORDS.text("applyIntro"), transformed(form), Formats.outputEndings());
    SaveDialog dialog = new SaveDialog(shell(), destination, product, form::fill);
    form.onInput(
        () -> dialog.suggest(transformed(form), form.files().size() == 1 ? null : form::outputsIn));
    Path output = dialog.ask().orElse(null);
    if (output == null) {
      return;
    } else if (form.files().size() > 1) {
      applyToAll(result, form, output);
      return;
    }
    ifCurrent(
        () -> isCurrent(result) && form.isCurrent(workspace.layers()),
        () ->
            start(
                output,
                progress -> Apply.run(form.solution(), form.request(0, output), progress),
                done -> showApplied(form, List.of(output), done.summary(), done.notices())));
  }

  private void applyToAll(Outcome.Tested result, ApplyForm form, Path folder) {
    List<Path> outputs = form.outputsIn(folder);
    List<Apply.Request> requests =
        IntStream.range(0, outputs.size()).mapToObj(i -> form.request(i, outputs.get(i))).toList();
    run(
        result,
        folder,
        progress -> Batch.run(form.solution(), requests, progress, entry -> {}),
        entries -> {
          List<Phrase> lines = new ArrayList<>(List.of(Batch.summary(entries)));
          entries.forEach(entry -> lines.add(Phrase.literal(WindowWords.of(entry.line()))));
          showApplied(
              form,
              entries.stream()
                  .filter(entry -> entry.outcome() != null)
                  .map(entry -> entry.request().output())
                  .toList(),
              Phrase.join("\n\n", lines),
              entries.stream().flatMap(entry -> entry.notices().stream()).toList());
        });
  }

  private void showApplied(
      ApplyForm form, List<Path> written, Phrase summary, List<Notice> notices) {
    if (form.addsLayer()) {
      workspace.open(written);
    }
    new NoteDialog(shell(), WORDS.text("applyTitle"), summary, notices).open();
  }

  /** The output to suggest: a file in the input's own format, or a folder for several. */
  private Path transformed(ApplyForm form) {
    Path first = form.files().get(0);
    if (form.files().size() > 1) {
      return destination.suggest(first, "").resolveSibling("transformed");
    }
    String name = form.outputsIn(Path.of("")).get(0).toString();
    return destination.suggest(
        first, "-transformed" + name.substring(Math.max(0, name.lastIndexOf('.'))));
  }

  private OutputCrsChoice outputCrs(Outcome.Tested result) {
    return new OutputCrsChoice(result.paired(), workspace::chooseCrs);
  }

  /** Shows the exports. */
  public void export(Outcome.Tested result) {
    export(result, WORDS.text("exportTitle"));
  }

  private void export(Outcome.Tested result, String title) {
    BiConsumer<Solution, Export.Format> saver =
        (solution, format) -> save(result, solution, format);
    Solution solution = Solution.of(result.analysis());
    Consumer<String> copier =
        text ->
            ifCurrent(
                () -> isCurrent(result),
                () -> {
                  Spreadsheet.copy(window.get().getDisplay(), text);
                  background.announce(WORDS.text("copied"));
                });
    ExportDialog dialog =
        new ExportDialog(
            shell(),
            title,
            result.analysis(),
            solution,
            outputCrs(result),
            background,
            copier,
            saver);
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
    String intro = WORDS.text("gridIntro", ModelNames.of(result.analysis().model()));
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
    ReportDetails stored =
        live.state().map(state -> state.job().details()).orElse(ReportDetails.NONE);
    ReportForm form = new ReportForm(result.analysis(), stored, reportLanguage());
    Path file =
        ask(
                result,
                WORDS.text("reportTitle"),
                WORDS.text("reportIntro"),
                "-report.html",
                form::fill)
            .orElse(null);
    if (file == null) {
      return;
    }
    Locale locale = form.language();
    if (!locale.equals(reportLanguage())) {
      reportLanguage = locale;
    }
    ReportDetails details = form.details();
    editor.setDetails(last -> details);
    run(
        result,
        file,
        progress -> {
          Report.write(result.analysis(), details, file, locale, progress);
          return WORDS.text("wrote", file);
        },
        wrote -> {
          if (Forms.offer(shell(), WORDS.text("reportTitle"), wrote, WORDS.text("openReport"))
              && !Program.launch(file.toString())) {
            background.announce(WORDS.text("noBrowser"));
          }
        });
  }

  private Locale reportLanguage() {
    boolean chinese = Locale.getDefault().getLanguage().equals("zh");
    return Objects.requireNonNullElse(reportLanguage, chinese ? Locale.CHINESE : Locale.ENGLISH);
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
                run(
                    result,
                    file,
                    progress -> result.overlays().writeGeoPackage(file, progress),
                    warnings -> {
                      background.announce(WORDS.text("wrote", file));
                      if (!warnings.isEmpty()) {
                        new NoteDialog(
                                shell(),
                                WORDS.text("overlaysTitle"),
                                WORDS.get("wrote", file),
                                warnings)
                            .open();
                      }
                    }));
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
  private void ifCurrent(BooleanSupplier current, Runnable output) {
    workspace.whenCurrent(
        () -> {
          if (current.getAsBoolean()) {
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
    ifCurrent(() -> isCurrent(result), () -> start(file, work, done));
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
