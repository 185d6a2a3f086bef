package org.triscale.workbench.forms;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.api.Registration;

/** A dialog whose content is a grid of labels and fields, with buttons in the user's language. */
public abstract class FormDialog extends Dialog {
  private static final Phrases WORDS = Phrases.of(FormDialog.class);

  private final String title;
  private final String action;
  private Registration pending = () -> {};

  /** A dialog whose default button says OK. */
  protected FormDialog(Shell parent, String title) {
    this(parent, title, WORDS.text("ok"));
  }

  /** A dialog with a title, and the action's name on its default button. */
  protected FormDialog(Shell parent, String title, String action) {
    super(parent);
    this.title = title;
    this.action = action;
  }

  /** Adds the content to a grid with as many columns as {@link #columns} says. */
  protected abstract void fill(Composite form);

  /** The number of columns: one for labels and one for fields, unless a dialog needs others. */
  protected int columns() {
    return 2;
  }

  /** Brings the controls in line with each other. Called once all of them are made. */
  protected void update() {}

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(title);
    Forms.until(shell, this::cancelPending);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createContents(Composite parent) {
    Control contents = super.createContents(parent);
    update();
    return contents;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite form = (Composite) super.createDialogArea(parent);
    ((GridLayout) form.getLayout()).numColumns = columns();
    fill(form);
    return form;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, action, true);
    createButton(parent, IDialogConstants.CANCEL_ID, WORDS.text("cancel"), false);
  }

  /** Adds a Close button, for a dialog that has nothing to cancel. */
  protected final void createCloseButton(Composite bar, boolean isDefault) {
    createButton(bar, IDialogConstants.CANCEL_ID, WORDS.text("close"), isDefault);
  }

  /** Keeps the dialog's one piece of background work: it cancels the last, and ends on closing. */
  protected final void await(Registration work) {
    cancelPending();
    pending = work;
  }

  protected final void cancelPending() {
    pending.cancel();
  }

  /** Lets the user go ahead, or not. */
  protected final void allow(boolean allowed) {
    getButton(IDialogConstants.OK_ID).setEnabled(allowed);
  }

  /** Opens the dialog, and says whether the user went ahead. */
  public final boolean confirm() {
    return open() == OK;
  }
}
