package org.limen.app.convert;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The convert command. */
@Command(name = "convert")
public final class ConvertCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
