package org.holdgym.gateway;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import py4j.commands.CallCommand;

/**
 * Py4J's calls. After a step of {@code holdgym.sumo_rl} the thread stays awake for a moment, since
 * waking a sleeping core takes as long as such a step. It polls only while the client has been
 * quick, and gives way to any other thread that wants the core.
 */
final class PollingCalls extends CallCommand {
  private static final long LONGEST_POLL_NS = 400_000;

  private final Api api;
  private long repliedNs = System.nanoTime();

  PollingCalls(Api api) {
    this.api = api;
  }

  @Override
  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the scheduler.
  public void execute(String command, BufferedReader in, BufferedWriter out) throws IOException {
    boolean wasQuick = System.nanoTime() - repliedNs < LONGEST_POLL_NS;
    super.execute(command, in, out);
    boolean polls = api.afterReply() && wasQuick;
    repliedNs = System.nanoTime();
    while (polls && !in.ready() && System.nanoTime() - repliedNs < LONGEST_POLL_NS) {
      Thread.yield();
    }
  }
}
