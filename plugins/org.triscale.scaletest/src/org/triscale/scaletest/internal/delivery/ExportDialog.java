package org.triscale.scaletest.internal.delivery;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.export.Export;
import org.triscale.analysis.result.Solution;
import org.triscale.layers.support.Phrases;
import org.triscale.scaletest.internal.live.WindowWords;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.forms.Choice;
import org.triscale.workbench.forms.FormDialog;

/** Shows any model in any text form, to be read, copied or saved. */
final class ExportDialog extends FormDialog {
  private static final Phrases WORDS = Phrases.of(ExportDialog.class);
  private static final int SAVE = IDialogConstants.CLIENT_ID;

  private final Analysis analysis;
  private final Solution solution;
  private final Background background;
  private final OutputCrsChoice outputCrs;
  private final Consumer<String> copier;
  private final BiConsumer<Solution, Export.Format> saver;
  private Export.Format format = Export.Format.PIPELINE;
  private Offer offer;
  private String exported = "";

  private BiConsumer<String, String> display = (text, remarks) -> {};

  /**
   * A dialog that leaves the clipboard to {@code copier}, and the writing of a file to {@code
   * saver}.
   */
  ExportDialog(
      Shell parent,
      String title,
      Analysis analysis,
      Solution solution,
      OutputCrsChoice outputCrs,
      Background background,
      Consumer<String> copier,
      BiConsumer<Solution, Export.Format> saver) {
    super(parent, title, WORDS.text("copy"));
    this.analysis = analysis;
    this.solution = solution;
    this.outputCrs = outputCrs;
    this.background = background;
    this.copier = copier;
    this.saver = saver;
    offer = Offer.usual(analysis);
  }

  @Override
  protected void fill(Composite form) {
    List<Export.Format> formats =
        Stream.of(Export.Format.values()).filter(each -> each != Export.Format.NTV2).toList();
    new Choice<Export.Format>(form, WORDS.text("format"))
        .offer(formats, each -> each.label().toString())
        .onChoice(chosen -> choose(chosen, offer))
        .show(format);
    offer.chooseIn(form, analysis, chosen -> choose(format, chosen));
    outputCrs.fill(form, this::update);
    Text text = NoteDialog.pane(form, 250, true);
    text.setFont(JFaceResources.getTextFont());
    Text notes = NoteDialog.pane(form, 90, false);
    display =
        (export, remarks) -> {
          exported = export;
          text.setText(export);
          notes.setText(remarks);
          allow(!export.isEmpty());
          getButton(SAVE).setEnabled(!export.isEmpty());
        };
  }

  private void choose(Export.Format newFormat, Offer newOffer) {
    format = newFormat;
    offer = newOffer;
    update();
  }

  @Override
  protected void update() {
    display.accept("", "");
    if (offer.withSurface() && format == Export.Format.PIPELINE) {
      // The pipeline names a file, so it has no text until that is saved.
      display.accept("", WORDS.text("surfaceSave"));
      getButton(SAVE).setEnabled(true);
      return;
    }
    Solution chosen = outputCrs.of(offer.of(solution));
    Export.Format as = format;
    await(
        background.run(
            WORDS.text("exportTitle"),
            progress -> Export.of(chosen, as),
            export -> display.accept(export.text().toString(), NoteDialog.lines(export.notices())),
            refusal -> display.accept("", WindowWords.of(refusal.phrase()))));
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, WORDS.text("copy"), true);
    createButton(parent, SAVE, WORDS.text("save"), false);
    createButton(parent, IDialogConstants.CANCEL_ID, WORDS.text("close"), false);
  }

  @Override
  protected void buttonPressed(int id) {
    if (id == IDialogConstants.OK_ID) {
      copier.accept(exported);
    } else if (id == SAVE) {
      saver.accept(outputCrs.of(offer.of(solution)), format);
    } else {
      super.buttonPressed(id);
    }
  }
}
