package org.holdgym.learn;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.policies.PolicyFile;
import org.holdgym.scenario.Scenario;
import org.holdgym.scenario.Towns;

/**
 * The scenarios that a run learns on. They take turns, a seed each.
 *
 * @param drawsTowns whether each that is a town or a grid stands for a new one on every seed; see
 *     {@link Towns}
 */
public record ScenarioSet(List<Scenario> scenarios, boolean drawsTowns) {
  /** By default a run drives at most this far, on the shortest routes, in all its episodes. */
  private static final double MOST_VEHICLE_KM = 100e6;

  private static final int LEAST_EPISODES = 400;
  private static final int EPISODES_STEP = 80;

  public ScenarioSet {
    if (drawsTowns && scenarios.stream().noneMatch(s -> Towns.canDraw(s.spec()))) {
      throw new InputException(
          "--towns: needs a scenario that is a town, such as city, or a grid with uniform demand and a lot on every street");
    }
  }

  public static ScenarioSet of(Scenario scenario) {
    return new ScenarioSet(List.of(scenario), false);
  }

  /** The set that a result folder holds. */
  public static ScenarioSet in(Path folder, int count, boolean drawsTowns) {
    return new ScenarioSet(
        IntStream.range(0, count).mapToObj(i -> Scenario.load(file(folder, i).toString())).toList(),
        drawsTowns);
  }

  public void save(Path folder) {
    for (int i = 0; i < scenarios.size(); i++) {
      scenarios.get(i).save(file(folder, i));
    }
  }

  private static Path file(Path folder, int index) {
    return folder.resolve(index == 0 ? Scenario.FILE : "scenario-" + (index + 1) + ".json");
  }

  /** The one that sets the layout of the nets, and on which the result is shown. */
  public Scenario first() {
    return scenarios.get(0);
  }

  /** Whether the episodes are not all on one scenario. */
  public boolean isVaried() {
    return drawsTowns || scenarios.size() > 1;
  }

  /**
   * A default number of episodes, or fewer where so many would take much longer than on the grid.
   */
  public int affordable(int episodes) {
    double km =
        scenarios.stream()
            .mapToDouble(s -> s.demand().expectedTrips() * s.demand().meanDistanceM() / 1000)
            .average()
            .orElseThrow();
    int steps = (int) Math.min(episodes, MOST_VEHICLE_KM / km / EPISODES_STEP);
    return Math.min(episodes, Math.max(LEAST_EPISODES, steps * EPISODES_STEP));
  }

  public ScenarioSet map(UnaryOperator<Scenario> change) {
    return new ScenarioSet(scenarios.stream().map(change).toList(), drawsTowns);
  }

  /** The scenario of a seed. Seeds in a row get the scenarios in turn. */
  public Scenario forSeed(long seed) {
    Scenario scenario = scenarios.get(Math.floorMod(seed, scenarios.size()));
    return drawsTowns && Towns.canDraw(scenario.spec())
        ? new Scenario(Towns.draw(scenario.spec(), seed))
        : scenario;
  }

  /**
   * The mean of some episodes' costs; geometric if the set is varied, so that each counts alike.
   */
  public double mean(double[] costs) {
    return isVaried()
        ? Math.exp(DoubleStream.of(costs).map(Math::log).average().orElseThrow())
        : DoubleStream.of(costs).average().orElseThrow();
  }

  /** What a policy that a command made on this set records. */
  public PolicyFile.Origin origin(String command, int episodes) {
    return PolicyFile.Origin.of(first(), command, episodes)
        .with(PolicyFile.Origin::varied, isVaried());
  }
}
