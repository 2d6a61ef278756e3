package org.holdgym.traffic;

import org.holdgym.holding.Lots;
import org.holdgym.io.StateStream;

/**
 * Something that moves vehicles: our engine, or another simulator. It obeys the {@link Lights} and
 * the {@link Lots}, which controllers command, and tells the {@link TripLog} what becomes of each
 * trip. So control and scoring have one implementation, whoever supplies the traffic.
 */
public interface Simulation extends Traffic, AutoCloseable {
  void reset(long seed);

  /** Simulates one second. */
  void tick();

  Lights lights();

  Lots lots();

  TripLog log();

  /** Saves or restores an episode; before restoring, reset with that episode's seed. */
  void sync(StateStream state);

  @Override
  default int started() {
    return log().started();
  }

  @Override
  default int finished() {
    return log().finished();
  }

  @Override
  default int parked() {
    return lots().parked();
  }

  @Override
  default int waiting() {
    return started() - finished() - parked() - onRoad();
  }

  @Override
  default int lotOccupancy(int lot) {
    return lots().occupancy(lot);
  }

  @Override
  default void close() {}
}
