package org.limen.app.review;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The review command. */
@Command(name = "review")
public final class ReviewCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
