package org.holdgym.measures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.holdgym.demand.Trips;
import org.holdgym.evaluation.Evaluator;
import org.holdgym.gym.ExitFunction;
import org.holdgym.gym.Policy;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.gym.Workers;
import org.holdgym.network.Network;
import org.holdgym.parts.PriceRule;
import org.holdgym.parts.ThresholdRule;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.log.TripLog;
import org.holdgym.traffic.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/** Watches one episode of an environment, whoever plays it, and makes its {@link Trace}. */
public final class Tracer {
  /** Single trips are kept for this many seeds of a comparison. */
  public static final int SEEDS_WITH_TRIPS = 60;

  private static final int MOST_FRAMES = 120;
  private static final int MOST_FRAME_VALUES = 1_500_000;

  private final TrafficEnv env;
  private final Network network;
  private final Simulation simulation;
  private final ExitFunction.Recorder exits;
  private final GridlockFinder gridlocks;
  private final List<Trace.Window> windows = new ArrayList<>();
  private final List<int[]> linkFrames = new ArrayList<>();
  private final List<int[]> priceFrames = new ArrayList<>();
  private final List<int[]> lotFrames = new ArrayList<>();
  private final List<int[]> takenFrames = new ArrayList<>();
  private final IntStream.Builder frameTimes = IntStream.builder();
  private final Control control;
  private final int position;
  private final int frameS;
  private int nextFrameS;
  private int mostInLot;

  /** Starts watching; {@code position} is that of the episode's seed in its comparison. */
  public Tracer(TrafficEnv env, int position) {
    this(env, position, null);
  }

  private Tracer(TrafficEnv env, int position, @Nullable Policy policy) {
    this.env = env;
    control = Control.of(env, policy);
    this.position = position;
    Scenario scenario = env.spaces().scenario();
    network = scenario.network();
    simulation = env.simulation();
    exits = new ExitFunction.Recorder(scenario.region());
    gridlocks = new GridlockFinder(network, simulation);
    int frames = Math.max(2, Math.min(MOST_FRAMES, MOST_FRAME_VALUES / network.linkCount()));
    frameS = Math.max(30, scenario.spec().horizonS() / frames);
    nextFrameS = position == 0 ? frameS : Integer.MAX_VALUE;
    env.watch(this::sample);
  }

  /** Plays a policy on every seed in our engine; {@code played} is called after each. */
  public static List<Trace> play(
      Scenario scenario, Policy policy, long[] seeds, Workers workers, Runnable played) {
    return play(new Evaluator(workers), scenario, policy, seeds, 0, played);
  }

  /** Plays a policy on some of a comparison's seeds, which start at position {@code first}. */
  public static List<Trace> play(
      Evaluator evaluator,
      Scenario scenario,
      Policy policy,
      long[] seeds,
      int first,
      Runnable played) {
    return evaluator.run(
        scenario,
        policy,
        seeds.length,
        (env, actor, i) -> {
          Tracer tracer = new Tracer(env, first + i, policy);
          env.play(actor, seeds[i]);
          played.run();
          return tracer.finish();
        });
  }

  /** Stops watching. */
  public Trace finish() {
    env.watch(() -> {});
    Trace.TripTimes trips = position < SEEDS_WITH_TRIPS ? tripTimes() : null;
    return new Trace(
        env.episode(),
        List.copyOf(windows),
        trips,
        position == 0 ? frames() : null,
        gridlocks.find(),
        control);
  }

  private void sample() {
    gridlocks.sample();
    int lots = simulation.lots().all().size();
    int least = lots == 0 ? 0 : Integer.MAX_VALUE;
    for (int lot = 0; lot < lots; lot++) {
      least = Math.min(least, simulation.lotOccupancy(lot));
      mostInLot = Math.max(mostInLot, simulation.lotOccupancy(lot));
    }
    ExitFunction.Point point = exits.sample(simulation);
    if (point != null) {
      ThresholdRule.Values thresholds =
          env.holding() instanceof ThresholdRule.Steered rule
              ? rule.means()
              : new ThresholdRule.Values(0, 0, 0);
      windows.add(
          new Trace.Window(
              point.timeS(),
              point.density(),
              point.exitsPerH(),
              simulation.finished(),
              simulation.parked(),
              simulation.started() - simulation.finished(),
              least,
              (double) simulation.parked() / Math.max(1, lots),
              mostInLot,
              thresholds.phiLinks(),
              thresholds.tauS(),
              thresholds.density()));
      mostInLot = 0;
    }
    if (simulation.timeS() >= nextFrameS) {
      nextFrameS += frameS;
      frameTimes.add(simulation.timeS());
      linkFrames.add(
          IntStream.range(0, network.linkCount())
              .map(link -> (int) Math.round(simulation.vehiclesOn(link) / network.laneKm(link)))
              .toArray());
      if (env.holding() instanceof PriceRule.Steered prices) {
        priceFrames.add(
            IntStream.range(0, network.linkCount())
                .map(link -> Math.round(1000 * prices.linkPrice(link)))
                .toArray());
      }
      lotFrames.add(IntStream.range(0, lots).map(simulation::lotOccupancy).toArray());
      takenFrames.add(
          simulation.lots().all().stream()
              .mapToInt(lot -> (int) (100 * simulation.lotFullness(lot.links()[0])))
              .toArray());
    }
  }

  private Trace.TripTimes tripTimes() {
    TripLog log = simulation.log();
    int nowMs = simulation.timeS() * 1000;
    Function<IntUnaryOperator, int[]> column =
        f -> IntStream.range(0, log.started()).map(f).toArray();
    Trips trips = log.trips();
    return new Trace.TripTimes(
        column.apply(trip -> log.tripMs(trip, nowMs)),
        column.apply(trip -> log.heldMs(trip, nowMs)),
        column.apply(
            trip ->
                (int)
                    Math.round(
                        trips.journeys().shortestM(trips.journey(trip))
                            / network.meanLinkLengthM())),
        column.apply(
            trip -> (int) Math.round(log.routeCm(trip) / 100.0 / network.meanLinkLengthM())));
  }

  private Trace.Frames frames() {
    return new Trace.Frames(
        frameTimes.build().toArray(),
        linkFrames.toArray(int[][]::new),
        priceFrames.toArray(int[][]::new),
        simulation.lots().all().stream()
            .map(lot -> new Trace.Lot(lot.id(), lot.links()[0], lot.capacity()))
            .toList(),
        lotFrames.toArray(int[][]::new),
        takenFrames.toArray(int[][]::new));
  }
}
