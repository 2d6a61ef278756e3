package org.holdgym.routing;

import java.util.BitSet;

/**
 * Numbers the links of a set from 1 up, and gives the others 0. It takes two bits a link, so that a
 * city's sets stay in the cache.
 */
final class LinkRanks {
  /**
   * A block for each 32 links. Its low half has a bit for each of them that is a member, and its
   * high half counts the members of all earlier blocks. So one read answers a look-up.
   */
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

  /** A member's rank is the number of members up to and with it. Every step of a walk asks. */
  int of(int link) {
    // The shift and the mask are link / 32 and link % 32, without the care for a sign.
    long block = blocks[link >>> 5];
    int place = link & 31;
    int inEarlierBlocks = (int) (block >>> Integer.SIZE);
    // This drops the bits of later links, and makes the link's own bit the sign.
    int upToLink = (int) block << (31 - place);
    return BranchFree.ifNegative(upToLink, inEarlierBlocks + Integer.bitCount(upToLink));
  }
}
