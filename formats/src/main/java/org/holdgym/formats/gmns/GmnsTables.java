package org.holdgym.formats.gmns;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.FilePart;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Texts;
import org.holdgym.formats.sheets.Sheet;
import org.holdgym.formats.tables.Headings;
import org.holdgym.formats.tables.Table;

/** Opens the tables of a GMNS model. Columns that are not listed here play no part in driving. */
final class GmnsTables {
  /** The columns that are read of each table, each with the other names that producers use. */
  private static final Map<String, String> COLUMNS =
      Map.ofEntries(
          Map.entry("config", "dataset_name, short_length, long_length, speed, crs"),
          Map.entry(
              "node", "node_id, x_coord, y_coord, zone_id, node_type, is_centroid, ctrl_type"),
          Map.entry(
              "link",
              "link_id road_link_id, from_node_id, to_node_id, directed, dir_flag, length, lanes number_of_lanes, capacity, free_speed, vdf_fftt vdf_fftt1, facility_type, link_type_name, allowed_uses allow_uses, geometry, geometry_id, toll"),
          Map.entry("geometry", "geometry_id, geometry"),
          Map.entry("lane", "link_id road_link_id, lane_num lane_number, allowed_uses"),
          Map.entry(
              "movement",
              "mvmt_id movement_id, node_id, ib_link_id, ob_link_id, start_ib_lane ib_lane, end_ib_lane, start_ob_lane ob_lane, end_ob_lane, penalty, capacity, ctrl_type, allowed_uses"),
          Map.entry("use_definition", "use mode_name, mode_id"),
          Map.entry("use_group", "use_group, uses"),
          Map.entry("demand", "o_zone_id, d_zone_id, volume trips demand flow value, time_period"),
          Map.entry(
              "signal_timing_plan",
              "timing_plan_id, controller_id, time_day, time_day_id timeday_id, cycle_length"),
          Map.entry(
              "signal_timing_phase",
              "timing_phase_id, timing_plan_id, signal_phase_num phase_num, min_green, max_green, extension, clearance, walk_time, ped_clearance, ring, barrier, position"),
          Map.entry("signal_phase_mvmt", "timing_phase_id, mvmt_id, protection"),
          Map.entry(
              "signal_coordination",
              "timing_plan_id, controller_id, coord_phase, coord_ref_to, offset"),
          Map.entry(
              "time_set_definitions", "time_day_id timeday_id, wednesday, start_time, end_time"));

  private final Map<String, Path> files;
  private final Texts texts;
  private final List<GmnsRow> config;

  GmnsTables(GmnsFiles files, Texts texts) {
    this.files = files.tables();
    this.texts = texts;
    config = rows("config");
    if (config.size() > 1) {
      throw config.get(1).mistake("expected only one row below the header");
    }
    GmnsFiles.UNREAD.stream()
        .filter(this::has)
        .forEach(table -> notes().say("ignored: the table %s.csv", table));
  }

  boolean has(String table) {
    return files.containsKey(table);
  }

  Path file(String table) {
    return requireNonNull(files.get(table));
  }

  Notes notes() {
    return texts.notes();
  }

  /** A cell of config.csv; empty if there is none. */
  String config(String column) {
    return config.isEmpty() ? "" : config.get(0).text(column);
  }

  /** The whole text of a file; empty if there is none. */
  String text(String table) {
    return has(table) ? texts.quiet().read(file(table)) : "";
  }

  /** As {@link #rows}, for a table that must be there and have some. */
  List<GmnsRow> required(String table, String... needed) {
    List<GmnsRow> rows = rows(table, needed);
    if (rows.isEmpty()) {
      throw new InputException(
          has(table)
              ? file(table) + ": has a header, but no rows"
              : file("link") + ": needs a " + table + ".csv beside it");
    }
    return rows;
  }

  /** The rows of a table, which must have some columns; none if there is no such table. */
  List<GmnsRow> rows(String table, String... needed) {
    if (!has(table)) {
      return List.of();
    }
    Headings headings = new Headings(requireNonNull(COLUMNS.get(table)).split(", ", -1));
    Sheet sheet =
        Sheet.read(new FilePart(file(table), ""), texts, headings::count, Integer.MAX_VALUE).get(0);
    List<String> found = headings.in(sheet);
    List<String> missing = Stream.of(needed).filter(name -> !found.contains(name)).toList();
    if (found.isEmpty() || !missing.isEmpty()) {
      throw new InputException(
          file(table)
              + ": "
              + (missing.isEmpty()
                  ? "has none of the columns " + COLUMNS.get(table)
                  : "lacks the columns " + missing));
    }
    if (headings.header(sheet).orElseThrow().equals(sheet.lines().get(sheet.lines().size() - 1))) {
      return List.of();
    }
    Table cells = new Table(sheet, headings, heading -> false, new Notes());
    return cells.rows().stream().map(row -> new GmnsRow(cells, row)).toList();
  }
}
