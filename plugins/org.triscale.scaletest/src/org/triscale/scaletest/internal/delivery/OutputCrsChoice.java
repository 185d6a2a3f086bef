package org.triscale.scaletest.internal.delivery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.analysis.result.SameDatum;
import org.triscale.analysis.result.Solution;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;
import org.triscale.scaletest.internal.live.WindowWords;
import org.triscale.workbench.forms.Choice;
import org.triscale.workbench.forms.Forms;

/** The row of a dialog that chooses the output's CRS: the test's own, or another on its datum. */
final class OutputCrsChoice {
  private static final Phrases WORDS = Phrases.of(OutputCrsChoice.class);

  /** Room for the name of a grid with its code, whose end tells the zone. */
  private static final int LIST_WIDTH = 540;

  private final PairedPoints paired;
  private final Supplier<Optional<Crs>> search;
  private final List<Crs> offered = new ArrayList<>();
  private Side side = Side.TARGET;
  private Crs chosen;
  private Runnable refresh = () -> {};

  /** A choice that leaves the search for another CRS to {@code search}. */
  OutputCrsChoice(PairedPoints paired, Supplier<Optional<Crs>> search) {
    this.paired = paired;
    this.search = search;
    chosen = tested(side);
    offered.add(chosen);
  }

  private Crs tested(Side which) {
    return (which == Side.SOURCE ? paired.source() : paired.target()).crs();
  }

  /** Adds the row to a form, and calls {@code changed} after each choice. */
  void fill(Composite form, Runnable changed) {
    Forms.label(form, WORDS.text("outputCrs"));
    Composite row = Forms.row(form);
    Choice<Crs> list =
        new Choice<Crs>(row).onChoice(crs -> chosen = crs).onChoice(crs -> changed.run());
    ((GridData) list.control().getLayoutData()).widthHint = LIST_WIDTH;
    Button other =
        Forms.button(
            row,
            WORDS.text("otherCrs"),
            () -> {
              search.get().ifPresent(crs -> take(crs, form.getShell()));
              changed.run();
            });
    refresh =
        () -> {
          list.offer(offered, this::text).show(chosen);
          // A local frame has no datum, and so no other CRS.
          other.setEnabled(tested(side).kind() != Crs.Kind.CARTESIAN);
        };
    refresh.run();
  }

  private String text(Crs crs) {
    return crs.equals(tested(side)) ? WORDS.text("testedCrs", crs.label()) : crs.label().toString();
  }

  private void take(Crs crs, Shell shell) {
    try {
      chosen = SameDatum.require(crs, tested(side), tested(Solution.opposite(side)));
    } catch (InputException e) {
      Forms.inform(shell, shell.getText(), WindowWords.of(e.phrase()));
      return;
    }
    if (!offered.contains(chosen)) {
      offered.add(chosen);
    }
    refresh.run();
  }

  /** Says on which side the output lies. Turning round returns to the test's own CRS. */
  void leadTo(Side end) {
    if (end != side) {
      side = end;
      chosen = tested(side);
      offered.clear();
      offered.add(chosen);
      refresh.run();
    }
  }

  /** The solution with its output in the chosen CRS. */
  Solution of(Solution solution) {
    return chosen.equals(tested(side)) ? solution : solution.withOutputCrs(side, chosen);
  }
}
