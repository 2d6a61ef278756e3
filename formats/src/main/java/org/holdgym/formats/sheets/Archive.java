package org.holdgym.formats.sheets;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.BoundedInputStream;
import org.holdgym.InputException;
import org.holdgym.io.Xml;

/** Streams the XML parts of a workbook's zip file, and refuses those that unpack out of measure. */
final class Archive {
  private static final long MOST_BYTES = 1L << 30;

  /** Sheets pack to about a tenth, and never to a hundredth. */
  private static final int MOST_RATIO = 100;

  private static final long SMALL_BYTES = 1L << 24;
  private static final int MOST_DEPTH = 64;

  private final ZipFile zip;
  private final long limit;
  private long unpacked;

  /** Takes the start of an element, and may read on. */
  interface Handler {
    /** Returns whether to go on. */
    boolean start(XMLStreamReader in) throws XMLStreamException;
  }

  Archive(ZipFile zip, long packedBytes) {
    this.zip = zip;
    limit = Math.min(MOST_BYTES, Math.max(SMALL_BYTES, MOST_RATIO * packedBytes));
  }

  boolean has(String part) {
    return zip.getEntry(part) != null;
  }

  void read(String part, Handler handler) throws IOException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw new IOException("it lacks its part " + part);
    }
    long size = Math.max(0, entry.getSize());
    if (size > limit - unpacked) {
      throw new InputException(
          "unpacks to more than the limit: 1 GiB, or " + MOST_RATIO + " times its size");
    }
    unpacked += size;
    XMLInputFactory factory = Xml.newFactory();
    factory.setProperty("jdk.xml.maxElementDepth", MOST_DEPTH);
    // A part that is longer than it says is cut off, and so is not valid.
    try (InputStream bytes =
        BoundedInputStream.builder()
            .setInputStream(zip.getInputStream(entry))
            .setMaxCount(size)
            .get()) {
      XMLStreamReader in =
          factory.createXMLStreamReader(Xml.decode(new BufferedInputStream(bytes)));
      boolean more = true;
      while (more && in.hasNext()) {
        more = in.next() != XMLStreamReader.START_ELEMENT || handler.start(in);
      }
    } catch (XMLStreamException e) {
      throw new IOException("its part " + part + " is not valid XML", e);
    }
  }

  /** An attribute of the present element, in any namespace; empty if it has none. */
  static String attribute(XMLStreamReader in, String name) {
    String value = in.getAttributeValue(null, name);
    return value == null ? "" : value;
  }
}
