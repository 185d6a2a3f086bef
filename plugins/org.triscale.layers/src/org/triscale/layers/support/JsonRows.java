package org.triscale.layers.support;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ForkJoinTask;

/**
 * Writes an object with one array too long to hold, an element to a line. Working out and spelling
 * a million elements takes far longer than writing them, so blocks of them are made on all cores.
 */
public final class JsonRows {
  /** Larger blocks outlive a collection of the young generation, and are then copied. */
  private static final int BLOCK = 256;

  private JsonRows() {}

  /** Gives the members of the array's objects. It is called from several threads at once. */
  @FunctionalInterface
  public interface Source {
    /** Gives the members of the object with an index, in order. */
    void write(int index, Row row);
  }

  /** The object being written. Keys need no escaping, and a number that is not finite is null. */
  public static final class Row {
    private final StringBuilder text;
    private boolean empty = true;

    private Row(StringBuilder text) {
      this.text = text;
    }

    public void text(String key, String value) {
      key(key).append('"');
      JsonStringEncoder.getInstance().quoteAsString(value, text);
      text.append('"');
    }

    public void number(String key, double number) {
      key(key);
      append(number);
    }

    public void numbers(String key, double[] numbers) {
      key(key).append('[');
      for (int i = 0; i < numbers.length; i++) {
        text.append(i == 0 ? "" : ", ");
        append(numbers[i]);
      }
      text.append(']');
    }

    private StringBuilder key(String key) {
      text.append(empty ? "\"" : ", \"").append(key).append("\": ");
      empty = false;
      return text;
    }

    private void append(double number) {
      if (!Double.isFinite(number)) {
        text.append("null");
      } else if (JsonText.isWhole(number)) {
        text.append((long) number);
      } else {
        text.append(NumberOutput.toString(number, true));
      }
    }
  }

  /**
   * Writes an object that has members, and after them the array {@code key} of {@code count}
   * objects. The writer is left open.
   */
  public static void write(Json object, String key, int count, Source rows, Writer out)
      throws IOException {
    String head = object.toString();
    out.write(head.substring(0, head.lastIndexOf('}')).stripTrailing() + ",\n  \"" + key + "\": [");
    int ahead = 2 * Runtime.getRuntime().availableProcessors();
    Deque<ForkJoinTask<String>> blocks = new ArrayDeque<>();
    for (int start = BLOCK; start < count && blocks.size() < ahead; start += BLOCK) {
      blocks.add(fork(start, count, rows));
    }
    out.write(block(0, count, rows));
    for (long start = (ahead + 1L) * BLOCK; !blocks.isEmpty(); start += BLOCK) {
      if (start < count) {
        blocks.add(fork((int) start, count, rows));
      }
      // While the oldest block is under way, this thread makes the newest instead of waiting.
      if (!blocks.getFirst().isDone() && blocks.getLast().tryUnfork()) {
        blocks.getLast().invoke();
      }
      out.write(blocks.remove().join());
    }
    out.write("\n  ]\n}");
  }

  private static ForkJoinTask<String> fork(int start, int count, Source rows) {
    return ForkJoinTask.adapt(() -> block(start, count, rows)).fork();
  }

  private static String block(int start, int count, Source rows) {
    int size = Math.min(BLOCK, count - start);
    StringBuilder text = new StringBuilder(320 * size);
    for (int index = start; index < start + size; index++) {
      text.append(index == 0 ? "\n    {" : ",\n    {");
      rows.write(index, new Row(text));
      text.append('}');
    }
    return text.toString();
  }
}
