package org.triscale.workbench.internal.model;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.Id;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.filter.FilterAttributeExtractor;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;
import org.triscale.layers.LayerFeatures;
import org.triscale.layers.PointLayer;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/** Finds the points of a layer for which an ECQL condition holds. */
public final class PointQuery {
  private static final Phrases WORDS = Phrases.of(PointQuery.class);

  /** One with leading zeros is a code. */
  private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?");

  private PointQuery() {}

  /** The names that a condition may use. */
  public static List<String> fields(PointLayer layer) {
    return LayerFeatures.of(layer).getSchema().getAttributeDescriptors().stream()
        .map(AttributeDescriptor::getLocalName)
        .toList();
  }

  /**
   * The matching rows.
   *
   * @throws InputException if the text is no condition, cannot be evaluated, or names a field that
   *     the layer lacks, which GeoTools would silently take as null
   */
  public static BitSet rows(PointLayer layer, String condition, Progress progress) {
    LayerFeatures features = LayerFeatures.of(layer);
    Filter filter = parse(condition);
    FilterAttributeExtractor used =
        new FilterAttributeExtractor() {
          @Override
          public Object visit(Id ids, Object data) {
            throw refusal(WORDS.text("featureIds"));
          }
        };
    filter.accept(used, null);
    List<String> fields = fields(layer);
    for (String field : used.getAttributeNames()) {
      if (!fields.contains(field)) {
        throw refusal(WORDS.text("unknownField", field, String.join(", ", fields)));
      }
    }
    BitSet rows = new BitSet();
    for (int row = 0; row < layer.size(); row++) {
      progress.step((double) row / layer.size());
      SimpleFeature feature = withNumbers(features.feature(row));
      try {
        rows.set(row, filter.evaluate(feature));
      } catch (IllegalArgumentException | ClassCastException e) {
        throw refusal(WORDS.text("notEvaluated", layer.id(row), firstLine(e)));
      }
    }
    return rows;
  }

  /**
   * The attributes of a text file are all text, which GeoTools would order by the alphabet, with 9
   * after 10. A BigDecimal is ordered by value, and still has its spelling for LIKE.
   */
  private static SimpleFeature withNumbers(SimpleFeature feature) {
    Object[] values = feature.getAttributes().toArray();
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof String text && NUMBER.matcher(text).matches()) {
        values[i] = new BigDecimal(text);
      }
    }
    return new SimpleFeatureImpl(values, feature.getFeatureType(), feature.getIdentifier(), false);
  }

  private static Filter parse(String condition) {
    try {
      return ECQL.toFilter(condition);
    } catch (CQLException | IllegalArgumentException e) {
      throw refusal(WORDS.text("notACondition", firstLine(e)));
    }
  }

  /** The parser goes on to list every token that it would have taken. */
  private static String firstLine(Exception e) {
    return Objects.toString(e.getMessage(), "").lines().findFirst().orElse("");
  }

  private static InputException refusal(String text) {
    return new InputException(Phrase.literal(text));
  }
}
