package org.holdgym.formats.osm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.holdgym.formats.Bends;
import org.holdgym.formats.osm.Kerbs.Spot;
import org.holdgym.network.Network;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.NetworkSpec.Link;
import org.holdgym.spec.NetworkSpec.Movement;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Cuts a street in two between car parks that lie apart on it. A link has one lot, and would
 * otherwise gather car parks that are a kilometre from each other.
 */
final class Cuts {
  private static final double APART_M = 50;

  private final Network network;
  private final List<NetworkSpec.Node> nodes;
  private final List<Link> links = new ArrayList<>();
  private final List<Movement> movements = new ArrayList<>();
  private final Map<Integer, List<Cut>> byLink = new HashMap<>();

  /** By a link's id, that of its last piece. The first keeps the id. */
  private final Map<String, String> lastPiece = new HashMap<>();

  private record Cut(double share, NetworkSpec.Node node) {}

  private record Gate(int park, double share) {}

  private Cuts(Network network) {
    this.network = network;
    nodes = new ArrayList<>(network.spec().nodes());
  }

  /** {@code parks} has, for each car park, the spots of its entrances. */
  static NetworkSpec between(List<List<Spot>> parks, Network network) {
    Map<Integer, List<Gate>> gates = new TreeMap<>();
    Map<Integer, Integer> opposite = new HashMap<>();
    for (int park = 0; park < parks.size(); park++) {
      for (Spot spot : parks.get(park)) {
        gates
            .computeIfAbsent(spot.link(), l -> new ArrayList<>())
            .add(new Gate(park, spot.share()));
        opposite.put(spot.link(), spot.opposite());
      }
    }
    Cuts cuts = new Cuts(network);
    gates.forEach((link, own) -> cuts.find(link, opposite.getOrDefault(link, -1), own));
    return cuts.graph();
  }

  /** Both directions of a street are cut at the same nodes. */
  private void find(int link, int opposite, List<Gate> gates) {
    if (byLink.containsKey(link)) {
      return;
    }
    gates.sort(Comparator.comparingDouble(Gate::share));
    LinkShape shape = new LinkShape(network, link);
    List<Cut> along = new ArrayList<>();
    List<Cut> back = new ArrayList<>();
    for (int i = 1; i < gates.size(); i++) {
      Gate before = gates.get(i - 1);
      Gate after = gates.get(i);
      if (before.park != after.park
          && (after.share - before.share) * network.lengthM(link) >= APART_M) {
        double share = (before.share + after.share) / 2;
        Coordinate at = shape.at(share);
        NetworkSpec.Node node =
            new NetworkSpec.Node(
                pieceId(link, along.size() + 1), rounded(at.getX()), rounded(at.getY()));
        nodes.add(node);
        along.add(new Cut(share, node));
        back.add(0, new Cut(1 - share, node));
      }
    }
    byLink.put(link, along);
    byLink.putIfAbsent(opposite, back);
  }

  private NetworkSpec graph() {
    for (int link = 0; link < network.linkCount(); link++) {
      List<Cut> cuts = byLink.getOrDefault(link, List.of());
      if (cuts.isEmpty()) {
        links.add(network.spec().links().get(link));
      } else {
        addPieces(link, cuts);
      }
    }
    for (Movement old : network.spec().movements()) {
      Movement moved =
          old.with(Movement::from, lastPiece.getOrDefault(old.from(), old.from()))
              .with(Movement::yieldsTo, renamedIfAny(old.yieldsTo()))
              .with(Movement::stopsUnlessGreen, renamedIfAny(old.stopsUnlessGreen()));
      movements.add(
          old.passage() == null
              ? moved
              : moved.with(NetworkSpec.Passage::blocks, renamedIfAny(old.passage().blocks())));
    }
    return NetworkSpec.graph(
        nodes, links, movements, network.spec().signals().stream().map(this::renamed).toList());
  }

  private void addPieces(int link, List<Cut> cuts) {
    Link whole = network.spec().links().get(link);
    LinkShape shape = new LinkShape(network, link);
    Cut from = new Cut(0, network.start(link));
    for (int i = 0; i <= cuts.size(); i++) {
      Cut to = i < cuts.size() ? cuts.get(i) : new Cut(1, network.end(link));
      links.add(
          new Link(
              pieceId(link, i),
              from.node.id(),
              to.node.id(),
              Math.max(0.01, rounded((to.share - from.share) * whole.lengthM())),
              whole.lanes(),
              whole.speedMPerS(),
              null,
              whole.reservedLanes(),
              Bends.between(from.node, shape.between(from.share, to.share), to.node)));
      if (i > 0) {
        movements.add(
            new Movement(pieceId(link, i - 1), pieceId(link, i), null, 0, null, null, null));
      }
      from = to;
    }
    lastPiece.put(whole.id(), pieceId(link, cuts.size()));
  }

  private String pieceId(int link, int piece) {
    return network.linkId(link) + (piece == 0 ? "" : "." + piece);
  }

  /** netconvert's signals have fixed plans, and no programs. */
  private NetworkSpec.Signal renamed(NetworkSpec.Signal signal) {
    return new NetworkSpec.Signal(
        signal.id(),
        signal.phases().stream().map(this::renamed).toList(),
        signal.plan().stream()
            .map(stage -> new NetworkSpec.Stage(stage.durationS(), renamed(stage.green())))
            .toList(),
        signal.offsetS());
  }

  private List<String> renamed(List<String> movementIds) {
    return movementIds.stream()
        .map(id -> id.split(">", 2))
        .map(ends -> Movement.id(lastPiece.getOrDefault(ends[0], ends[0]), ends[1]))
        .toList();
  }

  private @Nullable List<String> renamedIfAny(@Nullable List<String> movementIds) {
    return movementIds == null ? null : renamed(movementIds);
  }

  private static double rounded(double metres) {
    return Math.round(100 * metres) / 100.0;
  }
}
