package org.holdgym.gateway;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.holdgym.InputException;
import org.holdgym.formats.sumo.files.SumoLights;
import org.holdgym.io.Faults;
import org.holdgym.io.Json;
import org.holdgym.io.TextFiles;
import org.jspecify.annotations.Nullable;

/** The part of the {@link Api} that the Python package {@code holdgym.sumo_rl} calls. */
final class SumoRlCalls {
  private final Map<String, SumoRlRun> runs = new ConcurrentHashMap<>();
  private final AtomicInteger handles = new AtomicInteger();

  /** The run that a connection's thread has just stepped. */
  @SuppressWarnings("ThreadLocalUsage") // A server has one of these, and its own threads.
  private final ThreadLocal<@Nullable SumoRlRun> stepped = new ThreadLocal<>();

  private record Opened(String handle, SumoRlRun.Layout layout) {}

  /** Returns null for a method that is not one of these. */
  @Nullable String call(String method, List<String> args) {
    return switch (method) {
      case "sumoRlSignals" ->
          Json.compact(
              Faults.reading(args.get(0), () -> SumoLights.read(TextFiles.path(args.get(0)))));
      case "sumoRlOpen" -> open(Requests.parse(args.get(0), SumoRlRun.Request.class));
      case "sumoRlStart" -> run(args).start(Long.parseLong(args.get(1)));
      case "sumoRlAdvance" -> advance(run(args));
      case "sumoRlClose" -> close(args.get(0));
      default -> null;
    };
  }

  private String advance(SumoRlRun run) {
    String reply = run.advance();
    stepped.set(run);
    return reply;
  }

  /** Call on a connection's thread once its reply is sent. False unless the call was a step. */
  boolean workAhead() {
    SumoRlRun run = stepped.get();
    if (run != null) {
      stepped.set(null);
      run.workAhead();
    }
    return run != null;
  }

  void closeAll() {
    runs.keySet().forEach(this::close);
  }

  private String open(SumoRlRun.Request request) {
    SumoRlRun run = new SumoRlRun(request);
    String handle = String.valueOf(handles.incrementAndGet());
    runs.put(handle, run);
    return Json.compact(new Opened(handle, run.layout()));
  }

  private String close(String handle) {
    SumoRlRun run = runs.remove(handle);
    if (run != null) {
      run.close();
    }
    return "";
  }

  private SumoRlRun run(List<String> args) {
    SumoRlRun run = runs.get(args.get(0));
    if (run == null) {
      throw new InputException("the environment is closed");
    }
    return run;
  }
}
