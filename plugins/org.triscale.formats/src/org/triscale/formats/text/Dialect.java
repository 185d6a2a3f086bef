package org.triscale.formats.text;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import org.triscale.formats.columns.Cells;
import org.triscale.formats.columns.SampleRow;
import org.triscale.formats.columns.ValueRow;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/**
 * What separates a file's cells.
 *
 * @param delimiter an ASCII character, or the Chinese comma; a blank stands for any run of blanks
 */
record Dialect(char delimiter) {
  private static final Phrases WORDS = Phrases.of(Dialect.class);
  private static final char CHINESE_COMMA = '，';

  /** On a tie the earlier wins: decimal commas between semicolons are not delimiters. */
  private static final String CANDIDATES = "\t;|,，";

  /** Titles and comments may take many lines, but no file needs more to show its first points. */
  private static final int MOST_LINES = 5_000;

  private static final int HEAD_BYTES = 200_000;

  /** The delimiter that the user names. */
  static Dialect named(String name) {
    String word = name.toLowerCase(Locale.ROOT);
    char delimiter =
        switch (word) {
          case "tab", "\\t" -> '\t';
          case "blank", "blanks", "space" -> ' ';
          case "comma" -> ',';
          case "semicolon" -> ';';
          default -> word.length() == 1 ? word.charAt(0) : '"';
        };
    boolean usable =
        delimiter == '\t' || delimiter == CHINESE_COMMA || (delimiter >= ' ' && delimiter < 0x7f);
    if (!usable || Character.isLetterOrDigit(delimiter) || "\".-".indexOf(delimiter) >= 0) {
      throw new InputException(WORDS.get("delimiter.unknown", name));
    }
    return new Dialect(delimiter);
  }

  /** The delimiter that yields the most numbers in the first rows. */
  static Dialect detect(Path file, Block block) {
    int length = Math.min(block.length, HEAD_BYTES);
    String text = new String(block.bytes, 0, length, StandardCharsets.ISO_8859_1);
    List<Dialect> candidates = new ArrayList<>();
    for (char delimiter : CANDIDATES.toCharArray()) {
      if (text.contains(
          delimiter == CHINESE_COMMA ? "\u00ef\u00bc\u008c" : String.valueOf(delimiter))) {
        candidates.add(new Dialect(delimiter));
      }
    }
    Dialect blanks = new Dialect(' ');
    if (candidates.size() == 1 && block.ascii && !text.contains(" ") && !text.contains("\t")) {
      return candidates.get(0);
    }
    Block head = new Block(length);
    Dialect best = blanks;
    int bestScore = 0;
    for (Dialect candidate : candidates) {
      int score = candidate.score(file, block, head);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    // Blanks also split names and angles, so a delimiter needs only a fair share of their numbers.
    return bestScore > 0 && 3 * bestScore > blanks.score(file, block, head) ? best : blanks;
  }

  private int score(Path file, Block block, Block head) {
    int length = Math.min(block.length, head.capacity());
    System.arraycopy(block.bytes, 0, head.bytes, 0, length);
    head.bytes[length] = '\n';
    head.length = length + 1;
    head.firstLine = 1;
    head.ascii = block.ascii;
    prepare(head);
    int score = 0;
    List<Integer> sizes = new ArrayList<>();
    List<Integer> filled = new ArrayList<>();
    for (Cells cells : firstRows(file, head, 20)) {
      SampleRow row = new SampleRow(cells);
      if (row.numbers() >= 2 && !isUnsplit(row)) {
        score += row.isComment() ? 1 : 4 * row.numbers();
        sizes.add(row.size());
        filled.add(row.size() - Collections.frequency(row.texts().subList(0, row.size()), ""));
      }
    }
    // Tabs that only align the columns leave empty cells in ever different places.
    boolean aligning =
        delimiter == '\t' && new HashSet<>(filled).size() == 1 && new HashSet<>(sizes).size() > 1;
    return aligning ? 0 : score;
  }

  /** Whether a cell is the tail of one number and the head of the next: "6604 3451962". */
  private boolean isUnsplit(SampleRow row) {
    for (int column = 0; column < row.size() && delimiter != ' '; column++) {
      String text = row.text(column);
      if (!row.isNumber(column) && (text.contains(" ") || text.contains("\t"))) {
        SampleRow words =
            new SampleRow(new ValueRow(0, List.of(text.replace('\t', ' ').split(" +"))));
        if (words.numbers() >= 2
            && words.numbers() >= words.size() - 1
            && words.isNumber(words.size() - 1)
            && text.length() > 9) {
          return true;
        }
      }
    }
    return false;
  }

  /** Turns Chinese commas, or wide and no-break blanks, into the ASCII that the scanner knows. */
  void prepare(Block block) {
    if (!block.ascii && delimiter == CHINESE_COMMA) {
      replace(block, "，", ',');
    } else if (!block.ascii && delimiter == ' ') {
      replace(block, "\u3000", ' ');
      replace(block, "\u00a0", ' ');
    }
  }

  private static void replace(Block block, String character, char ascii) {
    byte[] wanted = character.getBytes(StandardCharsets.UTF_8);
    for (int at = block.indexOf(wanted, 0); at >= 0; at = block.indexOf(wanted, at)) {
      Arrays.fill(block.bytes, at, at + wanted.length, (byte) ' ');
      block.bytes[at] = (byte) ascii;
    }
  }

  LineScanner scanner(Path file, Block block, char decimal) {
    return new LineScanner(file, block, delimiter == CHINESE_COMMA ? ',' : delimiter, decimal);
  }

  /** A prepared block's rows, until so many of them have had the digits of a point. */
  List<Cells> firstRows(Path file, Block block, int points) {
    LineScanner scanner = scanner(file, block, '.');
    List<Cells> rows = new ArrayList<>();
    int seen = 0;
    while (seen < points && rows.size() < MOST_LINES && scanner.next()) {
      List<String> texts = ValueRow.texts(scanner);
      rows.add(new ValueRow(scanner.line(), texts));
      seen += digits(texts) >= LineScanner.DIGITS_OF_A_POINT && !scanner.mayBeComment() ? 1 : 0;
    }
    return rows;
  }

  private static int digits(List<String> texts) {
    int digits = 0;
    for (String text : texts) {
      for (int i = 0; i < text.length() && digits < LineScanner.DIGITS_OF_A_POINT; i++) {
        digits += Character.isDigit(text.charAt(i)) ? 1 : 0;
      }
    }
    return digits;
  }
}
