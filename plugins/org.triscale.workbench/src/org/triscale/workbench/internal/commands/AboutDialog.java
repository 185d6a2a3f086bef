package org.triscale.workbench.internal.commands;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Version;
import org.triscale.workbench.forms.FormDialog;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.internal.support.Icons;

/** The program's name, release and credits. */
final class AboutDialog extends FormDialog {
  private static final Phrases WORDS = Phrases.of(AboutDialog.class);

  AboutDialog(Shell parent) {
    super(parent, WORDS.text("aboutTitle"));
  }

  @Override
  protected void fill(Composite grid) {
    Label logo = new Label(grid, SWT.NONE);
    logo.setImage(JFaceResources.managerFor(logo).create(Icons.named("triscale")));
    GridDataFactory.fillDefaults().align(SWT.BEGINNING, SWT.BEGINNING).span(1, 2).applyTo(logo);
    Forms.label(grid, "TriScale " + Version.NUMBER).setFont(JFaceResources.getHeaderFont());
    Label about = Forms.sentence(grid, WORDS.text("about", Runtime.version()));
    GridDataFactory.fillDefaults().grab(true, false).hint(420, SWT.DEFAULT).applyTo(about);
  }

  @Override
  protected void createButtonsForButtonBar(Composite bar) {
    createCloseButton(bar, true);
  }
}
