package org.triscale.formats.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.triscale.formats.common.Archive;
import org.triscale.formats.common.InputFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/**
 * One quick pass over a workbook's XML in constant memory, before anything is built from it. It
 * holds the file to its checksums and to the limits.
 */
final class PackageCheck {
  private final InputFile source;
  private int depth;
  private int run;
  private int previous;
  private boolean inTag;

  private PackageCheck(InputFile source) {
    this.source = source;
  }

  static void run(InputFile source, Archive archive) throws IOException {
    if (archive.has("content.xml") && archive.has("mimetype")) {
      throw WorkbookReader.unread(source, "ods");
    } else if (!archive.has("[Content_Types].xml")) {
      throw new InputException(Phrases.of(PackageCheck.class).get("archive", source.file()));
    }
    List<String> parts = archive.names(".xml", ".rels");
    archive.checkSize(parts);
    byte[] block = new byte[1 << 16];
    for (String part : parts) {
      PackageCheck check = new PackageCheck(source);
      try (InputStream in = archive.open(part)) {
        for (int n = in.read(block); n >= 0; n = in.read(block)) {
          for (int i = 0; i < n; i++) {
            check.next(block[i] & 0xFF);
          }
        }
      }
    }
  }

  private void next(int c) {
    if (c == '<') {
      run = 0;
      inTag = true;
    } else if (previous == '<' && c != 0 && c != '?' && c != '!') {
      depth += c == '/' ? -1 : 1;
      source.checkDepth(depth);
    } else if (c == '>' && inTag) {
      depth -= previous == '/' ? 1 : 0;
      inTag = false;
    }
    source.checkText(++run);
    // The zero bytes of UTF-16 stand between the characters that count.
    previous = c == 0 ? previous : c;
  }
}
