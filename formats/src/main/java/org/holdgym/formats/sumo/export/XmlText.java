package org.holdgym.formats.sumo.export;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;
import org.holdgym.Version;
import org.holdgym.io.AtomicFiles;
import org.holdgym.io.Names;
import org.holdgym.io.XmlElement;

/** Writes an XML document, element by element. */
final class XmlText {
  private final StringBuilder text =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  private final Deque<String> open = new ArrayDeque<>();

  XmlText(String root, Object... attributes) {
    text.append("<!-- holdgym ")
        .append(Version.current())
        .append(", export format version 1 -->\n");
    open(root, attributes);
  }

  /** Attributes come as name, value, name, value. */
  void open(String name, Object... attributes) {
    tag(name, ">", attributes);
    open.push(name);
  }

  void leaf(String name, Object... attributes) {
    tag(name, "/>", attributes);
  }

  void param(String key, Object value) {
    leaf("param", "key", key, "value", value);
  }

  void copy(XmlElement element) {
    open(
        element.name(),
        element.attributes().entrySet().stream()
            .filter(e -> !e.getKey().equals(XmlElement.TEXT))
            .flatMap(e -> Stream.of(e.getKey(), e.getValue()))
            .toArray());
    element.children().forEach(this::copy);
    close();
  }

  void close() {
    String name = open.pop();
    text.append("  ".repeat(open.size())).append("</").append(name).append(">\n");
  }

  void save(Path file) {
    close();
    AtomicFiles.write(file, text.toString());
  }

  private void tag(String name, String end, Object... attributes) {
    text.append("  ".repeat(open.size())).append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      String value =
          attributes[i + 1] instanceof Double number
              ? Names.number(number)
              : attributes[i + 1].toString();
      value = value.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
      text.append(' ').append(attributes[i]).append("=\"").append(value).append('"');
    }
    text.append(end).append('\n');
  }
}
