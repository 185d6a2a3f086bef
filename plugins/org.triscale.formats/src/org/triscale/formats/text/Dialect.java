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

  /** The delimiter that sets the longest numbers of the first rows apart: those are coordinates. */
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
    int headed = -1;
    List<Integer> sizes = new ArrayList<>();
    List<Integer> filled = new ArrayList<>();
    for (Cells cells : firstRows(file, head, 20)) {
      SampleRow row = new SampleRow(cells);
      if (row.numbers() == 0 && row.size() >= 3 && sizes.isEmpty()) {
        headed = row.size();
      } else if (row.numbers() >= 2 && (row.size() == headed || !isUnsplit(row))) {
        score += row.isComment() ? 1 : 4 * longestNumbers(row, 3);
        sizes.add(row.size());
        filled.add(row.size() - Collections.frequency(row.texts().subList(0, row.size()), ""));
      }
    }
    // Tabs that only align the columns leave empty cells in ever different places.
    boolean aligning =
        delimiter == '\t' && new HashSet<>(filled).size() == 1 && new HashSet<>(sizes).size() > 1;
    return aligning ? 0 : score;
  }

  /** The digits in a row's longest numbers together. */
  private static int longestNumbers(SampleRow row, int count) {
    List<Integer> lengths = new ArrayList<>();
    for (int column = 0; column < row.size(); column++) {
      lengths.add(row.isNumber(column) ? digits(List.of(row.text(column))) : 0);
    }
    lengths.sort(Collections.reverseOrder());
    int sum = 0;
    for (int length : lengths.subList(0, Math.min(count, lengths.size()))) {
      sum += length;
    }
    return sum;
  }

  /**
   * Whether a cell still holds coordinates between blanks, so that this delimiter is only a decimal
   * comma, part of a remark, or one tab among blanks. The numbers in a date or a description are
   * shorter than the coordinates in the cells beside it.
   */
  private boolean isUnsplit(SampleRow row) {
    int beside = longestNumbers(row, 2);
    for (int column = 0; column < row.size() && delimiter != ' '; column++) {
      if (!row.isNumber(column)
          && (row.text(column).contains(" ") || row.text(column).contains("\t"))) {
        SampleRow words = words(row.text(column));
        boolean numbersOnly = words.numbers() >= words.size() - (column == 0 ? 1 : 0);
        boolean coordinates =
            delimiter == '\t' && numbersOnly
                ? words.isFraction(words.size() - 1)
                : 2 * longestNumbers(words, 2) > 3 * beside && longestNumbers(words, 2) > 7;
        if (words.numbers() >= 2 && coordinates) {
          return true;
        }
      }
    }
    return delimiter == ',' && hasOnlyDecimalCommas(words(String.join(",", row.texts())));
  }

  /** Whether the words with commas are numbers, and follow each other, as in "P1 10,5 20,25". */
  private static boolean hasOnlyDecimalCommas(SampleRow words) {
    int count = 0;
    for (int i = 0; i < words.size(); i++) {
      if (words.text(i).contains(",")) {
        if (!words.isNumber(i) || (count > 0 && !words.text(i - 1).contains(","))) {
          return false;
        }
        count++;
      }
    }
    return count >= 2;
  }

  private static SampleRow words(String text) {
    return new SampleRow(new ValueRow(0, List.of(text.replace('\t', ' ').split(" +"))));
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

  static void replace(Block block, String character, char ascii) {
    byte[] wanted = character.getBytes(StandardCharsets.UTF_8);
    for (int at = block.indexOf(wanted, 0); at >= 0; at = block.indexOf(wanted, at)) {
      Arrays.fill(block.bytes, at, at + wanted.length, (byte) ' ');
      block.bytes[at] = (byte) ascii;
    }
  }

  /** A quick upper bound on the cells in any line of a prepared block. */
  int mostCells(Block block) {
    byte separator = (byte) (delimiter == CHINESE_COMMA ? ',' : delimiter);
    byte[] bytes = block.bytes;
    int most = 0;
    int cells = 1;
    for (int i = 0; i < block.length; i++) {
      if (bytes[i] == '\n') {
        most = Math.max(most, cells);
        cells = 1;
      } else if (bytes[i] == '"') {
        return Integer.MAX_VALUE;
      } else if (separator == ' ') {
        cells += (bytes[i] & 0xff) <= ' ' && (bytes[i + 1] & 0xff) > ' ' ? 1 : 0;
      } else {
        cells += bytes[i] == separator ? 1 : 0;
      }
    }
    return most;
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
