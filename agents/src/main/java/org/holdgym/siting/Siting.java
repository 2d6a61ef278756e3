package org.holdgym.siting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.evaluation.Evaluator;
import org.holdgym.evaluation.Seeds;
import org.holdgym.gym.Episode;
import org.holdgym.gym.Policy;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.gym.Workers;
import org.holdgym.parking.Parking;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.lots.Lots;

/**
 * Ranks lots by backward elimination, on training seeds. Each round plays random layouts of the
 * lots that are still in, and drops those that save least: the trips that a lot holds, times {@link
 * HoldValues what a hold there saves}.
 *
 * <p>An episode gives one noisy score, but a count of holds for every lot. That is why a few
 * hundred episodes do, however many candidates there are.
 */
public final class Siting {
  private static final int MOST_EPISODES = 100_000;

  private final Scenario scenario;
  private final Policy policy;
  private final List<Parking.Lot> candidates;
  private final int[] candidateAt;
  private final List<Round> rounds;

  /** An episode's cost, and by candidate the trips that were last held there. */
  private record Trial(double costS, int[] holds) {}

  /**
   * Plans a search for the {@code wanted} best lots, of about so many episodes.
   *
   * @param scenario one from {@link #withCandidates}
   */
  public Siting(Scenario scenario, Policy policy, int wanted, int episodes) {
    this.scenario = policy.fit(scenario);
    this.policy = policy;
    candidates = scenario.parking().sites();
    if (wanted < 1 || wanted > candidates.size()) {
      throw new InputException(
          "--lots: %d is out of range; allowed: 1 to %d, the number of candidates"
              .formatted(wanted, candidates.size()));
    }
    if (episodes < 1 || episodes > MOST_EPISODES) {
      throw new InputException(
          "--episodes: %d is out of range; allowed: 1 to %d".formatted(episodes, MOST_EPISODES));
    }
    candidateAt = new int[scenario.network().linkCount()];
    for (int lot = 0; lot < candidates.size(); lot++) {
      for (int link : candidates.get(lot).links()) {
        candidateAt[link] = lot;
      }
    }
    rounds = Round.plan(candidates.size(), wanted, episodes);
  }

  /** The scenario itself if it has lots of its own, and else with one on every street. */
  public static Scenario withCandidates(Scenario scenario) {
    Parking parking = scenario.parking();
    boolean hasOwn = parking.lotCount() > 0 && parking.lotCount() == parking.sites().size();
    return hasOwn ? scenario : scenario.with("parking.layout=all");
  }

  /**
   * The episodes that {@link #rank} plays. Even the smallest search tries each lot in each round.
   */
  public int episodes() {
    return rounds.stream().mapToInt(round -> 2 * round.pairs()).sum();
  }

  /** All candidates, the last to be dropped first; {@code played} is called after each episode. */
  public List<Parking.Lot> rank(long seed, Workers workers, Runnable played) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, candidates.size()).boxed().toList());
    HoldValues values = new HoldValues(candidates.size());
    Random random = new Random(Seeds.training(seed, 0));
    int pairsPlayed = 0;
    for (Round round : rounds) {
      List<Integer> remaining = order.subList(0, round.lots());
      List<int[]> layouts = round.layouts(remaining, random);
      int firstPair = pairsPlayed;
      List<Trial> trials =
          new Evaluator(workers)
              .run(
                  scenario,
                  policy,
                  layouts.size(),
                  (env, actor, i) -> {
                    Trial trial =
                        play(env, actor, layouts.get(i), Seeds.training(seed, firstPair + i / 2));
                    played.run();
                    return trial;
                  });
      pairsPlayed += round.pairs();
      double[] holds = meanHolds(layouts, trials);
      for (int i = 0; i < trials.size(); i += 2) {
        double[] extraHolds = new double[holds.length];
        IntStream.of(layouts.get(i)).forEach(lot -> extraHolds[lot] += holds[lot]);
        IntStream.of(layouts.get(i + 1)).forEach(lot -> extraHolds[lot] -= holds[lot]);
        values.add(extraHolds, trials.get(i + 1).costS() - trials.get(i).costS());
      }
      double[] value = values.estimate();
      remaining.sort(Comparator.comparingDouble(lot -> -holds[lot] * value[lot]));
    }
    return order.stream().map(candidates::get).toList();
  }

  private Trial play(TrafficEnv env, Policy.Actor actor, int[] layout, long seed) {
    Lots lots = env.simulation().lots();
    lots.keepOnly(anySeed -> IntStream.of(layout).mapToObj(candidates::get).toList());
    Episode episode = env.play(actor, seed);
    int[] holds = new int[candidates.size()];
    for (int trip = 0; trip < episode.trips(); trip++) {
      if (lots.linkOf(trip) >= 0) {
        holds[candidateAt[lots.linkOf(trip)]]++;
      }
    }
    return new Trial(Evaluator.cost(scenario, List.of(episode)), holds);
  }

  /** By candidate, the mean over the episodes that had it. */
  private double[] meanHolds(List<int[]> layouts, List<Trial> trials) {
    double[] holds = new double[candidates.size()];
    int[] tried = new int[holds.length];
    for (int i = 0; i < trials.size(); i++) {
      for (int lot : layouts.get(i)) {
        holds[lot] += trials.get(i).holds()[lot];
        tried[lot]++;
      }
    }
    Arrays.setAll(holds, lot -> holds[lot] / Math.max(1, tried[lot]));
    return holds;
  }
}
