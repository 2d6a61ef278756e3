package org.holdgym.formats.osm;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.holdgym.InputException;
import org.holdgym.formats.Imported;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Projection;
import org.holdgym.formats.osm.OsmMap.Node;
import org.holdgym.io.Services;
import org.holdgym.io.TextFiles;
import org.holdgym.network.Network;
import org.holdgym.scenario.PeakSize;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.ParkingSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.SourceSpec;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Makes a scenario of a map: its streets and, unless the user has others, lots and demand. */
public final class Osm {
  /** The system property that names the Python whose packages may include netconvert. */
  public static final String PYTHON = "holdgym.python";

  private static final String CREDIT =
      "credit: OpenStreetMap's data is © OpenStreetMap contributors, under the ODbL (openstreetmap.org/copyright)";

  private static final double FAR_M = 1e8;

  private Osm() {}

  /** {@code drivingSide} is "left" or "right", or null if the map is to show it. */
  public static Imported read(List<Path> files, @Nullable String drivingSide) {
    return read(files, drivingSide, System.getenv());
  }

  static Imported read(
      List<Path> files, @Nullable String drivingSide, Map<String, String> environment) {
    Notes notes = new Notes();
    OsmMap map = new OsmMap(files, notes);
    ScenarioSpec converted;
    PublicStreets streets;
    try {
      streets = new PublicStreets(map, notes);
      boolean keepLeft = streets.keepLeft(drivingSide, notes);
      converted = new Netconvert(environment).convert(map, streets, keepLeft, notes);
    } catch (InputException e) {
      throw e.in(files.get(0));
    }
    notes.say("assumed: netconvert's fixed-time plans, as a map has no signal timings");
    return new Imported(
        converted
            .with(ScenarioSpec::name, TextFiles.stem(files.get(0)))
            .with(ParkingSpec::layout, "listed")
            .with(SourceSpec::notes, List.of(CREDIT)),
        true,
        notes,
        (spec, asked) -> {
          if (asked.parking().layout().equals("listed") && asked.parking().lots().isEmpty()) {
            spec = MapLots.into(spec, map, streets, projection(spec.source()), notes);
          }
          return isEmpty(asked.demand()) ? withPeak(spec, streets) : spec;
        });
  }

  private static boolean isEmpty(DemandSpec demand) {
    return demand.pattern().equals("listed")
        && demand.file() == null
        && demand.trips().isEmpty()
        && demand.flows().isEmpty()
        && demand.matrices().isEmpty();
  }

  private static ScenarioSpec withPeak(ScenarioSpec spec, PublicStreets streets) {
    Roads roads = new Roads(new Network(spec.network()), streets);
    Commuting commuting = new Commuting(roads);
    // Trips grow longer with a city, so it carries fewer for each kilometre.
    double guess = Math.max(PeakSize.FEWEST_TRIPS, 1000 * Math.sqrt(roads.network().laneKm()));
    return commuting.into(
        spec, guess * Services.own(PeakSize.class).scale(commuting.into(spec, guess)));
  }

  private static Function<Node, Coordinate> projection(SourceSpec source) {
    Projection projection = new Projection(source);
    return node -> {
      double[] xy = projection.metres(node.lon, node.lat, "node " + node.id);
      // A node on the other side of the earth projects to anything, or to nothing.
      boolean sound = Math.abs(xy[0]) < FAR_M && Math.abs(xy[1]) < FAR_M;
      return sound ? new Coordinate(xy[0], xy[1]) : new Coordinate(FAR_M, FAR_M);
    };
  }
}
