package org.holdgym.formats.sumo;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.formats.sumo.files.SumoFiles;
import org.holdgym.io.Names;
import org.holdgym.io.XmlElement;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.VehiclesSpec;

/** What an imported scenario does not keep of its SUMO files: states, lane ids, vehicle lengths. */
public final class SumoOriginal {
  private static final double USUAL_GAP_M = 2.5;

  private final ScenarioSpec spec;
  private final Path netFile;
  private final SumoNet net = new SumoNet(new Notes());
  private final Map<String, List<SumoNet.Connection>> bySignal;
  private final Map<String, Double> gapsM = new HashMap<>();

  /** Reads the files that the scenario names. */
  public SumoOriginal(ScenarioSpec spec) {
    this.spec = spec;
    List<Path> files = spec.source().sumoFiles().stream().map(Path::of).toList();
    netFile = files.get(0);
    net.read(netFile, other -> {});
    bySignal =
        net.movements().values().stream()
            .flatMap(all -> net.usual(all).stream())
            .collect(Collectors.groupingBy(connection -> connection.xml().text("tl", "")));
    files.stream().skip(1).forEach(file -> SumoFiles.forEach(file, this::addTypes));
  }

  private void addTypes(XmlElement element) {
    if (element.name().equals("vType")) {
      String base = element.text("refId", "");
      gapsM.put(
          element.text("id", base),
          element.number("minGap", 0, 1000, gapsM.getOrDefault(base, USUAL_GAP_M)));
    }
    element.children("vType").forEach(this::addTypes);
  }

  /** For each link, the ids of its lanes from the right. */
  public Map<String, List<String>> laneIds() {
    return net.links().stream()
        .collect(
            Collectors.toMap(
                SumoNet.Edge::id, edge -> edge.used().stream().map(SumoNet.Lane::id).toList()));
  }

  /** A type's length, without the gap that it leaves in a queue. */
  public double lengthM(VehiclesSpec.Type type) {
    double spacingM =
        requireNonNullElse(type.spacingM(), 1000 / spec.traffic().jamDensityVehPerLaneKm());
    return Math.max(0, spacingM - gapsM.getOrDefault(type.sumoType(), USUAL_GAP_M));
  }

  /** The scenario's signals, some of them with a phase for each of the given states. */
  public List<NetworkSpec.Signal> signalsWith(Map<String, List<String>> states) {
    Set<String> imported = new HashSet<>();
    spec.network().signals().forEach(signal -> imported.add(signal.id()));
    for (String id : states.keySet()) {
      // One that is only for pedestrians has nothing to run, and needs no place.
      if (!imported.contains(id) && bySignal.containsKey(id)) {
        throw new InputException(
            "%s: signal %s is off, or holds no traffic on the engine; leave it out with ts_ids"
                .formatted(netFile, Names.quote(id)));
      }
    }
    try {
      return spec.network().signals().stream()
          .map(own -> withPhases(own, states.getOrDefault(own.id(), List.of())))
          .toList();
    } catch (InputException e) {
      throw e.in(netFile);
    }
  }

  private NetworkSpec.Signal withPhases(NetworkSpec.Signal signal, List<String> states) {
    if (states.isEmpty()) {
      return signal;
    }
    Set<String> movements = new HashSet<>();
    signal.phases().forEach(movements::addAll);
    List<SumoNet.Connection> own =
        bySignal.getOrDefault(signal.id(), List.of()).stream()
            .filter(connection -> movements.contains(connection.movement()))
            .toList();
    return new NetworkSpec.Signal(
        signal.id(),
        states.stream().map(state -> SumoProgram.showing(state, own, SumoProgram.GO)).toList(),
        signal.plan(),
        signal.offsetS(),
        signal.programs(),
        signal.switches());
  }
}
