package org.holdgym.features;

import org.holdgym.network.Graph;
import org.holdgym.parts.Context;
import org.holdgym.parts.MovementFeature;

/** A feature of a movement that is fixed by the network. */
record StreetFeature(String name, String description, Value value) implements MovementFeature {
  private static final double LONGEST_M = 1200;
  private static final double SHORT_M = 50;

  /** Gives one movement's value. */
  interface Value {
    double of(Graph graph, int movement);
  }

  static final StreetFeature LENGTH =
      new StreetFeature(
          "link_length",
          "The length of the movement's link, as a share of 1200 m.",
          (graph, m) -> Math.min(1, graph.lengthM(graph.fromLink(m)) / LONGEST_M));
  static final StreetFeature SHORT =
      new StreetFeature(
          "short_link",
          "The square of 50 m over the length of the movement's link, and at most 1.",
          (graph, m) -> {
            double ratio = SHORT_M / Math.max(SHORT_M, graph.lengthM(graph.fromLink(m)));
            return ratio * ratio;
          });
  static final StreetFeature MULTI_LANE =
      new StreetFeature(
          "multi_lane",
          "1 if more than one lane serves the movement.",
          (graph, m) -> graph.movementLanes(m) > 1 ? 1 : 0);
  static final StreetFeature GIVES_WAY =
      new StreetFeature(
          "gives_way",
          "1 if the movement has to give way to another.",
          (graph, m) -> graph.yieldsTo(m).length > 0 ? 1 : 0);

  @Override
  public double high() {
    return 1;
  }

  @Override
  public Reader newReader(Context context) {
    Graph graph = context.graph();
    float[] fixed = new float[graph.movementCount()];
    for (int m = 0; m < fixed.length; m++) {
      fixed[m] = (float) value.of(graph, m);
    }
    return values -> System.arraycopy(fixed, 0, values, 0, fixed.length);
  }
}
