package org.holdgym.formats.tntp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holdgym.InputException;
import org.holdgym.formats.Texts;
import org.holdgym.io.Names;

/** What all TNTP files share: metadata in angle brackets, comments after a tilde, and numbers. */
final class TntpText {
  private static final Pattern TAG = Pattern.compile("<([^>]*)>(.*)");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern SEPARATORS = Pattern.compile("[\\h;]+");
  private static final Pattern NODE = Pattern.compile("0*(\\d{1,18})(\\.0*)?");

  private final Path file;
  private final Map<String, String> metadata = new HashMap<>();

  TntpText(Path file) {
    this.file = file;
  }

  /** Hands over each comment and each line of data, and puts the place before their mistakes. */
  void read(Texts texts, Consumer<String> comments, Consumer<String> data) {
    Iterator<String> lines = texts.read(file).lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next().replace('\u001a', ' ').replace('\u00a0', ' ').strip();
      try {
        Matcher tag = TAG.matcher(line);
        int tilde = line.startsWith("#") ? 0 : line.indexOf('~');
        if (tag.matches()) {
          metadata.put(tag.group(1).strip().toUpperCase(Locale.ROOT), tag.group(2).strip());
        } else if (tilde == 0) {
          comments.accept(line.substring(1));
        } else if (!line.isEmpty()) {
          data.accept(tilde < 0 ? line : line.substring(0, tilde));
        }
      } catch (InputException e) {
        throw e.in(file + ": line " + number);
      }
    }
  }

  String text(String tag) {
    return metadata.getOrDefault(tag, "");
  }

  OptionalDouble stated(String tag) {
    List<String> words = cells(text(tag));
    return words.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(number(words.get(0), file + ": <" + tag + ">", 0, 1e18));
  }

  static List<String> cells(String line) {
    return SEPARATORS.splitAsStream(line).filter(cell -> !cell.isEmpty()).toList();
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  static double number(String cell, String what, double least, double most) {
    if (!isNumber(cell)) {
      throw new InputException(
          what
              + ": expected a number"
              + (cell.contains(",") ? " with a decimal point and no comma" : "")
              + ", found "
              + Names.quote(cell));
    }
    double value = Double.parseDouble(cell);
    if (value < least || value > most) {
      throw new InputException(what + ": " + Names.outOfRange(Names.quote(cell), least, most));
    }
    return value;
  }

  /** A node's number, in one spelling. */
  static String node(String cell) {
    Matcher node = NODE.matcher(cell);
    if (!node.matches()) {
      throw new InputException("expected the number of a node, found " + Names.quote(cell));
    }
    return node.group(1);
  }
}
