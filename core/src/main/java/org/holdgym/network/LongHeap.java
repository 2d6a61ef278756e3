package org.holdgym.network;

import java.util.Arrays;
import org.holdgym.io.StateStream;

/** A priority queue of longs that allocates only to grow. Callers pack a key above a payload. */
public final class LongHeap {
  private long[] items;
  private int size;

  /** Takes the number of items that it can hold before it has to grow. */
  public LongHeap(int room) {
    items = new long[Math.max(1, room)];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  public void add(int key, int payload) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    long item = (long) key << 32 | payload;
    int at = size++;
    for (; at > 0 && items[(at - 1) / 2] > item; at = (at - 1) / 2) {
      items[at] = items[(at - 1) / 2];
    }
    items[at] = item;
  }

  public int leastKey() {
    return (int) (items[0] >> 32);
  }

  /** Removes the item with the least key, and returns its payload. */
  public int poll() {
    int payload = (int) items[0];
    long item = items[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && items[child + 1] < items[child]) {
        child++;
      }
      if (items[child] >= item) {
        break;
      }
      items[at] = items[child];
      at = child;
    }
    items[at] = item;
    return payload;
  }

  public void serialize(StateStream state) {
    size = state.serialize(size);
    if (items.length < size) {
      items = new long[size];
    }
    for (int i = 0; i < size; i++) {
      items[i] = state.serialize(items[i]);
    }
  }
}
