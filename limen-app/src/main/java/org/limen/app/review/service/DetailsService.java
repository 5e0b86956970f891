package org.limen.app.review.service;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.app.review.folder.ReviewFolder;
import org.limen.app.review.http.ApiJson;
import org.limen.app.review.http.RequestException;
import org.limen.io.details.Detail;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.review.ReviewFile;
import org.limen.io.review.SavedDetails;
import org.limen.io.review.TestFile;
import org.limen.io.review.TestReadings;
import org.limen.recording.Channel;
import org.limen.recording.Ergometer;
import org.limen.recording.Recording;
import org.limen.recording.TestDetails;
import org.limen.study.folder.Fingerprint;
import org.limen.text.Text;

/** The form about the person and the test: what it shows, and saving it. */
public final class DetailsService {
  private DetailsService() {}

  /**
   * A request about the form of one test.
   *
   * @param sha256 the checksum of the recording that the page shows
   * @param values each field's text by its key, to be saved; absent to look at the form
   * @param stamp names the saved values that the form started from
   */
  public record Request(
      String file,
      @Nullable String sheet,
      String sha256,
      @Nullable Map<String, String> values,
      @Nullable String stamp) {
    public Request {
      ApiJson.require(file, sha256);
      if (values != null) {
        values.values().forEach(ApiJson::require);
      }
    }
  }

  /** The form, as {@code review/types.js} describes it. */
  public record Form(
      Map<String, String> ofFile,
      Map<String, String> saved,
      String stamp,
      String suggestedErgometer,
      boolean outdated) {}

  /** What the file says, and what was saved over it. */
  public static Form form(ReviewFolder folder, Request request) throws IOException {
    TestFile file = folder.openIntact(request.file());
    SavedDetails blank = blank(request);
    Recording exported = test(file.withForm(blank), request);
    SavedDetails saved = file.saved().detailsOf(exported.source());
    boolean outdated =
        !saved.hasValues()
            && file.saved().details().stream()
                .anyMatch(each -> each.sheet().equals(blank.sheet()) && each.hasValues());
    return new Form(
        texts(exported.details(), exported.mass()),
        texts(saved.details(), saved.mass()),
        stamp(saved),
        exported.ergometer().map(Ergometer::key).orElse(""),
        outdated);
  }

  /** Saves the values that differ from the file's own, and gives the name of the file. */
  public static String save(ReviewFolder folder, Request request) throws IOException {
    TestFile file = folder.openIntact(request.file());
    Recording before = test(file, request);
    SavedDetails earlier = file.saved().detailsOf(before.source());
    if (request.values() == null || !stamp(earlier).equals(request.stamp())) {
      throw RequestException.conflict(
          "These details have been changed since you opened the form, perhaps in another tab. Yours were not saved.");
    }
    SavedDetails typed =
        typed(
            request,
            request.values(),
            earlier.hasValues() ? test(file.withForm(blank(request)), request) : before);
    TestReadings readings = file.readingsOf(before);
    if (!readings.valid().isEmpty()) {
      OptionalDouble signed =
          readings
              .finalReading()
              .map(entry -> entry.reading().inputs().mass())
              .orElse(OptionalDouble.empty());
      TestFile changed = file.withForm(typed);
      typed =
          withCorrections(
              typed,
              file,
              file.withMass(before, signed),
              changed.withMass(test(changed, request), signed));
    }
    ReviewFile.save(file.path(), file.saved().withDetails(typed));
    return request.file();
  }

  /** Changes with any saved value. */
  static String stamp(SavedDetails saved) {
    return new Fingerprint().add(texts(saved.details(), saved.mass())).finish();
  }

  private static SavedDetails typed(
      Request request, Map<String, String> values, Recording exported) {
    TestDetails details = TestDetails.NONE;
    try {
      for (Detail part : Detail.values()) {
        String text = values.getOrDefault(part.key(), "");
        if (!text.isBlank()
            && !part.text(part.set(TestDetails.NONE, text)).equals(part.text(exported.details()))) {
          details = part.set(details, text);
        }
      }
      // A mass that equals the file's is kept, since it also goes over one that a reader signed.
      String mass = values.getOrDefault(SavedDetails.MASS, "").strip();
      return new SavedDetails(
          Optional.ofNullable(request.sheet()),
          request.sha256(),
          details,
          mass.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Detail.number(mass)),
          List.of(),
          0);
    } catch (IllegalArgumentException wrong) {
      throw RequestException.invalid(String.valueOf(wrong.getMessage()));
    }
  }

  /**
   * A reader signed the values of the time. Adding one contradicts nothing, but changing one does.
   */
  private static SavedDetails withCorrections(
      SavedDetails typed, TestFile file, Recording before, Recording after) {
    if (Stream.of(Channel.VO2, Channel.VCO2)
        .anyMatch(
            gas ->
                !Arrays.equals(
                    before.rows().signal(gas).values(), after.rows().signal(gas).values()))) {
      throw RequestException.invalid(
          "This file gives gas exchange per kg, so another body mass would change the confirmed values. Withdraw the confirmation first.");
    }
    SavedDetails earlier = file.saved().detailsOf(before.source());
    boolean open = earlier.correctionWarning(file.savedFor(before), before.source()).isPresent();
    Set<String> corrected = new LinkedHashSet<>(open ? earlier.corrected() : List.of());
    Map<String, String> now = texts(after.details(), after.mass());
    texts(before.details(), before.mass())
        .forEach(
            (key, text) -> {
              if (!text.equals(now.get(key))) {
                corrected.add(key);
              }
            });
    return new SavedDetails(
        typed.sheet(),
        typed.sha256(),
        typed.details(),
        typed.mass(),
        List.copyOf(corrected),
        file.saved().readings().size());
  }

  private static SavedDetails blank(Request request) {
    return new SavedDetails(
        Optional.ofNullable(request.sheet()),
        request.sha256(),
        TestDetails.NONE,
        OptionalDouble.empty(),
        List.of(),
        0);
  }

  /**
   * It is read from the disk, since a cart may have written the next person's test under its name.
   */
  private static Recording test(TestFile file, Request request) throws UnreadableFileException {
    return ReviewFolder.testsIn(file).stream()
        .filter(
            test ->
                test.source().sheet().equals(Optional.ofNullable(request.sheet()))
                    && test.source().sha256().equals(request.sha256()))
        .findFirst()
        .orElseThrow(
            () ->
                RequestException.changed(
                    "The recording has changed since you opened it, and may be another person's. Nothing was saved."));
  }

  private static Map<String, String> texts(TestDetails details, OptionalDouble mass) {
    Map<String, String> texts = Detail.texts(details);
    mass.ifPresent(kg -> texts.put(SavedDetails.MASS, Text.trimmed(kg, 2)));
    return texts;
  }
}
