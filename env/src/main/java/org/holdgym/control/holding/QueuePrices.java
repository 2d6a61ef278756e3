package org.holdgym.control.holding;

import org.holdgym.features.QueueShares;
import org.holdgym.io.StateStream;
import org.holdgym.network.Graph;
import org.holdgym.parts.Context;
import org.holdgym.parts.PriceRule;
import org.holdgym.parts.Stateful;
import org.holdgym.traffic.Traffic;

/** The rule's own prices and levels, laid out as {@link PricedHolding} takes them. */
final class QueuePrices implements Stateful {
  /** The rule's hold level. A price is capped at 1, so no street counts over ten times that. */
  private static final float LEVEL = 0.1f;

  /** A power is slow, so prices are looked up, for so many steps of a queue's share. */
  private static final int STEPS = 4096;

  private final Graph graph;
  private final Traffic traffic;
  private final QueueShares shares;
  private final float[] priceOfShare = new float[STEPS + 1];
  private final float linkWeight;
  private final float gate;
  private final float[] values;
  private int pricedAtS = -1;

  QueuePrices(Context context) {
    graph = context.graph();
    traffic = context.traffic();
    shares = QueueShares.of(context);
    linkWeight = (float) context.get(ByRoute.LINK);
    gate = (float) context.get(ByRoute.GATE) * LEVEL;
    double queue = context.get(ByRoute.QUEUE);
    double free = context.get(ByRoute.TOLERANCE) * queue;
    double power = context.get(ByRoute.POWER);
    for (int step = 0; step <= STEPS; step++) {
      double excess = Math.max(0, (double) step / STEPS - free) / (queue - free);
      priceOfShare[step] = (float) Math.min(1, LEVEL * StrictMath.pow(excess, power));
    }
    int movements = graph.movementCount();
    values = new float[movements + PriceRule.LEVELS.size()];
    values[movements + PriceRule.RELEASE] = LEVEL * (float) context.get(ByRoute.RELEASE);
    values[movements + PriceRule.DISTANCE] = LEVEL * (float) context.get(ByRoute.DISTANCE);
    values[movements + PriceRule.AGEING] = (float) context.get(ByRoute.AGEING);
    values[movements + PriceRule.OUTFLOW] = (float) context.get(ByRoute.OUTFLOW);
  }

  /** The values for this instant, in an array that the next one uses again. */
  float[] now() {
    if (pricedAtS == traffic.timeS()) {
      return values;
    }
    pricedAtS = traffic.timeS();
    shares.measure();
    for (int m = 0; m < graph.movementCount(); m++) {
      values[m] =
          linkWeight * priceOf(shares.ofLink(graph.fromLink(m)))
              + (1 - linkWeight) * priceOf(shares.ofMovement(m));
    }
    // Where queues are few, a hold costs its vehicle more than it saves the others.
    boolean jammed = PricedHolding.meanPrice(values, graph, traffic) > gate;
    values[graph.movementCount() + PriceRule.HOLD] = jammed ? LEVEL : PriceRule.NOBODY;
    return values;
  }

  private float priceOf(float share) {
    return priceOfShare[(int) (share * STEPS)];
  }

  @Override
  public void serialize(StateStream state) {
    shares.serialize(state);
  }
}
