package org.triscale.formats.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.triscale.formats.common.InputFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/**
 * One pass over a workbook's XML in constant memory, before the library builds anything from it. It
 * holds the file to the limits, and to its checksums: the library does not, and a changed bit could
 * come out as another digit.
 */
final class PackageCheck {
  /** Bytes of XML. A full sheet of a million rows and ten columns has about 400 MB. */
  private static final long MAX_UNPACKED = 1L << 30;

  /** Sheets pack about 10 to 1, and empty formatted rows 40 to 1; a bomb packs 1000 to 1. */
  private static final long MAX_RATIO = 200;

  /** Below this many bytes the ratio does no harm. */
  private static final long HARMLESS = 16L << 20;

  /** The last column is XFD. The library makes room for every column up to the one named. */
  private static final int MAX_COLUMN_LETTERS = 3;

  /** The bytes of {@code r="} after a blank, with which a cell's address begins. */
  private static final int ADDRESS = ' ' << 24 | 'r' << 16 | '=' << 8 | '"';

  private static final int OLE2_SIGNATURE = 0xD0;
  private static final Phrases WORDS = Phrases.of(PackageCheck.class);

  private final InputFile source;
  private int depth;
  private int run;
  private int recent;
  private int letters = -1;
  private boolean inTag;

  private PackageCheck(InputFile source) {
    this.source = source;
  }

  static void run(InputFile source) throws IOException {
    try (InputStream in = Files.newInputStream(source.file())) {
      if (in.read() == OLE2_SIGNATURE) {
        throw new InputException(WORDS.get("binary", source.file()));
      }
    }
    try (ZipFile zip = new ZipFile(source.file().toFile())) {
      List<? extends ZipEntry> parts = zip.stream().filter(PackageCheck::isXml).toList();
      if (zip.getEntry("[Content_Types].xml") == null) {
        throw new InputException(WORDS.get("archive", source.file()));
      }
      long unpacked = 0;
      long allowed = Math.max(HARMLESS, MAX_RATIO * Files.size(source.file()));
      for (ZipEntry part : parts) {
        unpacked += Math.min(part.getSize(), MAX_UNPACKED + 1);
      }
      if (unpacked > Math.min(allowed, MAX_UNPACKED)) {
        throw source.pastLimit(WORDS.get("unpacked", MAX_UNPACKED >> 20, MAX_RATIO));
      }
      for (ZipEntry part : parts) {
        try (InputStream in = zip.getInputStream(part)) {
          new PackageCheck(source).scan(part, in);
        }
      }
    }
  }

  private static boolean isXml(ZipEntry entry) {
    return entry.getName().endsWith(".xml") || entry.getName().endsWith(".rels");
  }

  private void scan(ZipEntry part, InputStream in) throws IOException {
    CRC32 checksum = new CRC32();
    byte[] block = new byte[1 << 16];
    long size = 0;
    for (int n = in.read(block); n >= 0 && size <= part.getSize(); n = in.read(block)) {
      size += n;
      checksum.update(block, 0, n);
      for (int i = 0; i < n; i++) {
        next(block[i] & 0xFF);
      }
    }
    if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
      throw source.damaged(WORDS.get("checksum"));
    }
  }

  private void next(int c) {
    int previous = recent & 0xFF;
    if (c == '<') {
      run = 0;
      inTag = true;
    } else if (previous == '<' && c != '?' && c != '!' && c != 0) {
      depth += c == '/' ? -1 : 1;
      source.checkDepth(depth);
    } else if (c == '>' && inTag) {
      depth -= previous == '/' ? 1 : 0;
      inTag = false;
    }
    source.checkText(++run);
    letters = letters >= 0 && c >= 'A' && c <= 'Z' ? letters + 1 : -1;
    if (letters > MAX_COLUMN_LETTERS) {
      throw source.damaged(WORDS.get("address"));
    }
    recent = recent << 8 | c;
    if (inTag && recent == ADDRESS) {
      letters = 0;
    }
  }
}
