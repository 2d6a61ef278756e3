package org.holdgym.gateway;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holdgym.formats.sumo.SumoOriginal;
import org.holdgym.io.Key;
import org.holdgym.network.Signal;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.traffic.engine.Engine;

/**
 * The engine under sumo-rl's terms: the phases are the network file's, an episode lasts its full
 * time even when the roads are empty, and no rule, feature or reward of ours is worked out.
 */
final class SumoRlRun implements Api.Served {
  private final Request request;
  private final Engine engine;
  private final SumoRlSurvey survey;
  private final SumoRlReading reading;

  /** For each agent, the index of its signal; negative for one that holds no motor traffic. */
  private final int[] signals;

  /** An import may put its time zero after the begin, at the hour of the first trip. */
  private final int leadS;

  private final SharedTable table = new SharedTable(1);
  private final SharedTable.Column phases;
  private final ByteBuffer memory;
  private int elapsedS;

  /** A signal with the state of each of its phases, and the lanes to read. */
  record Agent(String id, List<String> greens, List<Lane> lanes, List<Lane> outLanes) {}

  /** A lane as SUMO has it. */
  record Lane(String id, double lengthM) {}

  /**
   * What to run.
   *
   * @param config a SUMO configuration, with the files and the begin
   * @param fixed whether all signals keep their programs
   * @param gapM what a vehicle needs of a lane beyond its length
   */
  record Request(
      String config,
      int beginTime,
      @Key(min = 1, max = ScenarioSpec.MAX_TIME_S) int numSeconds,
      int deltaTime,
      @Key(min = 0, max = 10) int yellowTime,
      int waitingTimeMemory,
      boolean fixed,
      List<Agent> agents,
      double gapM) {

    /** The incoming lanes of each agent, and then the outgoing ones of each. */
    List<List<Lane>> spans() {
      return Stream.concat(agents.stream().map(Agent::lanes), agents.stream().map(Agent::outLanes))
          .toList();
    }
  }

  record Layout(String file, Map<String, SharedTable.Column> columns) {}

  SumoRlRun(Request request, Consumer<String> notes) {
    this.request = request;
    // No rule decides here, so the interval only has to be longer than any yellow.
    Scenario imported =
        Scenario.load(
            request.config,
            notes,
            "horizon_s=" + request.numSeconds,
            "signals.interval_s=60",
            "signals.yellow_s=" + request.yellowTime,
            "signals.all_red_s=0");
    SumoOriginal original = new SumoOriginal(imported.spec());
    List<Agent> acting = request.fixed ? List.of() : request.agents;
    Map<String, List<String>> greens =
        acting.stream().collect(Collectors.toMap(Agent::id, Agent::greens));
    Scenario scenario =
        new Scenario(imported.spec().with(NetworkSpec::signals, original.signalsWith(greens)));
    engine = new Engine(scenario);
    survey = new SumoRlSurvey(scenario, original, request);
    List<String> ids = scenario.network().signals().stream().map(Signal::id).toList();
    signals = acting.stream().mapToInt(agent -> ids.indexOf(agent.id)).toArray();
    leadS = (int) scenario.spec().source().startTimeS() - request.beginTime;
    phases = table.add("phases", "i4", request.agents.size());
    reading = new SumoRlReading(request, table);
    memory = table.map();
  }

  @Override
  public Layout layout() {
    return new Layout(table.file(), table.columns());
  }

  synchronized String start(long seed) {
    engine.reset(seed);
    survey.start(engine);
    elapsedS = 0;
    for (int signal : signals) {
      // So early that its yellow is over when the episode starts.
      choose(signal, 0, -request.yellowTime);
    }
    return publish();
  }

  /** Runs one step, with the phases that the client has put into the table. */
  synchronized String advance() {
    for (int i = 0; i < signals.length; i++) {
      choose(signals[i], memory.getInt(phases.offset() + i * Integer.BYTES), elapsedS);
    }
    elapsedS += request.deltaTime;
    while (engine.timeS() < elapsedS - leadS) {
      engine.tick();
    }
    return publish();
  }

  /** Starts on the next step, while the client works out its actions. */
  synchronized void workAhead() {
    engine.updateRoutes();
  }

  private void choose(int signal, int phase, int atS) {
    if (signal >= 0) {
      engine.lights().choose(signal, phase, 1000 * Math.max(-request.yellowTime, atS - leadS));
    }
  }

  private String publish() {
    survey.take(engine);
    reading.write(survey, engine, memory);
    return "";
  }

  @Override
  public synchronized void close() {
    table.close();
  }
}
