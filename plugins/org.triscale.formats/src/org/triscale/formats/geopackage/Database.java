package org.triscale.formats.geopackage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteLimits;
import org.triscale.formats.common.InputFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** Opens an SQLite file so that reading neither changes it nor goes on for ever. */
final class Database {
  private static final Phrases WORDS = Phrases.of(Database.class);
  private static final int HEADER_BYTES = 100;
  private static final int WRITE_AHEAD = 2;

  /** Bytes in one value: a coastline of two million vertices. */
  private static final int MAX_VALUE = 48 << 20;

  /** Reading a table takes less than one step for each of its bytes; only a view takes more. */
  private static final int STEPS_PER_BYTE = 20;

  private static final int STEPS_PER_CALL = 10_000;

  private Database() {}

  static Connection open(InputFile source) throws IOException, SQLException {
    Path file = source.file().toRealPath();
    Path log = file.resolveSibling(file.getFileName() + "-wal");
    long bytes = Files.size(file) + (Files.exists(log) ? Files.size(log) : 0);
    // A file in write-ahead mode that nobody has open would get two new files beside it, and could
    // not be read in a read-only folder. One that QGIS has open must be read with its log.
    boolean atRest = header(source, Files.exists(log)).get(18) == WRITE_AHEAD && !Files.exists(log);
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    String address = file.toUri().toASCIIString() + (atRest ? "?immutable=1" : "");
    Connection database = config.createConnection("jdbc:sqlite:" + address);
    try {
      database.unwrap(SQLiteConnection.class).setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, MAX_VALUE);
      ProgressHandler.setHandler(database, STEPS_PER_CALL, new Allowance(bytes));
    } catch (SQLException e) {
      database.close();
      throw e;
    }
    return database;
  }

  /** The file's header, once it has been seen to hold all the pages that the header counts. */
  private static ByteBuffer header(InputFile source, boolean hasLog) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(source.file())) {
      bytes = in.readNBytes(HEADER_BYTES);
    }
    if (!new String(bytes, StandardCharsets.ISO_8859_1).startsWith("SQLite format 3")) {
      throw source.damaged(WORDS.get("notSqlite"));
    } else if (bytes.length < HEADER_BYTES) {
      throw source.truncated();
    }
    ByteBuffer header = ByteBuffer.wrap(bytes);
    long pageBytes = header.getChar(16) == 1 ? 1 << 16 : header.getChar(16);
    boolean counted = header.getInt(24) == header.getInt(92);
    if (counted && !hasLog && pageBytes * header.getInt(28) > Files.size(source.file())) {
      throw source.truncated();
    }
    return header;
  }

  static InputException refusal(InputFile source, SQLException failure) {
    int code = failure.getErrorCode();
    if (code == SQLiteErrorCode.SQLITE_BUSY.code || code == SQLiteErrorCode.SQLITE_READONLY.code) {
      return new InputException(WORDS.get("busy", source.file()));
    } else if (code == SQLiteErrorCode.SQLITE_INTERRUPT.code) {
      return source.pastLimit(WORDS.get("endless"));
    } else if (code == SQLiteErrorCode.SQLITE_TOOBIG.code) {
      return source.pastLimit(WORDS.get("value", MAX_VALUE >> 20));
    }
    // The driver's text is "[CODE] Generic words (SQLite's own words)".
    String text = String.valueOf(failure.getMessage()).replaceAll("\\p{Cntrl}", "?");
    String own =
        text.endsWith(")") ? text.substring(text.indexOf('(') + 1, text.length() - 1) : text;
    return source.damaged(Phrase.literal(own.substring(0, Math.min(own.length(), 160))));
  }

  /** Stops the queries once they have done far more work than the file's size explains. */
  private static final class Allowance extends ProgressHandler {
    private long calls;

    Allowance(long bytes) {
      calls = 100 + bytes * STEPS_PER_BYTE / STEPS_PER_CALL;
    }

    @Override
    protected int progress() {
      return --calls < 0 ? 1 : 0;
    }
  }
}
