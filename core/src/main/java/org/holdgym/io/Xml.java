package org.holdgym.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.holdgym.InputException;

/** Streams an XML file, plain or gzipped, one child of its root at a time. Entities are off. */
public final class Xml {
  private static final int MAX_DEPTH = 16;
  private static final int HEAD_BYTES = 512;
  private static final Pattern DECLARED =
      Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.-]+)[\"']");

  private static final Pattern PROLOG =
      Pattern.compile("(?s)<\\?.*?(\\?>|$)|<!--.*?(-->|$)|<!(?i:DOCTYPE)[^>]*>");
  private static final Pattern ROOT = Pattern.compile("\\s*<([\\w:.-]+)[\\s/>]");

  /** Opens the bytes of a file, in a stream that supports marks. */
  public interface Opener {
    InputStream open(Path file) throws IOException;
  }

  /** What to do with a file from the start of its root on. */
  private interface Body {
    void read(XMLStreamReader in) throws XMLStreamException;
  }

  private Xml() {}

  /** Whether a file starts as XML does. */
  public static boolean isXml(Path file) {
    try (InputStream in = TextFiles.open(file)) {
      String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
      return head.replaceAll("[^!-~]", "").startsWith("<");
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  /** The name of the root element. */
  public static String root(Path file) {
    return read(file, TextFiles::open, in -> {});
  }

  /**
   * The name of the root element in the first bytes of a file, or "" if they show none. The file
   * may have a DOCTYPE, and need not be valid.
   */
  public static String rootIn(String head) {
    String text = head.replaceAll("[^\\s!-~]", "");
    if (text.stripLeading().regionMatches(true, 0, "<!DOCTYPE html", 0, 14)) {
      return "html";
    }
    Matcher root = ROOT.matcher(PROLOG.matcher(text).replaceAll(""));
    return root.lookingAt() ? root.group(1) : "";
  }

  /** Hands over each child of the root; a mistake in one is reported with the file's name. */
  public static void forEach(Path file, Consumer<XmlElement> action) {
    forEach(file, TextFiles::open, action);
  }

  /** The same, for a file that is packed in another way than gzip. */
  public static void forEach(Path file, Opener opener, Consumer<XmlElement> action) {
    read(
        file,
        opener,
        in -> {
          while (in.hasNext()) {
            if (in.next() == XMLStreamConstants.START_ELEMENT) {
              action.accept(element(in, 1));
            }
          }
        });
  }

  /**
   * Hands over each element below the root with its parent, both without children. This is for
   * files in which one element holds millions.
   */
  public static void forEachTag(Path file, BiConsumer<XmlElement, XmlElement> action) {
    read(
        file,
        TextFiles::open,
        in -> {
          Deque<XmlElement> open = new ArrayDeque<>(List.of(tag(in, 1)));
          while (in.hasNext()) {
            if (in.next() == XMLStreamConstants.START_ELEMENT) {
              XmlElement element = tag(in, open.size());
              action.accept(open.getFirst(), element);
              open.push(element);
            } else if (in.isEndElement()) {
              open.pop();
            }
          }
        });
  }

  /** The root element, with all that is in it. */
  public static XmlElement whole(Path file) {
    List<XmlElement> root = new ArrayList<>();
    read(
        file,
        TextFiles::open,
        in -> {
          root.add(element(in, 1));
          while (in.hasNext()) {
            in.next();
          }
        });
    return root.get(0);
  }

  /** A source of parsers that read no DOCTYPE and no entities. */
  public static XMLInputFactory newFactory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory;
  }

  private static String read(Path file, Opener opener, Body body) {
    XMLInputFactory factory = newFactory();
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    try (Reader text = decode(opener.open(file))) {
      XMLStreamReader in = factory.createXMLStreamReader(text);
      while (in.next() != XMLStreamConstants.START_ELEMENT) {
        if (in.getEventType() == XMLStreamConstants.DTD) {
          throw new InputException("has a DOCTYPE, which is not read; remove it");
        }
      }
      String root = in.getLocalName();
      body.read(in);
      return root;
    } catch (InputException e) {
      throw e.in(file);
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException cause) {
        throw TextFiles.unreadable(file, cause);
      }
      String place =
          e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber() + ": ";
      String fault = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new InputException(file + ": " + place + "not valid XML (" + fault + ")", e);
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  private static XmlElement tag(XMLStreamReader in, int depth) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < in.getAttributeCount(); i++) {
      attributes.put(in.getAttributeLocalName(i), in.getAttributeValue(i));
    }
    XmlElement element =
        new XmlElement(
            in.getLocalName(), attributes, new ArrayList<>(), in.getLocation().getLineNumber());
    if (depth > MAX_DEPTH) {
      throw element.mistake("is nested deeper than the limit of " + MAX_DEPTH);
    }
    return element;
  }

  private static XmlElement element(XMLStreamReader in, int depth) throws XMLStreamException {
    XmlElement element = tag(in, depth);
    while (in.next() != XMLStreamConstants.END_ELEMENT) {
      if (in.isStartElement()) {
        element.children().add(element(in, depth + 1));
      } else if (in.isCharacters() && !in.isWhiteSpace()) {
        element.attributes().put(XmlElement.TEXT, in.getText());
      }
    }
    return element;
  }

  /** What the bytes show beats what the declaration says, as editors change only the former. */
  public static Reader decode(InputStream in) throws IOException {
    in.mark(HEAD_BYTES);
    byte[] head = in.readNBytes(HEAD_BYTES);
    in.reset();
    Charset charset = TextFiles.charsetOf(head);
    Matcher declared = DECLARED.matcher(new String(head, StandardCharsets.ISO_8859_1));
    if (declared.find() && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
      try {
        charset = Charset.forName(declared.group(1));
      } catch (IllegalArgumentException e) {
        throw new InputException(
            "declares the unknown encoding " + Names.quote(declared.group(1)), e);
      }
    }
    java.io.PushbackReader text =
        new java.io.PushbackReader(new InputStreamReader(in, charset.newDecoder()));
    int first;
    do {
      first = text.read();
    } while (first == '\uFEFF' || Character.isWhitespace(first));
    if (first >= 0) {
      text.unread(first);
    }
    return text;
  }
}
