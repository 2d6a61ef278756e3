package org.holdgym.routing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.holdgym.network.Network;

/** A route being put together: its first link, and the movements from there on. */
public final class Route {
  private int[] movements = new int[256];
  private int firstLink;
  private int size;
  private int lengthCm;

  void start(int link) {
    firstLink = link;
    size = 0;
    lengthCm = 0;
  }

  /** Adds a movement, and the length of the link that it leaves. */
  void add(int movement, int linkCm) {
    if (size == movements.length) {
      movements = Arrays.copyOf(movements, 2 * size);
    }
    movements[size++] = movement;
    lengthCm += linkCm;
  }

  void end(int arrivalCm) {
    lengthCm += arrivalCm;
  }

  public int firstLink() {
    return firstLink;
  }

  /** The number of movements. */
  public int size() {
    return size;
  }

  public int movement(int index) {
    return movements[index];
  }

  /** The distance from the start of the first link to the destination. */
  public int lengthCm() {
    return lengthCm;
  }

  /** The links that it passes, in a new array. */
  public int[] links(Network network) {
    return IntStream.concat(
            IntStream.of(firstLink), Arrays.stream(movements, 0, size).map(network::toLink))
        .toArray();
  }
}
