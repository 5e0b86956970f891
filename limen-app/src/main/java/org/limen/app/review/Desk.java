package org.limen.app.review;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.limen.analysis.Analysis;
import org.limen.analysis.Analyzer;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.review.Reading;
import org.limen.io.review.Reviews;
import org.limen.io.review.SavedReviews;
import org.limen.recording.Recording;
import org.limen.recording.Source;
import org.limen.report.Report;
import org.limen.settings.Settings;

/** What the page does with one test: look at it, name its columns, confirm it, report it. */
final class Desk {
  private final Folder folder;
  private final Shelf shelf;

  Desk(Folder folder) {
    this.folder = folder;
    shelf = new Shelf(folder);
  }

  /** The test's view, or why its file was refused. */
  ObjectNode open(TestRequest request) {
    Path file = folder.file(request.file());
    try {
      SavedReviews saved = Reviews.load(file);
      return answer(request, analyse(shelf.recording(request), saved, request), saved);
    } catch (UnreadableFileException refused) {
      ObjectNode json = Json.object();
      json.putObject("test").put("file", request.file()).putNull("sheet");
      return json.put("refusal", refused.reason());
    }
  }

  /** Saves a reading, and gives the test's view with it. */
  synchronized ObjectNode confirm(SignOff signOff) throws IOException {
    TestRequest request = signOff.analysis();
    Path file = folder.file(request.file());
    SavedReviews saved = Reviews.load(file);
    Analysis analysis = analyse(shelf.reread(request), saved, request);
    return answer(request, analysis, Reviews.save(file, signOff.applyTo(saved, analysis)));
  }

  Optional<ColumnPicker.Offer> preview(TestRequest request) {
    return ColumnPicker.offer(folder.file(request.file()));
  }

  synchronized void name(ColumnPicker.Request named) throws IOException {
    ColumnPicker.save(folder.file(named.file()), named.columns());
  }

  String report(TestRequest request) throws IOException {
    Path file = folder.file(request.file());
    Analysis analysis = analyse(shelf.recording(request), Reviews.load(file), request);
    return Report.html(List.of(Reviews.attach(file, analysis)));
  }

  private static Analysis analyse(Recording recording, SavedReviews saved, TestRequest request) {
    Source source = recording.source();
    PageSettings chosen = request.settings();
    Settings settings =
        chosen != null
            ? chosen.within(recording.rows().span())
            : SignOff.readingBy(request.reader(), saved, source)
                .filter(reading -> reading.sha256().equals(source.sha256()))
                .map(Reading::settings)
                .orElse(Settings.withDefaults());
    return Analyzer.withDefaults().withSettings(settings).analyze(recording);
  }

  private static ObjectNode answer(TestRequest request, Analysis analysis, SavedReviews saved) {
    ObjectNode json = Json.object();
    json.putObject("test")
        .put("file", request.file())
        .put("sheet", analysis.recording().source().sheet().orElse(null));
    return json.set("view", ViewJson.of(analysis, saved, request));
  }
}
