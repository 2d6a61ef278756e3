package org.holdgym.gym;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.holdgym.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Internal: a fixed team of threads, the caller among them, that works through numbered tasks. A
 * batch may last only microseconds, so the threads meet at a barrier rather than at a queue.
 */
public final class Workers implements AutoCloseable {
  /** One task of a batch; {@code worker} says which thread runs it, for reuse of its things. */
  public interface Task {
    void run(int worker, int index);
  }

  private final java.util.concurrent.Phaser barrier;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final int size;
  private Task task = (worker, index) -> {};
  private int count;

  public Workers(int threads) {
    if (threads < 1 || threads > 4096) {
      throw new InputException("threads: " + threads + " is out of range; allowed: 1 to 4096");
    }
    size = threads;
    barrier = new java.util.concurrent.Phaser(threads);
    for (int i = 1; i < threads; i++) {
      int worker = i;
      Thread thread = new Thread(() -> serve(worker), "holdgym-worker-" + i);
      thread.setDaemon(true);
      thread.start();
    }
  }

  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  public int size() {
    return size;
  }

  /** Runs tasks 0 to count - 1 and waits for them. The first failure ends the batch. */
  public void run(int count, Task task) {
    if (barrier.isTerminated()) {
      throw new IllegalStateException("the workers are closed");
    }
    this.count = count;
    this.task = task;
    next.set(0);
    if (count == 1) {
      work(0);
    } else {
      barrier.arriveAndAwaitAdvance();
      work(0);
      barrier.arriveAndAwaitAdvance();
    }
    Throwable thrown = failure.getAndSet(null);
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw (RuntimeException) thrown;
    }
  }

  private void serve(int worker) {
    while (barrier.arriveAndAwaitAdvance() >= 0) {
      work(worker);
      barrier.arriveAndAwaitAdvance();
    }
  }

  private void work(int worker) {
    try {
      for (int index; failure.get() == null && (index = next.getAndIncrement()) < count; ) {
        task.run(worker, index);
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }

  @Override
  public void close() {
    barrier.forceTermination();
  }
}
