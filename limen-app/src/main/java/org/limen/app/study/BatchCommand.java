package org.limen.app.study;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The batch command. */
@Command(name = "batch")
public final class BatchCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
