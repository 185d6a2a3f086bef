package org.triscale.formats.rewrite;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.triscale.layers.support.Numbers;

/** Copies the XML of a worksheet, with new values in some cells. */
final class SheetCopy {
  private static final XMLEventFactory EVENTS = XMLEventFactory.newDefaultFactory();
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d*)?");

  /** Surveyors enter an angle as elapsed time, which Excel stores in days. */
  private static final double HOURS_A_DAY = 24;

  private final Map<Integer, Map<Integer, String>> values;
  private final BiFunction<Integer, String, String> styles;

  /** The shared formulas whose defining cell has lost its formula. */
  private final Set<String> orphans = new HashSet<>();

  private int row;
  private int column;
  private int formulasReplaced;
  private int cellsReplaced;

  /**
   * Prepares a copy.
   *
   * @param values the new texts by row, from 1, and column, from 0; an empty one clears its cell
   * @param styles gives the style of a changed cell from its column and its old style
   */
  SheetCopy(Map<Integer, Map<Integer, String>> values, BiFunction<Integer, String, String> styles) {
    this.values = values;
    this.styles = styles;
  }

  int formulasReplaced() {
    return formulasReplaced;
  }

  void run(InputStream from, OutputStream to) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      XMLEventReader in = factory.createXMLEventReader(from);
      XMLEventWriter out = XMLOutputFactory.newDefaultFactory().createXMLEventWriter(to, "UTF-8");
      while (in.hasNext()) {
        XMLEvent event = in.nextEvent();
        if (event.isStartDocument()) {
          out.add(EVENTS.createStartDocument("UTF-8", "1.0"));
        } else if (!event.isStartElement() || !change(event.asStartElement(), in, out)) {
          out.add(event);
        }
      }
      out.close();
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
    if (cellsReplaced != values.values().stream().mapToInt(Map::size).sum()) {
      throw new IOException("some cells of the sheet were not found");
    }
  }

  /** Follows the position in the sheet; true if it has written something else for the element. */
  private boolean change(StartElement element, XMLEventReader in, XMLEventWriter out)
      throws XMLStreamException {
    String name = element.getName().getLocalPart();
    String reference = attribute(element, "r");
    if (name.equals("row")) {
      row = reference.isEmpty() ? row + 1 : Integer.parseInt(reference);
      column = -1;
    } else if (name.equals("f") && orphans.contains(attribute(element, "si"))) {
      skip(element, in);
      formulasReplaced++;
      return true;
    } else if (name.equals("c")) {
      column = reference.isEmpty() ? column + 1 : columnOf(reference);
      String text = values.getOrDefault(row, Map.of()).get(column);
      if (text != null) {
        skip(element, in);
        write(element, text, out);
        cellsReplaced++;
        return true;
      }
    }
    return false;
  }

  private static int columnOf(String reference) {
    return reference
            .chars()
            .filter(Character::isLetter)
            .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1)
        - 1;
  }

  private static String attribute(StartElement element, String name) {
    Attribute attribute = element.getAttributeByName(new QName(name));
    return attribute == null ? "" : attribute.getValue();
  }

  /** Reads to the element's end, and notes any formula that goes with it. */
  private void skip(StartElement element, XMLEventReader in) throws XMLStreamException {
    XMLEvent event = in.nextEvent();
    while (!event.isEndElement() || !event.asEndElement().getName().equals(element.getName())) {
      if (event.isStartElement() && event.asStartElement().getName().getLocalPart().equals("f")) {
        formulasReplaced++;
        String shared = attribute(event.asStartElement(), "si");
        if (!shared.isEmpty() && !attribute(event.asStartElement(), "ref").isEmpty()) {
          orphans.add(shared);
        }
      }
      event = in.nextEvent();
    }
  }

  /** A cell that held a number holds one again, and one that held text holds text. */
  private void write(StartElement old, String text, XMLEventWriter out) throws XMLStreamException {
    String type = attribute(old, "t");
    boolean numeric = (type.isEmpty() || type.equals("n")) && NumberText.hasDigit(text);
    List<Attribute> attributes = new ArrayList<>();
    if (!attribute(old, "r").isEmpty()) {
      attributes.add(EVENTS.createAttribute("r", attribute(old, "r")));
    }
    if (!attribute(old, "s").isEmpty()) {
      attributes.add(EVENTS.createAttribute("s", styles.apply(column, attribute(old, "s"))));
    }
    if (!numeric && !text.isEmpty()) {
      attributes.add(EVENTS.createAttribute("t", "inlineStr"));
    }
    QName cell = old.getName();
    out.add(EVENTS.createStartElement(cell, attributes.iterator(), old.getNamespaces()));
    List<String> inner = numeric ? List.of("v") : List.of("is", "t");
    if (!text.isEmpty()) {
      for (String name : inner) {
        out.add(EVENTS.createStartElement(cell.getPrefix(), cell.getNamespaceURI(), name));
      }
      out.add(EVENTS.createCharacters(numeric ? number(text) : text));
      for (int i = inner.size() - 1; i >= 0; i--) {
        out.add(EVENTS.createEndElement(cell.getPrefix(), cell.getNamespaceURI(), inner.get(i)));
      }
    }
    out.add(EVENTS.createEndElement(cell, null));
  }

  private static String number(String text) {
    String plain = text.replace(',', '.');
    if (NUMBER.matcher(plain).matches()) {
      return new BigDecimal(plain).toPlainString();
    }
    double degrees = 0;
    double unit = text.startsWith("-") ? -1 : 1;
    for (MatchResult part : NumberText.numbers(text)) {
      degrees += unit * NumberText.value(part);
      unit /= 60;
    }
    return Numbers.exact(degrees / HOURS_A_DAY);
  }
}
