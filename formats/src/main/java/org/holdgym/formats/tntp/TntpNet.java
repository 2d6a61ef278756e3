package org.holdgym.formats.tntp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Texts;
import org.holdgym.formats.planning.RoadGraph;
import org.holdgym.formats.planning.Unit;

/** A network file: its links, in the file's own units. */
final class TntpNet {
  /** The usual B of the BPR function: how much longer a link takes at its capacity. */
  private static final double USUAL_B = 0.15;

  private static final Pattern BRACKETS = Pattern.compile("[(\\[][^()\\[\\]]{0,40}[)\\]]");

  private static final Pattern INFINITE = Pattern.compile("(?i)\\+?inf(inity)?|1\\.#INF0*");
  private static final Pattern NO_NUMBER = Pattern.compile(INFINITE + "|-?nan|#DIV/0!");

  /** The columns in their standard order, with the names that they go by. */
  enum Column {
    FROM("(init|tail|from|start|a)(node)?(id)?"),
    TO("(term|head|to|end|b(?=node))(node)?(id)?"),
    CAPACITY("cap(acity)?"),
    LENGTH("(link)?length|len|dist(ance)?"),
    TIME("(freeflow|ff)(travel)?(time)?|f?ftt?|ftime|time|t0"),
    B("b|alpha"),
    POWER("power|beta"),
    SPEED("(free|freeflow)?speed(limit)?"),
    TOLL("toll"),
    TYPE("(link)?type"),
    LANES("(num)?lanes");

    private final String names;

    Column(String names) {
      this.names = names;
    }
  }

  /** A link; what the file does not give is 0. */
  record Row(
      String id,
      String from,
      String to,
      double capacity,
      double length,
      double time,
      double speed,
      int lanes) {}

  private final TntpText text;
  private final Notes notes;
  private final List<Row> rows = new ArrayList<>();
  private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
  private final Map<String, Integer> parallels = new HashMap<>();
  private final Set<String> nodes = new HashSet<>();
  private String header = "";
  private int count;

  TntpNet(Path file, Texts texts) {
    notes = texts.notes();
    text = new TntpText(file);
    for (Column column : EnumSet.range(Column.FROM, Column.TYPE)) {
      columns.put(column, columns.size());
    }
    text.read(texts, this::readHeader, this::readLine);
    double stated = text.stated("NUMBER OF LINKS").orElse(count);
    if (count == 0 || count < stated) {
      throw new InputException(
          count == 0
              ? file + ": lists no links"
              : "%s: has %d links, but <NUMBER OF LINKS> says %d; is it cut short? If not, correct that line"
                  .formatted(file, count, (long) stated));
    }
    if (count > stated) {
      notes.say("doubtful: <NUMBER OF LINKS> says %.0f, but %d were read", stated, count);
    }
  }

  /** Takes the order of the columns from a line, if it names the nodes and the time. */
  private boolean readHeader(String line) {
    if (count > 0) {
      return false;
    }
    String plain =
        BRACKETS
            .matcher(line.toLowerCase(Locale.ROOT))
            .replaceAll("")
            .replaceAll("(?<=\\w) (?=(node|flow|time|limit|id)\\b)|(?<=link) (?=type)|[_-]", "");
    // Only tabs show where a name of several words ends, but not every header keeps to them.
    Map<Column, Integer> byTabs = positions(TntpText.cells(plain.replace(" ", "")));
    Map<Column, Integer> byWords = positions(TntpText.cells(plain));
    Map<Column, Integer> found = byTabs.size() >= byWords.size() ? byTabs : byWords;
    if (!found
        .keySet()
        .containsAll(List.of(Column.FROM, Column.TO, Column.CAPACITY, Column.TIME))) {
      return false;
    }
    header = line;
    columns.clear();
    columns.putAll(found);
    return true;
  }

  private static Map<Column, Integer> positions(List<String> names) {
    Map<Column, Integer> found = new EnumMap<>(Column.class);
    for (int i = 0; i < names.size(); i++) {
      for (Column column : Column.values()) {
        if (names.get(i).matches(column.names)) {
          found.putIfAbsent(column, i);
        }
      }
    }
    return found;
  }

  private void readLine(String line) {
    List<String> cells = TntpText.cells(line);
    if (cells.isEmpty() || (!TntpText.isNumber(cells.get(0)) && readHeader(line))) {
      return;
    }
    RoadGraph.requireRoom(++count, "too many links");
    int needed =
        columns.entrySet().stream()
            .filter(entry -> entry.getKey().compareTo(Column.TIME) <= 0)
            .mapToInt(entry -> entry.getValue() + 1)
            .max()
            .orElseThrow();
    if (cells.size() < needed) {
      throw new InputException(
          "expected a link's two nodes, capacity, length and free-flow time, with tabs or spaces between; found %d of %d values"
              .formatted(cells.size(), needed));
    }
    String from = TntpText.node(cell(cells, Column.FROM));
    String to = TntpText.node(cell(cells, Column.TO));
    int nth = parallels.merge(from + "-" + to, 1, Integer::sum);
    String id = from + "-" + to + (nth == 1 ? "" : "#" + nth);
    nodes.addAll(List.of(from, to));
    double capacity = capacity(cells, id);
    if (capacity == 0) {
      notes.add("left out: links with no capacity", id);
      return;
    }
    double length = number(cells, Column.LENGTH, 1e9);
    if (length > 0 && holds(cells, Column.TIME, INFINITE)) {
      notes.add("left out: links with an infinite free-flow time", id);
      return;
    }
    // A script that works out times or speeds divides by 0 on a link with no length or no time.
    boolean timeless = length == 0 && holds(cells, Column.TIME, NO_NUMBER);
    if (timeless) {
      notes.add("assumed: links of length 0 take no time, where theirs is inf or nan", id);
    }
    if (number(cells, Column.TOLL, 1e18) > 0) {
      notes.add("ignored: tolls", id);
    }
    rows.add(
        new Row(
            id,
            from,
            to,
            capacity,
            length,
            timeless ? 0 : number(cells, Column.TIME, 1e9),
            holds(cells, Column.SPEED, NO_NUMBER) ? 0 : number(cells, Column.SPEED, 1e9),
            (int) Math.ceil(number(cells, Column.LANES, 1000))));
  }

  /**
   * A link takes 1 + B (flow / capacity)^power times its free-flow time. Some files put 1 for every
   * capacity and fold the real one into B: with power 4, a B of 1.5e-13 is 0.15 at 1,000 veh/h.
   */
  private double capacity(List<String> cells, String id) {
    if (holds(cells, Column.CAPACITY, INFINITE)) {
      return Double.POSITIVE_INFINITY;
    }
    double capacity = number(cells, Column.CAPACITY, 1e18);
    if (capacity > 1 || columns.getOrDefault(Column.POWER, cells.size()) >= cells.size()) {
      return capacity;
    }
    double b = number(cells, Column.B, 1e18);
    double power = number(cells, Column.POWER, 1000);
    if (b == 0 || power == 0) {
      return Double.POSITIVE_INFINITY;
    }
    if (capacity > 0) {
      notes.add(
          "assumed: capacities of 1 stand for the flow at which a link takes 15 % longer", id);
    }
    return capacity * Math.pow(USUAL_B / b, 1 / power);
  }

  private boolean holds(List<String> cells, Column column, Pattern word) {
    return word.matcher(cell(cells, column)).matches();
  }

  private String cell(List<String> cells, Column column) {
    int index = columns.getOrDefault(column, cells.size());
    return index < cells.size() ? cells.get(index) : "0";
  }

  private double number(List<String> cells, Column column, double most) {
    String name = column == Column.TIME ? "free-flow time" : column.name().toLowerCase(Locale.ROOT);
    return TntpText.number(cell(cells, column), name, 0, most);
  }

  List<Row> rows() {
    return rows;
  }

  /** Whether any link names a node, even one that was left out. */
  boolean hasNode(String node) {
    return nodes.contains(node);
  }

  /** The nodes below this one are centroids. */
  double firstThroughNode() {
    return text.stated("FIRST THRU NODE").orElse(0);
  }

  double zoneCount() {
    return text.stated("NUMBER OF ZONES").orElse(0);
  }

  /** The unit that a header gives in brackets after the name of a column. */
  Optional<Unit> statedUnit(Column column, List<Unit> kind) {
    Matcher label =
        Pattern.compile("(?i)\\b(?:" + column.names + ")\\h*[(\\[](?<unit>[^)\\]]{1,30})")
            .matcher((header + " " + text.text("ORIGINAL HEADER")).replace('_', ' '));
    return label.find() ? Unit.find(label.group("unit"), kind) : Optional.empty();
  }
}
