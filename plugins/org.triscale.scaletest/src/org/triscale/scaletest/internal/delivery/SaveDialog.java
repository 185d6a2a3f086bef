package org.triscale.scaletest.internal.delivery;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.forms.FormDialog;
import org.triscale.workbench.forms.Forms;

/** Asks where to write a file, below whatever else a delivery needs to know. */
final class SaveDialog extends FormDialog {
  private static final Phrases WORDS = Phrases.of(SaveDialog.class);

  /**
   * What is to be written.
   *
   * @param intro a sentence on what the file will hold
   * @param endings those that the file may have, the usual one first
   */
  record Product(String title, String intro, Path suggested, List<String> endings) {}

  private final Destination destination;
  private final Product product;
  private final Consumer<Composite> more;
  private @Nullable Text field;
  private @Nullable Label label;
  private Path file;

  /** Gives the files that will be written into a folder; null while one file is asked for. */
  private @Nullable Function<Path, List<Path>> filesInFolder;

  /** A dialog to which {@code more} adds the rows that stand above the file's. */
  SaveDialog(Shell parent, Destination destination, Product product, Consumer<Composite> more) {
    super(parent, product.title(), WORDS.text("write"));
    this.destination = destination;
    this.product = product;
    this.more = more;
    file = product.suggested();
  }

  /** The file to write; empty if the user cancelled. */
  Optional<Path> ask() {
    return confirm() ? Optional.of(file) : Optional.empty();
  }

  /**
   * Suggests another output, unless the user has named one of the same kind.
   *
   * @param files gives the files that will be written into a folder; null to ask for one file
   */
  void suggest(Path other, @Nullable Function<Path, List<Path>> files) {
    boolean otherKind = (files == null) != (filesInFolder == null);
    filesInFolder = files;
    if (field != null && label != null && (otherKind || field.getText().equals(file.toString()))) {
      file = other;
      field.setText(other.toString());
      field.setSelection(field.getCharCount());
      label.setText(WORDS.text(files == null ? "output" : "outputFolder"));
      label.requestLayout();
    }
  }

  @Override
  protected void fill(Composite form) {
    Forms.sentence(form, product.intro());
    more.accept(form);
    label = Forms.label(form, WORDS.text("output"));
    Composite row = Forms.row(form);
    Text text = Forms.field(row);
    field = text;
    text.setText(file.toString());
    text.setSelection(text.getCharCount());
    Forms.button(row, WORDS.text("browse"), () -> browse(text));
  }

  private void browse(Text text) {
    if (filesInFolder != null) {
      DirectoryDialog folders = new DirectoryDialog(getShell());
      folders.setFilterPath(String.valueOf(file.getParent()));
      Optional.ofNullable(folders.open()).ifPresent(text::setText);
      return;
    }
    FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
    dialog.setText(product.title());
    dialog.setFilterPath(String.valueOf(file.getParent()));
    dialog.setFileName(String.valueOf(file.getFileName()));
    dialog.setFilterExtensions(new String[] {"*" + String.join(";*", product.endings())});
    Optional.ofNullable(dialog.open()).ifPresent(text::setText);
  }

  @Override
  protected void okPressed() {
    String typed = field == null ? "" : field.getText();
    Path named;
    List<Path> files;
    try {
      named =
          filesInFolder == null
              ? destination.resolve(typed, file, product.endings())
              : destination.resolveFolder(typed, file);
      files = filesInFolder == null ? List.of(named) : filesInFolder.apply(named);
      files.forEach(destination::refuseOwnFile);
    } catch (InputException e) {
      Forms.inform(getShell(), product.title(), e.phrase().toString());
      return;
    }
    if (mayWriteOver(
        files.stream()
            .filter(Files::exists)
            .map(each -> String.valueOf(each.getFileName()))
            .toList())) {
      file = named;
      super.okPressed();
    }
  }

  private boolean mayWriteOver(List<String> existing) {
    if (existing.isEmpty()) {
      return true;
    }
    String names = String.join(", ", existing);
    if (existing.size() > 1) {
      return Forms.offer(
          getShell(), product.title(), WORDS.text("severalExist", names), WORDS.text("replaceAll"));
    } else if (names.toLowerCase(Locale.ROOT).endsWith(".gpkg")) {
      return Forms.offer(
          getShell(), product.title(), WORDS.text("packageExists", names), WORDS.text("addTo"));
    }
    return Forms.offer(
        getShell(), product.title(), WORDS.text("exists", names), WORDS.text("replace"));
  }
}
