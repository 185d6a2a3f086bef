package org.triscale.scaletest.internal.delivery;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.scaletest.internal.live.WindowWords;
import org.triscale.workbench.forms.FormDialog;

/** Says what was written and how to use it, as text that can be copied. */
final class NoteDialog extends FormDialog {
  private static final Phrases WORDS = Phrases.of(NoteDialog.class);

  private final String note;

  NoteDialog(Shell parent, String title, Phrase summary, List<Notice> notices) {
    super(parent, title, WORDS.text("close"));
    note = (summary + "\n\n" + lines(notices)).strip();
  }

  /** One to a line, warnings first. */
  static String lines(List<Notice> notices) {
    return notices.stream()
        .sorted(Comparator.comparing(notice -> !notice.isWarning()))
        .map(NoteDialog::line)
        .collect(Collectors.joining("\n"));
  }

  private static String line(Notice notice) {
    String text = WindowWords.of(notice.text());
    return notice.isWarning() ? WORDS.text("warning", text) : text;
  }

  /** Adds text that cannot be changed across the two columns of a form. */
  static Text pane(Composite form, int height, boolean grows) {
    Text text = new Text(form, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, grows).hint(760, height).applyTo(text);
    return text;
  }

  @Override
  protected void fill(Composite form) {
    pane(form, 220, true).setText(note);
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, WORDS.text("close"), true).setFocus();
  }
}
