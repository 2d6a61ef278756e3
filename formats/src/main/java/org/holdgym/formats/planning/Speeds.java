package org.holdgym.formats.planning;

import java.util.List;
import org.holdgym.formats.Notes;

/** Judges free-flow speeds by those of real roads, where longer links are faster. */
public final class Speeds {
  /** A network of shorter links than this is rare, even in a town centre. */
  private static final double SHORT_M = 150;

  private Speeds() {}

  /** A rule of thumb: 45 km/h on links of 400 m, and twice that on links 16 times as long. */
  private static double usualKmPerH(double lengthM) {
    return 45 * Math.pow(lengthM / 400, 0.25);
  }

  /** How unlike a real network a median link is: 0 at best, and 0.7 for each factor of two. */
  public static double oddness(double lengthM, double metresPerS) {
    return Math.abs(Math.log(3.6 * metresPerS / usualKmPerH(lengthM)))
        + Math.max(0, Math.log(SHORT_M / lengthM));
  }

  /** Notes speeds that suggest a wrong unit or a wrong value, whoever named the units. */
  static void doubt(List<Road> streets, Notes notes) {
    double lengthM = new Sample(streets.stream().mapToDouble(Road::lengthM)).median();
    double kmPerH = new Sample(streets.stream().mapToDouble(Speeds::kmPerH)).median();
    if (kmPerH < 15 || kmPerH > 110 || kmPerH > Math.max(80, 2 * usualKmPerH(lengthM))) {
      notes.say(
          "doubtful: the median street is driven at %.0f km/h, and is %.0f m long; are the units right?",
          kmPerH, lengthM);
      return;
    }
    for (Road road : streets) {
      if (road.lengthM() > 0 && (kmPerH(road) < 2 || kmPerH(road) > 200)) {
        notes.add("doubtful: links with a speed below 2 or above 200 km/h", road.id());
      }
    }
  }

  private static double kmPerH(Road road) {
    return 3.6 * road.lengthM() / road.timeS();
  }
}
