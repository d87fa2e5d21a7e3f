package org.nuleak.cli;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.Progress;

/**
 * Shows progress and warnings on standard error: a bar with the time remaining that redraws itself
 * on a terminal, and a line every ten seconds in a log.
 */
final class ConsoleProgress implements Progress, AutoCloseable {
  private static final int TICKS = 1000;
  private static final int WIDTH = 79;

  private final boolean terminal = Boolean.getBoolean("nuleak.terminal");
  private final PrintWriter err;
  private @Nullable ProgressBar bar;

  ConsoleProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void update(String task, double fraction) {
    if (bar != null && !bar.getTaskName().equals(task)) {
      close();
    }
    long tick = (long) (fraction * TICKS);
    if (bar == null) {
      if (fraction >= 1) {
        return;
      }
      bar = newBar(task, tick);
    }
    bar.stepTo(Math.max(tick, bar.getCurrent()));
    if (fraction >= 1) {
      close();
    }
  }

  @Override
  public synchronized void warn(String message) {
    err.println((terminal && bar != null ? "\n" : "") + "nuleak: " + message);
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }

  private ProgressBar newBar(String task, long firstTick) {
    return new ProgressBarBuilder()
        .setTaskName(task)
        .setInitialMax(TICKS)
        .startsFrom(firstTick, Duration.ZERO)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(terminal ? 500 : 10_000)
        .setConsumer(new Line())
        .build();
  }

  private final class Line implements ProgressBarConsumer {
    @Override
    public int getMaxRenderedLength() {
      return WIDTH;
    }

    @Override
    public void accept(String rendered) {
      err.print(terminal ? "\r" + rendered : rendered + System.lineSeparator());
      err.flush();
    }

    @Override
    public void close() {
      if (terminal) {
        err.println();
      }
    }
  }
}
