package org.holdgym.routing;

import java.util.Arrays;
import java.util.List;
import org.holdgym.io.StateStream;
import org.holdgym.network.Network;
import org.holdgym.network.Place;

/**
 * What drivers need of one search for shortest paths: the turn at each link, and the link to set
 * out on, for each landmark. It takes an eighth of the room of the search's {@link Labels}, so the
 * latest few trees stay in the cache.
 */
final class PathTree {
  private static final int LINKS_PER_WORD = Integer.SIZE / Labels.CHOICE_BITS;

  private final Network network;
  private final List<Place> places;
  private final int landmarks;

  /** Eight links to a word, and landmark by landmark. */
  private final int[] choices;

  private final int wordsOfLinks;

  /** In the same order, a bit for each street that is better left by its second link. */
  private final int[] secondLinks;

  private final int wordsOfPlaces;

  /** For each zone with several entries, the best by landmark; empty for other places. */
  private final int[][] entries;

  /** One word for each landmark, while it is being filled. */
  private final int[] words;

  PathTree(Network network, Landmarks all) {
    this.network = network;
    places = all.places();
    landmarks = all.all().size();
    words = new int[Labels.width(all)];
    wordsOfLinks = (network.linkCount() + LINKS_PER_WORD - 1) / LINKS_PER_WORD;
    choices = new int[wordsOfLinks * landmarks];
    wordsOfPlaces = (places.size() + Integer.SIZE - 1) / Integer.SIZE;
    secondLinks = new int[wordsOfPlaces * landmarks];
    int[] none = {};
    entries =
        places.stream()
            .map(place -> place.links().length > 1 && !place.midLink() ? new int[landmarks] : none)
            .toArray(int[][]::new);
  }

  /**
   * Which of a link's movements leads towards a landmark, or {@link Labels#ARRIVE} if none does.
   */
  int choice(int link, int landmark) {
    int word = choices[landmark * wordsOfLinks + Route.wordOf(link)];
    // Java takes a shift modulo 32, so this one is by the link's place in its word.
    return (word >>> (link * Labels.CHOICE_BITS)) & Labels.CHOICE_MASK;
  }

  /** 1 if a landmark is reached sooner from the access point of a street's second link, else 0. */
  int startsOnSecondLink(int place, int landmark) {
    return (secondLinks[landmark * wordsOfPlaces + (place >>> 5)] >>> place) & 1;
  }

  /** Of a zone's entries, the one with the quickest way. */
  int bestEntry(int place, int landmark) {
    return entries[place][landmark];
  }

  /** Keeps the paths of the latest search. */
  void take(Labels labels) {
    for (int link = 0; link < network.linkCount(); link++) {
      packChoices(words, labels.of(link), link % LINKS_PER_WORD * Labels.CHOICE_BITS);
      if ((link + 1) % LINKS_PER_WORD == 0 || link + 1 == network.linkCount()) {
        store(choices, wordsOfLinks, link / LINKS_PER_WORD);
      }
    }
    for (int place = 0; place < places.size(); place++) {
      int[] links = places.get(place).links();
      if (entries[place].length > 0) {
        findEntries(links, labels, entries[place]);
      } else if (links.length > 1) {
        int headStart = toAccessPoint(links[1]) - toAccessPoint(links[0]);
        packLess(words, labels.of(links[1]), labels.of(links[0]), headStart, place % Integer.SIZE);
      }
      if ((place + 1) % Integer.SIZE == 0 || place + 1 == places.size()) {
        store(secondLinks, wordsOfPlaces, place / Integer.SIZE);
      }
    }
  }

  private int toAccessPoint(int link) {
    return Labels.label(network.travelMs(link, network.accessCm(link)));
  }

  private static void packChoices(int[] words, int[] row, int shift) {
    for (int k = 0; k < words.length; k++) {
      words[k] |= (row[k] & Labels.CHOICE_MASK) << shift;
    }
  }

  /** Sets a bit where a row's label, less a head start, is below another's. */
  private static void packLess(int[] words, int[] row, int[] other, int headStart, int shift) {
    for (int k = 0; k < words.length; k++) {
      words[k] |= ((row[k] - headStart - other[k]) >>> 31) << shift;
    }
  }

  /** Moves the words that have been filled into a table, and clears them. */
  private void store(int[] table, int wordsPerLandmark, int word) {
    for (int k = 0; k < landmarks; k++) {
      table[k * wordsPerLandmark + word] = words[k];
    }
    Arrays.fill(words, 0);
  }

  private static void findEntries(int[] links, Labels labels, int[] best) {
    for (int k = 0; k < best.length; k++) {
      best[k] = links[0];
      for (int link : links) {
        best[k] = labels.of(link)[k] < labels.of(best[k])[k] ? link : best[k];
      }
    }
  }

  void serialize(StateStream state) {
    state.serialize(choices, secondLinks);
    state.serialize(entries);
  }
}
