package org.holdgym.report;

import java.util.List;
import java.util.stream.Stream;
import org.holdgym.Version;
import org.holdgym.network.Network;
import org.holdgym.parking.Parking;
import org.holdgym.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What an import read, in numbers and as a page with a map.
 *
 * @param places those of all lots; null if any has no limit
 * @param trips the mean number in an episode
 */
public record ImportReport(
    String scenario,
    int links,
    double laneKm,
    int signals,
    int zones,
    int lots,
    @Nullable Long places,
    long trips,
    int horizonS,
    List<String> notes) {

  /** Takes the lines that the import printed. */
  public static ImportReport of(Scenario scenario, List<String> lines) {
    Network network = scenario.network();
    List<Integer> places = scenario.parking().lots(1).stream().map(Parking.Lot::capacity).toList();
    return new ImportReport(
        scenario.name(),
        network.linkCount(),
        Math.round(10 * network.laneKm()) / 10.0,
        network.allSignals().size(),
        scenario.spec().demand().zones().size(),
        places.size(),
        places.contains(Parking.UNLIMITED) ? null : places.stream().mapToLong(n -> n).sum(),
        Math.round(scenario.demand().expectedTrips()),
        scenario.spec().horizonS(),
        // The notes are indented below the line that sums the import up.
        lines.stream().filter(line -> line.startsWith(" ")).map(String::strip).toList());
  }

  public Page page(Scenario read) {
    List<String> heading =
        List.of(
            "links", "lane-km", "signals", "zones", "car parks", "places", "trips", "horizon (s)");
    List<String> counts =
        Stream.of(
                links,
                laneKm,
                signals,
                zones,
                lots,
                places == null ? "no limit" : places,
                trips,
                horizonS)
            .map(String::valueOf)
            .toList();
    return new Page(
        "The import of " + scenario,
        List.of("Check on the map that the zones and car parks lie where you expect them."),
        Warnings.of(read),
        List.of(
            new Section("In numbers", null, List.of(), List.of(heading, counts), List.of()),
            Section.of("Notes", notes)),
        NetworkMap.of(read),
        "holdgym " + Version.current());
  }
}
