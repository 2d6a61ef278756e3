package org.holdgym.parts;

import java.util.List;

/**
 * A holding rule that an agent can steer in the modes with prices. Its values are a price for each
 * movement and then the {@link #LEVELS}, all from 0 to 1.
 */
public interface PriceRule extends HoldingRule {
  /** What follows the movements' prices, in the order of the positions below. */
  List<String> LEVELS =
      List.of("hold_level", "release_level", "distance_price", "ageing", "outflow");

  int HOLD = 0;
  int RELEASE = 1;
  int DISTANCE = 2;
  int AGEING = 3;
  int OUTFLOW = 4;

  /** The hold level at which nobody is held. */
  float NOBODY = 1;

  @Override
  Steered newActor(Context context);

  /** The rule during one episode. */
  interface Steered extends Actor {
    /** The values that the rule would set now. The agent sees them. */
    float[] ruleValues();

    /** Takes an agent's values in place of the rule's, before each step. They are not clipped. */
    void steer(float[] action);

    /** The highest price in force among a link's movements. Reports map it. */
    float linkPrice(int link);
  }
}
