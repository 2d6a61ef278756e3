package org.holdgym.routing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.holdgym.network.Network;

/**
 * A route being put together: its first link, and the movements from there on.
 *
 * <p>It also packs its turns, four bits each and eight to an {@code int} word. Vehicles keep their
 * routes in that form, so that the next few turns lie beside the rest of a vehicle in the cache.
 */
public final class Route {
  /** A turn is a movement's place among those of its link; this one ends the route. */
  public static final int ARRIVE = Labels.ARRIVE;

  public static final int TURN_BITS = Labels.CHOICE_BITS;
  public static final int TURNS_PER_WORD = Integer.SIZE / TURN_BITS;

  /** What follows the last movement. */
  static final int END = -1;

  private int[] words = new int[256 / TURNS_PER_WORD + 1];

  /** The latest eight turns. Each enters at the top, and pushes the earlier ones down. */
  private int latestTurns;

  private int[] movements = new int[256];
  private int firstLink;
  private int size;
  private int lengthCm;

  void start(int link) {
    firstLink = link;
    size = 0;
    lengthCm = 0;
  }

  /** Adds a turn out of the link that the route has reached, and returns the link after it. */
  int add(Network network, int link, int turn) {
    if (size + 1 == movements.length) {
      movements = Arrays.copyOf(movements, 2 * movements.length);
      words = Arrays.copyOf(words, 2 * words.length);
    }
    int movement = network.firstMovement(link) + turn;
    latestTurns = (latestTurns >>> TURN_BITS) | (turn << (Integer.SIZE - TURN_BITS));
    // Storing every time spares a branch. The eighth turn leaves the word right, as does end().
    words[wordOf(size)] = latestTurns;
    movements[size++] = movement;
    lengthCm += network.lengthCm(link);
    return network.toLink(movement);
  }

  /** Adds a movement out of the link that the route has reached, and returns the link after it. */
  int add(Network network, int movement) {
    int link = network.fromLink(movement);
    return add(network, link, movement - network.firstMovement(link));
  }

  void end(int arrivalCm) {
    lengthCm += arrivalCm;
    movements[size] = END;
    // The last word's turns are still at its top. Shift them to the bottom, and let ones follow
    // them in, since ARRIVE is all ones.
    int unusedBits = Integer.SIZE - placeInWord(size) * TURN_BITS;
    long onesAboveTurns = (-1L << Integer.SIZE) | latestTurns;
    words[wordOf(size)] = (int) (onesAboveTurns >> unusedBits);
  }

  /** {@code index / 8}: the word of the index-th turn. A shift spares the care for a sign. */
  static int wordOf(int index) {
    return index >>> 3;
  }

  /** {@code index % 8}: the place of the index-th turn in its word. */
  static int placeInWord(int index) {
    return index & (TURNS_PER_WORD - 1);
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

  public int wordCount() {
    return wordOf(size) + 1;
  }

  /** Eight turns, the first in the lowest bits. The last word is filled up with {@link #ARRIVE}. */
  public int word(int index) {
    return words[index];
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
