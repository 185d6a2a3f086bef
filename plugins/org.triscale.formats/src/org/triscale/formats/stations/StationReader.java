package org.triscale.formats.stations;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.spi.FormatReader;
import org.triscale.formats.spi.Table;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;

/** Reads a SINEX or an ITRF SSC file as one row for each station, moved to the epoch asked for. */
public final class StationReader implements FormatReader {
  private static final Phrases WORDS = Phrases.of(StationReader.class);

  private final boolean sinex;

  private StationReader(boolean sinex) {
    this.sinex = sinex;
  }

  public static StationReader sinex() {
    return new StationReader(true);
  }

  public static StationReader ssc() {
    return new StationReader(false);
  }

  @Override
  public Table read(Path file, ReadOptions options) throws IOException {
    InputFile source = new InputFile(file, sinex ? "SINEX" : "SSC");
    source.checkSize();
    return source.parse(() -> read(source, options));
  }

  private Table read(InputFile source, ReadOptions options) throws IOException {
    List<StationSolution> solutions;
    boolean remark;
    try (Lines lines = new Lines(source)) {
      if (sinex) {
        SinexParser parser = new SinexParser(source, lines);
        solutions = parser.parse();
        remark = parser.hasInformationMatrix();
      } else {
        SscParser parser = new SscParser(source, lines);
        solutions = parser.parse();
        remark = parser.roundedToZero();
      }
    }
    if (solutions.isEmpty()) {
      throw new InputException(WORDS.get("none", source.file()));
    }
    Table.Builder table = new StationTable(source, solutions, options.epoch()).build();
    if (remark) {
      table.notice(Notice.remark(WORDS.get(sinex ? "information" : "rounded", source.name())));
    }
    return table.build();
  }
}
