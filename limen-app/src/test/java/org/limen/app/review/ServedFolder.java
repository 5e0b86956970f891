package org.limen.app.review;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.limen.io.review.Reading;
import org.limen.io.review.Reviews;
import org.limen.result.Threshold;
import org.limen.testing.Checkout;

/** A test with an empty folder and a server of its own. The example's ramp runs 5:00 to 17:00. */
abstract class ServedFolder {
  static final Path RAMP = Checkout.file("examples/ramp.csv");

  @TempDir Path outside;
  Path folder;
  ReviewServer server;
  Client client;

  @BeforeEach
  void serve() throws IOException {
    folder = Files.createDirectories(outside.resolve("tests"));
    server = ReviewServer.start(Folder.of(folder), 0);
    client = new Client(server.address());
  }

  @AfterEach
  void stop() {
    server.close();
  }

  Path addRamp(String name) throws IOException {
    return Files.copy(RAMP, folder.resolve(name));
  }

  List<Reading> readings(String name) throws IOException {
    return Reviews.load(folder.resolve(name)).readings();
  }

  static double timeOf(Threshold threshold) {
    return ((Threshold.Found) threshold).time();
  }
}
