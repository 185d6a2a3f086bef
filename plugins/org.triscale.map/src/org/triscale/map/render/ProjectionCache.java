package org.triscale.map.render;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.triscale.map.view.DisplayProjection;

/**
 * What has been computed from a layer or an overlay for its latest projection. It is shared by
 * drawing and picking, on any thread, and goes when its source does.
 */
final class ProjectionCache {
  private record Entry(WeakReference<Object> source, DisplayProjection projection, Object value) {}

  private static final List<Entry> ENTRIES = new ArrayList<>();

  private ProjectionCache() {}

  /** The kept value or a new one, which must not refer to its source. */
  static <T> T get(
      Object source,
      DisplayProjection projection,
      Class<T> type,
      Function<DisplayProjection, T> compute) {
    synchronized (ENTRIES) {
      ENTRIES.removeIf(entry -> entry.source.refersTo(null));
      for (Entry entry : ENTRIES) {
        if (entry.source.refersTo(source) && entry.projection.equals(projection)) {
          return type.cast(entry.value);
        }
      }
    }
    T value = compute.apply(projection);
    synchronized (ENTRIES) {
      ENTRIES.removeIf(entry -> entry.source.refersTo(source));
      ENTRIES.add(new Entry(new WeakReference<>(source), projection, value));
    }
    return value;
  }
}
