package org.holdgym.demand;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.holdgym.spec.DemandSpec;

/** Flows that are one stream of departures; most are a group of their own. */
record FlowGroup(List<DemandSpec.Flow> flows, int firstJourney, double tripsPerH) {

  static List<FlowGroup> of(List<DemandSpec.Flow> all, int firstJourney) {
    List<FlowGroup> groups = new ArrayList<>();
    for (int from = 0, to = 1; from < all.size(); from = to++) {
      String group = all.get(from).group();
      while (group != null && to < all.size() && group.equals(all.get(to).group())) {
        to++;
      }
      List<DemandSpec.Flow> own = all.subList(from, to);
      groups.add(
          new FlowGroup(
              own,
              firstJourney + from,
              own.stream().mapToDouble(DemandSpec.Flow::tripsPerH).sum()));
    }
    return groups;
  }

  DemandSpec.Flow first() {
    return flows.get(0);
  }

  /** Visits each journey with the mean number of its trips. */
  void visit(double scale, int horizonS, Demand.JourneyVisitor visitor) {
    double seconds = Math.max(0, Math.min(first().endS(), horizonS) - first().beginS());
    Integer count = first().count();
    if (count != null && tripsPerH > 0) {
      seconds = Math.min(seconds, 3600.0 * count / tripsPerH);
    }
    for (int i = 0; i < flows.size(); i++) {
      visitor.accept(firstJourney + i, scale * flows.get(i).tripsPerH() * seconds / 3600);
    }
  }

  /** The journey of the next vehicle. */
  int draw(SplittableRandom random) {
    int index = 0;
    double left = flows.size() == 1 ? 0 : random.nextDouble() * tripsPerH;
    while (index < flows.size() - 1 && left >= flows.get(index).tripsPerH()) {
      left -= flows.get(index++).tripsPerH();
    }
    return firstJourney + index;
  }
}
