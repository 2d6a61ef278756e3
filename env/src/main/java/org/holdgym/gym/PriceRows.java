package org.holdgym.gym;

import java.util.stream.IntStream;
import org.holdgym.features.Features;

/**
 * The prices' part of an observation: a row for each movement, which ends with the rule's price.
 */
final class PriceRows {
  static final Feature RULE_PRICE = new Feature(Features.RULE_PRICE, 0, 1);

  private final int[] movements;
  private final int[] offsets;
  private final int width;
  private final float[] values;

  PriceRows(Spaces spaces) {
    width = spaces.priceFeatures().size();
    movements = IntStream.range(0, spaces.pricedMovements()).toArray();
    offsets = IntStream.of(movements).map(m -> m * width).toArray();
    values = new float[movements.length * width];
  }

  float[] read(MovementSensor sensor, float[] rulePrices) {
    sensor.read(movements, offsets, values);
    for (int m = 0; m < movements.length; m++) {
      values[(m + 1) * width - 1] = rulePrices[m];
    }
    return values;
  }
}
