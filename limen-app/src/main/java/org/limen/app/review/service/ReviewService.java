package org.limen.app.review.service;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.limen.app.review.folder.RecordingCache;
import org.limen.app.review.folder.ReviewFolder;
import org.limen.app.review.http.ApiJson;
import org.limen.app.review.http.RequestException;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.review.DroppedFiles;
import org.limen.io.review.FinalChoice;
import org.limen.io.review.ReviewFile;
import org.limen.io.review.TestFile;
import org.limen.io.review.TestReadings;

/** What the page does with one test: look at it, confirm it, take that back. */
public final class ReviewService {
  private final ReviewFolder folder;
  private final RecordingCache cache = new RecordingCache();

  public ReviewService(ReviewFolder folder) {
    this.folder = folder;
  }

  /**
   * A request about one saved reading.
   *
   * @param analysis the test, and who asks
   * @param stamp names the reading, as the page has it
   */
  public record ReadingRequest(TestRequest analysis, String stamp) {
    public ReadingRequest {
      ApiJson.require(analysis, stamp);
    }
  }

  /** The test's view, or why its file was refused. */
  public ObjectNode open(TestRequest request) {
    Path file = folder.file(request.file());
    ObjectNode json = ApiJson.object().put("removable", DroppedFiles.contains(file));
    ObjectNode id = json.putObject("test").put("file", request.file());
    try {
      OpenTest test = load(request);
      id.put("sheet", test.source().sheet().orElse(null));
      return json.set("view", ViewJson.of(test));
    } catch (UnreadableFileException refused) {
      id.putNull("sheet");
      return json.put("refusal", refused.reason())
          .put(
              "remedy",
              refused.reasonMessage().remedy().map(remedy -> remedy.kind().name()).orElse(null));
    }
  }

  /** Saves a reading, and gives the test's view with it. */
  public synchronized ObjectNode confirm(ConfirmRequest confirmation) throws IOException {
    cache.clear();
    OpenTest test = load(confirmation.analysis());
    ReviewFile.save(test.file().path(), confirmation.applyTo(test));
    TestRequest request = confirmation.analysis();
    return open(
        new TestRequest(
            request.file(), request.sheet(), request.reader(), request.blind(), null, false));
  }

  /** Takes back a reader's own confirmation. It stays in the history. */
  public synchronized void withdraw(ReadingRequest request) throws IOException {
    OpenTest test = load(request.analysis());
    String reader = request.analysis().signature();
    if (test.own().isEmpty() || !test.stamp().equals(request.stamp())) {
      throw RequestException.changed(
          "Your reading has changed since you opened the test. Nothing was withdrawn.");
    }
    ReviewFile.save(
        test.file().path(),
        test.file()
            .savedFor(test.automatic().recording())
            .withWithdrawal(test.source(), reader, Instant.now()));
  }

  /** Makes one reader's reading the test's result. */
  public synchronized void chooseFinal(ReadingRequest request) throws IOException {
    OpenTest test = load(request.analysis());
    String chooser = request.analysis().signature();
    TestReadings.Entry chosen =
        test.readings().valid().stream()
            .filter(entry -> entry.stamp().equals(request.stamp()))
            .findFirst()
            .orElseThrow(
                () ->
                    RequestException.changed(
                        "That reading has changed since you opened the test. Nothing was saved."));
    ReviewFile.save(
        test.file().path(),
        test.file().saved().withFinal(new FinalChoice(chosen.index(), chooser, Instant.now())));
  }

  private OpenTest load(TestRequest request) throws UnreadableFileException {
    TestFile file = folder.openIntact(request.file());
    return OpenTest.of(request, file, cache.automatic(file, request.sheet()));
  }
}
