package org.holdgym.routing;

import java.util.BitSet;

/**
 * Numbers the links of a set from 1 up, and gives the others 0. It takes two bits a link, so that a
 * city's sets stay in the cache.
 */
final class LinkRanks {
  /** For each 32 links, a bit for each that is in the set, below the number of members before. */
  private final long[] blocks;

  LinkRanks(BitSet members, int linkCount) {
    blocks = new long[linkCount / Integer.SIZE + 1];
    members.stream().forEach(link -> blocks[link / Integer.SIZE] |= 1L << (link % Integer.SIZE));
    long before = 0;
    for (int i = 0; i < blocks.length; i++) {
      int own = Long.bitCount(blocks[i]);
      blocks[i] |= before << Integer.SIZE;
      before += own;
    }
  }

  int of(int link) {
    long block = blocks[link >>> 5];
    int upToLink = (int) block << (31 - (link & 31));
    return ((int) (block >>> Integer.SIZE) + Integer.bitCount(upToLink)) & (upToLink >> 31);
  }
}
