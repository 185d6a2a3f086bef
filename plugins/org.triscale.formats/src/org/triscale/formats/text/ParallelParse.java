package org.triscale.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.columns.Columns;
import org.triscale.formats.columns.ColumnsJoiner;
import org.triscale.formats.columns.Layout;

/**
 * Parses a file's blocks on several threads, each of which reads the next block when it is free.
 * While the first block is parsed, one of them counts the lines, so that the columns are made once.
 */
final class ParallelParse implements Runnable {
  /** Blocks are read one at a time, which keeps no more threads than these busy. */
  private static final int MOST_THREADS = 4;

  /** A row of coordinates has at least these bytes, however many lines a damaged file has. */
  private static final int LEAST_ROW_BYTES = 16;

  private final DelimitedText text;
  private final Blocks blocks;
  private final Layout layout;
  private final Block first;

  /** Parts that wait for an earlier one, by their number. */
  private final Map<Integer, Columns> waiting = new HashMap<>();

  private @Nullable ColumnsJoiner joiner;
  private int joined;
  private int taken = -1;
  private long linesInFile = -1;
  private int failedPart = Integer.MAX_VALUE;
  private @Nullable Throwable failure;

  ParallelParse(DelimitedText text, Blocks blocks, Layout layout, Block first) {
    this.text = text;
    this.blocks = blocks;
    this.layout = layout;
    this.first = first;
  }

  /** The first block's rows and those of all that follow, in order. */
  Columns parse() throws IOException {
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()); i++) {
      Thread helper = new Thread(this, "TriScale reader");
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    run();
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fail(-1, new CancellationException());
    }
    return result();
  }

  /** Takes tasks until none is left: -1 is the count of lines, and the others are blocks. */
  @Override
  public void run() {
    int part = Integer.MAX_VALUE - 1;
    try {
      Block block = new Block(DelimitedText.BLOCK_BYTES);
      while (true) {
        synchronized (blocks) {
          part = taken++;
          if (hasFailed() || (part > 0 && !blocks.next(block))) {
            return;
          }
        }
        if (part < 0) {
          counted(countLines(block));
        } else {
          add(part, text.prepareAndParse(part == 0 ? first : block, layout));
        }
      }
    } catch (IOException | RuntimeException | Error e) {
      fail(part, e);
    }
  }

  /** An estimate, which is exact for most files; 0 for a pipe, which can be read only once. */
  private long countLines(Block block) throws IOException {
    long lines = 0;
    if (Files.isRegularFile(layout.file())) {
      try (InputStream in = Files.newInputStream(layout.file())) {
        boolean open = false;
        while (!hasFailed()
            && (block.length = in.readNBytes(block.bytes, 0, block.capacity())) > 0) {
          block.survey();
          lines += Math.min(block.lines, block.length / LEAST_ROW_BYTES + 1);
          open = block.bytes[block.length - 1] != '\n';
        }
        lines += open ? 1 : 0;
      }
    }
    return lines;
  }

  private synchronized boolean hasFailed() {
    return failure != null;
  }

  private synchronized void counted(long lines) {
    linesInFile = lines;
    joinWaiting();
  }

  private synchronized void add(int part, Columns columns) {
    waiting.put(part, columns);
    joinWaiting();
  }

  private void joinWaiting() {
    while (linesInFile >= 0 && failure == null && waiting.containsKey(joined)) {
      Columns part = Objects.requireNonNull(waiting.remove(joined++));
      if (joiner == null) {
        joiner =
            new ColumnsJoiner(part, (int) Math.max(0, linesInFile - first.lines) + part.size());
      } else {
        joiner.add(part);
      }
    }
  }

  private synchronized void fail(int part, Throwable cause) {
    waiting.clear();
    joiner = null;
    if (part < failedPart) {
      failedPart = part;
      failure = cause;
    }
  }

  private synchronized Columns result() throws IOException {
    if (failure instanceof IOException e) {
      throw e;
    } else if (failure instanceof RuntimeException e) {
      throw e;
    } else if (failure instanceof Error e) {
      throw e;
    }
    return Objects.requireNonNull(joiner).finish();
  }
}
