package org.holdgym.town;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.holdgym.town.Road.Control;
import org.holdgym.town.Road.Corner;

/**
 * Draws a town's roads: a lattice of uneven blocks, bent, with gaps in it and a river across.
 *
 * <p>Lines 1 to {@code size} of each axis are streets. Arterials run on to lines 0 and {@code size
 * + 1}, which hold the gates.
 */
final class Lattice {
  private static final double GATE_ROAD_M = 450;
  private static final double RIVER_M = 260;
  private static final double SHORT_BLOCK_SHARE = 0.2;
  private static final double ONE_WAY_SHARE = 0.5;
  private static final double GAP_SHARE = 0.12;
  private static final double SIGNAL_SHARE = 0.6;

  /** Side streets end this far out, which rounds the town off. */
  private static final double OUTSKIRTS = 1.15;

  private final int size;
  private final Random random;

  /** The river runs between this row and the next. */
  private final int bank;

  private final Line[] rows;
  private final Line[] columns;
  private final Corner[][] corners;

  /** A street from edge to edge; {@code oneWay} is 1 or -1 for its only direction, or else 0. */
  private record Line(double atM, boolean arterial, int oneWay) {}

  Lattice(int size, Random random) {
    this.size = size;
    this.random = random;
    bank = size / 3 + random.nextInt(2);
    rows = lines(bank);
    columns = lines(-1);
    corners = new Corner[size + 2][size + 2];
    placeCorners();
  }

  /** All roads, with some that may lead nowhere. */
  List<Road> roads() {
    List<Integer> bridges = bridges();
    List<Road> roads = new ArrayList<>();
    for (int line = 1; line <= size; line++) {
      for (int at = 0; at <= size; at++) {
        addStreet(roads, rows[line], corners[at][line], corners[at + 1][line], 0);
        if (at != bank || bridges.contains(line)) {
          addStreet(roads, columns[line], corners[line][at], corners[line][at + 1], 1);
        }
      }
    }
    return roads;
  }

  /** Every third or fourth line is an arterial, and one-way streets alternate in direction. */
  private Line[] lines(int riverAfter) {
    Line[] lines = new Line[size + 2];
    int nextArterial = 2;
    int direction = 1;
    double atM = 0;
    for (int i = 0; i < lines.length; i++) {
      boolean arterial = i == nextArterial && i < size;
      if (arterial) {
        nextArterial += i + 4 < size ? 3 + random.nextInt(2) : 3;
      }
      boolean oneWay = !arterial && i > 1 && i < size && random.nextDouble() < ONE_WAY_SHARE;
      direction = oneWay ? -direction : direction;
      lines[i] = new Line(atM, arterial, oneWay ? direction : 0);
      atM += i == 0 || i == size ? GATE_ROAD_M : i == riverAfter ? RIVER_M : blockM(i);
    }
    return lines;
  }

  /** Blocks grow towards the edge, and a few anywhere are very short. */
  private double blockM(int line) {
    return random.nextDouble() < SHORT_BLOCK_SHARE
        ? between(50, 75)
        : between(100, 190) * (1 + Math.abs(offCentre(line + 0.5)));
  }

  private double offCentre(double line) {
    return (2 * line - size - 1) / size;
  }

  private void placeCorners() {
    Wave eastward = wave();
    Wave northward = wave();
    double angle = between(-0.5, 0.5) + random.nextInt(4) * Math.PI / 2;
    for (int x = 0; x < size + 2; x++) {
      for (int y = 0; y < size + 2; y++) {
        double u = columns[x].atM - columns[size + 1].atM / 2;
        double v = rows[y].atM - rows[size + 1].atM / 2;
        double east = u + eastward.at(v) + between(-12, 12);
        double north = v + northward.at(u) + between(-12, 12);
        double remoteness = Math.sqrt(offCentre(x) * offCentre(x) + offCentre(y) * offCentre(y));
        corners[x][y] =
            new Corner(
                "x" + x + "y" + y,
                (double) Math.round(east * StrictMath.cos(angle) - north * StrictMath.sin(angle)),
                (double) Math.round(east * StrictMath.sin(angle) + north * StrictMath.cos(angle)),
                control(x, y, remoteness),
                columns[x].arterial ? 1 : rows[y].arterial ? 0 : random.nextInt(2),
                remoteness);
      }
    }
  }

  private record Wave(double heightM, double lengthM, double phase) {
    double at(double atM) {
      return heightM * StrictMath.sin(2 * Math.PI * (atM / lengthM + phase));
    }
  }

  private Wave wave() {
    return new Wave(between(60, 120), between(1700, 2800), random.nextDouble());
  }

  private Control control(int x, int y, double remoteness) {
    if (Math.min(x, y) == 0 || Math.max(x, y) > size) {
      return Control.GATE;
    }
    if (columns[x].arterial && rows[y].arterial) {
      return Control.FOUR_PHASES;
    }
    if (columns[x].arterial || rows[y].arterial) {
      boolean onQuay = columns[x].arterial && (y == bank || y == bank + 1);
      return onQuay || random.nextDouble() < SIGNAL_SHARE ? Control.TWO_PHASES : Control.MEDIAN;
    }
    return random.nextDouble() < SIGNAL_SHARE - remoteness ? Control.TWO_PHASES : Control.PRIORITY;
  }

  /** Only arterials cross the river, and of four or more, one in four does not. */
  private List<Integer> bridges() {
    List<Integer> bridges =
        new ArrayList<>(
            IntStream.rangeClosed(1, size).filter(x -> columns[x].arterial).boxed().toList());
    for (int unbuilt = bridges.size() / 4; unbuilt > 0; unbuilt--) {
      bridges.remove(random.nextInt(bridges.size()));
    }
    return bridges;
  }

  private void addStreet(List<Road> roads, Line line, Corner a, Corner b, int heading) {
    if (!line.arterial
        && (a.control() == Control.GATE
            || b.control() == Control.GATE
            || Math.max(a.remoteness(), b.remoteness()) > OUTSKIRTS
            || random.nextDouble() < GAP_SHARE)) {
      return;
    }
    if (line.oneWay >= 0) {
      roads.add(new Road(a, b, heading, line.arterial));
    }
    if (line.oneWay <= 0) {
      roads.add(new Road(b, a, heading + 2, line.arterial));
    }
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }
}
