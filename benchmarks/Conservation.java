import java.nio.file.Path;
import java.util.List;
import org.holdgym.gym.Policy;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.policies.Policies;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.sensing.Whereabouts;
import org.holdgym.traffic.simulation.Simulation;

/**
 * Plays each scenario that is named under three policies, and fails unless every trip under way is
 * found once a minute, in exactly one place. It prints each one's trips. spread.py runs it.
 */
final class Conservation {
  private Conservation() {}

  public static void main(String[] sources) {
    for (String source : sources) {
      Scenario scenario = Scenario.fromJson(Scenario.load(source).toJson());
      for (String name : List.of("fixed", "spillback-mp+route", "learned-city:transfer=true")) {
        Policy policy = new Policies(scenario, Path.of(""), note -> {}).find(name);
        TrafficEnv env = new TrafficEnv(policy.fit(scenario), policy.mode(), policy.rule());
        env.watch(() -> check(env.simulation(), source + " under " + name));
        System.out.println(source + "\t" + env.play(policy.newActor(env.spaces()), 1).trips());
      }
    }
  }

  private static void check(Simulation simulation, String what) {
    if (simulation.timeS() % 60 == 0) {
      List<Whereabouts.Entry> found = new Whereabouts(simulation).entries();
      int underWay = simulation.started() - simulation.finished();
      if (found.size() != underWay
          || found.stream().map(Whereabouts.Entry::trip).distinct().count() != underWay) {
        throw new AssertionError(
            "%s at %d s: %d trips are under way, and %d were found"
                .formatted(what, simulation.timeS(), underWay, found.size()));
      }
    }
  }
}
