package org.holdgym.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.measures.Run;
import org.holdgym.measures.Trace;
import org.holdgym.network.Network;
import org.holdgym.parking.Parking;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.ZoneSpec;
import org.jspecify.annotations.Nullable;

/** What the page needs to draw the network over time under each policy, or as it is laid out. */
public record NetworkMap(
    long seed,
    Shapes streets,
    List<Lot> lots,
    double jamDensity,
    List<View> views,
    @Nullable Layout layout) {

  /** Frames are left out until all policies together have no more values than this. */
  private static final int MOST_VALUES = 6_000_000;

  /** Points are rounded to this many steps across the map: 5 cm in a town of 10 km. */
  private static final int STEPS = 200_000;

  /**
   * The links' shapes. Numbers are {@link Packed}.
   *
   * @param unitM the length of a step
   * @param pointCounts for each link
   * @param steps x and y of every point, from the one before; the first is from the lower left
   */
  public record Shapes(List<String> ids, double unitM, String pointCounts, String steps) {}

  /**
   * A car park at the access point of its first link.
   *
   * @param percent how far along the link that is
   * @param capacity null if unlimited
   */
  public record Lot(String id, int link, int percent, @Nullable Integer capacity) {}

  /** One policy's first episode, with a {@link Packed} row for each time; prices in hundredths. */
  public record View(
      String name,
      int[] timeS,
      List<String> density,
      List<String> price,
      List<String> parked,
      List<String> percentTaken) {}

  /**
   * What the map of an import shows besides.
   *
   * @param zoneOfLink {@link Packed}; zones count from 1, and 0 is none
   * @param signalLinks the links that end at a signal
   */
  public record Layout(List<String> zones, String zoneOfLink, int[] signalLinks) {}

  public static NetworkMap of(Scenario scenario, List<Run> runs) {
    List<Run> filmed =
        runs.stream()
            .filter(run -> run.traces().get(0).frames() != null && frames(run).timeS().length > 0)
            .toList();
    long values = filmed.stream().mapToLong(run -> size(frames(run))).sum();
    int stride = (int) Math.max(1, (values + MOST_VALUES - 1) / MOST_VALUES);
    long seed = runs.get(0).episodes().get(0).seed();
    Network network = scenario.network();
    return new NetworkMap(
        seed,
        streets(network),
        filmed.stream()
            .limit(1)
            .flatMap(run -> frames(run).lots().stream())
            .map(lot -> lot(network, lot))
            .toList(),
        scenario.spec().traffic().jamDensityVehPerLaneKm(),
        filmed.stream().map(run -> view(run, stride)).toList(),
        null);
  }

  /** A scenario with no traffic. */
  static NetworkMap of(Scenario scenario) {
    Network network = scenario.network();
    List<ZoneSpec> zones = scenario.spec().demand().zones();
    int[] zoneOfLink = new int[network.linkCount()];
    for (int number = 1; number <= zones.size(); number++) {
      ZoneSpec zone = zones.get(number - 1);
      for (List<String> links : List.of(zone.links(), zone.entries(), zone.exits())) {
        for (String link : links) {
          zoneOfLink[network.link(link, "demand.zones")] = number;
        }
      }
    }
    // A zone names one direction of a street for both.
    for (int[] street : network.streets()) {
      int zone = IntStream.of(street).map(link -> zoneOfLink[link]).max().orElse(0);
      IntStream.of(street)
          .filter(link -> zoneOfLink[link] == 0)
          .forEach(link -> zoneOfLink[link] = zone);
    }
    int[] signalLinks =
        network.allSignals().stream()
            .flatMapToInt(signal -> IntStream.of(signal.movements()).map(network::fromLink))
            .distinct()
            .toArray();
    return new NetworkMap(
        1,
        streets(network),
        scenario.parking().lots(1).stream()
            .map(lot -> lot(network, new Trace.Lot(lot.id(), lot.links()[0], lot.capacity())))
            .toList(),
        scenario.spec().traffic().jamDensityVehPerLaneKm(),
        List.of(),
        new Layout(zones.stream().map(ZoneSpec::id).toList(), Packed.of(zoneOfLink), signalLinks));
  }

  private static Trace.Frames frames(Run run) {
    return requireNonNull(run.traces().get(0).frames());
  }

  private static long size(Trace.Frames frames) {
    return Stream.of(
            frames.linkDensity(),
            frames.linkPrice(),
            frames.lotVehicles(),
            frames.lotPercentTaken())
        .flatMap(Stream::of)
        .mapToLong(row -> row.length)
        .sum();
  }

  private static View view(Run run, int stride) {
    Trace.Frames frames = frames(run);
    return new View(
        run.name(),
        kept(frames.timeS().length, stride).map(frame -> frames.timeS()[frame]).toArray(),
        rows(frames.linkDensity(), stride, density -> density),
        rows(frames.linkPrice(), stride, thousandths -> (thousandths + 5) / 10),
        rows(frames.lotVehicles(), stride, vehicles -> vehicles),
        rows(frames.lotPercentTaken(), stride, percent -> percent));
  }

  private static IntStream kept(int frames, int stride) {
    return IntStream.iterate(0, frame -> frame < frames, frame -> frame + stride);
  }

  private static List<String> rows(int[][] rows, int stride, IntUnaryOperator rounding) {
    return kept(rows.length, stride)
        .mapToObj(frame -> Packed.of(IntStream.of(rows[frame]).map(rounding).toArray()))
        .toList();
  }

  private static Lot lot(Network network, Trace.Lot lot) {
    int link = lot.link();
    return new Lot(
        lot.id(),
        link,
        (int) Math.round(100.0 * network.accessCm(link) / network.lengthCm(link)),
        lot.capacity() == Parking.UNLIMITED ? null : lot.capacity());
  }

  private static Shapes streets(Network network) {
    List<List<Double>> points = new ArrayList<>();
    int[] counts = new int[network.linkCount()];
    for (int link = 0; link < counts.length; link++) {
      int before = points.size();
      List<List<Double>> bends = network.spec().links().get(link).bendsM();
      points.add(List.of(network.start(link).xM(), network.start(link).yM()));
      points.addAll(bends == null ? List.of() : bends);
      points.add(List.of(network.end(link).xM(), network.end(link).yM()));
      counts[link] = points.size() - before;
    }
    DoubleSummaryStatistics xs = points.stream().mapToDouble(p -> p.get(0)).summaryStatistics();
    DoubleSummaryStatistics ys = points.stream().mapToDouble(p -> p.get(1)).summaryStatistics();
    double unitM =
        Math.max(1, Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin())) / STEPS;
    double[] corner = {xs.getMin(), ys.getMin()};
    int[] last = new int[2];
    int[] steps = new int[2 * points.size()];
    for (int i = 0; i < steps.length; i++) {
      int axis = i % 2;
      int at = (int) Math.round((points.get(i / 2).get(axis) - corner[axis]) / unitM);
      steps[i] = at - last[axis];
      last[axis] = at;
    }
    List<String> ids = IntStream.range(0, counts.length).mapToObj(network::linkId).toList();
    return new Shapes(ids, unitM, Packed.of(counts), Packed.of(steps));
  }
}
