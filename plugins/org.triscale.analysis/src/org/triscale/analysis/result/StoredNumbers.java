package org.triscale.analysis.result;

import java.util.Arrays;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Vector3;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Phrases;

/** Reads the numbers of a result file, refusing any that are missing or not finite. */
public final class StoredNumbers {
  private StoredNumbers() {}

  static InputException damaged(String member) {
    return new InputException(Phrases.of(StoredNumbers.class).get("result.member", member));
  }

  /** Returns an array whose length is a multiple of {@code group}. */
  static double[] groups(Json parent, String member, int group) {
    double[] values = parent.get(member).numbers();
    if (values.length % group != 0 || !Arrays.stream(values).allMatch(Double::isFinite)) {
      throw damaged(member);
    }
    return values;
  }

  static double[] numbers(Json parent, String member, int count) {
    double[] values = groups(parent, member, count);
    if (values.length != count) {
      throw damaged(member);
    }
    return values;
  }

  static Vector3 vector(Json parent, String member) {
    return vector(numbers(parent, member, 3), 0);
  }

  /** Returns the three numbers from an index on. */
  public static Vector3 vector(double[] values, int start) {
    return new Vector3(values[start], values[start + 1], values[start + 2]);
  }

  static Matrix3 matrix(Json parent, String member) {
    double[] values = numbers(parent, member, 9);
    return Matrix3.ofRows(vector(values, 0), vector(values, 3), vector(values, 6));
  }
}
