package org.triscale.scaletest.internal.points;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.forms.FormDialog;
import org.triscale.workbench.forms.Forms;

/** Asks why some points are excluded. */
final class ReasonDialog extends FormDialog {
  private static final Phrases WORDS = Phrases.of(ReasonDialog.class);

  private final List<String> names;
  private String reason;

  ReasonDialog(Shell parent, List<String> names, String reason) {
    super(parent, WORDS.text("reason.title"), WORDS.text("reason.action"));
    this.names = names;
    this.reason = reason;
  }

  /** The reason; empty if the user cancels. */
  Optional<String> ask() {
    return confirm() ? Optional.of(reason) : Optional.empty();
  }

  @Override
  protected void fill(Composite form) {
    Forms.sentence(
        form,
        names.size() == 1
            ? WORDS.text("reason.one", names.get(0))
            : WORDS.text("reason.many", names.size()));
    Text field = Forms.field(form, WORDS.text("reason.label"), reason);
    field.addListener(SWT.Modify, event -> reason = field.getText());
  }
}
