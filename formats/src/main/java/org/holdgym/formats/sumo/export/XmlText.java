package org.holdgym.formats.sumo.export;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.holdgym.Version;
import org.holdgym.io.AtomicFiles;
import org.holdgym.io.Names;
import org.holdgym.io.XmlElement;

/** Writes an XML document, element by element. */
final class XmlText {
  private final StringBuilder text =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  private final Deque<String> open = new ArrayDeque<>();

  /** What ends the last tag, once it has all its attributes. */
  private String end = "";

  XmlText(String root) {
    text.append("<!-- holdgym ")
        .append(Version.current())
        .append(", export format version 1 -->\n");
    open(root);
  }

  /** Starts an element with children, up to {@link #close}. */
  XmlText open(String name) {
    tag("<" + name, ">\n");
    open.push(name);
    return this;
  }

  XmlText leaf(String name) {
    tag("<" + name, "/>\n");
    return this;
  }

  /** Gives an attribute to the element that was started last. */
  XmlText set(String key, Object value) {
    String plain = value instanceof Double number ? Names.number(number) : value.toString();
    String escaped = plain.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    text.append(' ').append(key).append("=\"").append(escaped).append('"');
    return this;
  }

  void param(String key, Object value) {
    leaf("param").set("key", key).set("value", value);
  }

  void copy(XmlElement element) {
    open(element.name());
    element.attributes().keySet().stream()
        .filter(key -> !key.equals(XmlElement.TEXT))
        .forEach(key -> set(key, element.text(key)));
    element.children().forEach(this::copy);
    close();
  }

  void close() {
    tag("</" + open.pop(), ">\n");
  }

  void save(Path file) {
    close();
    AtomicFiles.write(file, text.append(end).toString());
  }

  private void tag(String start, String itsEnd) {
    text.append(end).append("  ".repeat(open.size())).append(start);
    end = itsEnd;
  }
}
