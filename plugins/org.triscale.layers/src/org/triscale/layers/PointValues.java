package org.triscale.layers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Numbers;

/**
 * The name and the coordinates of one point. Not promised API.
 *
 * @param coordinates as {@link FileCoordinates} gives them, with NaN for one that is missing
 */
public record PointValues(String name, List<Double> coordinates) {
  /** Still a micrometre in a northing, or in an easting with its zone. */
  private static final MathContext DIGITS = new MathContext(14);

  public PointValues {
    // Adding zero turns -0.0 into 0.0, which it must equal after it has been stored as text.
    coordinates = coordinates.stream().map(value -> value + 0.0).toList();
  }

  public Json toJson() {
    return Json.object().with("name", name).with("coordinates", coordinates);
  }

  /** Reads what {@link #toJson} wrote. */
  public static PointValues fromJson(Json json) {
    return new PointValues(
        json.get("name").text(), Arrays.stream(json.get("coordinates").numbers()).boxed().toList());
  }

  /** One coordinate as text, without the noise that arithmetic leaves; a dash if it is missing. */
  public String text(int column) {
    double value = coordinates.get(column);
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString()
        : Numbers.NONE;
  }
}
