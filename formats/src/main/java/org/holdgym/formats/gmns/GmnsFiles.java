package org.holdgym.formats.gmns;

import static org.holdgym.formats.planning.Folders.name;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.planning.Folders;

/**
 * The files of one GMNS model.
 *
 * @param tables by their names in the specification
 * @param others the named files that are no part of it
 */
public record GmnsFiles(Map<String, Path> tables, List<Path> others) {
  /** Tables that could change the results, and that are not read. */
  static final List<String> UNREAD =
      List.of(
          "segment",
          "segment_lane",
          "signal_detector",
          "link_tod",
          "lane_tod",
          "movement_tod",
          "segment_tod",
          "segment_lane_tod");

  private static final List<String> READ =
      List.of(
          ("link node config geometry lane movement use_group use_definition demand settings signal_controller"
                  + " signal_coordination signal_phase_mvmt signal_timing_phase signal_timing_plan time_set_definitions")
              .split(" ", -1));

  /** The model that some files or folders name, with those of its tables that lie beside them. */
  public static Optional<GmnsFiles> among(List<Path> named) {
    List<Path> links = linkTables(Folders.opened(named));
    if (links.isEmpty() && named.stream().allMatch(file -> byHeader(file).equals("node"))) {
      links = linkTables(Folders.beside(named.get(0)));
      if (links.isEmpty()) {
        throw new InputException(named.get(0) + ": needs a GMNS link.csv beside it");
      }
    }
    if (links.isEmpty()) {
      return Optional.empty();
    }
    if (links.size() > 1) {
      throw Folders.several("tables of links", links);
    }
    Path link = links.get(0);
    String prefix = name(link).replaceFirst("(links?)?\\.\\w+$", "");
    Map<String, Path> tables = new HashMap<>();
    for (String own : List.of("", prefix)) {
      for (Path file : Folders.beside(link)) {
        byName(file, own).ifPresent(table -> tables.put(table, file));
      }
    }
    Map<String, Path> chosen = new HashMap<>(Map.of("link", link));
    List<Path> others = new ArrayList<>();
    for (Path file : Folders.files(named)) {
      String table = byHeader(file);
      if (table.isEmpty() && !name(file).matches(".*demand.*")) {
        table = byName(file, prefix).or(() -> byName(file, "")).orElse("");
      }
      if (table.isEmpty() && !name(file).matches("(zone|location|poi)\\.csv")) {
        others.add(file);
      } else if (!table.isEmpty() && !file.equals(chosen.computeIfAbsent(table, key -> file))) {
        throw Folders.several(
            "tables named as " + table + ".csv", List.of(chosen.getOrDefault(table, file), file));
      }
    }
    tables.putAll(chosen);
    List<Path> demands =
        Folders.beside(link).stream()
            .filter(file -> name(file).contains("demand") && byHeader(file).equals("demand"))
            .toList();
    if (demands.size() == 1) {
      tables.putIfAbsent("demand", demands.get(0));
    }
    return Optional.of(new GmnsFiles(tables, others));
  }

  /** Results such as link_performance.csv name the nodes of links too, so the name comes first. */
  private static List<Path> linkTables(List<Path> files) {
    List<Path> all =
        files.stream().filter(file -> byHeader(file).equals("link")).distinct().toList();
    List<Path> plain =
        files.stream().filter(file -> name(file).equals("link.csv")).distinct().toList();
    List<Path> ending = all.stream().filter(file -> name(file).matches(".*links?\\.\\w+")).toList();
    boolean withNodes =
        plain.stream()
            .flatMap(f -> Folders.beside(f).stream())
            .anyMatch(f -> name(f).equals("node.csv"));
    return withNodes ? plain : ending.isEmpty() ? all : ending;
  }

  private static Optional<String> byName(Path file, String prefix) {
    String name = name(file);
    if (!name.startsWith(prefix) || !name.matches(".*\\.(csv|tsv|txt)|settings\\.ya?ml")) {
      return Optional.empty();
    }
    String stem = name.substring(prefix.length()).replaceFirst("\\.\\w+$", "");
    return Stream.concat(READ.stream(), UNREAD.stream())
        .filter(table -> stem.equals(table) || stem.equals(table + "s"))
        .findFirst();
  }

  /** The three tables that people name as they like; empty for any other file. */
  private static String byHeader(Path file) {
    if (!name(file).matches(".*\\.(csv|tsv|txt)")) {
      return "";
    }
    String start = Folders.start(file).toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
    if (start.contains("ozoneid") && !start.contains("fromnodeid")) {
      return "demand";
    }
    if (start.contains("fromnodeid") && start.contains("tonodeid")) {
      return "link";
    }
    return start.matches("(?s).*\\bnodeid\\b.*") && start.contains("xcoord") ? "node" : "";
  }
}
