package org.holdgym.control.holding;

import java.util.List;
import org.holdgym.parts.Context;
import org.holdgym.parts.Parameter;
import org.holdgym.parts.PriceRule;

/**
 * Holds the vehicles that are about to drive into a jam, until it clears. {@link QueuePrices} gives
 * each movement a price, and {@link PricedHolding} decides for each vehicle by the prices along its
 * own route.
 */
public final class ByRoute implements PriceRule {
  static final Parameter QUEUE =
      Parameter.number(
              "queue", 0.095, 0.01, 1, "a route whose queues take this share of their room is held")
          .searchedIn(0.03, 0.2);
  static final Parameter TOLERANCE =
      Parameter.number("tolerance", 0.4, 0, 0.95, "a queue below this share of that is free")
          .searchedIn(0, 0.8);
  static final Parameter POWER =
      Parameter.number("power", 0.7, 0.1, 5, "how steeply a price rises with its queue")
          .searchedIn(0.4, 2.5);
  static final Parameter LINK =
      Parameter.number(
          "link", 0.15, 0, 1, "the weight of the whole link's queue against the turn's");
  static final Parameter GATE =
      Parameter.number(
              "gate",
              0.25,
              0,
              10,
              "nobody is held while the mean price is below this share of the hold level")
          .searchedIn(0, 1);
  static final Parameter DISTANCE =
      Parameter.number(
              "distance",
              0.3,
              0,
              5,
              "the cost of a mean trip's distance, as a share of the hold level")
          .searchedIn(0, 0.6);
  static final Parameter RELEASE =
      Parameter.number("release", 0.95, 0, 5, "the release level, as a share of the hold level")
          .searchedIn(0.4, 1.2);
  static final Parameter LOOKAHEAD =
      Parameter.number("lookahead_m", 1200, 10, 1e5, "a price this far ahead counts 1/e")
          .searchedIn(400, 2500);
  static final Parameter AGEING =
      Parameter.number(
              "ageing", 0.02, 0, 1, "each minute held raises a vehicle's levels by this share")
          .searchedIn(0, 0.06);
  static final Parameter OUTFLOW =
      Parameter.number(
              "outflow", 0.45, 0.01, 1, "the most releases, as a share of a link's saturation flow")
          .searchedIn(0.05, 0.7);
  static final Parameter RESERVE =
      Parameter.number(
              "reserve", 0.4, 0, 100, "a lot's last place needs a cost higher by this share")
          .searchedIn(0, 1);
  static final Parameter MAX_HOLD =
      Parameter.seconds("max_hold", 1800, 0, 86_400, "the most time that a trip is ordered to wait")
          .notSearched();
  static final Parameter MAX_HOLDS =
      Parameter.number("max_holds", 3, 1, 100, "how often a trip may be held").notSearched();
  static final Parameter ROUTES =
      Parameter.choice(
          "routes", List.of("true", "false"), "false gives every street the mean price");

  @Override
  public String name() {
    return "route";
  }

  @Override
  public String description() {
    return "Holds a CAV while the queues along its own route are long.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        QUEUE, TOLERANCE, POWER, LINK, GATE, DISTANCE, RELEASE, LOOKAHEAD, AGEING, OUTFLOW, RESERVE,
        MAX_HOLD, MAX_HOLDS, ROUTES);
  }

  @Override
  public Steered newActor(Context context) {
    return new PricedHolding(context, new QueuePrices(context));
  }
}
