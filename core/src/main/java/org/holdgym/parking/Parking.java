package org.holdgym.parking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.demand.Draws;
import org.holdgym.io.Names;
import org.holdgym.network.Grid;
import org.holdgym.network.Network;
import org.holdgym.spec.ParkingSpec;
import org.jspecify.annotations.Nullable;

/** Where a scenario's lots are. A random layout depends on the episode's seed. */
public final class Parking {
  public static final int UNLIMITED = Integer.MAX_VALUE;

  private static final Pattern COUNTED = Pattern.compile("(ring|random):(\\d{1,6})");

  private final ParkingSpec spec;
  private final Occupancy usualOccupancy;
  private final List<Lot> sites = new ArrayList<>();
  private final int count;

  /** A car park, reached from the access point of each of its links. */
  public record Lot(String id, int[] links, int capacity, Occupancy occupancy) {}

  public Parking(ParkingSpec spec, Network network, @Nullable Grid grid) {
    this.spec = spec;
    usualOccupancy =
        spec.occupancy() == null
            ? Occupancy.EMPTY
            : Occupancy.parse(spec.occupancy(), "parking.occupancy");
    Matcher counted = COUNTED.matcher(spec.layout());
    boolean hasCount = counted.matches();
    int number = hasCount ? Integer.parseInt(counted.group(2)) : 0;
    String kind = hasCount ? counted.group(1) + ":" : spec.layout();
    switch (kind) {
      case "none" -> {}
      case "listed" -> addListed(network);
      case "all", "random:" -> addStreets(network, link -> true);
      case "ring:" -> {
        if (grid == null) {
          throw new InputException(
              "parking.layout: only a grid has rings; use random:N or a CSV file");
        }
        addStreets(network, link -> grid.sideOfRing(network, link, number, "parking.layout") == 0);
      }
      default ->
          throw new InputException(
              "parking.layout: "
                  + Names.unknown(
                      "layout",
                      spec.layout(),
                      List.of("all", "none", "ring:7", "random:28", "town", "listed", "FILE.csv")));
    }
    count = kind.equals("random:") ? number : sites.size();
    if (count > sites.size() || (count == 0 && kind.equals("random:"))) {
      throw new InputException(
          "parking.layout: " + spec.layout() + " is out of range; allowed: 1 to " + sites.size());
    }
  }

  public ParkingSpec spec() {
    return spec;
  }

  public int lotCount() {
    return count;
  }

  /** Every lot that an episode may have; a random layout draws among them. */
  public List<Lot> sites() {
    return Collections.unmodifiableList(sites);
  }

  /** The lots of the episode with this seed. */
  public List<Lot> lots(long seed) {
    return count == sites.size()
        ? sites()
        : drawn(count, spec.layoutSeed() == null ? seed : spec.layoutSeed());
  }

  /** So many of the sites, drawn at random. */
  public List<Lot> drawn(int number, long seed) {
    long key = Draws.LOTS.key(seed);
    return IntStream.range(0, sites.size())
        .boxed()
        .sorted(Comparator.comparingDouble(site -> Draws.uniform(key, site, 0)))
        .limit(number)
        .sorted()
        .map(sites::get)
        .toList();
  }

  private void addStreets(Network network, IntPredicate wanted) {
    for (int[] links : network.streets()) {
      if (wanted.test(links[0])) {
        sites.add(new Lot(network.linkId(links[0]), links, capacity(null), usualOccupancy));
      }
    }
  }

  private void addListed(Network network) {
    Map<Integer, String> owners = new HashMap<>();
    for (ParkingSpec.Lot lot : spec.lots()) {
      String place = "parking.lots: " + Names.quote(lot.id());
      int[] links = lot.links().stream().mapToInt(id -> network.link(id, place)).toArray();
      if (links.length == 0) {
        throw new InputException(place + " names no link");
      }
      for (int link : links) {
        String other = owners.put(link, lot.id());
        if (other != null) {
          throw new InputException(
              "%s: link '%s' has lot '%s' already; make them one lot"
                  .formatted(place, network.linkId(link), other));
        }
      }
      Occupancy occupancy =
          lot.occupancy() == null
              ? usualOccupancy
              : Occupancy.parse(lot.occupancy(), place + ": occupancy");
      sites.add(new Lot(lot.id(), links, capacity(lot.capacity()), occupancy));
    }
  }

  private int capacity(@Nullable Integer own) {
    return own != null ? own : Objects.requireNonNullElse(spec.capacity(), UNLIMITED);
  }
}
