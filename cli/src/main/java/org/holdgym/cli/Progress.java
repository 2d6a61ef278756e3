package org.holdgym.cli;

import java.io.PrintWriter;
import java.util.Optional;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/**
 * A progress bar on standard error: redrawn in place on a terminal, a line now and then in a log.
 */
final class Progress implements AutoCloseable {
  private static final int WIDTH = 100;

  private final boolean terminal = isTerminal();
  private final PrintWriter err;
  private final ProgressBar bar;

  Progress(PrintWriter err, String task, int total) {
    this.err = err;
    bar =
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(total)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(terminal ? 200 : 20_000)
            .setMaxRenderedLength(WIDTH)
            .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
            .build();
  }

  /** Since Java 22 there may be a console that is no terminal, and a method that says so. */
  private static boolean isTerminal() {
    Optional<java.io.Console> console = Optional.ofNullable(System.console());
    try {
      return console.isPresent()
          && (boolean) java.io.Console.class.getMethod("isTerminal").invoke(console.get());
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  void step() {
    bar.step();
  }

  void stepTo(int done) {
    bar.stepTo(Math.min(done, bar.getMax()));
  }

  void say(String text) {
    bar.setExtraMessage(text.substring(0, Math.min(36, text.length())));
  }

  private void show(String line) {
    err.print(terminal ? "\r" + line : line.stripTrailing() + "\n");
    err.flush();
  }

  @Override
  public void close() {
    bar.close();
    if (terminal) {
      show(" ".repeat(WIDTH) + "\r");
    }
  }
}
