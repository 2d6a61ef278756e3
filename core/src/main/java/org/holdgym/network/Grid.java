package org.holdgym.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.spec.NetworkSpec;

/**
 * The study's network: a square of two-way streets, with a lane each for right, through and left,
 * and four phases at every junction. Phases with no movement are dropped at the edge.
 */
public record Grid(int size, double linkLengthM, double speedMPerS, int greenS) {
  private static final int LANES = 3;

  /** East, north, west, south: a left turn adds one. */
  private static final int[] DX = {1, 0, -1, 0};

  private static final int[] DY = {0, 1, 0, -1};

  /** The grid that a spec asks for; the study's values stand in for those that it leaves out. */
  public static Grid of(NetworkSpec spec) {
    return new Grid(
        Objects.requireNonNullElse(spec.size(), 10),
        Objects.requireNonNullElse(spec.linkLengthM(), 200.0),
        Objects.requireNonNullElse(spec.speedMPerS(), 50 / 3.6),
        Objects.requireNonNullElse(spec.greenS(), 20));
  }

  public NetworkSpec graph() {
    List<NetworkSpec.Node> nodes = new ArrayList<>();
    List<NetworkSpec.Link> links = new ArrayList<>();
    List<NetworkSpec.Movement> movements = new ArrayList<>();
    List<NetworkSpec.Signal> signals = new ArrayList<>();
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        nodes.add(new NetworkSpec.Node(node(x, y), x * linkLengthM, y * linkLengthM));
        for (int heading = 0; heading < 4; heading++) {
          if (contains(x + DX[heading], y + DY[heading])) {
            String end = node(x + DX[heading], y + DY[heading]);
            links.add(
                new NetworkSpec.Link(
                    link(x, y, heading), node(x, y), end, linkLengthM, LANES, speedMPerS, null));
          }
        }
        signals.add(junction(x, y, movements));
      }
    }
    return NetworkSpec.graph(nodes, links, movements, signals);
  }

  /**
   * Where a link lies against the central square of {@code ring} blocks a side: below zero inside,
   * zero on it, above zero outside.
   */
  public int sideOfRing(Network network, int link, int ring, String key) {
    if (ring < 1 || ring >= size || (size - ring) % 2 == 0) {
      throw new InputException(
          "%s: a grid of size %d has no ring %d; allowed: %s"
              .formatted(
                  key,
                  size,
                  ring,
                  IntStream.range(1, size).filter(i -> (size - i) % 2 == 1).boxed().toList()));
    }
    double centre = (size - 1) * linkLengthM / 2;
    double offset =
        Math.max(
            Math.abs(network.middleX(link) - centre), Math.abs(network.middleY(link) - centre));
    return (int) Math.round(2 * offset / linkLengthM) - ring;
  }

  /** Adds the junction's movements, and returns its signal. */
  private NetworkSpec.Signal junction(int x, int y, List<NetworkSpec.Movement> movements) {
    List<List<String>> phases = Stream.<List<String>>generate(ArrayList::new).limit(4).toList();
    for (int heading = 0; heading < 4; heading++) {
      for (int lane = 0; lane < LANES; lane++) {
        int onward = (heading + lane + 3) % 4;
        if (contains(x - DX[heading], y - DY[heading])
            && contains(x + DX[onward], y + DY[onward])) {
          String from = link(x - DX[heading], y - DY[heading], heading);
          String to = link(x, y, onward);
          movements.add(new NetworkSpec.Movement(from, to, List.of(lane), 0, null, null, null));
          phases.get(2 * (heading % 2) + lane / 2).add(NetworkSpec.Movement.id(from, to));
        }
      }
    }
    return new NetworkSpec.Signal(
        node(x, y), phases.stream().filter(p -> !p.isEmpty()).toList(), List.of(), 0);
  }

  private boolean contains(int x, int y) {
    return x >= 0 && x < size && y >= 0 && y < size;
  }

  private static String node(int x, int y) {
    return "x" + x + "y" + y;
  }

  private static String link(int x, int y, int heading) {
    return node(x, y) + "ENWS".charAt(heading);
  }
}
