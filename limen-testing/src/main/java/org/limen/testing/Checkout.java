package org.limen.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the checkout's own files, and the reference data that may lie beside it. */
public final class Checkout {
  private Checkout() {}

  /** A path in the checkout. */
  public static Path file(String relative) {
    return Path.of(System.getProperty("limen.root", "."))
        .toAbsolutePath()
        .resolve(relative)
        .normalize();
  }

  /** A path in the reference data. Without them, the calling test is skipped. */
  public static Path referenceData(String relative) {
    Path folder = file("../shared/data");
    assumeTrue(Files.isDirectory(folder), "Skipped: the reference data are not in ../shared/data.");
    return folder.resolve(relative);
  }
}
