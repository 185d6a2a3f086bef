package org.triscale.formats.common;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.triscale.layers.support.Phrases;

/**
 * Steps through XML by the local names of its elements, whatever their namespace. It expands no
 * entity, fetches nothing, and holds the file to the limits of nesting and text.
 */
public final class XmlCursor {
  /** Characters in one tag or between two: an outline of about 400,000 vertices. */
  public static final int MAX_RUN = 16_000_000;

  /** The parser remembers every different name of an element or attribute. */
  private static final int MAX_NAMES = 5_000;

  private static final Phrases WORDS = Phrases.of(XmlCursor.class);

  private final Set<String> names = new HashSet<>();
  private int run;
  private final InputFile source;
  private final XMLStreamReader xml;
  private int depth;

  /** Starts before the root element of bytes in UTF-8 or UTF-16. */
  public XmlCursor(InputFile source, InputStream in) throws XMLStreamException {
    this.source = source;
    xml = factory().createXMLStreamReader(in);
  }

  /** Starts before the root element of decoded text. */
  public XmlCursor(InputFile source, Reader in) throws XMLStreamException {
    this.source = source;
    xml = factory().createXMLStreamReader(new Bounded(in));
  }

  /** Stops the parser before it gathers a text, a tag or a comment of any length in memory. */
  private final class Bounded extends FilterReader {
    Bounded(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] to, int offset, int length) throws IOException {
      int count = super.read(to, offset, length);
      run += count;
      if (run > MAX_RUN) {
        throw source.pastLimit(WORDS.get("limit.text", MAX_RUN));
      }
      return count;
    }
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory;
  }

  /** The number of elements that are open, the current one included. */
  public int depth() {
    return depth;
  }

  /** Moves to the next element anywhere inside the one at a depth; false once that has ended. */
  public boolean nextInside(int outer) throws XMLStreamException {
    while (depth >= outer && xml.hasNext()) {
      if (step() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next child of the element at a depth; false once that has ended. */
  public boolean nextChildOf(int parent) throws XMLStreamException {
    while (nextInside(parent)) {
      if (depth == parent + 1) {
        return true;
      }
    }
    return false;
  }

  private int step() throws XMLStreamException {
    int event = xml.next();
    if (event == XMLStreamConstants.START_ELEMENT) {
      source.checkDepth(++depth);
      run = 0;
      names.add(xml.getLocalName());
      for (int i = 0; i < xml.getAttributeCount(); i++) {
        names.add(xml.getAttributeLocalName(i));
      }
      if (names.size() > MAX_NAMES) {
        throw source.pastLimit(WORDS.get("limit.names", MAX_NAMES));
      }
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    return event;
  }

  public String name() {
    return xml.getLocalName();
  }

  public boolean is(String name) {
    return xml.getLocalName().equals(name);
  }

  /** The line on which the current element begins, from 1. */
  public int line() {
    return xml.getLocation().getLineNumber();
  }

  /** An attribute of the current element; empty if it has none of that name. */
  public String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  /** Reads all the text inside the current element, up to its end. */
  public String text() throws XMLStreamException {
    return text(InputFile.MAX_TEXT);
  }

  /** As {@link #text()}, for an element that may have up to so many characters. */
  public String text(int limit) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int own = depth; depth >= own; ) {
      int event = step();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        if (text.length() + xml.getTextLength() > limit) {
          throw source.pastLimit(WORDS.get("limit.text", limit));
        }
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
    return text.toString();
  }
}
