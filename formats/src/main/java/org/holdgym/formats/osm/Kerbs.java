package org.holdgym.formats.osm;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.holdgym.network.Network;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** Finds where on the links a car park can join the traffic. */
final class Kerbs {
  static final int FARTHEST_M = 500;

  private static final double LONGEST_PIECE_M = 50;

  /** A bridge, a tunnel, a roundabout or a stub is taken only if it is nearer by this much. */
  private static final double NO_FRONTAGE_M = 60;

  /** The two directions of a street lie at most this far apart. */
  private static final double WIDTH_M = 10;

  private final Roads roads;
  private final Network network;
  private final Nearby<Piece> pieces = new Nearby<>();

  /**
   * A point at a share of a link's length, and its distance from what was looked for.
   *
   * @param opposite the other direction of the street; -1 if there is none
   */
  record Spot(int link, int opposite, double share, double distanceM) {}

  private record Piece(int link, LineSegment line, double fromShare, double toShare) {
    Spot nearest(Coordinate point) {
      // The rounding of this distance decides which way of a street comes first in a lot. JTS
      // rounds
      // otherwise, and would change the scenario that a map gives.
      double distanceM =
          Line2D.ptSegDist(line.p0.x, line.p0.y, line.p1.x, line.p1.y, point.x, point.y);
      return new Spot(
          link, -1, fromShare + line.segmentFraction(point) * (toShare - fromShare), distanceM);
    }
  }

  Kerbs(Roads roads) {
    this.roads = roads;
    network = roads.network();
    for (int link = 0; link < network.linkCount(); link++) {
      if (!roads.roadClass(link).isMotorway() && isUsable(link)) {
        add(link);
      }
    }
  }

  /** A street that only leads into the map, or out of it, can hold vehicles too. */
  private boolean isUsable(int link) {
    return roads.hub().reaches(link) || roads.hub().isReachedFrom(link);
  }

  /** The spot nearest to any of some points, and the one across the street; none if too far. */
  List<Spot> nearest(List<Coordinate> points) {
    List<Spot> spots = spots(points, 2 * NO_FRONTAGE_M);
    if (spots.stream().noneMatch(spot -> costM(spot) <= 2 * NO_FRONTAGE_M - WIDTH_M)) {
      spots = spots(points, FARTHEST_M);
    }
    Optional<Spot> nearest = spots.stream().min(Comparator.comparingDouble(this::costM));
    if (nearest.isEmpty()) {
      return List.of();
    }
    Spot best = nearest.get();
    return spots.stream()
        .filter(spot -> spot.distanceM <= best.distanceM + WIDTH_M)
        .filter(spot -> isOpposite(spot.link, best.link))
        .findFirst()
        .map(
            across ->
                List.of(
                    new Spot(best.link, across.link, best.share, best.distanceM),
                    new Spot(across.link, best.link, 1 - best.share, across.distanceM)))
        .orElse(List.of(best));
  }

  private List<Spot> spots(List<Coordinate> points, double reachM) {
    List<Spot> spots = new ArrayList<>();
    for (Coordinate point : points) {
      pieces.around(new Envelope(point), reachM).stream()
          .map(piece -> piece.nearest(point))
          .filter(spot -> spot.distanceM <= reachM)
          .forEach(spots::add);
    }
    return spots;
  }

  private double costM(Spot spot) {
    return spot.distanceM + (roads.hasFrontage(spot.link) ? 0 : NO_FRONTAGE_M);
  }

  private boolean isOpposite(int link, int other) {
    return link != other
        && network.start(link).equals(network.end(other))
        && network.end(link).equals(network.start(other));
  }

  private void add(int link) {
    LinkShape shape = new LinkShape(network, link);
    double[] steps = shape.steps(LONGEST_PIECE_M);
    for (int i = 1; i < steps.length; i++) {
      LineSegment line = new LineSegment(shape.at(steps[i - 1]), shape.at(steps[i]));
      pieces.add(new Envelope(line.p0, line.p1), new Piece(link, line, steps[i - 1], steps[i]));
    }
  }
}
