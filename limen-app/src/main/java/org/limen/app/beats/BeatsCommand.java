package org.limen.app.beats;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The beats command. */
@Command(name = "beats")
public final class BeatsCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
