package org.triscale.workbench.internal.importing;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.Layers;
import org.triscale.formats.Preview;
import org.triscale.layers.Layer;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.forms.FormDialog;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.internal.model.LayerEntry;

/** Asks which of a GeoPackage's tables or a workbook's sheets are to become layers. */
final class SheetDialog extends FormDialog {
  private static final Phrases WORDS = Phrases.of(SheetDialog.class);

  /**
   * The sheets or tables of a file.
   *
   * @param likeliest the one that is read when none is named
   */
  record Sheets(List<String> all, @Nullable String likeliest) {
    /** Those that a new layer could as well have been read from. It may read the file again. */
    static Sheets of(LayerEntry entry) {
      Layer data = entry.data();
      boolean open =
          data == null
              || data.origin().format().equals("GeoPackage")
              || data.notices().stream().anyMatch(notice -> "sheet-assumed".equals(notice.code()));
      if (!open || entry.stored().options().sheet() != null) {
        return new Sheets(List.of(), null);
      }
      Preview preview = Layers.preview(entry.stored().file(), entry.stored().options());
      return new Sheets(preview.sheets(), preview.detected().sheet());
    }
  }

  private final Path file;
  private final Sheets sheets;
  private final Set<String> chosen = new HashSet<>();

  SheetDialog(Shell parent, Path file, Sheets sheets) {
    super(
        parent,
        WORDS.text("importTitle", String.valueOf(file.getFileName())),
        WORDS.text("addLayers"));
    this.file = file;
    this.sheets = sheets;
    Optional.ofNullable(sheets.likeliest()).ifPresent(chosen::add);
  }

  /** The user's choice in the file's order; none if they cancel. */
  List<String> ask() {
    return confirm() ? sheets.all().stream().filter(chosen::contains).toList() : List.of();
  }

  @Override
  protected int columns() {
    return 1;
  }

  @Override
  protected void fill(Composite form) {
    Forms.sentence(form, WORDS.text("sheetsIntro", String.valueOf(file.getFileName())));
    Table table = Forms.large(new Table(form, SWT.BORDER | SWT.CHECK), Forms.NARROW, 160);
    for (String sheet : sheets.all()) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(sheet);
      item.setChecked(chosen.contains(sheet));
    }
    table.addListener(
        SWT.Selection,
        event -> {
          chosen.clear();
          Stream.of(table.getItems())
              .filter(TableItem::getChecked)
              .forEach(item -> chosen.add(item.getText()));
          update();
        });
  }

  @Override
  protected void update() {
    allow(!chosen.isEmpty());
  }
}
