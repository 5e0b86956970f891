package org.limen.app.study;

import java.util.Optional;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar on standard error, for a person at a terminal. A script sees nothing. */
final class BatchProgress implements AutoCloseable {
  private static final int WIDTH = 78;
  private static final int REDRAW_MILLIS = 200;

  private final Optional<ProgressBar> bar;

  @SuppressWarnings("SystemConsoleNull") // Up to Java 21, only a terminal has a console.
  BatchProgress(int files) {
    bar =
        System.console() == null
            ? Optional.empty()
            : Optional.of(
                new ProgressBarBuilder()
                    .setTaskName("Analysing")
                    .setInitialMax(files)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setMaxRenderedLength(WIDTH)
                    .setUpdateIntervalMillis(REDRAW_MILLIS)
                    .build());
  }

  void step() {
    bar.ifPresent(ProgressBar::step);
  }

  @Override
  public void close() {
    bar.ifPresent(ProgressBar::close);
  }
}
