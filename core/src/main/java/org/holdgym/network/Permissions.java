package org.holdgym.network;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.holdgym.io.Names;
import org.holdgym.spec.VehiclesSpec;

/** The movements and lanes that one class of vehicles may use. */
public final class Permissions {
  private final String vehicleClass;
  private final BitSet movements = new BitSet();
  private final int[] lanes;

  public Permissions(VehiclesSpec.VehicleClass spec, Network network) {
    String place = "vehicles.classes: " + Names.quote(spec.id());
    vehicleClass = spec.id();
    IntStream.range(0, network.movementCount())
        .forEach(m -> movements.set(m, !network.isRestricted(m)));
    spec.closed().forEach(id -> movements.clear(network.movement(id, place)));
    spec.opened().forEach(id -> movements.set(network.movement(id, place)));
    lanes = IntStream.range(0, network.linkCount()).map(network::carLanes).toArray();
    for (VehiclesSpec.OpenLanes open : spec.lanes()) {
      int link = network.link(open.link(), place);
      lanes[link] = network.maskOf(link, open.lanes(), place);
    }
  }

  public String vehicleClass() {
    return vehicleClass;
  }

  public boolean allows(int movement) {
    return movements.get(movement);
  }

  /** A bit for each lane of the link that is open. */
  public int lanes(int link) {
    return lanes[link];
  }
}
