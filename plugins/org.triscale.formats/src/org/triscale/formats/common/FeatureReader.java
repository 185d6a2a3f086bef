package org.triscale.formats.common;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.triscale.formats.spi.FormatReader;
import org.triscale.formats.spi.Table;
import org.triscale.formats.spi.TableConsumer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.Progress;

/** A reader of a GIS format. It reads in parts; the whole file is just one large part. */
public abstract class FeatureReader implements FormatReader {
  private final String format;

  /** Carries the failure of whoever takes the parts past {@link InputFile#parse}. */
  private static final class ConsumerFailure extends Error {
    private static final long serialVersionUID = 1L;
    private final RuntimeException failure;

    ConsumerFailure(RuntimeException failure) {
      this.failure = failure;
    }
  }

  protected FeatureReader(String format) {
    this.format = format;
  }

  /** Gives {@code parts} at least one table. Any exception is taken as damage to the file. */
  protected abstract void parse(
      InputFile source, ReadOptions options, int rows, TableConsumer parts) throws IOException;

  @Override
  public final Table read(Path file, ReadOptions options) throws IOException {
    return read(file, options, Progress.NONE);
  }

  @Override
  public final Table read(Path file, ReadOptions options, Progress progress) throws IOException {
    new InputFile(file, format).checkSize();
    List<Table> whole = new ArrayList<>();
    TableConsumer keeper = whole::add;
    stream(file, options, Integer.MAX_VALUE, keeper.cancelledBy(progress));
    return whole.get(0);
  }

  @Override
  public final void stream(Path file, ReadOptions options, int rows, TableConsumer parts)
      throws IOException {
    InputFile source = new InputFile(file, format);
    try {
      source.parse(
          () -> {
            parse(source, options, rows, new Handover(parts));
            return source;
          });
    } catch (ConsumerFailure e) {
      throw e.failure;
    }
  }

  /** Passes tables on, and keeps the consumer's failures apart from the file's. */
  private record Handover(TableConsumer parts) implements TableConsumer {
    @Override
    public boolean accept(Table part) {
      try {
        return parts.accept(part);
      } catch (RuntimeException e) {
        throw new ConsumerFailure(e);
      }
    }

    @Override
    public void checkCancelled() {
      parts.checkCancelled();
    }
  }
}
