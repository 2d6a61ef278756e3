import java.util.Locale;
import org.holdgym.InputException;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.engine.Engine;

/**
 * Plays each scenario that is named under its own signal plans, and prints its means over some
 * seeds: a line for its trips, and one with the vehicle-seconds of each link. accuracy.py runs it.
 */
final class LinkTimes {
  private static final int SEEDS = 5;

  private LinkTimes() {}

  public static void main(String[] sources) {
    for (String source : sources) {
      try {
        play(source, Scenario.load(source));
      } catch (InputException e) {
        System.err.println(e.getMessage());
      }
    }
  }

  private static void play(String source, Scenario scenario) {
    Engine engine = new Engine(scenario);
    double[] linkS = new double[scenario.network().linkCount()];
    double finished = 0;
    double finishedS = 0;
    double allS = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      engine.reset(seed);
      while (engine.timeS() < scenario.spec().horizonS()
          && engine.finished() < engine.log().trips().count()) {
        engine.tick();
        for (int link = 0; link < linkS.length; link++) {
          linkS[link] += engine.vehiclesOn(link);
        }
      }
      for (int trip = 0; trip < engine.started(); trip++) {
        finishedS += engine.log().isFinished(trip) ? engine.log().tripMs(trip, 0) / 1000.0 : 0;
      }
      finished += engine.finished();
      allS += engine.totalTripMs() / 1000.0 / engine.started();
    }
    System.out.printf(
        Locale.ROOT,
        "trips\t%s\t%.1f\t%.2f\t%.2f%n",
        source,
        finished / SEEDS,
        finishedS / finished,
        allS / SEEDS);
    for (int link = 0; link < linkS.length; link++) {
      System.out.printf(
          Locale.ROOT,
          "link\t%s\t%s\t%.0f%n",
          source,
          scenario.network().linkId(link),
          linkS[link] / SEEDS);
    }
  }
}
