package org.limen.app.study;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The agree command. */
@Command(name = "agree")
public final class AgreeCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("Not built yet.");
  }
}
