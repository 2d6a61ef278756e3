package org.holdgym.network;

import java.util.stream.IntStream;

/** Numbers the lanes of all links in one run: link by link, and each from the right. */
public final class LaneIndex {
  private final Network network;
  private final int[] first;

  public LaneIndex(Network network) {
    this.network = network;
    first = new int[network.linkCount() + 1];
    for (int link = 0; link < network.linkCount(); link++) {
      first[link + 1] = first[link] + network.lanes(link);
    }
  }

  public int count() {
    return first[first.length - 1];
  }

  public int of(int link, int lane) {
    return first[link] + lane;
  }

  /** The lanes from which a movement can be made. */
  public IntStream serving(int movement) {
    int link = network.fromLink(movement);
    return IntStream.range(0, network.lanes(link))
        .filter(lane -> (network.laneMask(movement) >>> lane & 1) != 0)
        .map(lane -> of(link, lane));
  }

  /** The lanes that end at a signal, in rising order. */
  public int[] approaching(Signal signal) {
    return IntStream.of(signal.movements()).flatMap(this::serving).distinct().sorted().toArray();
  }
}
