package org.limen.lab.bench;

import java.io.IOException;
import java.util.List;

/** Times whole commands. */
final class Stopwatch {
  private Stopwatch() {}

  /** The wall time in milliseconds of a command that must succeed; its output is thrown away. */
  static double time(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    long start = System.nanoTime();
    int exit = builder.start().waitFor();
    double elapsed = (System.nanoTime() - start) / 1e6;
    if (exit != 0) {
      throw new IOException(
          "Exit " + exit + " from " + command.subList(0, Math.min(4, command.size())));
    }
    return elapsed;
  }
}
