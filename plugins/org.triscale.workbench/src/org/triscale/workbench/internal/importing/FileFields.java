package org.triscale.workbench.internal.importing;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.Preview;
import org.triscale.formats.common.LegacyEncoding;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ReadOptions.MissingHeights;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.forms.Forms;

/** The options that hold for a file as a whole. */
final class FileFields {
  private static final Phrases WORDS = Phrases.of(FileFields.class);

  private static final List<String> ENCODINGS =
      Stream.concat(
              Stream.of("UTF-8", "UTF-16LE", "UTF-16BE"),
              LegacyEncoding.charsets().stream().map(Charset::name))
          .distinct()
          .toList();
  private static final List<String> DELIMITERS = List.of(",", ";", "\t", " ", "|");

  private final SettingChoice<String> encoding;
  private final SettingChoice<String> delimiter;
  private final SettingChoice<String> sheet;
  private final SettingChoice<String> nameField;
  private final SettingChoice<MissingHeights> heights;
  private final Text epoch;

  FileFields(Composite parent, ReadOptions first, Consumer<UnaryOperator<ReadOptions>> change) {
    Composite form = Forms.grid(parent, 6);
    String auto = WORDS.text("automatic");
    encoding =
        new SettingChoice<>(
            form,
            WORDS.text("encoding"),
            auto,
            name -> name,
            v -> change.accept(o -> o.withEncoding(v)));
    // Other columns appear with another delimiter or sheet, so the old roles mean nothing.
    delimiter =
        new SettingChoice<>(
            form,
            WORDS.text("delimiter"),
            auto,
            FileFields::delimiterName,
            v -> change.accept(o -> RoleEdits.cleared(o).withDelimiter(v)));
    sheet =
        new SettingChoice<>(
            form,
            WORDS.text("sheet"),
            auto,
            name -> name,
            v -> change.accept(o -> RoleEdits.cleared(o).withSheet(v)));
    nameField =
        new SettingChoice<>(
            form,
            WORDS.text("nameField"),
            auto,
            name -> name,
            v -> change.accept(o -> o.withNameField(v)));
    heights =
        new SettingChoice<>(
            form,
            WORDS.text("missingHeights"),
            WORDS.text("heightsRefuse"),
            rule ->
                switch (rule) {
                  case IGNORE -> WORDS.text("heightsIgnore");
                  case SKIP -> WORDS.text("heightsSkip");
                  case ZERO -> WORDS.text("heightsZero");
                },
            v -> change.accept(o -> o.withMissingHeights(v)));
    epoch =
        Forms.field(
            form, WORDS.text("epoch"), first.epoch() == null ? "" : Numbers.exact(first.epoch()));
    epoch.setMessage(WORDS.text("epochHint"));
    epoch.addListener(SWT.Modify, event -> change.accept(o -> o.withEpoch(year(epoch.getText()))));
  }

  /** Whether the epoch field is empty or holds a year. */
  boolean isValid() {
    return epoch.getText().isBlank() || year(epoch.getText()) != null;
  }

  /** The decimal year, with a point or a comma; null for anything else. */
  static @Nullable Double year(String text) {
    String year = text.strip().replace(',', '.');
    return year.matches("(19|20|21)\\d\\d(\\.\\d*)?") ? Double.valueOf(year) : null;
  }

  void show(ReadOptions given, Preview preview) {
    ReadOptions found = preview.detected();
    encoding.show(ENCODINGS, given.encoding(), found.encoding());
    boolean delimited = found.delimiter() != null || preview.error() != null;
    delimiter.show(delimited ? DELIMITERS : List.of(), given.delimiter(), found.delimiter());
    sheet.show(preview.sheets(), given.sheet(), found.sheet());
    List<String> named = preview.header().stream().filter(name -> !name.isBlank()).toList();
    nameField.show(named, given.nameField(), found.nameField());
    heights.show(List.of(MissingHeights.values()), given.missingHeights(), null);
  }

  private static String delimiterName(String delimiter) {
    return switch (delimiter) {
      case "," -> WORDS.text("comma");
      case ";" -> WORDS.text("semicolon");
      case "\t" -> WORDS.text("tab");
      case " " -> WORDS.text("blanks");
      default -> delimiter;
    };
  }
}
