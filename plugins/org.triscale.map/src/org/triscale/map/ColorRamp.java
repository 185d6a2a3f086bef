package org.triscale.map;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Classes of equal width, each with a colour. Values beyond either end take that end's colour.
 *
 * @param start the lower limit of the first class
 * @param step the width of a class; positive
 * @param colors one {@code 0xRRGGBB} for each class, lowest first
 */
public record ColorRamp(double start, double step, List<Integer> colors) {
  /** After Brewer's RdBu and YlGnBu, which are safe for colour-blind readers, less their darks. */
  private static final int[] BLUE_RED = {
    0x4393C3, 0x92C5DE, 0xD1E5F0, 0xF7F7F7, 0xFDDBC7, 0xF4A582, 0xD6604D
  };

  private static final int[] YELLOW_BLUE = {
    0xFFFFD9, 0xEDF8B1, 0xC7E9B4, 0x7FCDBB, 0x41B6C4, 0x3F9CC9
  };

  /** Refuses an empty ramp. */
  public ColorRamp {
    colors = List.copyOf(colors);
    if (colors.isEmpty() || !(step > 0)) {
      throw new IllegalArgumentException("A ramp needs a colour and a positive step");
    }
  }

  /** Blue below zero and red above, in round steps that reach at least ±{@code limit}. */
  public static ColorRamp diverging(double limit) {
    double step = limit > 0 ? Steps.above(limit / 5) : 1;
    int half = Math.max(2, (int) Math.ceil(limit / step));
    return new ColorRamp(-half * step, step, sample(BLUE_RED, 2 * half));
  }

  /** Pale to deep, in round steps that cover {@code low} to {@code high}. */
  public static ColorRamp sequential(double low, double high) {
    double step = high > low ? Steps.above((high - low) / 9) : 1;
    double start = Math.floor(low / step) * step;
    int count = Math.max(2, (int) Math.ceil((high - start) / step));
    return new ColorRamp(start, step, sample(YELLOW_BLUE, count));
  }

  /** The lower limit of a class; {@code limit(colors().size())} is the upper end of the ramp. */
  public double limit(int index) {
    double limit = start + index * step;
    // Zero must read "0", whatever the sum's rounding left.
    return Math.abs(limit) < 1e-9 * step ? 0 : limit;
  }

  /** The colour of a value. */
  public int color(double value) {
    double index = Math.floor((value - start) / step);
    return colors.get((int) Math.max(0, Math.min(colors.size() - 1, index)));
  }

  private static List<Integer> sample(int[] stops, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              double at = i * (stops.length - 1.0) / (count - 1);
              int low = Math.min((int) at, stops.length - 2);
              return mix(stops[low], stops[low + 1], (int) Math.round(256 * (at - low)));
            })
        .toList();
  }

  /** The colour {@code share}/256 of the way from one to another. */
  private static int mix(int from, int to, int share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      mixed |=
          ((from >> shift & 0xFF) * (256 - share) + (to >> shift & 0xFF) * share) >> 8 << shift;
    }
    return mixed;
  }
}
