package org.holdgym;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holdgym.gym.Action;
import org.holdgym.gym.Spaces;
import org.holdgym.scenario.Scenario;

/**
 * A random, untidy network: tiny and long links, shared lanes, yielding, and any number of phases.
 */
public final class RandomCity {
  private RandomCity() {}

  public static Scenario of(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int nodes = 3 + random.nextInt(7);
    Map<String, Integer> lanes = new TreeMap<>();
    for (int i = 0; i < 3 * nodes; i++) {
      int from = i < nodes ? i : random.nextInt(nodes);
      int to = (from + 1 + (i < nodes ? 0 : random.nextInt(nodes - 1))) % nodes;
      lanes.put("" + (char) ('A' + from) + (char) ('A' + to), 1 + random.nextInt(3));
    }
    Roads roads = new Roads();
    double[] lengths = {0.1, 4, 12, 40, 150, 400};
    lanes.forEach((id, n) -> roads.link(id, lengths[random.nextInt(lengths.length)], n));
    for (int node = 0; node < nodes; node++) {
      List<String> ids = new ArrayList<>();
      for (String in : lanes.keySet()) {
        for (String out : lanes.keySet()) {
          if (in.charAt(1) == 'A' + node && out.charAt(0) == 'A' + node) {
            ids.add(in + ">" + out);
          }
        }
      }
      for (String id : ids) {
        List<Integer> own =
            random.nextBoolean() ? null : List.of(random.nextInt(lanes.get(id.substring(0, 2))));
        String[] foes =
            ids.stream()
                .filter(o -> !o.startsWith(id.substring(0, 2)) && random.nextInt(4) == 0)
                .toArray(String[]::new);
        roads.movement(id, own, random.nextInt(4), foes);
      }
      if (node == 0 || random.nextBoolean()) {
        int phases = 1 + random.nextInt(Math.min(5, ids.size()));
        roads.signal(
            IntStream.range(0, phases)
                .mapToObj(
                    p ->
                        IntStream.range(0, ids.size())
                            .filter(i -> i % phases == p || random.nextInt(6) == 0)
                            .mapToObj(ids::get)
                            .collect(Collectors.joining(" ")))
                .toArray(String[]::new));
      }
    }
    List<String> links = List.copyOf(lanes.keySet());
    for (int i = 0; i < 4; i++) {
      roads.flow(
          100 + random.nextInt(900),
          "random",
          500,
          links.get(random.nextInt(links.size())),
          links.get(random.nextInt(links.size())));
    }
    return roads.scenario(
        "horizon_s=" + (600 + random.nextInt(900)),
        "demand.pattern=uniform",
        "demand.duration_s=400",
        "demand.trips_per_pair_per_h=" + random.nextInt(40),
        "demand.cav_share=" + (0.5 + random.nextInt(2) / 2.0),
        "parking.capacity=" + random.nextInt(6),
        "parking.layout=" + (random.nextBoolean() ? "all" : "random:2"),
        "parking.maneuver_delay_s=" + 20 * random.nextInt(2),
        "traffic.startup_loss_s=" + random.nextInt(3),
        "traffic.point_queues=" + (random.nextInt(6) == 0),
        "signals.min_green_s=" + 12 * random.nextInt(2),
        "control.districts=" + (1 + random.nextInt(2)),
        "control.tau_range_s=[0,200]",
        "traffic.model=" + List.of("plain", "detailed", "interacting").get(random.nextInt(3)),
        "traffic.blocked_lanes_sleep=" + random.nextBoolean(),
        "traffic.entry_queues_by_lane=" + random.nextBoolean());
  }

  /** Fills an action with random values, some of them beyond the bounds. */
  public static Action act(Spaces spaces, SplittableRandom random) {
    Action action = spaces.newAction();
    for (int i = 0; i < action.holding().length; i++) {
      action.holding()[i] = (float) (2.4 * random.nextDouble() - 1.3);
    }
    Arrays.setAll(action.phases(), s -> random.nextInt(spaces.phaseCount(s)));
    return action;
  }
}
