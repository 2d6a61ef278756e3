package org.holdgym.traffic.engine;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.holdgym.io.StateStream;

/**
 * The lanes that sleep because the link ahead has no room, listed by that link. They are back on
 * the {@link Agenda} when a vehicle moves there, in the order in which they fell asleep.
 */
final class BlockedLanes {
  /** So often all of them look up, as a driver may lose patience or hear of another route. */
  private static final int LONGEST_SLEEP_S = 10;

  /** If not, no lane ever sleeps here, and each is looked at when it is due. */
  private final boolean sleep;

  private final Lanes lanes;
  private final Agenda agenda;

  /** Moves a lane's vehicles, and says whether it has to be looked at again; and arranges that. */
  private final IntPredicate serve;

  private final IntConsumer askAgain;

  /** By link, the ends of its list. */
  private final int[] first;

  private final int[] last;

  /** By lane, the one after it in its list, and the link whose list that is. */
  private final int[] next;

  private final int[] waitsFor;

  /** The lanes that have moved in this second, and have more to move. */
  private int[] moved = new int[256];

  private int fullLink = Lanes.NONE;

  BlockedLanes(
      boolean sleep,
      int links,
      Lanes lanes,
      Agenda agenda,
      IntPredicate serve,
      IntConsumer askAgain) {
    this.sleep = sleep;
    this.serve = serve;
    this.askAgain = askAgain;
    this.lanes = lanes;
    this.agenda = agenda;
    first = new int[links];
    last = new int[links];
    next = new int[lanes.count()];
    waitsFor = new int[lanes.count()];
  }

  void reset() {
    Arrays.fill(first, Lanes.NONE);
    Arrays.fill(waitsFor, Lanes.NONE);
  }

  /** Serves the lanes that are on the agenda for a second. */
  void serve(int nowS) {
    if (sleep) {
      serveInTurns(nowS);
      return;
    }
    for (int lane; (lane = agenda.take(nowS)) != Agenda.NONE; ) {
      if (serve.test(lane)) {
        askAgain.accept(lane);
      }
    }
  }

  /** A lane that has moved wakes those behind it, and asks again after them. */
  private void serveInTurns(int nowS) {
    for (int link = nowS % LONGEST_SLEEP_S; link < first.length; link += LONGEST_SLEEP_S) {
      wake(link, 0, nowS);
    }
    int count = 0;
    for (int lane; (lane = agenda.take(nowS)) != Agenda.NONE; ) {
      int head = lanes.head(lane);
      boolean asksAgain = serve.test(lane);
      if (lanes.head(lane) != head) {
        wake(lanes.link(lane), 0, nowS);
        moved = count < moved.length ? moved : Arrays.copyOf(moved, 2 * count);
        moved[count] = lane;
        count += asksAgain ? 1 : 0;
      } else if (asksAgain) {
        askAgain.accept(lane);
      }
    }
    for (int i = 0; i < count; i++) {
      if (lanes.head(moved[i]) != Vehicles.NONE) {
        askAgain.accept(moved[i]);
      }
    }
  }

  /** Notes that the lane at hand may sleep, if the lanes that it wants of a link are all full. */
  void sleepIfFull(int link, int firstLane, int mask) {
    fullLink = sleep && lanes.areFull(firstLane, mask) ? link : Lanes.NONE;
  }

  void keepAwake() {
    fullLink = Lanes.NONE;
  }

  /**
   * Lets the lane at hand sleep until that link moves. False if there is none, or if a green has
   * woken the lane and it is still on another link's list.
   */
  boolean fallsAsleep(int lane) {
    int link = fullLink;
    fullLink = Lanes.NONE;
    return link != Lanes.NONE && add(lane, link);
  }

  private boolean add(int lane, int link) {
    if (waitsFor[lane] == Lanes.NONE) {
      waitsFor[lane] = link;
      next[lane] = Lanes.NONE;
      if (first[link] == Lanes.NONE) {
        first[link] = lane;
      } else {
        next[last[link]] = lane;
      }
      last[link] = lane;
    }
    return waitsFor[lane] == link;
  }

  /** Has the lanes that wait for a link looked at, from a time on. */
  void wake(int link, int fromMs, int nowS) {
    for (int lane = first[link]; lane != Lanes.NONE; lane = next[lane]) {
      waitsFor[lane] = Lanes.NONE;
      agenda.wake(lane, Math.max(fromMs, lanes.dueMs(lane)), nowS);
    }
    first[link] = Lanes.NONE;
  }

  void serialize(StateStream state) {
    state.serialize(first, last, next, waitsFor);
  }
}
