package org.holdgym.formats.gmns;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.Imported;
import org.holdgym.formats.Physics;
import org.holdgym.formats.Texts;
import org.holdgym.formats.planning.Folders;
import org.holdgym.formats.planning.PlanningModel;
import org.holdgym.formats.planning.Point;
import org.holdgym.formats.planning.Road;
import org.holdgym.formats.planning.RoadGraph;
import org.holdgym.formats.planning.TripTable;
import org.holdgym.formats.planning.Turn;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.SignalsSpec;

/** Makes a scenario of GMNS tables. */
public final class Gmns {
  private final GmnsTables tables;
  private final ScenarioSpec asked;
  private final Map<String, GmnsNode> nodes;
  private final List<GmnsLink> links;
  private final GmnsLanes lanes;
  private final GmnsSignals timed;
  private final Set<String> signalled;

  /** The rows of movement.csv for each turn. */
  private final Map<String, List<GmnsMovement>> turns = new LinkedHashMap<>();

  private final Map<String, Road> roads = new LinkedHashMap<>();

  private Gmns(GmnsTables tables, ScenarioSpec own) {
    this.tables = tables;
    asked = GmnsDemand.withPeriod(own, tables);
    Uses uses = new Uses(tables);
    nodes = GmnsNode.read(tables);
    Map<String, List<GmnsLink>> linkRows = GmnsLink.read(tables, nodes, uses);
    links = linkRows.values().stream().flatMap(List::stream).toList();
    if (links.isEmpty()) {
      throw new InputException(tables.file("link") + ": has no link that is open to cars");
    }
    Map<String, Optional<GmnsMovement>> movementRows = GmnsMovement.read(tables, linkRows, uses);
    List<GmnsMovement> movements =
        movementRows.values().stream().flatMap(Optional::stream).toList();
    lanes = new GmnsLanes(tables, linkRows, movements, uses);
    movements.forEach(m -> turns.computeIfAbsent(m.turn(), id -> new ArrayList<>()).add(m));
    turns.replaceAll((id, rows) -> lanes.forCars(rows));
    timed =
        new GmnsSignals(
            tables,
            movementRows,
            m -> requireNonNull(turns.get(m.turn())).contains(m),
            PlanningModel.startS(asked));
    signalled = timed.nodes();
    nodes.values().stream().filter(GmnsNode::hasSignal).forEach(node -> signalled.add(node.id()));
    movements.stream()
        .filter(m -> m.row().word("ctrl_type").startsWith("signal"))
        .forEach(m -> signalled.add(m.in().to().id()));
    turns.values().stream()
        .flatMap(List::stream)
        .forEach(m -> lanes.addPocket(m, signalled.contains(m.in().to().id())));
  }

  public static Imported read(GmnsFiles files, ScenarioSpec asked, Texts texts) {
    return new Gmns(new GmnsTables(files, texts), asked).imported();
  }

  private Imported imported() {
    GmnsRoads measured = new GmnsRoads(tables, nodes.values(), links, lanes, asked.source());
    links.forEach(link -> roads.put(link.id(), measured.road(link)));
    Map<String, Point> places = new HashMap<>();
    nodes.forEach((id, node) -> places.put(id, measured.frame().toMetres().apply(node.point())));
    RoadGraph graph = new RoadGraph(List.copyOf(roads.values()), places, tables.notes());
    addCentroids(graph);
    links.stream().filter(GmnsLink::isConnector).forEach(link -> graph.addConnector(link.id()));
    Map<String, String> signs = new HashMap<>();
    turns.forEach(
        (id, rows) -> {
          graph.list(turn(rows));
          signs.put(id, rows.get(0).row().word("ctrl_type"));
        });
    noteUnlistedTurns(graph);
    TripTable trips = GmnsDemand.read(tables, nodes, graph);
    if (trips.total() == 0 && asked.demand().file() == null) {
      PlanningModel.addZonesIfNone(graph);
    }
    String name = tables.config("dataset_name");
    try {
      ScenarioSpec spec =
          new PlanningModel(
                  name.isEmpty() ? Folders.nameAround(tables.file("link")) : name,
                  graph,
                  new Controls(graph, roads, timed, tables.notes())
                      .network(nodes, signalled, signs),
                  measured.frame().projection(),
                  trips)
              .into(asked, tables.notes());
      return new Imported(withClearance(spec), true, tables.notes());
    } catch (InputException e) {
      throw e.in(tables.file("link"));
    }
  }

  /** A centroid is marked as one, or is a zone's node that only connectors lead to and from. */
  private void addCentroids(RoadGraph graph) {
    Map<String, Boolean> onlyConnectors = new HashMap<>();
    for (GmnsLink link : links) {
      Stream.of(link.from(), link.to())
          .forEach(end -> onlyConnectors.merge(end.id(), link.isConnector(), Boolean::logicalAnd));
    }
    nodes.values().stream()
        .filter(
            node ->
                node.centroid()
                    || (!node.zone().isEmpty() && onlyConnectors.getOrDefault(node.id(), false)))
        .forEach(node -> graph.addCentroid(node.id()));
  }

  private Turn turn(List<GmnsMovement> rows) {
    GmnsMovement first = rows.get(0);
    Road from = requireNonNull(roads.get(first.in().id()));
    List<Integer> own = lanes.indices(rows);
    double capacityPerH =
        rows.stream().mapToDouble(m -> m.row().number("capacity", 0, 1e12, 0)).sum();
    return new Turn(
        from,
        requireNonNull(roads.get(first.out().id())),
        from.lanes() == lanes.count(first.in()) && own.size() < from.lanes() ? own : null,
        first.row().number("penalty", 0, 300, 0),
        capacityPerH == 0 ? Double.POSITIVE_INFINITY : capacityPerH);
  }

  private void noteUnlistedTurns(RoadGraph graph) {
    if (turns.isEmpty()) {
      tables
          .notes()
          .say("assumed: with no movements given, every lane may take every turn but a U-turn");
      return;
    }
    for (Road road : roads.values()) {
      if (!graph.hasListedTurns(road) && graph.leadsOn(road)) {
        tables.notes().add("assumed: links with no row in movement.csv have every turn", road.id());
      }
    }
  }

  /** A rule pays as much for a change of phase as the plans do, as far as its interval allows. */
  private ScenarioSpec withClearance(ScenarioSpec spec) {
    double clearanceS = timed.clearanceS();
    if (Double.isNaN(clearanceS)) {
      return spec;
    }
    double yellowS = Math.min(GmnsSignals.YELLOW_S, clearanceS);
    return spec.with(SignalsSpec::yellowS, yellowS)
        .with(SignalsSpec::allRedS, Physics.clamp(clearanceS - yellowS, 0, 5));
  }
}
