package org.holdgym.formats.sumo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.Clock;
import org.holdgym.formats.Imported;
import org.holdgym.formats.Listing;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Physics;
import org.holdgym.formats.sumo.files.SumoConfig;
import org.holdgym.formats.sumo.files.SumoFiles;
import org.holdgym.formats.sumo.files.SumoSchema;
import org.holdgym.io.Names;
import org.holdgym.io.TextFiles;
import org.holdgym.io.Xml;
import org.holdgym.io.XmlElement;
import org.holdgym.network.Network;
import org.holdgym.scenario.SourceFiles;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.SourceSpec;
import org.holdgym.spec.TrafficSpec;
import org.holdgym.spec.VehiclesSpec;

/** Makes a scenario of a SUMO configuration, or of a network with its other files. */
public final class Sumo {
  private final Notes notes;
  private final SumoConfig config;
  private final SumoNet net;
  private final SumoSignals signals;
  private final SumoGraph graph;
  private final SumoStops stops;
  private final SumoChanges changes;

  private Sumo(Notes notes) {
    this.notes = notes;
    config = new SumoConfig(notes);
    net = new SumoNet(notes);
    signals = new SumoSignals(net, config, notes);
    graph = new SumoGraph(net, signals);
    stops = new SumoStops(net, notes);
    changes = new SumoChanges(net, notes);
  }

  public static Imported read(List<Path> files, Notes notes) {
    Sumo reader = new Sumo(notes);
    SumoConfig config = reader.config;
    for (Path file : files) {
      switch (Xml.root(file)) {
        case "configuration", "sumoConfiguration", "sumo-guiConfiguration" -> config.read(file);
        case "net" -> config.netFiles.add(file);
        case "routes", "trips", "flows" -> config.routeFiles.add(file);
        default -> config.additionalFiles.add(file);
      }
    }
    if (config.netFiles.size() != 1) {
      throw new InputException(
          "%s: SUMO needs exactly one network (a .net.xml from netconvert), and there are %d"
              .formatted(files.get(0), config.netFiles.size()));
    }
    return new Imported(reader.spec(TextFiles.stem(files.get(0))), true, reader.notes);
  }

  /** The graph is built twice: first to check the routes on, and then for the drivers found. */
  private ScenarioSpec spec(String name) {
    SumoTypes types = new SumoTypes(config, notes);
    SumoDemand demand = readFiles(types);
    Listing listing = demand.listing();
    double startS = config.beginS() > 0 ? config.beginS() : listing.firstHourS();
    SumoDrivers drivers = types.usual();
    ScenarioSpec spec =
        ScenarioSpec.named(name)
            .with(ScenarioSpec::horizonS, horizonS(listing, startS))
            .with(inNet(() -> graph.roads(drivers, stops.accessM())))
            .with(NetworkSpec::signals, inNet(signals::build))
            .with(changes.spec(drivers, types.classesInUse()))
            .with(VehiclesSpec::types, types.specs(drivers, net.meanSpeed()))
            .with(
                VehiclesSpec::classes,
                types.classesInUse().stream()
                    .filter(id -> !id.equals(VehiclesSpec.CARS))
                    .map(graph::permissions)
                    .toList())
            .with(DemandSpec::scale, config.scale());
    spec = withSource(listing.into(Clock.shifted(spec, startS), startS));
    spec =
        types.exported().isPresent()
            ? spec.with(types.exported().get())
            : withDrivers(spec, drivers, demand);
    return stops.lots().isEmpty() ? spec : stops.lots().into(spec);
  }

  /** Streets and signals come first, as they decide which turns a route can take. */
  private SumoDemand readFiles(SumoTypes types) {
    List<XmlElement> zones = new ArrayList<>();
    net.read(
        config.netFiles.get(0),
        element -> {
          if (!signals.read(element) && SumoDemand.isDemand(element)) {
            zones.add(element);
          }
        });
    for (Path file : config.additionalFiles) {
      SumoFiles.forEach(file, this::readAllButDemand);
    }
    Network network = inNet(() -> new Network(graph.roads(types.usual(), stops.accessM())));
    SumoDemand demand =
        new SumoDemand(
            config, types, stops, new SumoWays(net, graph, network, config, notes), notes);
    zones.forEach(demand::read);
    for (Path file : config.additionalFiles) {
      SumoFiles.forEach(file, demand::read);
    }
    for (Path file : config.routeFiles) {
      SumoFiles.forEach(
          file,
          element -> {
            readAllButDemand(element);
            demand.read(element);
          });
    }
    stops.noteUnused();
    return demand;
  }

  private void readAllButDemand(XmlElement element) {
    SumoSchema.check(element, notes);
    boolean read =
        SumoDemand.isDemand(element)
            || signals.read(element)
            || stops.read(element)
            || changes.read(element);
    if (!read && element.name().matches("edge|junction|connection|stop|phase")) {
      notes.add(
          "left out: <" + element.name() + "> elements outside their place",
          SumoWays.idOf(element));
    }
  }

  /** An end beyond the longest horizon stands for none. */
  private int horizonS(Listing listing, double startS) {
    double lengthS = config.endS() - startS;
    if (listing.lastS() - startS > ScenarioSpec.MAX_TIME_S) {
      notes.add(
          "left out: what leaves after the longest horizon, of 10 days",
          "until " + Names.number(listing.lastS()) + " s");
    }
    return lengthS > ScenarioSpec.MAX_TIME_S ? listing.horizonS(startS) : (int) Math.ceil(lengthS);
  }

  private ScenarioSpec withSource(ScenarioSpec spec) {
    spec =
        spec.with(SourceSpec::sumoOptions, config.drivingOptions())
            .with(
                SourceSpec::sumoFiles,
                Stream.of(config.netFiles, config.additionalFiles, config.routeFiles)
                    .flatMap(List::stream)
                    .map(file -> SourceFiles.real(file).toString())
                    .toList());
    XmlElement location = net.location();
    if (location == null || !location.text("projParameter", "").startsWith("+")) {
      return spec;
    }
    String[] offset = (location.text("netOffset", "0") + ",0").split(",", -1);
    return spec.with(SourceSpec::projection, location.text("projParameter"))
        .with(SourceSpec::offsetXM, inNet(() -> location.parse("netOffset", offset[0], -1e9, 1e9)))
        .with(SourceSpec::offsetYM, inNet(() -> location.parse("netOffset", offset[1], -1e9, 1e9)));
  }

  private ScenarioSpec withDrivers(ScenarioSpec spec, SumoDrivers drivers, SumoDemand demand) {
    double limit = net.meanSpeed();
    return Physics.of(
            demand.listing().isEmpty() ? spec : demand.devices().withRouting(spec),
            drivers.saturationHeadwayS(limit),
            drivers.spacingM(),
            0)
        .with(TrafficSpec::model, "interacting")
        .with(TrafficSpec::criticalGapS, SumoDrivers.CRITICAL_GAP_S)
        .with(
            TrafficSpec::accelerationLossS, Physics.clamp(drivers.accelerationLossS(limit), 0, 10))
        .with(TrafficSpec::yellowUseS, Physics.clamp(drivers.yellowUseS(limit), 0, 3))
        .with(TrafficSpec::stopHeadwayS, Physics.clamp(drivers.stopHeadwayS(), 0.5, 20))
        .with(TrafficSpec::entryHeadwayS, demand.entersStanding() ? drivers.entryHeadwayS() : 0.0)
        .with(TrafficSpec::entryByOneLane, demand.entersByOneLane());
  }

  private <T> T inNet(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw e.in(config.netFiles.get(0));
    }
  }
}
