package org.triscale.layers.crs.wkt;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.crs.definition.Decimals;
import org.triscale.layers.crs.definition.Messages;

/**
 * One element of well-known text, {@code KEYWORD[value, ..., CHILD[...], ...]}, in any version.
 *
 * @param keyword the keyword in upper case
 * @param values the quoted texts, numbers and bare words, in order
 * @param children the nested elements, in order
 */
public record WktNode(String keyword, List<String> values, List<WktNode> children) {
  /** A bound compound CRS, the deepest in use, has eight levels. */
  private static final int MAX_DEPTH = 20;

  public static boolean looksLikeWkt(String text) {
    int i = 0;
    while (i < text.length()
        && (Character.isLetter(text.charAt(i)) || "_ ".indexOf(text.charAt(i)) >= 0)) {
      i++;
    }
    return i > 0 && i < text.length() && "[(".indexOf(text.charAt(i)) >= 0;
  }

  /** Returns a nameless element that holds the text's elements; ESRI writes two side by side. */
  public static WktNode parse(String text) {
    return new Parser(text).contents("", 0);
  }

  /** Returns the children that have one of the keywords. */
  List<WktNode> all(String... keywords) {
    List<WktNode> found = new ArrayList<>();
    for (WktNode child : children) {
      if (List.of(keywords).contains(child.keyword)) {
        found.add(child);
      }
    }
    return found;
  }

  public @Nullable WktNode find(String... keywords) {
    List<WktNode> found = all(keywords);
    return found.isEmpty() ? null : found.get(0);
  }

  WktNode require(String... keywords) {
    WktNode child = find(keywords);
    if (child == null) {
      throw Messages.refusal("wkt.missing", keyword, keywords[0]);
    }
    return child;
  }

  public String name() {
    return text(0);
  }

  public String text(int index) {
    return index < values.size() ? values.get(index) : "";
  }

  double number(int index) {
    double value = Decimals.parse(text(index));
    if (Double.isNaN(value)) {
      throw Messages.refusal("wkt.number", keyword, Messages.excerpt(text(index)));
    }
    return value;
  }

  /** Returns the element's own EPSG code, or 0. */
  int epsgCode() {
    for (WktNode id : all("ID", "AUTHORITY")) {
      if (id.name().equalsIgnoreCase("EPSG")) {
        return Math.max(0, (int) Decimals.parse(id.text(1)));
      }
    }
    return 0;
  }

  private static final class Parser {
    private final String text;
    private int position;

    Parser(String text) {
      this.text = text;
    }

    /** Reads up to the bracket that closes an element, or to the end of the text at depth 0. */
    WktNode contents(String keyword, int depth) {
      WktNode node = new WktNode(keyword, new ArrayList<>(), new ArrayList<>());
      while (depth <= MAX_DEPTH) {
        if (peek() == '"') {
          node.values.add(quoted());
        } else {
          String word = word();
          if (accept("[(")) {
            node.children.add(contents(word.toUpperCase(Locale.ROOT), depth + 1));
          } else {
            node.values.add(word);
          }
        }
        if (depth == 0 ? peek() == 0 : accept("])")) {
          return node;
        }
        if (!accept(",") && (depth > 0 || !Character.isLetter(peek()))) {
          break;
        }
      }
      throw Messages.refusal("wkt.syntax", position + 1);
    }

    private char peek() {
      while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
        position++;
      }
      return position < text.length() ? text.charAt(position) : 0;
    }

    private boolean accept(String characters) {
      boolean found = characters.indexOf(peek()) >= 0;
      if (found) {
        position++;
      }
      return found;
    }

    private String word() {
      int start = position;
      while (position < text.length() && "[](),\"".indexOf(text.charAt(position)) < 0) {
        position++;
      }
      return text.substring(start, position).strip();
    }

    private String quoted() {
      int start = position + 1;
      do {
        position = text.indexOf('"', position + 1) + 1;
        if (position == 0) {
          throw Messages.refusal("wkt.syntax", start);
        }
      } while (text.startsWith("\"", position));
      return text.substring(start, position - 1).replace("\"\"", "\"");
    }
  }
}
