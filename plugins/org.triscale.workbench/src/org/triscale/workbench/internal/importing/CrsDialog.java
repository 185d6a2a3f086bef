package org.triscale.workbench.internal.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.CrsCatalog;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.forms.FormDialog;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.internal.files.Preferences;
import org.triscale.workbench.internal.support.Prompts;

/** Finds a CRS by name or code, defines a city grid, or takes WKT or a {@code .prj} file. */
@SuppressWarnings("NullAway.Init") // JFace makes the widgets when the dialog opens.
final class CrsDialog extends FormDialog {
  private static final Phrases WORDS = Phrases.of(CrsDialog.class);
  private static final int MOST_MATCHES = 200;
  private static final List<String> ELLIPSOIDS =
      List.of(
          "CGCS2000",
          "Krassowsky 1940",
          "IAG 1975",
          "GRS 1980",
          "WGS 84",
          "Bessel 1841",
          "International 1924",
          "Airy 1830",
          "Clarke 1866");

  private final Prompts prompts;
  private final Background background;
  private final List<Preferences.RecentCrs> recent;
  private final String firstQuery;

  /** What each tab now says, as {@link Crs#parse} reads it: "" for automatic, empty for nothing. */
  private final List<Supplier<Optional<String>>> answers = new ArrayList<>();

  private TabFolder tabs;
  private Table matches;
  private Label message;
  private @Nullable Crs result;

  /** A dialog that starts with a search for {@code firstQuery}, unless that is empty. */
  CrsDialog(ImportServices services, String firstQuery) {
    super(services.prompts().shell(), WORDS.text("crsTitle"));
    prompts = services.prompts();
    background = services.background();
    recent = services.preferences().recentCrss();
    this.firstQuery = firstQuery;
  }

  /** The choice; null to have the CRS taken from the file or decided from evidence. */
  @Nullable Crs result() {
    return result;
  }

  @Override
  protected int columns() {
    return 1;
  }

  @Override
  protected void fill(Composite area) {
    tabs = Forms.large(new TabFolder(area, SWT.NONE), SWT.DEFAULT, SWT.DEFAULT);
    message = new Label(area, SWT.WRAP);
    message.setForeground(Forms.ERROR);
    GridDataFactory.fillDefaults().hint(700, convertHeightInCharsToPixels(2)).applyTo(message);
    searchTab(tab(WORDS.text("searchTab"), 1));
    gridTab(tab(WORDS.text("gridTab"), 2));
    textTab(tab(WORDS.text("textTab"), 1));
  }

  private Composite tab(String title, int columns) {
    Composite page = new Composite(tabs, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(columns).margins(10, 10).applyTo(page);
    TabItem item = new TabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(page);
    return page;
  }

  private void searchTab(Composite page) {
    Text query = Forms.field(Forms.grid(page, 2), WORDS.text("search"), firstQuery);
    query.setMessage(WORDS.text("searchHint"));
    query.addListener(SWT.Modify, event -> search(query.getText()));
    matches = Forms.large(new Table(page, SWT.BORDER | SWT.FULL_SELECTION), 700, 240);
    // GTK complains of a scroll bar while the table has no room under its header.
    matches.setSize(700, 240);
    matches.setHeaderVisible(true);
    column(WORDS.text("code"), 70);
    column(WORDS.text("crsName"), 410);
    column(WORDS.text("area"), 220);
    matches.addListener(SWT.DefaultSelection, event -> okPressed());
    answers.add(
        () ->
            Optional.of(matches.getSelectionIndex())
                .filter(index -> index >= 0)
                .map(index -> (String) matches.getItem(index).getData()));
    search(firstQuery);
    query.setFocus();
  }

  private void column(String title, int width) {
    TableColumn column = new TableColumn(matches, SWT.LEFT);
    column.setText(title);
    column.setWidth(width);
  }

  private void search(String query) {
    cancelPending();
    message.setText("");
    matches.removeAll();
    if (query.isBlank()) {
      row("", "", WORDS.text("crsAutomatic"), "");
      recent.forEach(crs -> row(crs.definition(), "", crs.label(), WORDS.text("crsRecent")));
      for (Crs crs : List.of(Crs.GEOCENTRIC, Crs.CARTESIAN)) {
        row(crs.definition(), "", crs.toString(), "");
      }
      row("EPSG:4326", "4326", Crs.WGS84.name(), "");
      return;
    }
    new TableItem(matches, SWT.NONE).setText(1, WORDS.text("searching"));
    await(
        background.run(
            WORDS.text("searching"),
            progress -> CrsCatalog.search(query, MOST_MATCHES),
            this::list,
            this::refuse));
  }

  private void list(List<CrsCatalog.Entry> entries) {
    matches.removeAll();
    for (CrsCatalog.Entry entry : entries) {
      String name = entry.name() + " – " + kindName(entry.kind());
      row(
          "EPSG:" + entry.code(),
          Integer.toString(entry.code()),
          entry.deprecated() ? name + ", " + WORDS.text("withdrawn") : name,
          entry.area());
    }
    matches.setSelection(0);
    message.setText(entries.isEmpty() ? WORDS.text("noMatch") : "");
  }

  private static String kindName(Crs.Kind kind) {
    return switch (kind) {
      case GEOGRAPHIC -> WORDS.text("geographic");
      case PROJECTED -> WORDS.text("projected");
      case GEOCENTRIC, CARTESIAN -> WORDS.text("geocentric");
    };
  }

  private void row(String definition, String... cells) {
    TableItem item = new TableItem(matches, SWT.NONE);
    item.setText(cells);
    item.setData(definition);
  }

  private void gridTab(Composite page) {
    Forms.label(page, WORDS.text("ellipsoid"));
    Combo ellipsoid = Forms.wide(new Combo(page, SWT.READ_ONLY));
    ellipsoid.setItems(ELLIPSOIDS.toArray(String[]::new));
    ellipsoid.select(0);
    Text meridian = Forms.field(page, WORDS.text("meridian"), "");
    meridian.setMessage(WORDS.text("meridianHint"));
    Text latitude = Forms.field(page, WORDS.text("originLatitude"), "0");
    Text scale = Forms.field(page, WORDS.text("scale"), "1");
    Text east = Forms.field(page, WORDS.text("falseEasting"), "500000");
    Text north = Forms.field(page, WORDS.text("falseNorthing"), "0");
    answers.add(
        () ->
            Optional.of(
                "tm:ellipsoid="
                    + ellipsoid.getText().replace(" ", "")
                    + parameter("central-meridian", meridian)
                    + parameter("origin-latitude", latitude)
                    + parameter("scale", scale)
                    + parameter("false-easting", east)
                    + parameter("false-northing", north)));
  }

  private static String parameter(String name, Text field) {
    return "," + name + "=" + field.getText().strip().replace(',', '.');
  }

  private void textTab(Composite page) {
    Forms.sentence(page, WORDS.text("textHelp"));
    Text text =
        Forms.large(new Text(page, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL), 700, 200);
    Forms.button(
        page,
        WORDS.text("choosePrj"),
        () ->
            prompts
                .chooseFile(WORDS.text("crsTitle"))
                .ifPresent(prj -> text.setText(prj.toString())));
    answers.add(() -> Optional.of(text.getText().strip()).filter(typed -> !typed.isEmpty()));
  }

  @Override
  protected void okPressed() {
    Optional<String> answer = answers.get(tabs.getSelectionIndex()).get();
    if (answer.isEmpty()) {
      message.setText(WORDS.text("nothingChosen"));
    } else if (answer.get().isEmpty()) {
      super.okPressed();
    } else {
      await(
          background.run(
              WORDS.text("crsTitle"),
              progress -> Crs.parse(answer.get()),
              crs -> {
                result = crs;
                super.okPressed();
              },
              this::refuse));
    }
  }

  private void refuse(InputException refusal) {
    message.setText(Forms.literal(refusal.getLocalizedMessage()));
  }
}
