package org.triscale.workbench.forms;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.triscale.layers.support.Phrases;

/** Shows text that can be scrolled and copied, but not changed. */
public class TextDialog extends FormDialog {
  private static final Phrases WORDS = Phrases.of(TextDialog.class);

  private final String text;

  public TextDialog(Shell parent, String title, String text) {
    super(parent, title);
    this.text = text;
  }

  /** Adds text that cannot be changed across the two columns of a form. */
  public static Text pane(Composite form, int height, boolean grows) {
    Text text = new Text(form, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, grows).hint(760, height).applyTo(text);
    return text;
  }

  @Override
  protected void fill(Composite form) {
    pane(form, 220, true).setText(text);
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, WORDS.text("close"), true).setFocus();
  }
}
