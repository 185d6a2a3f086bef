package org.triscale.formats.rewrite;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The parts of an xlsx file, of which the small ones can be edited as XML documents. */
final class WorkbookPackage implements Closeable {
  private final ZipFile zip;
  private final Map<String, Document> edited = new HashMap<>();
  private final Set<String> dropped = new HashSet<>();

  WorkbookPackage(Path file) throws IOException {
    zip = new ZipFile(file.toFile());
  }

  InputStream open(String part) throws IOException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw new IOException("the workbook has no part " + part);
    }
    return zip.getInputStream(entry);
  }

  /** A part as a document. Changes to it are written if it is handed to {@link #keep}. */
  Document read(String part) throws IOException {
    Document known = edited.get(part);
    if (known != null) {
      return known;
    }
    try (InputStream in = open(part)) {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      return factory.newDocumentBuilder().parse(in);
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  void keep(String part, Document document) {
    edited.put(part, document);
  }

  /** The elements of a name, in whichever of the standard's namespaces. */
  static List<Element> elements(Element parent, String name) {
    NodeList found = parent.getElementsByTagNameNS("*", name);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  /** The parts of a type that a part refers to, by the ids of its references; "" is the package. */
  Map<String, String> related(String part, String type) throws IOException {
    Map<String, String> targets = new LinkedHashMap<>();
    if (zip.getEntry(relationsOf(part)) != null) {
      for (Element relation :
          elements(read(relationsOf(part)).getDocumentElement(), "Relationship")) {
        if (relation.getAttribute("Type").endsWith("/" + type)) {
          String target = relation.getAttribute("Target").replace(" ", "%20");
          targets.put(
              relation.getAttribute("Id"),
              URI.create("/" + part).resolve(target).getPath().substring(1));
        }
      }
    }
    return targets;
  }

  private static String relationsOf(String part) {
    int name = part.lastIndexOf('/') + 1;
    return part.substring(0, name) + "_rels/" + part.substring(name) + ".rels";
  }

  /** Removes the parts of a type that a part refers to, and every mention of them. */
  void drop(String owner, String type) throws IOException {
    for (Map.Entry<String, String> part : related(owner, type).entrySet()) {
      dropped.add(part.getValue());
      removeElement(relationsOf(owner), "Relationship", "Id", part.getKey());
      removeElement("[Content_Types].xml", "Override", "PartName", "/" + part.getValue());
    }
  }

  private void removeElement(String part, String name, String attribute, String value)
      throws IOException {
    Document document = read(part);
    for (Element element : elements(document.getDocumentElement(), name)) {
      if (element.getAttribute(attribute).equals(value)) {
        element.getParentNode().removeChild(element);
      }
    }
    keep(part, document);
  }

  /** Writes all parts in their order, with the content of a file in place of one of them. */
  void writeTo(Path copy, String replaced, Path content) throws IOException {
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
      for (String part :
          zip.stream().map(ZipEntry::getName).filter(name -> !dropped.contains(name)).toList()) {
        out.putNextEntry(new ZipEntry(part));
        Document document = edited.get(part);
        if (document != null) {
          TransformerFactory.newDefaultInstance()
              .newTransformer()
              .transform(new DOMSource(document), new StreamResult(out));
        } else {
          try (InputStream in =
              part.equals(replaced) ? Files.newInputStream(content) : open(part)) {
            in.transferTo(out);
          }
        }
      }
    } catch (TransformerException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
