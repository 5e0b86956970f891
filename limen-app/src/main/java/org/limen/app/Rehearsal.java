package org.limen.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Runs the usual commands once on simulated files, so that the launcher learns which classes to
 * store for a fast start.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Works in the folder that the one argument names, and leaves nothing there. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectory(Path.of(args[0], "rehearsal"));
    String csv = folder.resolve("ramp.csv").toString();
    run("simulate", "--out", csv);
    run("analyze", csv, csv, "--json", "--method", "v-slope");
    run("analyze", csv, "--report", folder.resolve("report.html").toString());
    run("convert", csv);
    run("methods");
    run("--help");
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
    Main.main(new String[] {"--version"});
  }

  private static void run(String... args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.run(args, nowhere, nowhere);
  }
}
