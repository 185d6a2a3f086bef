package org.triscale.workbench.internal.support;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.project.EmbeddedFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.forms.Forms;

/** The small modal dialogs: refusals, questions and the system's file choosers. */
public final class Prompts {
  private static final Phrases WORDS = Phrases.of(Prompts.class);

  private final Supplier<Shell> window;
  private @Nullable Path folder;

  public Prompts(Supplier<Shell> window) {
    this.window = window;
  }

  /** The shell for a new dialog to stand on: the window, or the last dialog open over it. */
  public Shell shell() {
    Shell top = window.get();
    for (Shell each : top.getShells()) {
      if (each.isVisible() && (each.getStyle() & SWT.APPLICATION_MODAL) != 0) {
        top = each;
      }
    }
    return top;
  }

  public void refuse(InputException refusal) {
    show(
        MessageDialog.ERROR, "TriScale", SettingWords.inWindow(refusal.phrase()), WORDS.text("ok"));
  }

  /** The index of the answer, or -1 if the dialog was closed. The first is the default. */
  public int ask(String title, String question, String... answers) {
    return show(MessageDialog.QUESTION, title, question, answers);
  }

  private int show(int kind, String title, String text, String... answers) {
    return Forms.message(shell(), kind, title, text, answers);
  }

  /** Makes the next file chooser start beside this file. */
  public void remember(Path file) {
    if (!EmbeddedFile.isCopy(file)) {
      folder = file.toAbsolutePath().getParent();
    }
  }

  /**
   * Asks for existing files; none if the user cancels.
   *
   * @param filters each a description with its patterns, such as {@code *.csv;*.txt}
   */
  public List<Path> chooseFiles(
      String title, boolean several, List<Map.Entry<String, String>> filters) {
    FileDialog dialog = chooser(title, SWT.OPEN | (several ? SWT.MULTI : 0), filters);
    if (dialog.open() == null) {
      return List.of();
    }
    List<Path> files =
        Arrays.stream(dialog.getFileNames()).map(Path.of(dialog.getFilterPath())::resolve).toList();
    files.forEach(this::remember);
    return files;
  }

  /** Asks for one existing file of any kind. */
  public Optional<Path> chooseFile(String title) {
    return chooseFiles(title, false, List.of()).stream().findFirst();
  }

  /** Asks where to write. The chooser itself asks before it names a file that exists. */
  public Optional<Path> chooseTarget(String title, String name, Map.Entry<String, String> filter) {
    FileDialog dialog = chooser(title, SWT.SAVE, List.of(filter));
    dialog.setFileName(name);
    dialog.setOverwrite(true);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  private FileDialog chooser(String title, int style, List<Map.Entry<String, String>> filters) {
    FileDialog dialog = new FileDialog(shell(), style);
    dialog.setText(title);
    if (!filters.isEmpty()) {
      dialog.setFilterNames(filters.stream().map(Map.Entry::getKey).toArray(String[]::new));
      dialog.setFilterExtensions(filters.stream().map(Map.Entry::getValue).toArray(String[]::new));
    }
    if (folder != null) {
      dialog.setFilterPath(folder.toString());
    }
    return dialog;
  }
}
