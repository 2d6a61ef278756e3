package org.holdgym.control.holding;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.io.StateStream;
import org.holdgym.network.Area;
import org.holdgym.network.LongHeap;
import org.holdgym.parts.Context;
import org.holdgym.parts.Parameter;
import org.holdgym.parts.ThresholdRule;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.Parked;
import org.holdgym.traffic.Traffic;
import org.holdgym.traffic.Vehicle;

/**
 * The study's rule: while density is at least ρcr, a CAV with at least φ to go waits for τ. Each
 * district has its own three numbers, which an agent may change as the episode runs.
 */
public final class Threshold implements ThresholdRule {
  private static final Parameter PHI =
      Parameter.number("phi", 8, 0, 1e6, "the least distance to go, in links or as 1600m")
          .in(Parameter.Unit.LINKS)
          .searchedLike("phi_links");
  private static final Parameter TAU =
      Parameter.seconds("tau", 360, 0, 86_400, "the length of a hold").searchedLike("tau_s");
  private static final Parameter RHO =
      Parameter.number("rho", 20, 0, 400, "the density at which holding starts, in veh/lane-km")
          .searchedLike("rho_veh_per_lane_km");
  private static final Parameter REPEAT =
      Parameter.choice("repeat", List.of("false", "true"), "whether a trip may be held again");
  private static final Parameter SELECT =
      Parameter.choice(
          "select", List.of("long", "short"), "short holds those with under phi to go");

  @Override
  public String name() {
    return "threshold";
  }

  @Override
  public String description() {
    return "The paper's rule: while density is at least rho, a CAV with phi to go waits for tau.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(PHI, TAU, RHO, REPEAT, SELECT);
  }

  @Override
  public Steered newActor(Context context) {
    return new ByDistrict(context);
  }

  /** The rule during an episode. */
  private static final class ByDistrict implements Steered {
    /** Room for so many is made at the start, so that stepping seldom allocates. */
    private static final int USUAL_MOST_HELD = 16_384;

    private final Traffic traffic;
    private final double linkM;
    private final List<Area> watched;
    private final int[] districtOf;
    private final boolean repeat;
    private final boolean selectShort;
    private final double[] phiM;
    private final int[] tauMs;
    private final double[] criticalDensity;
    private final boolean[] open;

    /** By district, the held vehicles in the order in which their holds began. */
    private final LongHeap[] held;

    private ByDistrict(Context context) {
      Scenario scenario = context.scenario();
      List<Area> districts = scenario.districts();
      traffic = context.traffic();
      linkM = context.graph().meanLinkLengthM();
      watched = districts.size() == 1 ? List.of(scenario.region()) : districts;
      repeat = context.get(REPEAT) == 1;
      selectShort = context.get(SELECT) == 1;
      districtOf = new int[context.graph().linkCount()];
      phiM = new double[districts.size()];
      tauMs = new int[districts.size()];
      criticalDensity = new double[districts.size()];
      open = new boolean[districts.size()];
      held =
          Stream.generate(() -> new LongHeap(USUAL_MOST_HELD / open.length))
              .limit(districts.size())
              .toArray(LongHeap[]::new);
      for (int d = 0; d < districts.size(); d++) {
        set(d, context.get(PHI), context.get(TAU), context.get(RHO));
        for (int link : districts.get(d).links()) {
          districtOf[link] = d;
        }
      }
    }

    /** Values are rounded, so that one that went through a 32-bit action is still the same. */
    @Override
    public void set(int district, double distanceM, double tauS, double density) {
      phiM[district] = Math.round(distanceM * 100) / 100.0;
      tauMs[district] = (int) Math.round(tauS * 1000);
      criticalDensity[district] = Math.round(density * 1000) / 1000.0;
    }

    @Override
    public Values means() {
      return new Values(
          DoubleStream.of(phiM).average().orElseThrow() / linkM,
          IntStream.of(tauMs).average().orElseThrow() / 1000,
          DoubleStream.of(criticalDensity).average().orElseThrow());
    }

    @Override
    public void update() {
      for (int d = 0; d < open.length; d++) {
        open[d] = tauMs[d] > 0 && traffic.density(watched.get(d)) >= criticalDensity[d];
      }
    }

    @Override
    public boolean holds(Vehicle vehicle) {
      int district = districtOf[vehicle.link()];
      return open[district]
          && (vehicle.remainingM() < phiM[district]) == selectShort
          && (repeat || vehicle.holds() == 0);
    }

    @Override
    public void admitted(Vehicle vehicle) {
      held[districtOf[vehicle.link()]].add(vehicle.heldSinceMs(), vehicle.trip());
    }

    /** The current τ applies, so lowering it releases vehicles early. */
    @Override
    public void release(Parked parked) {
      int nowMs = traffic.timeS() * 1000;
      for (int d = 0; d < held.length; d++) {
        while (!held[d].isEmpty() && nowMs - held[d].leastKey() >= tauMs[d]) {
          parked.release(held[d].poll());
        }
      }
    }

    @Override
    public void serialize(StateStream state) {
      state.serialize(phiM);
      state.serialize(tauMs);
      state.serialize(criticalDensity);
      for (LongHeap heap : held) {
        heap.serialize(state);
      }
    }
  }
}
