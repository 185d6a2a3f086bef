package org.triscale.workbench.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.triscale.formats.Layers;
import org.triscale.formats.Preview;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.forms.FormDialog;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.internal.support.SettingWords;

/**
 * The import page. Each change previews the file anew, in the background. Only what the user sets
 * is kept, so all else is still decided from evidence, as it is on the command line.
 */
@SuppressWarnings("NullAway.Init") // JFace makes the widgets when the dialog opens.
final class ImportDialog extends FormDialog {
  private static final Phrases WORDS = Phrases.of(ImportDialog.class);

  private final ImportServices services;
  private final Path file;
  private ReadOptions options;
  private FileFields fileFields;
  private SetFields first;
  private SetFields second;
  private PreviewTable table;
  private StyledText remarks;

  /** Whether Enter was pressed in a CRS field while OK still waited for the preview. */
  private boolean accepting;

  ImportDialog(ImportServices services, Path file, ReadOptions options) {
    super(services.prompts().shell(), WORDS.text("importTitle", file.getFileName()));
    this.services = services;
    this.file = file;
    this.options = options;
  }

  ReadOptions options() {
    return options;
  }

  @Override
  protected int columns() {
    return 1;
  }

  @Override
  protected void fill(Composite area) {
    fileFields = new FileFields(area, options, this::change);
    first = new SetFields(area, WORDS.text("crs"), services, this::change);
    second = new SetFields(area, WORDS.text("secondCrs"), services, this::changeSecond);
    second.setVisible(false);
    first.crs().set(options.crs());
    second.crs().set(secondOf(options).crs());
    for (SetFields set : List.of(first, second)) {
      set.crs().control().addListener(SWT.Verify, event -> accepting = false);
      set.crs()
          .control()
          .addListener(SWT.Traverse, event -> accepting = event.detail == SWT.TRAVERSE_RETURN);
    }
    Forms.sentence(area, WORDS.text("columnsHelp"));
    table =
        new PreviewTable(
            area, this::word, roles -> change(old -> RoleEdits.cleared(old).withColumns(roles)));
    remarks = new StyledText(area, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    remarks.setMargins(6, 4, 6, 4);
    remarks.setAlwaysShowScrollBars(false);
    remarks.setCaret(null);
    GridDataFactory.fillDefaults().hint(900, convertHeightInCharsToPixels(6)).applyTo(remarks);
  }

  @Override
  public void create() {
    super.create();
    first.crs().control().setFocus();
    change(UnaryOperator.identity());
  }

  @Override
  protected void okPressed() {
    Stream.of(secondOf(options).crs(), options.crs())
        .filter(Objects::nonNull)
        .forEach(services.preferences()::used);
    super.okPressed();
  }

  private void changeSecond(UnaryOperator<ReadOptions> edit) {
    change(
        old -> {
          ReadOptions changed = edit.apply(secondOf(old));
          return old.withSecond(changed.equals(ReadOptions.NONE) ? null : changed);
        });
  }

  private static ReadOptions secondOf(ReadOptions both) {
    return Objects.requireNonNullElse(both.second(), ReadOptions.NONE);
  }

  private void change(UnaryOperator<ReadOptions> edit) {
    ReadOptions next = edit.apply(options);
    options = next;
    allow(false);
    if (!first.crs().isSettled() || !second.crs().isSettled()) {
      cancelPending();
      return;
    } else if (!fileFields.isValid()) {
      cancelPending();
      say(List.of(WORDS.text("epochInvalid")), List.of());
      return;
    }
    say(List.of(), List.of(WORDS.text("reading", file.getFileName())));
    await(
        services
            .background()
            .run(
                WORDS.text("reading", file.getFileName()),
                progress -> Layers.preview(file, next),
                this::show,
                refusal -> say(List.of(refusal.getLocalizedMessage()), List.of())));
  }

  private void show(Preview preview) {
    ReadOptions found = preview.detected();
    fileFields.show(options, preview);
    first.show(options, found);
    second.setVisible(
        options.second() != null || RoleEdits.of(found, 0).stream().anyMatch(ColumnRole::second));
    second.show(secondOf(options), secondOf(found));
    table.show(preview);

    List<String> faults = new ArrayList<>();
    if (preview.error() != null) {
      faults.add(word(preview.error()));
    }
    preview.obstacles().forEach(obstacle -> faults.add(word(obstacle)));
    List<String> notes = new ArrayList<>();
    for (Notice notice : preview.notices()) {
      (notice.isWarning() ? faults : notes).add(word(notice.text()));
    }
    if (preview.error() == null && notes.isEmpty()) {
      notes.add(WORDS.text("readsAs", preview.format()));
    }
    say(faults, notes);
    allow(preview.error() == null);
    if (accepting && faults.isEmpty()) {
      okPressed();
    }
    accepting = false;
  }

  private String word(Phrase message) {
    return SettingWords.about(file, message);
  }

  private static String lines(List<String> messages) {
    return messages.stream().map(message -> "• " + message).collect(Collectors.joining("\n"));
  }

  private void say(List<String> faults, List<String> notes) {
    String red = lines(faults);
    remarks.setText(red + (red.isEmpty() ? "" : "\n") + lines(notes));
    remarks.setStyleRange(new StyleRange(0, red.length(), Forms.ERROR, null));
  }
}
