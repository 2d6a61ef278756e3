package org.holdgym.formats.sumo.files;

/** The keys of the {@code <param>} elements in which an export keeps what SUMO has no place for. */
public final class SumoParams {
  /** On a connection: the time to cross its junction. */
  public static final String CROSSING = "holdgym.crossing_s";

  /** On a connection: the saturation headway of its movement, if it has its own. */
  public static final String HEADWAY = "holdgym.headway_s";

  /** On a vehicle type: the scenario's {@code traffic} object, as JSON. */
  public static final String TRAFFIC = "holdgym.traffic";

  /** On a parking area: the lot that it is one entrance of. */
  public static final String LOT = "holdgym.lot";

  /** On a parking area: present if the lot has no limit. */
  public static final String UNLIMITED = "holdgym.unlimited";

  /** On a parking area: its ordinary occupancy, by the clock of the exported files. */
  public static final String OCCUPANCY = "holdgym.occupancy";

  private SumoParams() {}
}
