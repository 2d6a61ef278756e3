package org.holdgym.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.holdgym.InputException;
import org.holdgym.io.Names;
import org.holdgym.spec.NetworkSpec;
import org.jspecify.annotations.Nullable;

/** A network's links, checked and laid out in columns for {@link Network}. */
final class Links {
  final Map<String, Integer> ids = new HashMap<>();
  final NetworkSpec.Node[] starts;
  final NetworkSpec.Node[] ends;
  final int[] lanes;
  final int[] lengthCm;
  final int[] accessCm;
  final int[] carLanes;
  final double[] speedMPerS;

  Links(NetworkSpec spec) {
    int count = spec.links().size();
    if (count > Network.MAX_LINKS) {
      throw new InputException(
          "network.links: " + count + " links; the limit is " + Network.MAX_LINKS);
    }
    starts = new NetworkSpec.Node[count];
    ends = new NetworkSpec.Node[count];
    lanes = spec.links().stream().mapToInt(NetworkSpec.Link::lanes).toArray();
    speedMPerS = spec.links().stream().mapToDouble(NetworkSpec.Link::speedMPerS).toArray();
    lengthCm = new int[count];
    accessCm = new int[count];
    carLanes = new int[count];
    Map<String, NetworkSpec.Node> nodes = new HashMap<>();
    for (NetworkSpec.Node node : spec.nodes()) {
      if (nodes.put(node.id(), node) != null) {
        throw new InputException("network.nodes: " + Names.quote(node.id()) + " is defined twice");
      }
    }
    for (int l = 0; l < count; l++) {
      add(l, spec.links().get(l), nodes);
    }
  }

  private void add(int l, NetworkSpec.Link link, Map<String, NetworkSpec.Node> nodes) {
    String place = "network.links[" + l + "]";
    if (ids.put(link.id(), l) != null) {
      throw new InputException(place + ": " + Names.quote(link.id()) + " is defined twice");
    }
    starts[l] = Network.find(nodes, "node", link.from(), place);
    ends[l] = Network.find(nodes, "node", link.to(), place);
    double accessM = link.accessM() == null ? link.lengthM() / 2 : link.accessM();
    if (accessM > link.lengthM()) {
      throw new InputException(
          place + ".access_m: lies beyond the link; allowed: 0 to " + link.lengthM());
    }
    checkBends(Objects.requireNonNullElse(link.bendsM(), List.of()), place);
    List<Integer> reserved = link.reservedLanes();
    carLanes[l] =
        maskOf(l, null, place)
            & ~(reserved == null || reserved.isEmpty() ? 0 : maskOf(l, reserved, place));
    if (carLanes[l] == 0) {
      throw new InputException(
          place + ".reserved_lanes: leaves no lane; mark its movements as restricted instead");
    }
    lengthCm[l] = (int) Math.round(link.lengthM() * 100);
    accessCm[l] = (int) Math.round(accessM * 100);
  }

  private static void checkBends(List<List<Double>> bends, String place) {
    for (int i = 0; i < bends.size(); i++) {
      if (bends.get(i).size() != 2) {
        throw new InputException(
            "%s.bends_m[%d]: expected a pair [x, y], found a list of %d"
                .formatted(place, i, bends.get(i).size()));
      }
    }
  }

  int index(String id, String place) {
    return Network.find(ids, "link", id, place);
  }

  int maskOf(int link, @Nullable List<Integer> some, String place) {
    int all = (1 << lanes[link]) - 1;
    int mask = some == null ? all : some.stream().reduce(0, (bits, i) -> bits | 1 << i);
    if (mask == 0 || mask > all) {
      throw new InputException(
          place + ": lanes must name one or more of 0 to " + (lanes[link] - 1));
    }
    return mask;
  }
}
