package org.holdgym.control.holding;

import java.util.Arrays;
import org.holdgym.features.HeldDemand;
import org.holdgym.io.StateStream;
import org.holdgym.network.Graph;
import org.holdgym.network.LongHeap;
import org.holdgym.parts.Context;
import org.holdgym.parts.PriceRule;
import org.holdgym.traffic.Parked;
import org.holdgym.traffic.Traffic;
import org.holdgym.traffic.Vehicle;

/**
 * Decides for each vehicle by prices, which are the rule's or an agent's.
 *
 * <p>A vehicle's cost is the mean price along its route, with weights that fall off exponentially
 * with the distance ahead, plus a price for the distance that it has to go. It is held while its
 * cost is high, and the cheapest in each lot leave first.
 */
final class PricedHolding implements PriceRule.Steered {
  /** A route is followed for at most so many movements. */
  private static final int MOST_AHEAD = 96;

  /** A lot takes no more vehicles from a link than it could give back to it in this time. */
  private static final int LONGEST_DRAIN_S = 420;

  /** The rank of a vehicle that leaves whatever its cost. */
  private static final int TIME_IS_UP = -1;

  private final Graph graph;
  private final Traffic traffic;
  private final QueuePrices rule;
  private final int movements;
  private final double perMeanTripM;
  private final double lookaheadM;
  private final double reserve;
  private final double maxHoldS;
  private final double maxHolds;
  private final boolean seesRoutes;
  private final int intervalS;

  private final RoutePrices prices;

  /** By link, the vehicles that it can take in an interval at saturation flow. */
  private final float[] saturation;

  /** By link, the vehicles that are not yet released, and those released at this instant. */
  private final int[] held;

  private final int[] released;
  private final float[] values;
  private final int[] route = new int[MOST_AHEAD];
  private final LongHeap ready = new LongHeap(1024);
  private final HeldRoutes parkedRoutes;

  private float meanPrice;
  private boolean isSteered;
  private boolean isDue;

  PricedHolding(Context context, QueuePrices rule) {
    this.rule = rule;
    graph = context.graph();
    traffic = context.traffic();
    movements = graph.movementCount();
    perMeanTripM = 1 / Math.max(1, context.meanTripM());
    lookaheadM = context.get(ByRoute.LOOKAHEAD);
    reserve = context.get(ByRoute.RESERVE);
    maxHoldS = context.get(ByRoute.MAX_HOLD);
    maxHolds = context.get(ByRoute.MAX_HOLDS);
    seesRoutes = context.get(ByRoute.ROUTES) == 0;
    intervalS = context.intervalS();
    values = new float[movements + PriceRule.LEVELS.size()];
    parkedRoutes = new HeldRoutes(HeldDemand.of(context));
    prices = new RoutePrices(graph, lookaheadM);
    saturation = new float[graph.linkCount()];
    held = new int[saturation.length];
    released = new int[saturation.length];
    double headwayS = context.saturationHeadwayS();
    for (int link = 0; link < saturation.length; link++) {
      saturation[link] = (float) (graph.lanes(link) * intervalS / headwayS);
    }
  }

  /** The mean over the vehicles on the road of the price of their next movement. */
  static float meanPrice(float[] values, Graph graph, Traffic traffic) {
    float sum = 0;
    for (int m = 0; m < graph.movementCount(); m++) {
      sum += values[m] * traffic.vehiclesFor(m);
    }
    return sum / Math.max(1, traffic.onRoad());
  }

  @Override
  public float[] ruleValues() {
    return rule.now();
  }

  @Override
  public void steer(float[] action) {
    isSteered = true;
    for (int i = 0; i < values.length; i++) {
      values[i] = action[i] < 0 ? 0 : action[i] > 1 ? 1 : action[i];
    }
  }

  @Override
  public float linkPrice(int link) {
    float highest = 0;
    for (int m = graph.firstMovement(link); m < graph.endMovement(link); m++) {
      highest = Math.max(highest, values[m]);
    }
    return highest;
  }

  @Override
  public void update() {
    // The rule's running means go on under an agent too, which may look at them at any time.
    float[] own = rule.now();
    if (!isSteered) {
      System.arraycopy(own, 0, values, 0, values.length);
    }
    prices.set(values);
    meanPrice = seesRoutes ? 0 : meanPrice(values, graph, traffic);
    isDue = true;
  }

  @Override
  public boolean holds(Vehicle vehicle) {
    float level = values[movements + PriceRule.HOLD];
    int link = vehicle.link();
    if (level == PriceRule.NOBODY
        || (held[link] > 0 && held[link] * intervalS >= quota(link) * LONGEST_DRAIN_S)) {
      return false;
    }
    // The level only rises from here, so most vehicles need no look into the log.
    double cost = cost(prices.along(route, 0, unpack(vehicle)), vehicle.remainingM());
    if (cost < level) {
      return false;
    }
    int holds = vehicle.holds();
    double heldS = holds == 0 ? 0 : vehicle.totalHeldS();
    return holds + 1 <= maxHolds
        && heldS + intervalS <= maxHoldS
        && cost >= level * (1 + reserve * traffic.lotFullness(link) + ageing(heldS));
  }

  /** Fills in {@link #route} for a vehicle, and returns its length. */
  private int unpack(Vehicle vehicle) {
    return seesRoutes ? vehicle.route(route) : 0;
  }

  /** A vehicle's cost, given the weighted sum of the prices along its route. */
  private double cost(float ahead, double remainingM) {
    double streets =
        seesRoutes ? ahead : meanPrice * (1 - StrictMath.exp(-remainingM / lookaheadM));
    return streets + values[movements + PriceRule.DISTANCE] * remainingM * perMeanTripM;
  }

  /** The most vehicles that are released onto a link at one instant. */
  private int quota(int link) {
    return Math.max(1, Math.round(values[movements + PriceRule.OUTFLOW] * saturation[link]));
  }

  /** The share by which a vehicle's levels have risen with its time in lots. */
  private double ageing(double heldS) {
    return values[movements + PriceRule.AGEING] * heldS * (1 / 60.0);
  }

  @Override
  public void admitted(Vehicle vehicle) {
    held[vehicle.link()]++;
    parkedRoutes.add(vehicle, route, prices.reach(route, unpack(vehicle)));
  }

  @Override
  public void release(Parked parked) {
    if (!isDue) {
      return;
    }
    isDue = false;
    for (int record = 0, end = parkedRoutes.compact();
        record < end;
        record = parkedRoutes.next(record)) {
      rank(record);
    }
    Arrays.fill(released, 0);
    while (!ready.isEmpty()) {
      boolean timeIsUp = ready.leastKey() == TIME_IS_UP;
      int record = ready.poll();
      int link = parkedRoutes.link(record);
      if (timeIsUp || released[link] < quota(link)) {
        released[link]++;
        held[link]--;
        parked.release(parkedRoutes.remove(record));
      }
    }
  }

  /** Ranks a vehicle that may leave, by its cost as a share of its level. */
  private void rank(int record) {
    double heldS = parkedRoutes.heldS(record, traffic.timeS());
    double level = values[movements + PriceRule.RELEASE] * (1 + ageing(heldS));
    double cost = cost(parkedRoutes.price(record, prices), parkedRoutes.remainingM(record));
    if (heldS + intervalS > maxHoldS) {
      ready.add(TIME_IS_UP, record);
    } else if (cost < level) {
      ready.add((int) (1e9 * cost / level), record);
    }
  }

  @Override
  public void serialize(StateStream state) {
    rule.serialize(state);
    state.serialize(held);
    parkedRoutes.serialize(state);
  }
}
