package org.holdgym.gateway;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.holdgym.InputException;
import org.holdgym.control.Rule;
import org.holdgym.control.holding.Named;
import org.holdgym.evaluation.Evaluator;
import org.holdgym.evaluation.Seeds;
import org.holdgym.formats.sumo.files.SumoLights;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Policy;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.gym.Workers;
import org.holdgym.io.Faults;
import org.holdgym.io.Json;
import org.holdgym.io.Names;
import org.holdgym.io.TextFiles;
import org.holdgym.measures.Tracer;
import org.holdgym.policies.Policies;
import org.holdgym.policies.PolicyFile;
import org.holdgym.policies.SavedPolicy;
import org.holdgym.report.ComparisonReport;
import org.holdgym.report.Folders;
import org.holdgym.report.Warnings;
import org.holdgym.scenario.Scenario;
import org.holdgym.sumo.SumoSimulation;
import org.holdgym.traffic.engine.Engine;
import org.holdgym.traffic.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a client can call. A reply is a string: JSON, nothing, or an error whose first
 * two characters say what kind it is.
 */
final class Api {
  private static final String MISTAKE = "!I";
  private static final String FAILURE = "!F";

  private final String python;
  private final Map<String, Served> served = new ConcurrentHashMap<>();
  private final AtomicInteger handles = new AtomicInteger();
  private final LoadedPolicies loaded = new LoadedPolicies();

  /** A fault between two calls of a connection, which is the reply to its next. */
  @SuppressWarnings("ThreadLocalUsage") // A server has one of these, and its own threads.
  private final ThreadLocal<@Nullable String> untold = new ThreadLocal<>();

  /** The run that a connection's thread has just stepped. */
  @SuppressWarnings("ThreadLocalUsage") // As above.
  private final ThreadLocal<@Nullable SumoRlRun> stepped = new ThreadLocal<>();

  private Requests.@Nullable Source lastSource;
  private @Nullable Scenario lastScenario;

  /** What a client opens, and then names by a handle. */
  interface Served {
    /** What the client needs to read its shared table. */
    Record layout();

    void close();
  }

  private record Opened(String handle, List<String> notes, Object layout) {}

  private record Planned(
      String scenarioJson, List<String> policiesJson, String folder, List<String> notes) {}

  Api(String python) {
    this.python = python;
  }

  /** Call on a connection's thread after each reply. True if the next call is likely to be soon. */
  boolean afterReply() {
    SumoRlRun run = stepped.get();
    if (run == null) {
      return false;
    }
    stepped.set(null);
    try {
      run.workAhead();
      return true;
    } catch (RuntimeException | Error e) {
      untold.set(FAILURE + Faults.report(e));
      return false;
    }
  }

  /** Returns null for a method that is not ours. */
  @Nullable String call(String method, List<String> args) {
    String failed = untold.get();
    if (failed != null) {
      untold.remove();
      return failed;
    }
    try {
      return switch (method) {
        case "open" -> open(Requests.parse(args.get(0), Requests.Open.class));
        case "advance" -> batch(args).advance(named(args));
        case "settle" -> batch(args).settle();
        case "graph" -> batch(args).graph();
        case "read" -> batch(args).read(index(args), args.get(2), args.get(3));
        case "view" -> batch(args).view(index(args));
        case "snapshot" -> batch(args).snapshot(index(args));
        case "restore" -> batch(args).restore(index(args), args.get(2));
        case "startTrace" -> batch(args).startTrace(index(args));
        case "finishTrace" -> batch(args).finishTrace();
        case "close" -> close(args.get(0));
        case "plan" -> plan(Requests.parse(args.get(0), Requests.Plan.class));
        case "play" -> play(Requests.parse(args.get(0), Requests.Play.class));
        case "report" -> report(Requests.parse(args.get(0), Requests.Report.class));
        case "fitPolicy" ->
            LoadedPolicies.fit(Requests.parse(args.get(0), LoadedPolicies.Fit.class));
        case "loadPolicy" -> loaded.load(batch(args), args.get(1), args.get(2));
        case "act" -> loaded.act(batch(args), index(args));
        case "memory" -> memory();
        case "sumoRlSignals" ->
            Json.compact(
                Faults.reading(args.get(0), () -> SumoLights.read(TextFiles.path(args.get(0)))));
        case "sumoRlOpen" -> open(Requests.parse(args.get(0), SumoRlRun.Request.class));
        case "sumoRlStart" -> find(args, SumoRlRun.class).start(Long.parseLong(args.get(1)));
        case "sumoRlAdvance" -> advance(find(args, SumoRlRun.class));
        default -> null;
      };
    } catch (InputException e) {
      return MISTAKE + e.getMessage();
    } catch (RuntimeException | Error e) {
      return FAILURE + Faults.report(e);
    }
  }

  void closeAll() {
    served.keySet().forEach(this::close);
  }

  private String open(Requests.Open request) {
    List<String> notes = new ArrayList<>();
    Scenario given = request.scenario().load(notes::add);
    boolean namesTrips = request.mode().equals("vehicles");
    Mode mode = namesTrips ? Mode.RULES : Mode.parse(request.mode());
    SavedPolicy rule =
        new Policies(given, TextFiles.path(request.workingFolder()), notes::add)
            .find(request.rule());
    if (rule.mode() != Mode.RULES) {
      throw new InputException(
          "rule: "
              + Names.quote(request.rule())
              + " is a learned policy; name a rule, or a tuned one");
    }
    if (namesTrips && Rule.parse(rule.rule()).holding() != null) {
      throw new InputException(
          "mode 'vehicles' leaves holding to the agent, so it cannot run with %s; name a signal rule alone"
              .formatted(Names.quote(request.rule())));
    }
    String rules = namesTrips ? rule.rule() + "+" + Named.NAME : rule.rule();
    // An agent that sets the thresholds does so for the scenario's own districts.
    Scenario scenario = mode.setsHolding() ? given : rule.fit(given);
    Batch batch =
        new Batch(
            () -> new TrafficEnv(scenario, mode, rules, simulator(request.backend())),
            request.count(),
            request.threads());
    return serve(batch, notes);
  }

  private String open(SumoRlRun.Request request) {
    List<String> notes = new ArrayList<>();
    return serve(new SumoRlRun(request, notes::add), notes);
  }

  private String serve(Served opened, List<String> notes) {
    String handle = String.valueOf(handles.incrementAndGet());
    served.put(handle, opened);
    return Json.compact(new Opened(handle, notes, opened.layout()));
  }

  private String advance(SumoRlRun run) {
    String reply = run.advance();
    stepped.set(run);
    return reply;
  }

  private String close(String handle) {
    Optional.ofNullable(served.remove(handle)).ifPresent(Served::close);
    return "";
  }

  private String plan(Requests.Plan request) {
    List<String> notes = new ArrayList<>();
    Scenario scenario = request.scenario().load(notes::add);
    notes.addAll(Warnings.of(scenario));
    Seeds.checked(request.seeds());
    Path here = TextFiles.path(request.workingFolder());
    Policies policies = new Policies(scenario, here, notes::add);
    List<String> found =
        request.policies().stream().map(name -> Json.compact(policies.find(name).file())).toList();
    String out = request.out();
    Path folder =
        out == null
            ? Folders.fresh(here.resolve(Folders.HOME), "compare-" + scenario.name())
            : Folders.claim(TextFiles.path(out), request.force());
    return Json.compact(new Planned(scenario.toJson(), found, folder.toString(), notes));
  }

  private String play(Requests.Play request) {
    Scenario scenario = cached(request.scenario());
    Policy policy = new SavedPolicy(request.policy(), PolicyFile.parse(request.policyJson()), true);
    try (Workers workers = new Workers(request.threads())) {
      Evaluator evaluator = new Evaluator(workers, simulator(request.backend()));
      return Json.compact(
          Tracer.play(
              evaluator,
              scenario,
              policy,
              Seeds.checked(request.seeds()),
              request.first(),
              () -> {}));
    }
  }

  private String report(Requests.Report request) {
    ComparisonReport report =
        new ComparisonReport(cached(request.scenario()), request.runs(), List.of());
    report.write(TextFiles.path(request.folder()));
    return report.document().toString();
  }

  /** The bytes in use after a collection, for tests that memory stays flat. */
  private static String memory() {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    return String.valueOf(
        memory.getHeapMemoryUsage().getUsed() + memory.getNonHeapMemoryUsage().getUsed());
  }

  /** A comparison sends the same scenario with every call. */
  private synchronized Scenario cached(Requests.Source source) {
    if (lastScenario == null || source.json() == null || !source.equals(lastSource)) {
      lastScenario = source.load(note -> {});
      lastSource = source;
    }
    return lastScenario;
  }

  private Function<Scenario, Simulation> simulator(String backend) {
    return backend.equals("sumo") ? scenario -> new SumoSimulation(scenario, python) : Engine::new;
  }

  private Batch batch(List<String> args) {
    return find(args, Batch.class);
  }

  private <T extends Served> T find(List<String> args, Class<T> type) {
    Served found = served.get(args.get(0));
    if (found == null) {
      throw new InputException("the environment is closed");
    }
    return type.cast(found);
  }

  private static List<Requests.Trips> named(List<String> args) {
    return args.size() < 2 ? List.of() : Requests.parse(args.get(1), Requests.Named.class).envs();
  }

  private static int index(List<String> args) {
    return Integer.parseInt(args.get(1));
  }
}
