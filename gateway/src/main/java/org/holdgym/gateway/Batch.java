package org.holdgym.gateway;

import static java.util.Objects.requireNonNull;
import static org.holdgym.gateway.SharedTable.at;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.control.holding.Named;
import org.holdgym.gym.Action;
import org.holdgym.gym.Episode;
import org.holdgym.gym.Feature;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Observation;
import org.holdgym.gym.Snapshot;
import org.holdgym.gym.Spaces;
import org.holdgym.gym.Step;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.gym.Workers;
import org.holdgym.io.Json;
import org.holdgym.measures.Tracer;
import org.holdgym.network.Network;
import org.holdgym.parking.Parking;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * Environments that a client steps with one call. It writes a command for each into the shared
 * table, and finds the outcomes there. Calls are serialised, so one that follows an interrupted
 * call waits for it.
 */
final class Batch implements Api.Served {
  private static final byte STEP = 1;
  private static final byte RESET = 2;

  private final List<TrafficEnv> envs;
  private final List<Action> actions;
  private final Spaces spaces;
  private final Workers workers;
  private final Workers.Task task = (worker, i) -> obey(i);
  private final byte[] orders;
  private final SharedTable table;
  private final SharedTable.Column command;
  private final SharedTable.Column seed;
  private final SharedTable.Column holding;
  private final SharedTable.Column phases;
  private final SharedTable.Column reward;
  private final SharedTable.Column signalRewards;
  private final SharedTable.Column ended;
  private final SharedTable.Column time;
  private final SharedTable.Column network;
  private final SharedTable.Column signals;
  private final SharedTable.Column mask;
  private final SharedTable.Column rulePhases;
  private final SharedTable.Column movements;
  private final SharedTable.Column rulePrices;
  private final SharedTraffic traffic;
  private final ByteBuffer memory;
  private final FloatBuffer floats;
  private final byte[][] masks;
  private @Nullable Tracer tracer;

  /** What the client needs to make its spaces and to read the table. */
  record Layout(
      String file,
      Map<String, SharedTable.Column> columns,
      String scenario,
      int stepS,
      double rewardUnitS,
      List<Feature> networkFeatures,
      List<Feature> signalFeatures,
      List<Feature> holdingRanges,
      List<Feature> priceFeatures,
      List<String> signalIds,
      int[] phaseCounts,
      List<String> pinnedSettings) {}

  /** The network as it is now, for drawing. */
  private record View(double[] fill, int[] lotLinks, int[] lotVehicles) {}

  Batch(Supplier<TrafficEnv> factory, int count, int threads) {
    envs = Stream.generate(factory).limit(count).toList();
    spaces = envs.get(0).spaces();
    actions = Stream.generate(spaces::newAction).limit(count).toList();
    orders = new byte[count];
    masks = new byte[count][spaces.signalCount() * spaces.maxPhases()];
    table = new SharedTable(count);
    command = table.add("command", "i1", 1);
    seed = table.add("seed", "i8", 1);
    holding = table.add("holding", "f4", actions.get(0).holding().length);
    phases = table.add("phases", "i8", spaces.signalCount());
    reward = table.add("reward", "f8", 1);
    signalRewards = table.add("signal_rewards", "f8", spaces.signalCount());
    ended = table.add("ended", "b1", 2);
    time = table.add("time_s", "i4", 1);
    network = table.add("network", "f4", observesNetwork() ? spaces.networkFeatures().size() : 0);
    signals = table.add("signals", "f4", spaces.signalCount() * spaces.signalFeatures().size());
    mask = table.add("action_mask", "i1", masks[0].length);
    rulePhases = table.add("rule_phases", "i8", spaces.signalCount());
    movements =
        table.add("movements", "f4", spaces.pricedMovements() * spaces.priceFeatures().size());
    rulePrices = table.add("rule_prices", "f4", spaces.priceRanges().size());
    workers = new Workers(Math.min(threads, count));
    traffic = new SharedTraffic(envs);
    memory = table.map();
    floats = memory.asFloatBuffer();
  }

  private boolean observesNetwork() {
    return spaces.mode().setsHolding() || spaces.mode() == Mode.RULES;
  }

  @Override
  public Layout layout() {
    return new Layout(
        table.file(),
        table.columns(),
        spaces.scenario().name(),
        spaces.stepS(),
        envs.get(0).rewardUnitS(),
        spaces.networkFeatures(),
        spaces.signalFeatures(),
        spaces.holdingRanges(),
        spaces.priceFeatures(),
        IntStream.range(0, spaces.signalCount()).mapToObj(spaces::signalId).toList(),
        IntStream.range(0, spaces.signalCount()).map(spaces::phaseCount).toArray(),
        spaces.pinnedSettings());
  }

  /**
   * Obeys all commands, or none if one is not valid. Returns the episodes that ended, by index.
   *
   * @param named the trips to hold and release in each environment; empty unless agents name them
   */
  synchronized String advance(List<Requests.Trips> named) {
    memory.get(command.offset(), orders);
    for (int i = 0; i < orders.length; i++) {
      if (orders[i] == STEP) {
        Action action = actions.get(i);
        floats.get(at(holding, i) / Float.BYTES, action.holding());
        int first = at(phases, i);
        for (int s = 0; s < action.phases().length; s++) {
          long phase = memory.getLong(first + s * Long.BYTES);
          action.phases()[s] =
              (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, phase));
        }
        envs.get(i).check(action);
        if (!named.isEmpty()) {
          Named.Roll.check(
              envs.get(i).simulation().log(), named.get(i).hold(), named.get(i).release());
        }
      }
    }
    for (int i = 0; i < named.size(); i++) {
      if (orders[i] == STEP && envs.get(i).holding() instanceof Named.Roll roll) {
        roll.change(named.get(i).hold(), named.get(i).release());
      }
    }
    workers.run(orders.length, task);
    Map<Integer, Episode> episodes = new TreeMap<>();
    for (int i = 0; i < orders.length; i++) {
      if (orders[i] == STEP && envs.get(i).latest().done()) {
        episodes.put(i, envs.get(i).episode());
      }
    }
    return episodes.isEmpty() ? "" : Json.treeWithNulls(episodes).toString();
  }

  /** Hold this batch's lock while using them. */
  List<TrafficEnv> environments() {
    return envs;
  }

  /** Does nothing, once any earlier call has ended. */
  synchronized String settle() {
    return "";
  }

  private void obey(int i) {
    if (orders[i] == STEP) {
      envs.get(i).step(actions.get(i));
    } else if (orders[i] == RESET) {
      envs.get(i).reset(memory.getLong(at(seed, i)));
    } else {
      return;
    }
    publish(i);
  }

  private void publish(int i) {
    traffic.refresh(i);
    Step step = envs.get(i).latest();
    Observation observation = step.observation();
    memory.putDouble(at(reward, i), step.reward());
    memory.put(at(ended, i), (byte) (step.terminated() ? 1 : 0));
    memory.put(at(ended, i) + 1, (byte) (step.truncated() ? 1 : 0));
    memory.putInt(at(time, i), observation.timeS());
    if (observesNetwork()) {
      floats.put(at(network, i) / Float.BYTES, observation.network());
    }
    if (spaces.mode().setsPrices()) {
      floats.put(at(movements, i) / Float.BYTES, observation.movements());
      floats.put(at(rulePrices, i) / Float.BYTES, observation.rulePrices());
    }
    if (spaces.mode().setsPhases()) {
      floats.put(at(signals, i) / Float.BYTES, observation.signals());
      int first = at(rulePhases, i);
      for (int s = 0; s < spaces.signalCount(); s++) {
        memory.putLong(first + s * Long.BYTES, observation.rulePhase(s));
        memory.putDouble(at(signalRewards, i) + s * Double.BYTES, step.signalRewards()[s]);
        for (int phase = 0; phase < spaces.maxPhases(); phase++) {
          masks[i][s * spaces.maxPhases() + phase] = (byte) (observation.allows(s, phase) ? 1 : 0);
        }
      }
      memory.put(at(mask, i), masks[i]);
    }
  }

  String graph() {
    return GraphArrays.json(spaces.scenario());
  }

  synchronized String read(int i, String name, String mappedFile) {
    return traffic.read(i, name, mappedFile);
  }

  synchronized String view(int i) {
    Simulation simulation = envs.get(i).simulation();
    Scenario scenario = spaces.scenario();
    Network roads = scenario.network();
    double jamDensity = scenario.spec().traffic().jamDensityVehPerLaneKm();
    List<Parking.Lot> lots = simulation.lots().all();
    return Json.compact(
        new View(
            IntStream.range(0, roads.linkCount())
                .mapToDouble(l -> simulation.vehiclesOn(l) / roads.laneKm(l) / jamDensity)
                .toArray(),
            lots.stream().mapToInt(lot -> lot.links()[0]).toArray(),
            IntStream.range(0, lots.size()).map(simulation::lotOccupancy).toArray()));
  }

  synchronized String snapshot(int i) {
    return Base64.getEncoder().encodeToString(envs.get(i).snapshot().toBytes());
  }

  synchronized String restore(int i, String snapshot) {
    envs.get(i).restore(Snapshot.fromBytes(Base64.getDecoder().decode(snapshot)));
    publish(i);
    return "";
  }

  /** Traces the next episode of the first environment. */
  synchronized String startTrace(int position) {
    tracer = new Tracer(envs.get(0), position);
    return "";
  }

  synchronized String finishTrace() {
    return Json.compact(requireNonNull(tracer).finish());
  }

  @Override
  public synchronized void close() {
    workers.close();
    envs.forEach(TrafficEnv::close);
    traffic.close();
    table.close();
  }
}
