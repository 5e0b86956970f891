package org.limen.app.study;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The compare command. */
@Command(name = "compare")
public final class CompareCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
