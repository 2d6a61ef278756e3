package org.holdgym.formats.tntp;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.Imported;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Texts;
import org.holdgym.formats.planning.Folders;
import org.holdgym.formats.planning.PlanningModel;
import org.holdgym.formats.planning.Point;
import org.holdgym.formats.planning.Road;
import org.holdgym.formats.planning.RoadGraph;
import org.holdgym.formats.planning.TripTable;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.ZoneSpec;

/** Makes a scenario of a TNTP network, its trips and its coordinates. */
public final class Tntp {
  private Tntp() {}

  public static Imported read(TntpFiles files, ScenarioSpec asked, Texts texts) {
    Notes notes = texts.notes();
    TntpNet net = new TntpNet(files.net(), texts);
    Map<String, Point> points = files.nodes().map(f -> TntpNodes.read(f, texts)).orElse(Map.of());
    double firstThrough = net.firstThroughNode();
    double zoneCount = net.zoneCount();
    TntpUnits units;
    RoadGraph graph;
    try {
      units = new TntpUnits(net, points, asked.source(), notes);
      graph = new RoadGraph(roads(net, units, notes), units.places(), notes);
    } catch (InputException e) {
      throw e.in(files.net());
    }
    graph.nodes().stream()
        .filter(n -> Long.parseLong(n) < firstThrough)
        .forEach(graph::addCentroid);
    Predicate<String> numbered = node -> Long.parseLong(node) <= zoneCount;
    TripTable trips = new TripTable();
    for (Path file : files.trips()) {
      TntpTrips.read(file, texts, numbered.or(net::hasNode), trips);
    }
    // A zone with no trips is kept for the user's own matrix, unless there are too many.
    Stream.concat(
            graph.nodes().stream()
                .filter(node -> zoneCount <= ZoneSpec.MAX_ZONES && numbered.test(node)),
            trips.zones().stream())
        .distinct()
        .sorted(Comparator.comparingLong(Long::parseLong))
        .toList()
        .forEach(zone -> graph.addZone(zone, zone));
    if (files.trips().isEmpty() && asked.demand().file() == null) {
      PlanningModel.addZonesIfNone(graph);
    }
    String city = TntpFiles.city(files.net());
    String name = city.isEmpty() ? Folders.nameAround(files.net()) : city;
    try {
      return new Imported(
          new PlanningModel(name, graph, graph.network(), units.projection(), trips)
              .into(asked, notes),
          true,
          notes);
    } catch (InputException e) {
      throw e.in(files.net());
    }
  }

  private static List<Road> roads(TntpNet net, TntpUnits units, Notes notes) {
    if (net.rows().stream().anyMatch(row -> row.lanes() == 0)) {
      notes.say("assumed: capacities are for an hour, and a link has a lane for each 1,800 or so");
    }
    return net.rows().stream()
        .map(
            row ->
                new Road(
                    row.id(),
                    row.from(),
                    row.to(),
                    units.lengthM(row),
                    units.timeS(row),
                    Road.lanesFor(row.capacity(), row.lanes()),
                    row.capacity(),
                    List.of()))
        .toList();
  }
}
