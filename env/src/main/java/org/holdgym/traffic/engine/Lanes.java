package org.holdgym.traffic.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.holdgym.io.StateStream;
import org.holdgym.network.Network;
import org.holdgym.spec.TrafficSpec;

/**
 * Every first-in first-out queue of the network, in Newell's model with whole vehicles.
 *
 * <p>A link is cut at its access point into an upstream and a downstream part, each with its own
 * lanes; a link with too little room on either side stays whole. Two <em>driveways</em>, at its
 * start and at its access point, hold the vehicles that want to enter it.
 *
 * <p>A lane stores N vehicles. The place that one frees at the head reaches the tail a wave time
 * later, which a ring of N times remembers. The wave time is N headways less the free-flow time, so
 * that a lane of any length carries exactly the saturation flow. While a lane holds no more than
 * its <em>flowing</em> count, every wave reaches the tail before a vehicle could need its place, so
 * the ring is neither read nor written.
 */
final class Lanes {
  static final int NONE = -1;

  /** What lies at the head of a lane. */
  static final int STOP_LINE = 0;

  static final int ACCESS_POINT = 1;
  static final int DRIVEWAY = 2;

  /** A link is cut only if each part stores this many vehicles a lane. */
  private static final int LEAST_STORAGE_TO_CUT = 3;

  /** No wave is quicker than a tick, so the order of lanes within a tick hides no free place. */
  private static final int LEAST_WAVE_MS = 1000;

  /** The values of the field {@link #BLOCKED}. */
  private static final int NOT_BLOCKED = 0;

  private static final int BY_VEHICLES = 1;
  private static final int IN_JUNCTION = 2;
  private static final int AT_LINE = 3;

  // A lane is 16 ints side by side in one array, the size of a cache line. These are their places.
  private static final int HEAD = 0;
  private static final int TAIL = 1;
  private static final int COUNT = 2;
  private static final int DUE_MS = 3;
  private static final int OPEN_MS = 4;
  private static final int RING_IN = 5;
  private static final int RING_OUT = 6;
  private static final int BLOCKED = 7;
  private static final int RING_START = 8;
  private static final int FLOWING = 9;
  private static final int STORAGE = 10;
  private static final int TRAVEL_MS = 11;
  private static final int WAVE_MS = 12;
  private static final int LINK = 13;
  private static final int KIND = 14;
  private static final int ONWARD = 15;
  private static final int FIELDS = 16;

  private final Vehicles vehicles;
  private final int headwayMs;
  private final boolean entryQueuesByLane;
  private final int[] width;
  private final int[] upstream;
  private final int[] downstream;
  private final int[] empty;
  private final int[] fields;
  private final int[] freeFromMs;
  private final int[] places;
  private final int[] usualMs;
  private int ringSize;

  Lanes(Network network, TrafficSpec spec, Vehicles vehicles) {
    this.vehicles = vehicles;
    headwayMs = (int) Math.round(spec.saturationHeadwayS() * 1000);
    entryQueuesByLane = spec.queuesByLane();
    width = IntStream.range(0, network.linkCount()).map(network::lanes).toArray();
    upstream = new int[width.length];
    downstream = new int[width.length];
    int count = 0;
    for (int link = 0; link < width.length; link++) {
      int shorterCm =
          Math.min(network.accessCm(link), network.lengthCm(link) - network.accessCm(link));
      upstream[link] = count;
      downstream[link] =
          count + (storage(spec, shorterCm) >= LEAST_STORAGE_TO_CUT ? width[link] : 0);
      count = driveway(link, true) + entries(link);
    }
    empty = new int[count * FIELDS];
    places = new int[count];
    usualMs = new int[count];
    for (int link = 0; link < width.length; link++) {
      layOut(network, spec, link);
    }
    fields = empty.clone();
    freeFromMs = new int[ringSize];
  }

  private static int storage(TrafficSpec spec, int lengthCm) {
    return (int) Math.round(lengthCm * 1e-5 * spec.jamDensityVehPerLaneKm());
  }

  private void layOut(Network network, TrafficSpec spec, int link) {
    int cutCm = isCut(link) ? network.accessCm(link) : 0;
    int upstreamMs = network.travelMs(link, cutCm);
    int downstreamMs = network.travelMs(link, network.lengthCm(link)) - upstreamMs;
    int upstreamStorage = storage(spec, cutCm);
    int downstreamStorage = storage(spec, network.lengthCm(link)) - upstreamStorage;
    int crossingMs =
        IntStream.of(network.movementsInto(link)).map(network::crossingMs).max().orElse(0)
            + (int) Math.round(1000 * spec.accelerationLossS());
    for (int i = 0; i < width[link]; i++) {
      if (isCut(link)) {
        define(upstream[link] + i, link, ACCESS_POINT, downstream[link]);
        size(upstream[link] + i, spec, upstreamStorage, upstreamMs, crossingMs);
      }
      define(downstream[link] + i, link, STOP_LINE, NONE);
      size(
          downstream[link] + i,
          spec,
          downstreamStorage,
          downstreamMs,
          isCut(link) ? 0 : crossingMs);
    }
    for (int i = 0; i < entries(link); i++) {
      define(entry(link, i), link, DRIVEWAY, upstream[link]);
    }
    define(driveway(link, true), link, DRIVEWAY, downstream[link]);
  }

  private void define(int lane, int link, int kind, int onward) {
    int at = lane * FIELDS;
    empty[at + HEAD] = Vehicles.NONE;
    empty[at + LINK] = link;
    empty[at + KIND] = kind;
    empty[at + ONWARD] = onward;
    empty[at + STORAGE] = Integer.MAX_VALUE;
    empty[at + FLOWING] = Integer.MAX_VALUE;
  }

  /** Gives a lane its storage. Vehicles still inside the junction before it count as on it. */
  private void size(int lane, TrafficSpec spec, int places, int travelMs, int crossingMs) {
    int at = lane * FIELDS;
    empty[at + TRAVEL_MS] = travelMs;
    this.places[lane] = Math.max(1, places);
    usualMs[lane] = travelMs + crossingMs;
    if (spec.pointQueues()) {
      return;
    }
    int inMotion = (travelMs + crossingMs + LEAST_WAVE_MS + headwayMs - 1) / headwayMs;
    int storage = Math.max(places, inMotion);
    empty[at + STORAGE] = storage;
    empty[at + WAVE_MS] = storage * headwayMs - travelMs - crossingMs;
    empty[at + FLOWING] = (travelMs + crossingMs - LEAST_WAVE_MS) / headwayMs;
    empty[at + RING_START] = ringSize;
    ringSize += storage;
  }

  void reset() {
    System.arraycopy(empty, 0, fields, 0, fields.length);
    Arrays.fill(freeFromMs, 0);
  }

  int count() {
    return fields.length / FIELDS;
  }

  int headwayMs() {
    return headwayMs;
  }

  boolean isCut(int link) {
    return upstream[link] != downstream[link];
  }

  int width(int link) {
    return width[link];
  }

  /** The first of the lanes at the start of a link. */
  int upstream(int link) {
    return upstream[link];
  }

  /** The first of the lanes that end at the stop line. */
  int downstream(int link) {
    return downstream[link];
  }

  int driveway(int link, boolean atAccessPoint) {
    return downstream[link] + width[link] + (atAccessPoint ? 1 : 0);
  }

  /** How many driveways a link has at its start: one, or one for each lane. */
  int entries(int link) {
    return entryQueuesByLane ? width[link] : 1;
  }

  /** One of those driveways. */
  int entry(int link, int index) {
    return index == 0 ? driveway(link, false) : driveway(link, true) + index;
  }

  int link(int lane) {
    return fields[lane * FIELDS + LINK];
  }

  int kind(int lane) {
    return fields[lane * FIELDS + KIND];
  }

  /** The first of the lanes that an upstream lane or a driveway leads into. */
  int onward(int lane) {
    return fields[lane * FIELDS + ONWARD];
  }

  int travelMs(int lane) {
    return fields[lane * FIELDS + TRAVEL_MS];
  }

  /** The longest that the usual vehicle takes along a lane, with the junction before it. */
  int usualMs(int lane) {
    return usualMs[lane];
  }

  /** How many vehicles can stand in a lane; its storage may be more. */
  int places(int lane) {
    return places[lane];
  }

  /** A lane's place across its link, 0 being the right one. */
  int index(int lane) {
    return (lane - upstream[link(lane)]) % width[link(lane)];
  }

  int head(int lane) {
    return fields[lane * FIELDS + HEAD];
  }

  int vehiclesOn(int lane) {
    return fields[lane * FIELDS + COUNT];
  }

  int storage(int lane) {
    return fields[lane * FIELDS + STORAGE];
  }

  /** The earliest time at which the first vehicle of a lane that has one can leave it. */
  int dueMs(int lane) {
    return fields[lane * FIELDS + DUE_MS];
  }

  /** Keeps the first vehicle from leaving before a time. */
  void delay(int lane, int untilMs) {
    fields[lane * FIELDS + DUE_MS] = untilMs;
  }

  /** As {@link #delay}, for a vehicle that other vehicles are in the way of. */
  void block(int lane, int untilMs) {
    delay(lane, untilMs);
    fields[lane * FIELDS + BLOCKED] = BY_VEHICLES;
  }

  /** As {@link #block}, for a vehicle that gives way on green: it may finish its turn at red. */
  void waitInJunction(int lane, int untilMs) {
    delay(lane, untilMs);
    fields[lane * FIELDS + BLOCKED] = IN_JUNCTION;
  }

  /** As {@link #block}, for a vehicle that gives way before the junction. */
  void waitAtLine(int lane, int untilMs) {
    delay(lane, untilMs);
    fields[lane * FIELDS + BLOCKED] = AT_LINE;
  }

  /** Whether in any of some lanes of a link the first vehicle has no room beyond a movement. */
  boolean waitsForRoom(int link, int mask, int movement) {
    for (; mask != 0; mask &= mask - 1) {
      int lane = downstream[link] + Integer.numberOfTrailingZeros(mask);
      if (fields[lane * FIELDS + BLOCKED] == BY_VEHICLES
          && vehicles.movement(head(lane)) == movement) {
        return true;
      }
    }
    return false;
  }

  boolean waitsForGap(int lane) {
    return fields[lane * FIELDS + BLOCKED] >= IN_JUNCTION;
  }

  boolean isInJunction(int lane) {
    return fields[lane * FIELDS + BLOCKED] == IN_JUNCTION;
  }

  boolean isBlocked(int lane) {
    return fields[lane * FIELDS + BLOCKED] != NOT_BLOCKED;
  }

  /**
   * When the next vehicle can enter. For a full lane this is only a bound, and the time to look
   * again: a place freed in this tick would need the wave time to reach the tail.
   */
  int openMs(int lane, int tickMs) {
    int at = lane * FIELDS;
    return fields[at + COUNT] == fields[at + STORAGE]
        ? tickMs + fields[at + WAVE_MS]
        : fields[at + OPEN_MS];
  }

  /** Whether all of some lanes are full; the mask has a bit for each from {@code first} on. */
  boolean areFull(int first, int mask) {
    for (; mask != 0; mask &= mask - 1) {
      if (hasRoom(first + Integer.numberOfTrailingZeros(mask))) {
        return false;
      }
    }
    return true;
  }

  boolean hasRoom(int lane) {
    return vehiclesOn(lane) < storage(lane);
  }

  /** Adds a vehicle at the tail; true if it is the only one. */
  boolean push(int lane, int vehicle, int nowMs, int extraMs) {
    int at = lane * FIELDS;
    vehicles.setBehind(vehicle, Vehicles.NONE);
    vehicles.setReadyMs(vehicle, nowMs + extraMs + fields[at + TRAVEL_MS]);
    boolean first = fields[at + COUNT]++ == 0;
    if (first) {
      fields[at + HEAD] = vehicle;
      fields[at + DUE_MS] = Math.max(fields[at + DUE_MS], vehicles.readyMs(vehicle));
    } else {
      vehicles.setBehind(fields[at + TAIL], vehicle);
    }
    fields[at + TAIL] = vehicle;
    fields[at + RING_IN] = nextInRing(at, fields[at + RING_IN]);
    int openMs = Math.max(nowMs + headwayMs, fields[at + OPEN_MS]);
    if (fields[at + COUNT] > fields[at + FLOWING]) {
      openMs = Math.max(openMs, freeFromMs[fields[at + RING_START] + fields[at + RING_IN]]);
    }
    fields[at + OPEN_MS] = openMs;
    return first;
  }

  /** Keeps the next vehicle from entering before a time. */
  void shut(int lane, int untilMs) {
    fields[lane * FIELDS + OPEN_MS] = Math.max(fields[lane * FIELDS + OPEN_MS], untilMs);
  }

  /** Makes the vehicle behind a given one the first, due at a time. */
  void bringForward(int lane, int ahead, int dueMs) {
    int at = lane * FIELDS;
    int vehicle = vehicles.behind(ahead);
    vehicles.setBehind(ahead, vehicles.behind(vehicle));
    vehicles.setBehind(vehicle, fields[at + HEAD]);
    fields[at + HEAD] = vehicle;
    fields[at + TAIL] = fields[at + TAIL] == vehicle ? ahead : fields[at + TAIL];
    fields[at + DUE_MS] = dueMs;
    fields[at + BLOCKED] = NOT_BLOCKED;
  }

  /** Takes the first vehicle off; the next can follow after the given time. */
  void pop(int lane, int nowMs, int followMs) {
    int at = lane * FIELDS;
    int next = vehicles.behind(fields[at + HEAD]);
    fields[at + HEAD] = next;
    fields[at + DUE_MS] =
        Math.max(nowMs + followMs, next == Vehicles.NONE ? 0 : vehicles.readyMs(next));
    int count = fields[at + COUNT]--;
    if (count > fields[at + FLOWING]) {
      int freeMs = nowMs + fields[at + WAVE_MS];
      freeFromMs[fields[at + RING_START] + fields[at + RING_OUT]] = freeMs;
      if (count == fields[at + STORAGE]) {
        fields[at + OPEN_MS] = Math.max(fields[at + OPEN_MS], freeMs);
      }
    }
    fields[at + BLOCKED] = NOT_BLOCKED;
    fields[at + RING_OUT] = nextInRing(at, fields[at + RING_OUT]);
  }

  /**
   * {@code (index + 1) % storage}. Every push and pop comes here, where a division is slow and a
   * branch is often mispredicted, so it wraps by a mask.
   */
  private int nextInRing(int at, int index) {
    int next = index + 1;
    // The shift copies the sign into every bit: all ones below the storage, and 0 on reaching it.
    int maskIfInside = (next - fields[at + STORAGE]) >> 31;
    return next & maskIfInside;
  }

  void serialize(StateStream state) {
    state.serialize(fields, freeFromMs);
  }
}
