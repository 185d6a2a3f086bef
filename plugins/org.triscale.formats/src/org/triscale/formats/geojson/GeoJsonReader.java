package org.triscale.formats.geojson;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.triscale.formats.common.DeclaredCrs;
import org.triscale.formats.common.FeatureParts;
import org.triscale.formats.common.FeatureReader;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.spi.GeometryColumn;
import org.triscale.formats.spi.Table;
import org.triscale.formats.spi.TableConsumer;
import org.triscale.formats.spi.TableDefinition;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;

/**
 * Reads a feature collection, a feature, a bare geometry, or a sequence of those.
 *
 * <p>Any feature may bring a new property, and the CRS may follow the features. So a first pass,
 * which keeps nothing, learns both, and finds any damage before memory is spent.
 */
public final class GeoJsonReader extends FeatureReader {
  /** What the first pass learns. */
  private static final class Survey implements Predicate<Feature> {
    private final InputFile source;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private long count;
    private boolean hasIds;
    private boolean inDegrees = true;

    Survey(InputFile source) {
      this.source = source;
    }

    @Override
    public boolean test(Feature feature) {
      feature.properties().keySet().forEach(name -> columns.putIfAbsent(name, columns.size()));
      source.checkColumns(columns.size());
      count++;
      hasIds |= feature.id() != null;
      if (feature.geometry() != null && !feature.geometry().isEmpty()) {
        Envelope extent = feature.geometry().getEnvelopeInternal();
        inDegrees &= Math.max(-extent.getMinX(), extent.getMaxX()) <= 360;
        inDegrees &= Math.max(-extent.getMinY(), extent.getMaxY()) <= 360;
      }
      return true;
    }
  }

  public GeoJsonReader() {
    super("GeoJSON");
  }

  @Override
  protected void parse(InputFile source, ReadOptions options, int rows, TableConsumer parts)
      throws IOException {
    JsonFile json = new JsonFile(source, options.encoding());
    Survey survey = new Survey(source);
    Document.Header document =
        Document.read(
            json,
            feature -> {
              parts.checkCancelled();
              return survey.test(feature);
            });
    List<String> header = new ArrayList<>(survey.columns.keySet());
    // A feature's own id is often only a serial number, so it is headed as a name only when there
    // is nothing else.
    String key = "";
    if (survey.hasIds) {
      key = header.isEmpty() ? "id" : "feature_id";
      header.add(key);
    }
    Table.Builder table = Table.withHeader(source.format(), header).encoding(json.encoding());
    table.definition(
        new TableDefinition(
            document.name(),
            document.description(),
            key,
            GeometryColumn.UNDECLARED,
            List.of(),
            document.unread(),
            List.of()));
    declared(source, document.crs(), survey.inDegrees).addTo(table, options);
    FeatureParts out = new FeatureParts(source, table.total(survey.count), rows, parts);
    Document.read(
        json,
        feature -> {
          @Nullable Object[] cells = new Object[header.size()];
          int column = 0;
          for (String name : survey.columns.keySet()) {
            cells[column++] = feature.properties().get(name);
          }
          if (survey.hasIds) {
            cells[column] = feature.id();
          }
          out.add(feature.number(), cells, feature.geometry(), feature.id());
          return out.wantsMore();
        });
    out.finish();
  }

  /** With no CRS named, the standard says WGS 84; but grid coordinates are often written so too. */
  private static DeclaredCrs declared(InputFile source, @Nullable String name, boolean inDegrees) {
    if (name != null && !name.endsWith("CRS84") && !name.endsWith("CRS84h")) {
      return DeclaredCrs.read(source, () -> Crs.fromDefinition(name));
    }
    return inDegrees ? new DeclaredCrs(Crs.WGS84, null) : DeclaredCrs.NONE;
  }
}
