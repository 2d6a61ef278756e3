package org.holdgym.features;

import java.util.Arrays;
import org.holdgym.io.StateStream;
import org.holdgym.network.Graph;
import org.holdgym.parts.Context;
import org.holdgym.parts.Stateful;
import org.holdgym.traffic.Traffic;

/**
 * Internal: how much of its room each queue takes, in units that suit any street.
 *
 * <p>A queue is the vehicles on a link beyond those that its flow would put there at free speed, so
 * a busy street that moves has none. A share rises slowly and falls quickly, so a queue that every
 * green clears counts for little. A short link is taken to have the room of a longer one, since one
 * red fills it without harm.
 */
public final class QueueShares implements Stateful {
  private static final float LEAST_PLACES_A_LANE = 40;

  /** The memories of the running means. */
  private static final float FLOW_S = 90;

  private static final float RISE_S = 30;
  private static final float FALL_S = 4;
  private static final float SLOW_S = 300;

  private final Graph graph;
  private final Traffic traffic;
  private final float[] freeFlowS;
  private final float[] perPlace;
  private final float[] perLinkPlace;
  private final int[] crossings;
  private final float[] flowPerS;
  private final float[] queue;
  private final float[] onLink;
  private final float[] latest;
  private final float[] share;
  private final float[] slowShare;
  private final float[] linkShare;
  private int measuredAtS;

  private QueueShares(Context context) {
    graph = context.graph();
    traffic = context.traffic();
    int movements = graph.movementCount();
    freeFlowS = new float[movements];
    perPlace = new float[movements];
    perLinkPlace = new float[graph.linkCount()];
    crossings = new int[movements];
    flowPerS = new float[movements];
    queue = new float[movements];
    onLink = new float[graph.linkCount()];
    latest = new float[movements];
    share = new float[movements];
    slowShare = new float[movements];
    linkShare = new float[graph.linkCount()];
    double placesPerM = context.jamDensityVehPerLaneKm() / 1000;
    for (int link = 0; link < linkShare.length; link++) {
      float places = (float) Math.max(LEAST_PLACES_A_LANE, placesPerM * graph.lengthM(link));
      perLinkPlace[link] = 1 / (places * graph.lanes(link));
      for (int m = graph.firstMovement(link); m < graph.endMovement(link); m++) {
        freeFlowS[m] = graph.freeFlowMs(m) / 1000f;
        perPlace[m] = 1 / (places * graph.movementLanes(m));
      }
    }
  }

  /** The episode's one instance. */
  public static QueueShares of(Context context) {
    return context.shared(QueueShares.class, QueueShares::new);
  }

  /** Call at every decision instant; a second call at the same time does nothing. */
  public void measure() {
    int seconds = traffic.timeS() - measuredAtS;
    if (seconds == 0) {
      return;
    }
    measuredAtS = traffic.timeS();
    // Each loop but the first and the one over links runs on arrays alone, so that it vectorises.
    float perS = 1f / seconds;
    for (int m = 0; m < crossings.length; m++) {
      int total = traffic.crossings(m);
      latest[m] = (total - crossings[m]) * perS;
      crossings[m] = total;
      queue[m] = traffic.vehiclesFor(m);
    }
    follow(flowPerS, latest, seconds, FLOW_S, FLOW_S);
    for (int m = 0; m < queue.length; m++) {
      queue[m] = Math.max(0f, queue[m] - flowPerS[m] * freeFlowS[m]);
    }
    toShares(queue, perPlace, latest);
    follow(share, latest, seconds, RISE_S, FALL_S);
    follow(slowShare, share, seconds, SLOW_S, SLOW_S);
    Arrays.fill(onLink, 0);
    for (int m = 0; m < queue.length; m++) {
      onLink[graph.fromLink(m)] += queue[m];
    }
    toShares(onLink, perLinkPlace, onLink);
    follow(linkShare, onLink, seconds, RISE_S, FALL_S);
  }

  private static void toShares(float[] vehicles, float[] perPlace, float[] shares) {
    for (int i = 0; i < shares.length; i++) {
      shares[i] = Math.min(1f, vehicles[i] * perPlace[i]);
    }
  }

  /** Moves running means on. They fall at least as quickly as they rise. */
  private static void follow(float[] means, float[] values, int seconds, float riseS, float fallS) {
    float rise = seconds / (riseS + seconds);
    float fall = seconds / (fallS + seconds);
    for (int i = 0; i < means.length; i++) {
      float change = values[i] - means[i];
      means[i] = rounded(means[i] + Math.min(rise * change, fall * change));
    }
  }

  /** Rounds off a mean that has all but died away, as denormal numbers are very slow. */
  static float rounded(float mean) {
    return (mean + 1f) - 1f;
  }

  /** The movement's queue, as a share of the room in its lanes. */
  public float ofMovement(int movement) {
    return share[movement];
  }

  /** The queues of all a link's movements, as a share of its room. */
  public float ofLink(int link) {
    return linkShare[link];
  }

  /** The movement's share at this instant alone. */
  float latest(int movement) {
    return latest[movement];
  }

  /** The mean of {@link #ofMovement} over about five minutes. */
  float slowly(int movement) {
    return slowShare[movement];
  }

  float flowPerS(int movement) {
    return flowPerS[movement];
  }

  @Override
  public void serialize(StateStream state) {
    state.serialize(crossings);
    state.serialize(flowPerS, latest, share, slowShare, linkShare);
    measuredAtS = state.serialize(measuredAtS);
  }
}
