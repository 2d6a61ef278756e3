package org.holdgym.network;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.holdgym.InputException;
import org.holdgym.spec.ChangesSpec;

/** A scenario's speed signs and closures, checked and indexed by link. */
public final class Changes {
  /** Stands for a speed of 0, so that times stay finite. It covers under 1 mm in ten days. */
  private static final double STANDSTILL_M_PER_S = 1e-9;

  private final Network network;
  private final List<Closure> closures = new ArrayList<>();
  private final Map<Integer, List<Closure>> closuresOfLink = new HashMap<>();

  /** By link and lane, the speed from each time on. */
  private final Map<Integer, NavigableMap<Double, Double>> speeds = new HashMap<>();

  private final NavigableSet<Double> speedTimesMs = new TreeSet<>();

  /** A closure; {@code lanes} has a bit for each lane that it closes. */
  public record Closure(int index, ChangesSpec.Closure spec, int link, int lanes, BitSet signedAt) {
    public boolean holds(String vehicleClass, int nowMs) {
      return nowMs >= 1000 * spec.beginS()
          && nowMs < 1000 * spec.endS()
          && !spec.exempt().contains(vehicleClass);
    }
  }

  public Changes(ChangesSpec spec, Network network) {
    this.network = network;
    for (ChangesSpec.Speed speed : spec.speeds()) {
      int link = network.link(speed.link(), "changes.speeds");
      int mask = network.maskOf(link, speed.lanes(), "changes.speeds");
      speedTimesMs.add(1000 * speed.fromS() + 0.0);
      for (; mask != 0; mask &= mask - 1) {
        speeds
            .computeIfAbsent(key(link, Integer.numberOfTrailingZeros(mask)), k -> new TreeMap<>())
            .put(
                1000 * speed.fromS() + 0.0,
                Math.max(
                    STANDSTILL_M_PER_S,
                    requireNonNullElse(speed.speedMPerS(), network.speedMPerS(link))));
      }
    }
    for (ChangesSpec.Closure closure : spec.closures()) {
      String place = "changes.closures[" + closures.size() + "]";
      if (closure.endS() < closure.beginS()) {
        throw new InputException(place + ": end_s lies before begin_s");
      }
      int link = network.link(closure.link(), place);
      BitSet signedAt = new BitSet();
      closure.signedAt().forEach(id -> signedAt.set(network.link(id, place)));
      Closure made =
          new Closure(
              closures.size(),
              closure,
              link,
              network.maskOf(link, closure.lanes(), place),
              signedAt);
      closures.add(made);
      closuresOfLink.computeIfAbsent(link, k -> new ArrayList<>()).add(made);
    }
  }

  private static int key(int link, int lane) {
    return 16 * link + lane;
  }

  public boolean isEmpty() {
    return closures.isEmpty() && speeds.isEmpty();
  }

  public List<Closure> closures() {
    return closures;
  }

  /** A bit for each lane of a link that is closed to a class now: all such, or the barred ones. */
  public int closedLanes(int link, String vehicleClass, int nowMs, boolean onlyBarred) {
    int lanes = 0;
    if (!closures.isEmpty()) {
      for (Closure closure : closuresOfLink.getOrDefault(link, List.of())) {
        boolean counts = closure.spec.barred() || !onlyBarred;
        lanes |= counts && closure.holds(vehicleClass, nowMs) ? closure.lanes : 0;
      }
    }
    return lanes;
  }

  public double speedMPerS(int link, int lane, double nowMs) {
    NavigableMap<Double, Double> own = speeds.isEmpty() ? null : speeds.get(key(link, lane));
    Map.Entry<Double, Double> latest = own == null ? null : own.floorEntry(nowMs);
    return latest == null ? network.speedMPerS(link) : latest.getValue();
  }

  /** Whether the speed of any lane is set after one time, and no later than another. */
  public boolean anySpeedIsSet(double afterMs, double untilMs) {
    Double next = speedTimesMs.higher(afterMs);
    return next != null && next <= untilMs;
  }

  /** When the speed of a lane next changes; infinite if it never does. */
  public double nextSpeedMs(int link, int lane, double nowMs) {
    NavigableMap<Double, Double> own = speeds.isEmpty() ? null : speeds.get(key(link, lane));
    Double next = own == null ? null : own.higherKey(nowMs);
    return next == null ? Double.POSITIVE_INFINITY : next;
  }
}
