package org.holdgym.formats.gmns;

import java.util.Set;

/**
 * A row of signal_timing_phase.csv.
 *
 * @param number as NEMA counts, if the file keeps to that; 0 if it has none
 * @param green the turns that it serves, by their ids in the scenario
 */
record Phase(
    int number,
    double minS,
    double maxS,
    double extensionS,
    double clearanceS,
    Place place,
    Set<String> green) {

  /** Where a phase stands in a ring-and-barrier diagram. */
  record Place(int ring, int barrier, int position) {
    /** Phases 1 to 4 are the first ring and 5 to 8 the second, with a barrier after each two. */
    static Place standard(int number, int position) {
      return number >= 1 && number <= 8
          ? new Place(1 + (number - 1) / 4, 1 + (number - 1) / 2 % 2, position)
          : new Place(1, 3, position);
    }
  }

  static Phase of(GmnsRow row, Set<String> green) {
    int number = (int) row.number("signal_phase_num", 0, 1000, 0);
    double walkS = row.number("walk_time", 0, 3600, 0) + row.number("ped_clearance", 0, 3600, 0);
    double minS = row.number("min_green", 0, 3600, row.number("max_green", 0, 3600, walkS));
    // The specification's default. A phase with no extension is one of fixed time.
    double extendedS = minS + row.number("extension", 0, 3600, 0);
    double maxS = Math.max(minS, row.number("max_green", 0, 3600, extendedS));
    if (maxS < 1 && !green.isEmpty()) {
      throw row.mistake("a phase with movements needs a min_green or a max_green of 1 s or more");
    }
    Place usual = Place.standard(number, number);
    return new Phase(
        number,
        minS,
        maxS,
        row.number("extension", 0, 3600, 3),
        row.number("clearance", 0, 1000, 0),
        new Place(
            (int) row.number("ring", 0, 16, usual.ring),
            (int) row.number("barrier", 0, 64, usual.barrier),
            (int) row.number("position", 0, 1000, usual.position)),
        green);
  }

  Phase atStandardPlace() {
    return new Phase(
        number, minS, maxS, extensionS, clearanceS, Place.standard(number, number), green);
  }

  /** Its green, at a share of the way from the shortest to the longest. */
  double greenS(double share) {
    return minS + share * (maxS - minS);
  }
}
