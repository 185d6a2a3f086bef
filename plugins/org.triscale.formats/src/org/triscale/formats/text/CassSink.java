package org.triscale.formats.text;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.triscale.formats.common.Losses;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Schema;
import org.triscale.formats.spi.Sink;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Texts;

/** Lines of name, code, east, north and height, in the Chinese code page and with no header. */
final class CassSink implements Sink {
  private static final Phrases WORDS = Phrases.of(CassSink.class);
  private static final List<String> CODE_HEADERS = List.of("code", "编码", "代码", "属性码", "地物编码");
  private static final List<String> NAME_HEADERS = List.of("name", "点名", "点号", "id");
  private static final int DECIMALS = 4;

  private final Path file;
  private final Writer out;
  private final Losses losses;
  private int name = -1;
  private int code = -1;
  private long count;

  CassSink(Path temporary, Path file) throws IOException {
    this.file = file;
    losses = new Losses(file);
    out =
        new BufferedWriter(
            new OutputStreamWriter(Files.newOutputStream(temporary), Charset.forName("GB18030")));
  }

  @Override
  public void begin(Schema schema) {
    Crs.Kind kind = schema.crs().kind();
    if (schema.shape() != Schema.Shape.POINT) {
      throw new InputException(WORDS.get("cass.shapes", file));
    } else if (kind == Crs.Kind.GEOGRAPHIC || kind == Crs.Kind.GEOCENTRIC) {
      throw new InputException(WORDS.get("cass.grid", file, schema.crs().label()));
    }
    List<Field> fields = schema.fields();
    name = fields.stream().map(Field::type).toList().indexOf(Field.Type.NAME);
    name = name < 0 ? find(fields, NAME_HEADERS) : name;
    code = find(fields, CODE_HEADERS);
    StringJoiner others = new StringJoiner(", ");
    for (int i = 0; i < fields.size(); i++) {
      if (i != name && i != code) {
        others.add('"' + fields.get(i).name() + '"');
      }
    }
    if (others.length() > 0) {
      losses.add(WORDS.get("cass.columns", file, others.toString()));
    }
  }

  private static int find(List<Field> fields, List<String> headers) {
    List<String> names =
        fields.stream().map(field -> field.name().toLowerCase(Locale.ROOT)).toList();
    return headers.stream()
        .mapToInt(names::indexOf)
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(-1);
  }

  @Override
  public void point(double x, double y, double z, @Nullable Object[] values) throws IOException {
    count++;
    out.write(name < 0 ? Long.toString(count) : cell(values[name]));
    out.write(',' + (code < 0 ? "" : cell(values[code])));
    out.write(',' + Numbers.fixed(x, DECIMALS) + ',' + Numbers.fixed(y, DECIMALS));
    out.write(',' + (Double.isNaN(z) ? "" : Numbers.fixed(z, DECIMALS)) + "\r\n");
  }

  /** CASS knows no quotes, so what would end the cell becomes a blank. */
  private String cell(@Nullable Object value) {
    String text = Texts.textOf(value);
    String plain = text.replace(',', ' ').replace('\r', ' ').replace('\n', ' ');
    if (!plain.equals(text)) {
      losses.add(WORDS.get("cass.commas", file));
    }
    return plain;
  }

  @Override
  public void feature(@Nullable Geometry geometry, @Nullable Object[] values) throws IOException {
    if (geometry == null) {
      losses.add(WORDS.get("cass.placeless", file));
    } else {
      Coordinate point = geometry.getCoordinate();
      point(point.getX(), point.getY(), point.getZ(), values);
    }
  }

  @Override
  public void finish() throws IOException {
    out.flush();
  }

  @Override
  public List<Notice> notices() {
    return losses.notices();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
