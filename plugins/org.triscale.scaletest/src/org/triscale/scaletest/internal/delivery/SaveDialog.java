package org.triscale.scaletest.internal.delivery;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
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
  private Path file;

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

  /** Suggests another file, unless the user has named one. */
  void suggest(Path other) {
    if (field != null && field.getText().equals(file.toString())) {
      file = other;
      field.setText(other.toString());
      field.setSelection(field.getCharCount());
    }
  }

  @Override
  protected void fill(Composite form) {
    Forms.sentence(form, product.intro());
    more.accept(form);
    Forms.label(form, WORDS.text("output"));
    Composite row = Forms.row(form);
    Text text = Forms.field(row);
    field = text;
    text.setText(file.toString());
    text.setSelection(text.getCharCount());
    Forms.button(row, WORDS.text("browse"), () -> browse(text));
  }

  private void browse(Text text) {
    FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
    dialog.setText(product.title());
    dialog.setFilterPath(String.valueOf(file.getParent()));
    dialog.setFileName(String.valueOf(file.getFileName()));
    dialog.setFilterExtensions(new String[] {"*" + String.join(";*", product.endings())});
    Optional.ofNullable(dialog.open()).ifPresent(text::setText);
  }

  @Override
  protected void okPressed() {
    Path named;
    try {
      named = destination.resolve(field == null ? "" : field.getText(), file, product.endings());
    } catch (InputException e) {
      Forms.inform(getShell(), product.title(), e.phrase().toString());
      return;
    }
    String question = WORDS.text("exists", named.getFileName());
    if (!Files.exists(named)
        || Forms.offer(getShell(), product.title(), question, WORDS.text("replace"))) {
      file = named;
      super.okPressed();
    }
  }
}
