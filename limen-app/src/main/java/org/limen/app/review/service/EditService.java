package org.limen.app.review.service;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.app.review.http.ApiJson;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.review.UnconfirmedEdit;
import org.limen.recording.Span;
import org.limen.recording.ThresholdKind;
import org.limen.result.Threshold;

/** Keeps what a reader has changed and not confirmed, so that a restart loses nothing. */
public final class EditService {
  private EditService() {}

  /**
   * A reader's unconfirmed work on a test.
   *
   * @param analysis the test with its sheet, the reader, and the settings; no settings drop the
   *     edit
   * @param sha256 the checksum of the recording that the page shows
   * @param vt1 the reader's VT1; absent while it follows Limen's
   * @param vt2 the reader's VT2, likewise
   * @param note the reader's note
   */
  public record Request(
      TestRequest analysis,
      String sha256,
      ConfirmRequest.@Nullable Choice vt1,
      ConfirmRequest.@Nullable Choice vt2,
      String note) {
    public Request {
      ApiJson.require(analysis, sha256, note);
    }
  }

  public static void save(Path file, Request request) throws IOException {
    TestRequest test = request.analysis();
    Optional<String> sheet = Optional.ofNullable(test.sheet());
    UnconfirmedEdit.replace(
        file,
        sheet,
        test.reader(),
        Optional.ofNullable(test.settings()).map(settings -> edit(request, settings)));
  }

  /** The reader's edit as the page takes it; one that was made before any name is anyone's. */
  static Optional<ObjectNode> of(OpenTest test) throws UnreadableFileException {
    List<UnconfirmedEdit> usable =
        UnconfirmedEdit.load(test.file().path()).stream()
            .filter(edit -> edit.sha256().equals(test.source().sha256()))
            .filter(edit -> edit.blind() || !test.request().blind())
            .toList();
    return Stream.of(test.request().reader(), "")
        .flatMap(reader -> usable.stream().filter(edit -> edit.isOf(test.source().sheet(), reader)))
        .findFirst()
        .map(EditService::json);
  }

  private static UnconfirmedEdit edit(Request request, PageSettings settings) {
    Map<ThresholdKind, Threshold> thresholds = new EnumMap<>(ThresholdKind.class);
    for (ThresholdKind kind : ThresholdKind.values()) {
      ConfirmRequest.Choice choice = kind == ThresholdKind.VT1 ? request.vt1() : request.vt2();
      if (choice != null) {
        thresholds.put(kind, choice.toThreshold(kind, time -> new Threshold.Found(time, Map.of())));
      }
    }
    TestRequest test = request.analysis();
    return new UnconfirmedEdit(
        Optional.ofNullable(test.sheet()),
        test.reader().strip(),
        request.sha256(),
        test.blind(),
        settings.within(new Span(-Double.MAX_VALUE, Double.MAX_VALUE)),
        PageSettings.checkedMass(settings.mass()),
        thresholds,
        request.note());
  }

  private static ObjectNode json(UnconfirmedEdit edit) {
    ObjectNode json = ApiJson.object().put("reader", edit.reader());
    ObjectNode draft =
        json.putObject("draft")
            .putPOJO("settings", PageSettings.of(edit.settings(), edit.mass()))
            .put("note", edit.note());
    for (ThresholdKind kind : ThresholdKind.values()) {
      Threshold threshold = edit.thresholds().get(kind);
      draft.set(kind.key(), threshold == null ? null : ThresholdJson.of(threshold));
    }
    return json;
  }
}
