package org.holdgym.formats.sumo.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.holdgym.io.TextFiles;
import org.holdgym.io.Xml;
import org.holdgym.io.XmlElement;

/** Finds the files that SUMO's files name, and reads a file with all that it includes. */
public final class SumoFiles {
  private static final int MOST_INCLUDES = 2000;
  private static final int MOST_NESTED = 16;

  private final Deque<Path> open = new ArrayDeque<>();
  private int includes;

  private SumoFiles() {}

  /** Hands over each element below the root, with included files in place of their includes. */
  public static void forEach(Path file, Consumer<XmlElement> action) {
    new SumoFiles().read(file, action);
  }

  private void read(Path file, Consumer<XmlElement> action) {
    open.push(file.toAbsolutePath().normalize());
    Xml.forEach(
        file,
        element -> {
          if (element.name().equals("include")) {
            include(element, "href", file, action);
          } else {
            action.accept(expanded(element, file));
          }
        });
    open.pop();
  }

  private void include(XmlElement element, String key, Path from, Consumer<XmlElement> action) {
    Path file = named(element, element.text(key), from);
    if (open.contains(file.toAbsolutePath().normalize())) {
      throw element.mistake(
          "includes " + file + ", which is being read: the includes form a cycle");
    }
    if (++includes > MOST_INCLUDES || open.size() > MOST_NESTED) {
      throw element.mistake(
          "the limit is %d includes in a file, nested %d deep"
              .formatted(MOST_INCLUDES, MOST_NESTED));
    }
    // A file may be a single element, with no list around it.
    if (Xml.root(file)
        .matches(
            "interval|flow|vehicle|trip|vType|vTypeDistribution|route|routeDistribution|tlLogic|taz")) {
      open.push(file.toAbsolutePath().normalize());
      action.accept(expanded(Xml.whole(file), file));
      open.pop();
    } else {
      read(file, action);
    }
  }

  private XmlElement expanded(XmlElement element, Path file) {
    boolean hasFile =
        element.name().matches("rerouter|variableSpeedSign") && !element.text("file", "").isBlank();
    if (!hasFile && element.children().isEmpty()) {
      return element;
    }
    List<XmlElement> children = new ArrayList<>();
    Map<String, String> attributes = new LinkedHashMap<>(element.attributes());
    if (hasFile) {
      include(element, "file", file, children::add);
      attributes.remove("file");
    }
    for (XmlElement child : element.children()) {
      if (child.name().equals("include")) {
        include(child, "href", file, children::add);
      } else {
        children.add(expanded(child, file));
      }
    }
    return new XmlElement(element.name(), attributes, children, element.line());
  }

  /** The file that an element of another file names. */
  static Path named(XmlElement element, String name, Path from) {
    return find(name, from)
        .orElseThrow(
            () ->
                element.mistake(
                    "names "
                        + from.resolveSibling(TextFiles.path(name.strip().replace('\\', '/')))
                        + ", and there is no such file; correct the name, or give the files themselves to 'import'"));
  }

  /** A name may be in quotes, have backslashes or %20 for a space, or start with ~ or file:. */
  static Optional<Path> find(String name, Path from) {
    String plain =
        name.strip()
            .replaceAll("^[\"']|[\"']$", "")
            .replace('\\', '/')
            .replaceFirst("^file:(//)?", "")
            .replaceFirst("^~(?=/)", Matcher.quoteReplacement(System.getProperty("user.home")));
    String decoded =
        java.net.URLDecoder.decode(
            plain.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"),
            StandardCharsets.UTF_8);
    return Stream.of(plain, decoded)
        .map(text -> from.resolveSibling(TextFiles.path(text)))
        .filter(Files::isRegularFile)
        .findFirst();
  }
}
