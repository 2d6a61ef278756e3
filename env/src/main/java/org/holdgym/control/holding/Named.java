package org.holdgym.control.holding;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.io.StateStream;
import org.holdgym.parts.Context;
import org.holdgym.parts.HoldingRule;
import org.holdgym.traffic.Parked;
import org.holdgym.traffic.Vehicle;
import org.holdgym.traffic.log.TripLog;

/** Leaves every decision to an agent, which names the trips. */
public final class Named implements HoldingRule {
  public static final String NAME = "named";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Holds the vehicles that a Python agent names in the mode 'vehicles', and no others.";
  }

  @Override
  public Actor newActor(Context context) {
    return new Roll();
  }

  /** The trips that are asked to wait. Each enters the next lot that has room, until released. */
  public static final class Roll implements Actor {
    private BitSet asked = new BitSet();
    private boolean anyReleased;

    /** Refuses what {@link #change} must not be given. A trip that has ended does no harm. */
    public static void check(TripLog log, int[] hold, int[] release) {
      BitSet held = new BitSet();
      for (int trip : hold) {
        checkStarted(log, "holds", trip);
        if (!log.trips().isCav(trip)) {
          throw new InputException("the action holds trip " + trip + ", which is not a CAV");
        }
        held.set(trip);
      }
      for (int trip : release) {
        checkStarted(log, "releases", trip);
        if (held.get(trip)) {
          throw new InputException("the action both holds and releases trip " + trip);
        }
      }
    }

    private static void checkStarted(TripLog log, String verb, int trip) {
      if (trip < 0 || trip >= log.started()) {
        throw new InputException(
            "the action %s trip %d; %d have started, counted from 0"
                .formatted(verb, trip, log.started()));
      }
    }

    public void change(int[] hold, int[] release) {
      IntStream.of(hold).forEach(asked::set);
      IntStream.of(release).forEach(asked::clear);
      anyReleased |= release.length > 0;
    }

    public boolean isAsked(int trip) {
      return asked.get(trip);
    }

    @Override
    public boolean holds(Vehicle vehicle) {
      return isAsked(vehicle.trip());
    }

    @Override
    public void release(Parked parked) {
      if (anyReleased) {
        anyReleased = false;
        parked.forEach(
            vehicle -> {
              if (!holds(vehicle)) {
                parked.release(vehicle.trip());
              }
            });
      }
    }

    @Override
    public void serialize(StateStream state) {
      long[] words = asked.toLongArray();
      int length = state.serialize(words.length);
      words = state.restoring() ? new long[length] : words;
      state.serialize(words);
      asked = BitSet.valueOf(words);
      anyReleased = state.serialize(anyReleased);
    }
  }
}
