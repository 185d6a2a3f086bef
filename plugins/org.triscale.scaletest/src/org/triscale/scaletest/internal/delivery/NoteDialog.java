package org.triscale.scaletest.internal.delivery;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Shell;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.scaletest.internal.live.WindowWords;
import org.triscale.workbench.forms.TextDialog;

/** Says what was written and how to use it, as text that can be copied. */
final class NoteDialog extends TextDialog {
  private static final Phrases WORDS = Phrases.of(NoteDialog.class);

  NoteDialog(Shell parent, String title, Phrase summary, List<Notice> notices) {
    super(parent, title, (summary + "\n\n" + lines(notices)).strip());
  }

  /** One to a line, warnings first. */
  static String lines(List<Notice> notices) {
    return notices.stream()
        .sorted(Comparator.comparing(notice -> !notice.isWarning()))
        .map(notice -> "• " + line(notice))
        .collect(Collectors.joining("\n"));
  }

  private static String line(Notice notice) {
    String text = WindowWords.of(notice.text());
    return notice.isWarning() ? WORDS.text("warning", text) : text;
  }
}
