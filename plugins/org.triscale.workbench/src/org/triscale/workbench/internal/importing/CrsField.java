package org.triscale.workbench.internal.importing;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.CrsCatalog;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.api.Registration;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.internal.files.Preferences;

/**
 * The field for a CRS. It takes a typed code or name, offers the recent CRSs in its list, and has a
 * button for the full search. The line under it says which CRS is in use.
 */
final class CrsField {
  private static final Phrases WORDS = Phrases.of(CrsField.class);

  /** An EPSG code, a kind of frame, or a definition such as WKT, a PROJ string or a custom grid. */
  private static final Pattern DEFINITION =
      Pattern.compile("(?i)\\d+|cartesian|geocentric|.*\\.prj|.*[:=\\[].*", Pattern.DOTALL);

  private final ImportServices services;
  private final Consumer<UnaryOperator<ReadOptions>> change;
  private final List<Preferences.RecentCrs> recent;
  private final Combo combo;
  private final Label inUse;
  private Registration lookup = () -> {};
  private boolean settled = true;
  private boolean listening = true;

  /**
   * Adds the field and its button to {@code line}, and the CRS in use to {@code below}.
   *
   * @param change is also told, with no change, when the text stops naming a CRS
   */
  CrsField(
      Composite line,
      Composite below,
      ImportServices services,
      Consumer<UnaryOperator<ReadOptions>> change) {
    this.services = services;
    this.change = change;
    Stream<Preferences.RecentCrs> plain =
        Stream.of(Crs.CARTESIAN, Crs.GEOCENTRIC)
            .map(crs -> new Preferences.RecentCrs(crs.label().toString(), crs.definition()));
    recent = Stream.concat(services.preferences().recentCrss().stream(), plain).toList();
    combo = Forms.wide(new Combo(line, SWT.DROP_DOWN));
    ((GridData) combo.getLayoutData()).widthHint = 300;
    combo.setItems(recent.stream().map(Preferences.RecentCrs::label).toArray(String[]::new));
    combo.setToolTipText(WORDS.text("crsTip"));
    combo.addListener(SWT.Modify, event -> typed());
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    Forms.until(combo, () -> lookup.cancel());
    Forms.button(line, WORDS.text("chooseCrs"), this::choose);
    inUse = Forms.wide(new Label(below, SWT.NONE));
    ((GridData) inUse.getLayoutData()).widthHint = Forms.NARROW;
  }

  Control control() {
    return combo;
  }

  /** False while the text is being looked up, and where it names no CRS. */
  boolean isSettled() {
    return settled;
  }

  /** Puts a CRS that was chosen elsewhere into the field. */
  void set(@Nullable Crs crs) {
    listening = false;
    combo.setText(crs == null ? "" : crs.label().toString());
    listening = true;
  }

  /** Says which CRS is in use: the given one, or else the one that was found. */
  void show(@Nullable Crs given, @Nullable Crs found) {
    if (given != null) {
      say(given.label().toString(), false);
    } else if (found != null) {
      say(WORDS.text("detected", found.label()), false);
    } else {
      say(WORDS.text("crsUnknown"), true);
    }
  }

  private void say(String text, boolean fault) {
    inUse.setText(Forms.literal(text));
    inUse.setToolTipText(inUse.getText());
    inUse.setForeground(fault ? Forms.ERROR : null);
  }

  private void choose() {
    CrsDialog dialog = new CrsDialog(services, settled ? "" : combo.getText());
    if (dialog.confirm()) {
      lookup.cancel();
      set(dialog.result());
      settle(dialog.result());
    }
  }

  private void typed() {
    if (!listening) {
      return;
    }
    lookup.cancel();
    String text = combo.getText().strip();
    if (text.isEmpty()) {
      settle(null);
      return;
    }
    settled = false;
    change.accept(UnaryOperator.identity());
    say(WORDS.text("searching"), false);
    int chosen = combo.getSelectionIndex();
    lookup =
        services
            .background()
            .run(
                WORDS.text("searching"),
                progress -> find(text, chosen),
                this::settle,
                refusal -> say(refusal.getLocalizedMessage(), true));
  }

  /** A name counts only if it leaves no doubt, since neighbouring zones differ in a few letters. */
  private Crs find(String text, int chosen) {
    if (chosen >= 0 && recent.get(chosen).label().equals(text)) {
      return Crs.parse(recent.get(chosen).definition());
    }
    for (Preferences.RecentCrs crs : recent) {
      if (crs.label().equals(text)) {
        return Crs.parse(crs.definition());
      }
    }
    if (DEFINITION.matcher(text).matches()) {
      return Crs.parse(text);
    }
    List<CrsCatalog.Entry> found = CrsCatalog.search(text, 2);
    if (found.size() != 1) {
      throw new InputException(WORDS.get(found.isEmpty() ? "crsNone" : "crsSeveral"));
    }
    return found.get(0).crs();
  }

  private void settle(@Nullable Crs crs) {
    settled = true;
    change.accept(options -> options.withCrs(crs));
  }
}
