package org.triscale.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.common.Limits;
import org.triscale.formats.points.PointLayers;
import org.triscale.formats.spi.FileHead;
import org.triscale.formats.spi.Format;
import org.triscale.formats.spi.FormatReader;
import org.triscale.formats.spi.Table;
import org.triscale.formats.spi.TableConsumer;
import org.triscale.formats.text.TextFormat;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.Layer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/**
 * Reads files of every {@link Formats format} as layers. Faults in a file are {@link
 * InputException}s.
 */
public final class Layers {
  private static final Phrases WORDS = Phrases.of(Layers.class);

  /** Rows in one part of a stream: a few megabytes, even with geometries. */
  private static final int PART_ROWS = 10_000;

  private Layers() {}

  /** Reads a file; a refusal names the flags of the source side. */
  public static Layer read(Path file, ReadOptions options) {
    return read(file, options, Side.SOURCE);
  }

  /** Reads a file. It opens even if its points cannot be computed with yet. */
  public static Layer read(Path file, ReadOptions options, Side side) {
    return read(file, options, side, Progress.NONE);
  }

  /** Reads a file, and stops with a {@code CancellationException} if {@code progress} cancels. */
  public static Layer read(Path file, ReadOptions options, Side side, Progress progress) {
    try (InputStream in = new WatchedStream(open(file), Files.size(file), progress)) {
      byte[] head = in.readNBytes(FileHead.LENGTH);
      Layer image = image(file, head, options);
      return image == null ? source(file, head, in, options, side, progress).read() : image;
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    } catch (OutOfMemoryError e) {
      throw tooLargeForMemory(file);
    }
  }

  /** Reads a file, and refuses it unless it holds points. */
  public static PointLayer readPoints(Path file, ReadOptions options, Side side) {
    return readPoints(file, options, side, Progress.NONE);
  }

  /** As {@link #readPoints(Path, ReadOptions, Side)}, with progress that may cancel. */
  public static PointLayer readPoints(
      Path file, ReadOptions options, Side side, Progress progress) {
    if (read(file, options, side, progress) instanceof PointLayer points) {
      return points;
    }
    throw new InputException(WORDS.get("points.other", file));
  }

  /** Shows how a file would be read. It never refuses: faults are part of the preview. */
  public static Preview preview(Path file, ReadOptions options) {
    try (InputStream in = open(file)) {
      byte[] head = in.readNBytes(FileHead.LENGTH);
      Layer image = image(file, head, options);
      if (image == null) {
        return Previews.of(source(file, head, in, options, Side.SOURCE, Progress.NONE));
      }
      return Previews.bare(
          image.origin().format(),
          options.withCrs(image.crsKnown() ? image.crs() : null),
          image.notices(),
          null);
    } catch (IOException e) {
      return Previews.bare("", options, List.of(), InputException.unreadable(file, e).phrase());
    } catch (InputException e) {
      return Previews.bare("", options, List.of(), e.phrase());
    } catch (OutOfMemoryError e) {
      return Previews.bare("", options, List.of(), tooLargeForMemory(file).phrase());
    }
  }

  /**
   * Reads a file as a series of point or shape layers of bounded size, in order, all with the same
   * attributes and reading. Each point layer has one coordinate set, which is {@link
   * CoordinateSet#settled}: of a two-sided file, that of {@code side}. Notices come with the part
   * that gave rise to them. After each part, {@code progress} is told the share that is done, where
   * the format tells it, and may cancel.
   */
  public static void stream(
      Path file, ReadOptions options, Side side, Progress progress, Consumer<Layer> parts) {
    parts(
        file, options, side, progress, part -> Optional.ofNullable(part.layer()).ifPresent(parts));
  }

  /** As {@link #stream}, with the stored rows beside each layer. */
  public static void parts(
      Path file, ReadOptions options, Side side, Progress progress, Consumer<Part> parts) {
    try (SeekableByteChannel channel = Files.newByteChannel(file);
        InputStream in = Channels.newInputStream(channel)) {
      byte[] head = in.readNBytes(FileHead.LENGTH);
      FormatReader reader = featureReader(file, head, options);
      if (reader == null) {
        TextSource text = new TextSource(file, head, in, options, side);
        for (Layer part = text.nextPart(); part != null; part = text.nextPart()) {
          parts.accept(new Part(part, null, text.cells()));
          progress.step(Math.min(1, (double) channel.position() / channel.size()));
        }
      } else {
        TableParts tables = new TableParts(file, options, side, progress, parts);
        reader.stream(file, options, PART_ROWS, tables.cancelledBy(progress));
        tables.finish();
      }
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    } catch (OutOfMemoryError e) {
      throw tooLargeForMemory(file);
    }
  }

  /**
   * Hands over a file's rows as they are stored, part by part; nothing for a text file of points.
   */
  public static void tables(Path file, ReadOptions options, TableConsumer parts) {
    try (InputStream in = Files.newInputStream(file)) {
      FormatReader reader = featureReader(file, in.readNBytes(FileHead.LENGTH), options);
      if (reader != null) {
        reader.stream(file, options, PART_ROWS, parts);
      }
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    } catch (OutOfMemoryError e) {
      throw tooLargeForMemory(file);
    }
  }

  /** The format that reads a file. */
  public static Format format(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] head = in.readNBytes(FileHead.LENGTH);
      return Formats.ofInput(new FileHead(file, new String(head, StandardCharsets.ISO_8859_1)));
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /** Reads only the first part of a {@link #stream}, with every set and reading that it allows. */
  public static Layer head(Path file, ReadOptions options, Side side) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] head = in.readNBytes(FileHead.LENGTH);
      FormatReader reader = featureReader(file, head, options);
      if (reader == null) {
        return new TextSource(file, head, in, options, side).head();
      }
      List<Table> first = new ArrayList<>();
      reader.stream(
          file,
          options,
          PART_ROWS,
          table -> {
            first.add(table);
            return false;
          });
      if (first.isEmpty()) {
        throw PointLayers.noPoints(file, side);
      }
      return new TableSource(file, first.get(0), options, side).read();
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /** The reader of a file that must not be an image; null for delimited text. */
  private static @Nullable FormatReader featureReader(Path file, byte[] head, ReadOptions options)
      throws IOException {
    if (image(file, head, options) != null) {
      throw new InputException(WORDS.get("points.other", file));
    }
    return reader(file, head);
  }

  private static InputStream open(Path file) throws IOException {
    if (Files.size(file) > Limits.FILE_BYTES) {
      throw new InputException(WORDS.get("file.large", file, Limits.FILE_BYTES >> 30));
    }
    return Files.newInputStream(file);
  }

  private static InputException tooLargeForMemory(Path file) {
    return new InputException(
        WORDS.get("file.memory", file, Runtime.getRuntime().maxMemory() >> 20));
  }

  private static @Nullable Layer image(Path file, byte[] head, ReadOptions options)
      throws IOException {
    return Formats.ofInput(FileHead.of(file, head)).image(file, options);
  }

  private static @Nullable FormatReader reader(Path file, byte[] head) {
    FileHead start = FileHead.of(file, head);
    Format format = Formats.ofInput(start);
    FormatReader reader = format.reader(start);
    return reader == null ? null : new SettledReader(reader, format instanceof TextFormat);
  }

  private static RowSource source(
      Path file, byte[] head, InputStream in, ReadOptions options, Side side, Progress progress)
      throws IOException {
    FormatReader reader = reader(file, head);
    return reader == null
        ? new TextSource(file, head, in, options, side)
        : new TableSource(file, reader.read(file, options, progress), options, side);
  }

  /** Hands on a reader's tables as layers. */
  private static final class TableParts implements TableConsumer {
    private final Path file;
    private final ReadOptions options;
    private final Side side;
    private final Progress progress;
    private final Consumer<Part> parts;
    private long rows;
    private @Nullable TableSource source;

    TableParts(Path file, ReadOptions options, Side side, Progress progress, Consumer<Part> parts) {
      this.progress = progress;
      this.file = file;
      this.options = options;
      this.side = side;
      this.parts = parts;
    }

    @Override
    public boolean accept(Table table) {
      if (table.rows().isEmpty()) {
        return true;
      } else if (source == null) {
        source = new TableSource(file, table, options, side);
      }
      parts.accept(new Part(source.part(table), table, source.cells(table)));
      rows += table.rows().size();
      progress.step(table.total() == 0 ? 0 : Math.min(1, (double) rows / table.total()));
      return true;
    }

    void finish() {
      if (source == null) {
        throw PointLayers.noPoints(file, side);
      }
      source.finish();
    }
  }
}
