package org.triscale.formats;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.triscale.layers.support.Progress;

/**
 * A file's bytes, with the share that has been read as progress. It stops once that is cancelled.
 */
final class WatchedStream extends FilterInputStream {
  private final long size;
  private final Progress progress;
  private long position;

  /** Watches a stream of {@code size} bytes; a pipe has the size 0, and shows no progress. */
  WatchedStream(InputStream in, long size, Progress progress) {
    super(in);
    this.size = size;
    this.progress = progress;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    progress.step(size == 0 ? 0 : Math.min(1, (double) position / size));
    int count = in.read(bytes, offset, length);
    position += Math.max(0, count);
    return count;
  }
}
