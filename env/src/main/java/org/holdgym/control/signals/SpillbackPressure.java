package org.holdgym.control.signals;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.io.StateStream;
import org.holdgym.network.Graph;
import org.holdgym.parts.Context;
import org.holdgym.parts.SignalRule;
import org.holdgym.traffic.LaneReading;
import org.holdgym.traffic.Traffic;
import org.holdgym.traffic.sensing.Pressures;
import org.jspecify.annotations.Nullable;

/**
 * {@link SpillbackMp} during an episode. A phase scores the sum over the signal's lanes of:
 *
 * <ul>
 *   <li>the vehicles that it would let cross, up to the first that could not. Each counts less the
 *       later it would cross, which prices a change of phase and keeps a green for a platoon;
 *   <li>the share of the lane that its queue takes, and the {@link Tailbacks tailback} behind it,
 *       if the first vehicle could cross. This takes over in heavy traffic, and serves a queue
 *       before it spills back.
 * </ul>
 *
 * Both are multiplied by the {@link Room} beyond.
 */
final class SpillbackPressure implements SignalRule.Actor {
  /** A turn that gives way takes up to this much longer, once so many foes are due in a step. */
  private static final double GAP_WAIT_S = 3;

  private static final double BUSY_FOES = 4;

  /** What is left of a lane's pressure if it had green for a whole step, and did not move. */
  private static final double STALLED = 0.1;

  private final Context context;
  private final Graph graph;
  private final Traffic traffic;
  private final Pressures pressures;
  private final LaneQueues queues;
  private final Room room;
  private final Tailbacks tailbacks;
  private final PhaseView phase;
  private final double lookaheadS;
  private final double perLookaheadS;
  private final double fullLane;
  private final double tailbackWeight;
  private final double stickiness;
  private final double bonus;
  private final double headwayS;
  private final double lostS;
  private final int stepMs;

  /** By signal, the links that lead to it. */
  private final int[][] approaches;

  private final int[] approachMovements;

  /** By approach, its tailback in full lanes. */
  private final double[] tailback;

  /** By movement: the vehicles due within a step, and those of them on the links further back. */
  private final float[] dueSoon;

  private final double[] furtherBack;
  private final int[] crossings;
  private final boolean[] crossed;

  /** Only a policy reads these, so they are kept only where an agent sets the phases. */
  private final @Nullable LanePressures terms;

  SpillbackPressure(Context context) {
    this.context = context;
    graph = context.graph();
    traffic = context.traffic();
    pressures = context.pressures();
    IntStream foes =
        PhaseView.signalled(graph)
            .flatMap(m -> IntStream.of(graph.yieldsTo(m)))
            .map(graph::fromLink);
    queues = new LaneQueues(context, IntStream.concat(foes, pressures.feederLinks()));
    room = new Room(context, queues);
    tailbacks = new Tailbacks(context);
    tailback = new double[graph.linkCount()];
    phase = new PhaseView(graph);
    lookaheadS = context.get(SpillbackMp.LOOKAHEAD);
    perLookaheadS = 1 / lookaheadS;
    fullLane = context.get(SpillbackMp.FULL_LANE);
    tailbackWeight = context.get(SpillbackMp.TAILBACK);
    stickiness = context.get(SpillbackMp.STICKINESS);
    bonus = context.get(SpillbackMp.BONUS);
    headwayS = context.saturationHeadwayS();
    lostS = context.lostTimeS();
    stepMs = 1000 * context.intervalS();
    approaches = graph.linksIntoSignals();
    approachMovements =
        Stream.of(approaches)
            .flatMapToInt(IntStream::of)
            .flatMap(link -> IntStream.range(graph.firstMovement(link), graph.endMovement(link)))
            .distinct()
            .toArray();
    dueSoon = new float[graph.movementCount()];
    furtherBack = new double[graph.movementCount()];
    crossings = new int[furtherBack.length];
    crossed = new boolean[furtherBack.length];
    terms =
        context.agentSetsPhases()
            ? context.shared(LanePressures.class, c -> new LanePressures(c, approaches))
            : null;
  }

  @Override
  public void update() {
    queues.update();
    room.update();
    for (int[] links : approaches) {
      for (int link : links) {
        tailback[link] = tailbackWeight * tailbacks.behind(link);
      }
    }
    float[] own = queues.dueSoon();
    System.arraycopy(own, 0, dueSoon, 0, own.length);
    pressures.extend(dueSoon);
    for (int m : approachMovements) {
      float soon = dueSoon[m] - own[m];
      furtherBack[m] = soon == 0 ? 0 : Math.min(soon, pressures.queue(m) - traffic.vehiclesFor(m));
      crossed[m] = traffic.crossings(m) > crossings[m];
      crossings[m] = traffic.crossings(m);
    }
  }

  @Override
  public double score(int signal, int candidate) {
    int running = context.runningPhase(signal);
    phase.turnTo(signal, candidate, running);
    double pressure = candidate == running ? bonus : 0;
    int number = terms == null ? 0 : terms.firstLane(signal);
    for (int link : approaches[signal]) {
      for (int lane = 0; lane < queues.lanes(link); lane++, number++) {
        LaneReading vehicles = queues.vehicles(link, lane);
        double served = served(link, lane);
        double urgency = urgency(link, lane);
        double share = served + urgency > 0 && isStalled(vehicles) ? STALLED : 1;
        pressure += share * (served + urgency);
        if (terms != null) {
          terms.setTerms(number, candidate, share * served, share * urgency, vehicles, phase);
          if (candidate == 0) {
            terms.setLane(number, vehicles, room.fill(link, lane), phase);
          }
        }
      }
    }
    return pressure;
  }

  /** The vehicles of a lane that the phase would let cross, each discounted by when. */
  private double served(int link, int lane) {
    LaneReading vehicles = queues.vehicles(link, lane);
    double served = 0;
    double clearS = 0;
    // Most vehicles make the movement of the one ahead, so its terms are kept.
    int last = LaneReading.ARRIVES;
    double beyond = 0;
    double startS = 0;
    double serviceS = 0;
    for (int v = 0; v < vehicles.size(); v++) {
      int m = vehicles.movement(v);
      if (m == LaneReading.ARRIVES) {
        continue;
      }
      if (m != last) {
        beyond = phase.lets(m) ? room.beyond(m, phase) : 0;
        if (beyond == 0) {
          return served;
        }
        startS = phase.letsNow(m) ? 0 : lostS;
        serviceS = serviceS(m);
        last = m;
      }
      if (clearS >= lookaheadS) {
        return served;
      }
      clearS = Math.max(clearS, Math.max(vehicles.dueInMs(v) * 0.001, startS)) + serviceS;
      served += beyond * discount(clearS - headwayS);
    }
    return served + servedFromFurtherBack(link, lane, clearS);
  }

  /**
   * The same for the queue behind a short approach. Its turns are known only as shares, so if g of
   * its vehicles have green for every r that have red, g / r are expected before the first of
   * those.
   */
  private double servedFromFurtherBack(int link, int lane, double clearS) {
    double green = 0;
    double red = 0;
    double beyond = 0;
    double serviceS = 0;
    for (int m = graph.firstMovement(link); m < graph.endMovement(link); m++) {
      if (furtherBack[m] > 0 && (graph.laneMask(m) >> lane & 1) != 0) {
        double vehicles = furtherBack[m] / graph.movementLanes(m);
        if (phase.lets(m)) {
          green += vehicles;
          beyond += vehicles * room.beyond(m, phase);
          serviceS += vehicles * serviceS(m);
          clearS = Math.max(clearS, phase.letsNow(m) ? 0 : lostS);
        } else {
          red += vehicles;
        }
      }
    }
    double served = 0;
    for (double left = green / Math.max(1, red); left > 0 && clearS < lookaheadS; left--) {
      served += Math.min(1, left) * beyond / green * discount(clearS);
      clearS += serviceS / green;
    }
    return served;
  }

  private double discount(double crossesInS) {
    return Math.max(0, 1 - crossesInS * perLookaheadS);
  }

  /** How near a lane is to spilling back, times how fast the phase would drain it. */
  private double urgency(int link, int lane) {
    LaneReading vehicles = queues.vehicles(link, lane);
    int first = vehicles.firstToCross();
    if (first < 0) {
      return 0;
    }
    int m = vehicles.movement(first);
    double rate = phase.lets(m) ? room.beyond(m, phase) * headwayS / serviceS(m) : 0;
    double fill = room.fill(link, lane);
    // A tailback counts in part while its head is moving, or the green would end too soon.
    double lanes = fill + tailback[link] * (1 + fill) / 2;
    return fullLane * lanes * rate * (phase.letsNow(m) ? stickiness : 1);
  }

  /** The time that a vehicle takes at the line, with its wait for a gap. */
  private double serviceS(int movement) {
    double foes = 0;
    for (int foe : graph.yieldsTo(movement)) {
      foes += phase.lets(foe) ? dueSoon[foe] : 0;
    }
    return Math.max(headwayS, graph.headwayMs(movement) * 0.001)
        + GAP_WAIT_S * Math.min(1, foes / BUSY_FOES);
  }

  /** This catches what the counts miss, such as a blocked junction or a gap that never comes. */
  private boolean isStalled(LaneReading vehicles) {
    return vehicles.size() > 0
        && vehicles.dueInMs(0) < -stepMs
        && vehicles.movement(0) != LaneReading.ARRIVES
        && phase.letsNow(vehicles.movement(0))
        && !crossed[vehicles.movement(0)];
  }

  @Override
  public double longestRedS() {
    return context.get(SpillbackMp.MAX_RED);
  }

  @Override
  public void serialize(StateStream state) {
    state.serialize(crossings);
    if (terms != null) {
      terms.serialize(state);
    }
  }
}
