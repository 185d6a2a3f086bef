package org.triscale.formats.stations;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.spi.FormatReader;
import org.triscale.formats.spi.Table;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** Reads a station file as one row for each station, moved to the epoch asked for. */
public enum StationReader implements FormatReader {
  SINEX("SINEX", "code,domes,x,y,z,covariance,site,solution,epoch,vx,vy,vz"),
  SSC("SSC", "code,domes,x,y,z,covariance,site,solution,epoch,vx,vy,vz"),
  // These two keep the file's own order, so that a list of columns written for the file fits.
  BERNESE("Bernese", "number,code,domes,x,y,z,flag,epoch,vx,vy,vz"),
  GAMIT("GAMIT", "code,x,y,z,vx,vy,vz,epoch,covariance,domes,site");

  private static final Phrases WORDS = Phrases.of(StationReader.class);

  private final String format;
  private final String columns;

  StationReader(String format, String columns) {
    this.format = format;
    this.columns = columns;
  }

  String format() {
    return format;
  }

  /** The table's columns in order; "covariance" stands for the six elements of one. */
  List<String> columns() {
    return List.of(columns.split(",", -1));
  }

  /**
   * Whether the file holds the solutions of a reference frame, of which only an epoch picks one.
   * The other formats list one position for each name, which is of use as it stands.
   */
  boolean holdsFrame() {
    return this == SINEX || this == SSC;
  }

  @Override
  public Table read(Path file, ReadOptions options) throws IOException {
    InputFile source = new InputFile(file, format);
    source.checkSize();
    return source.parse(() -> read(source, options));
  }

  private Table read(InputFile source, ReadOptions options) throws IOException {
    List<Phrase> remarks = new ArrayList<>();
    List<StationSolution> solutions;
    try (Lines lines = new Lines(source)) {
      solutions =
          switch (this) {
            case SINEX -> new SinexParser(source, lines).parse(remarks);
            case SSC -> new SscParser(source, lines).parse(remarks);
            case BERNESE -> new BerneseParser(source, lines).parse(remarks);
            case GAMIT -> new AprParser(source, lines).parse(remarks);
          };
    }
    if (solutions.isEmpty()) {
      throw new InputException(WORDS.get(this == SINEX ? "none.sinex" : "none", source.file()));
    }
    Table.Builder table = new StationTable(source, this, solutions, options.epoch()).build();
    remarks.forEach(remark -> table.notice(Notice.remark(remark)));
    return table.build();
  }
}
