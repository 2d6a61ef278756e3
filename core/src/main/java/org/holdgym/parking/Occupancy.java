package org.holdgym.parking;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.io.ClockTime;
import org.holdgym.io.Names;
import org.jspecify.annotations.Nullable;

/**
 * The share of a lot's places that its ordinary customers take, by time of day. It is written as
 * one share, such as {@code 0.7} or {@code 70%}, or as shares at clock times, such as {@code
 * 07:00=0.3 09:00=0.9}. It changes evenly from each time to the next, and round the clock from the
 * last to the first.
 */
public final class Occupancy {
  public static final Occupancy EMPTY = new Occupancy(new TreeMap<>(Map.of(0, 0.0)));

  private static final int DAY_MIN = 24 * 60;

  /** A comma is a decimal mark, unless a clock time follows it. */
  private static final String SHARE =
      "(\\d{0,9}(?:[.,]\\d{1,40}+(?!:))?(?<=\\d)(?:[eE]-\\d\\d?)?)(?:\\h*+(%))?";

  private static final Pattern CONSTANT = Pattern.compile(SHARE);
  private static final Pattern POINT =
      Pattern.compile(
          "((?:[01]?\\d|2[0-4]):[0-5]\\d)\\h*+=\\h*+" + SHARE + "(?![\\d.:])[\\s\\h,;]*+");

  private final int[] minutes;
  private final double[] shares;

  private Occupancy(SortedMap<Integer, Double> points) {
    minutes = points.keySet().stream().mapToInt(Integer::intValue).toArray();
    shares = points.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Reads either form; {@code place} says where the text stands, for an error. */
  public static Occupancy parse(String written, String place) {
    String text = written.strip();
    SortedMap<Integer, Double> points = new TreeMap<>();
    Matcher constant = CONSTANT.matcher(text);
    if (constant.matches()) {
      points.put(0, share(constant.group(1), constant.group(2), place));
      return new Occupancy(points);
    }
    Matcher point = POINT.matcher(text);
    do {
      if (!point.lookingAt()) {
        throw new InputException(
            place
                + ": expected a share such as 0.7 or 70%, or shares by time of day such as '07:00=0.3 09:00=0.9', found "
                + Names.quote(text.substring(point.regionStart())));
      }
      int minute = (int) ClockTime.seconds(point.group(1)) / 60 % DAY_MIN;
      double share = share(point.group(2), point.group(3), place);
      Double other = points.put(minute, share);
      if (other != null && other != share) {
        throw new InputException(place + ": has two shares for " + ClockTime.text(60.0 * minute));
      }
      point.region(point.end(), text.length());
    } while (point.regionStart() < text.length());
    return new Occupancy(points);
  }

  private static double share(String number, @Nullable String percent, String place) {
    double share =
        new BigDecimal(number.replace(',', '.'))
            .movePointLeft(percent == null ? 0 : 2)
            .doubleValue();
    if (share > 1) {
      throw new InputException(
          "%s: %s is out of range; allowed: 0 to 1, or 0%% to 100%% with the sign"
              .formatted(place, percent == null ? number : number + "%"));
    }
    return share;
  }

  /** The share at a clock time, which may lie on any day. */
  public double at(double clockS) {
    double minute = (clockS / 60 % DAY_MIN + DAY_MIN) % DAY_MIN;
    int found = Arrays.binarySearch(minutes, (int) minute);
    int before = Math.floorMod(found >= 0 ? found : -found - 2, minutes.length);
    int after = (before + 1) % minutes.length;
    double since = (minute - minutes[before] + DAY_MIN) % DAY_MIN;
    int span = Math.floorMod(minutes[after] - minutes[before] - 1, DAY_MIN) + 1;
    return shares[before] + (shares[after] - shares[before]) * since / span;
  }

  /**
   * The places that are left, to the nearest. A lot with no limit has none only at a share of 1.
   */
  public int freePlaces(int capacity, double clockS) {
    double share = at(clockS);
    if (capacity == Parking.UNLIMITED) {
      return share < 1 ? capacity : 0;
    }
    return capacity - (int) Math.round(share * capacity);
  }

  public boolean isEmpty() {
    return Arrays.stream(shares).allMatch(share -> share == 0);
  }

  /** The occupancy of two lots as one, of whose places the other has the given part. */
  public Occupancy mergedWith(Occupancy other, double part) {
    SortedMap<Integer, Double> points = new TreeMap<>();
    IntStream.concat(IntStream.of(minutes), IntStream.of(other.minutes))
        .forEach(
            minute -> {
              double share = (1 - part) * at(60.0 * minute) + part * other.at(60.0 * minute);
              points.put(minute, Math.round(1e9 * share) / 1e9);
            });
    return new Occupancy(points);
  }

  /** The same course on a clock that is so much ahead, to the minute. */
  public Occupancy shifted(double aheadS) {
    SortedMap<Integer, Double> points = new TreeMap<>();
    for (int i = 0; i < minutes.length; i++) {
      points.put(Math.floorMod(minutes[i] + Math.round(aheadS / 60), DAY_MIN), shares[i]);
    }
    return new Occupancy(points);
  }

  /** The text that {@link #parse} turns into this occupancy. */
  @Override
  public String toString() {
    if (Arrays.stream(shares).allMatch(share -> share == shares[0])) {
      return plain(shares[0]);
    }
    return IntStream.range(0, minutes.length)
        .mapToObj(i -> ClockTime.text(60.0 * minutes[i]) + "=" + plain(shares[i]))
        .collect(Collectors.joining(" "));
  }

  private static String plain(double share) {
    return BigDecimal.valueOf(share).stripTrailingZeros().toPlainString();
  }
}
