package org.holdgym.formats.gmns;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.formats.planning.Coordinates;
import org.holdgym.formats.planning.LengthUnit;
import org.holdgym.formats.planning.Point;
import org.holdgym.formats.planning.Road;
import org.holdgym.formats.planning.Sample;
import org.holdgym.formats.planning.Unit;
import org.holdgym.spec.SourceSpec;

/** Works out the units of link.csv, and makes roads of its links. */
final class GmnsRoads {
  private final List<GmnsLink> links;
  private final GmnsTables tables;
  private final GmnsLanes lanes;
  private final Notes notes;
  private final Unit length;
  private final Unit speed;
  private final Coordinates.Frame frame;
  private final Shapes shapes;
  private final boolean capacityOfLink;

  GmnsRoads(
      GmnsTables tables,
      Collection<GmnsNode> nodes,
      List<GmnsLink> links,
      GmnsLanes lanes,
      SourceSpec options) {
    this.tables = tables;
    this.links = links;
    this.lanes = lanes;
    notes = tables.notes();
    Coordinates coordinates =
        new Coordinates(
            nodes.stream().map(GmnsNode::point).toList(),
            links.stream()
                .map(l -> new Coordinates.Span(length(l), l.from().point(), l.to().point()))
                .toList(),
            tables.config("crs"));
    Sample lengths = sample(GmnsRoads::length);
    Sample speeds = sample(GmnsRoads::speed);
    Sample paces = sample(link -> length(link) / timeS(link) / speed(link));
    Optional<Unit> statedLength = stated("long_length", Unit.LENGTHS);
    Optional<Unit> shortLength = stated("short_length", Unit.LENGTHS);
    Optional<Unit> statedSpeed = stated("speed", Unit.SPEEDS);
    try {
      if (lengths.isEmpty() && options.lengthUnit() == null) {
        if (coordinates.known().isEmpty()) {
          throw new InputException(
              "has no lengths, and the unit of the coordinates is unclear. Name it with --set source.length_unit=m, km, ft or mi");
        }
        length = Unit.M;
      } else {
        length =
            new LengthUnit(
                    lengths,
                    coordinates,
                    List.of(
                        unit -> shortLength.equals(Optional.of(unit)),
                        unit ->
                            statedSpeed
                                .filter(s -> s.isImperial() == unit.isImperial())
                                .isPresent(),
                        unit -> Unit.SPEEDS.stream().anyMatch(s -> agree(paces, unit, s))),
                    unit -> Double.NaN)
                .choose(options.lengthUnit(), statedLength, notes);
      }
      speed = speedUnit(options, statedSpeed, speeds, paces);
    } catch (InputException e) {
      throw e.in(tables.file("link"));
    }
    frame = coordinates.frame(length, notes);
    shapes = new Shapes(tables, frame);
    capacityOfLink =
        sample(link -> lanes.countWithoutPockets(link) > 1 ? capacity(link) : 0).quantile(0.9)
            > Road.MOST_LANE_PER_H;
    if (capacityOfLink) {
      notes.say("assumed: a capacity is that of a whole link, as it is too high for a lane");
    }
  }

  private Optional<Unit> stated(String column, List<Unit> kind) {
    String words = tables.config(column);
    return words.isEmpty()
        ? Optional.empty()
        : Optional.of(Unit.named(words, kind, tables.file("config") + ": " + column));
  }

  private Sample sample(ToDoubleFunction<GmnsLink> column) {
    return new Sample(links.stream().mapToDouble(column));
  }

  private static double length(GmnsLink link) {
    return link.row().number("length", 0, 1e9, 0);
  }

  private static double speed(GmnsLink link) {
    return link.row().number("free_speed", 0, 1e6, 0);
  }

  private static double capacity(GmnsLink link) {
    return link.row().number("capacity", 0, 1e12, 0);
  }

  /** The free-flow time that DTALite and its kin add, in minutes. */
  private static double timeS(GmnsLink link) {
    return 60 * link.row().number("vdf_fftt", 0, 1e6, 0);
  }

  /** Whether length over time is the speed, in these units. */
  private static boolean agree(Sample paces, Unit length, Unit speed) {
    return paces.isWithin(length.si() / speed.si(), 0.95, 1.05);
  }

  private Unit speedUnit(SourceSpec options, Optional<Unit> stated, Sample speeds, Sample paces) {
    String option = options.speedUnit();
    if (option != null) {
      return Unit.named(option, Unit.SPEEDS, "source.speed_unit");
    }
    Optional<Unit> byTimes = Unit.SPEEDS.stream().filter(s -> agree(paces, length, s)).findFirst();
    Unit unit = stated.or(() -> byTimes).orElse(length.isImperial() ? Unit.MPH : Unit.KM_PER_H);
    if (speeds.isEmpty()) {
      return unit;
    }
    boolean usual = speeds.isWithin(unit.si(), Road.LEAST_MEDIAN_M_PER_S, Road.MOST_MEDIAN_M_PER_S);
    if (!usual || !byTimes.orElse(unit).equals(unit)) {
      throw new InputException(
          "the unit of the speeds is unclear: %s %s. Name it with --set source.speed_unit=km/h, mph or m/s"
              .formatted(
                  unit, usual ? "does not go with the free-flow times" : "gives no usual speeds"));
    }
    if (stated.isEmpty()) {
      notes.say(
          "assumed: speeds are in %s, which goes with the %s (or set source.speed_unit)",
          unit, byTimes.isPresent() ? "free-flow times" : "lengths");
    }
    return unit;
  }

  Coordinates.Frame frame() {
    return frame;
  }

  Road road(GmnsLink link) {
    List<Point> line = shapes.line(link);
    double lengthM = length(link) * length.si();
    if (link.row().text("length").isEmpty()) {
      lengthM = Shapes.lengthM(line);
      notes.add("assumed: links with no length are as long as their line on the map", link.id());
    }
    if (link.row().number("toll", -1e9, 1e9, 0) != 0) {
      notes.add("ignored: tolls", link.id());
    }
    int stated = lanes.count(link);
    double capacityPerH = stated * lanePerH(link);
    int count = Road.lanesFor(capacityPerH, stated);
    if (count != stated) {
      notes.add("approximated: lanes that follow from the capacity, up to 16", link.id());
    }
    return new Road(
        link.id(),
        link.from().id(),
        link.to().id(),
        lengthM,
        freeFlowS(link, lengthM),
        count,
        capacityPerH,
        line.subList(1, line.size() - 1));
  }

  private double lanePerH(GmnsLink link) {
    if (capacity(link) == 0) {
      notes.add("assumed: links with no capacity carry 1,800 veh/h a lane", link.id());
      return Road.LANE_PER_H;
    }
    return capacity(link) / (capacityOfLink ? lanes.countWithoutPockets(link) : 1);
  }

  private double freeFlowS(GmnsLink link, double lengthM) {
    double statedS = timeS(link);
    if (speed(link) > 0) {
      double ownS = lengthM / (speed(link) * speed.si());
      if (statedS > 0 && Math.abs(ownS - statedS) > 0.02 * statedS + 0.5) {
        notes.add("ignored: values of vdf_fftt that are not length over free_speed", link.id());
      }
      return ownS;
    }
    if (statedS == 0) {
      notes.add("assumed: links with no free_speed have 50 km/h", link.id());
    }
    return statedS > 0 ? statedS : lengthM / Road.USUAL_M_PER_S;
  }
}
