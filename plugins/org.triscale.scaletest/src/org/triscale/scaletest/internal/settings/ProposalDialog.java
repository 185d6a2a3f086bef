package org.triscale.scaletest.internal.settings;

import java.util.BitSet;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.triscale.analysis.pairing.ProposedPair;
import org.triscale.analysis.pairing.ProposedPair.Certainty;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.forms.FormDialog;
import org.triscale.workbench.forms.Forms;

/**
 * Shows the pairs that the positions suggest. The sure ones are ticked, and the doubtful are not.
 */
final class ProposalDialog extends FormDialog {
  private static final Phrases WORDS = Phrases.of(ProposalDialog.class);
  private static final int HEIGHT = 320;

  private final List<ProposedPair> pairs;
  private final BitSet ticked = new BitSet();

  ProposalDialog(Shell parent, List<ProposedPair> pairs) {
    super(parent, WORDS.text("proposal.title"), WORDS.text("proposal.accept"));
    this.pairs = pairs;
    for (int i = 0; i < pairs.size(); i++) {
      ticked.set(i, pairs.get(i).certainty() == Certainty.SURE);
    }
  }

  /** The pairs that the user accepts; none if they cancel. */
  List<ProposedPair> ask() {
    return confirm() ? ticked.stream().mapToObj(pairs::get).toList() : List.of();
  }

  @Override
  protected void fill(Composite form) {
    int doubtful = pairs.size() - ticked.cardinality();
    Forms.sentence(form, WORDS.text("proposal.intro", ticked.cardinality()));
    if (doubtful > 0) {
      Forms.sentence(form, WORDS.text("proposal.doubtful", doubtful));
    }
    Composite holder = new Composite(form, SWT.NONE);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(Forms.DIALOG_WIDTH, HEIGHT)
        .applyTo(holder);
    TableColumnLayout layout = new TableColumnLayout();
    holder.setLayout(layout);
    Table table = new Table(holder, SWT.CHECK | SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    for (String key : List.of("source", "target", "distance", "remark")) {
      TableColumn column = new TableColumn(table, key.equals("distance") ? SWT.RIGHT : SWT.LEFT);
      column.setText(WORDS.text("proposal." + key));
      layout.setColumnData(column, new ColumnWeightData(key.equals("remark") ? 2 : 1));
    }
    table.addListener(SWT.SetData, event -> show((TableItem) event.item, event.index));
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
            tick(table, table.indexOf(item), item.getChecked());
          }
        });
    table.setItemCount(pairs.size());
  }

  private void show(TableItem item, int row) {
    ProposedPair pair = pairs.get(row);
    String remark =
        switch (pair.certainty()) {
          case SURE -> "";
          case CROWDED -> WORDS.text("proposal.crowded");
          case DISTANT -> WORDS.text("proposal.distant");
        };
    item.setText(
        new String[] {pair.source(), pair.target(), Numbers.length(pair.distance()), remark});
    item.setChecked(ticked.get(row));
  }

  /** A point has one partner, so ticking a pair takes the tick from any other with its target. */
  private void tick(Table table, int row, boolean on) {
    for (int other : ticked.stream().toArray()) {
      if (other != row && pairs.get(other).target().equals(pairs.get(row).target())) {
        ticked.clear(other);
        table.clear(other);
      }
    }
    ticked.set(row, on);
    update();
  }

  @Override
  protected void update() {
    allow(!ticked.isEmpty());
  }
}
