package org.holdgym.control.signals;

import org.holdgym.InputException;
import org.holdgym.network.Area;
import org.holdgym.network.Graph;
import org.holdgym.parts.Context;
import org.holdgym.parts.Parameter;
import org.holdgym.parts.Part;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.Traffic;

/** The edge of the protected region, which perimeter control guards. */
final class Perimeter {
  static final Parameter RHO =
      Parameter.number("rho", 40, 0, 400, "the region's critical density, in veh/lane-km")
          .searchedLike("rho_veh_per_lane_km");

  private final Traffic traffic;
  private final Area region;
  private final double criticalDensity;
  private final int[] inbound;

  Perimeter(Context context) {
    traffic = context.traffic();
    region = context.scenario().region();
    criticalDensity = context.get(RHO);
    inbound = inbound(context.scenario());
  }

  static void require(Scenario scenario, Part rule) {
    if (inbound(scenario).length == 0) {
      throw new InputException(
          rule.name()
              + " needs a protected region with signals on its edge; set control.region.ring, control.region.polygon_m or control.region.links");
    }
  }

  private static int[] inbound(Scenario scenario) {
    Graph graph = scenario.graph();
    Area region = scenario.region();
    return PhaseView.signalled(graph)
        .filter(m -> !region.contains(graph.fromLink(m)) && region.contains(graph.toLink(m)))
        .toArray();
  }

  /** The movements under a signal that lead into the region. */
  int[] inbound() {
    return inbound;
  }

  /** How far the region's density is above the critical one. */
  double excess() {
    return traffic.density(region) - criticalDensity;
  }
}
