package org.limen.io.review;

import static org.limen.io.stored.JsonFields.flag;
import static org.limen.io.stored.JsonFields.list;
import static org.limen.io.stored.JsonFields.object;
import static org.limen.io.stored.JsonFields.optionalNumber;
import static org.limen.io.stored.JsonFields.optionalText;
import static org.limen.io.stored.JsonFields.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.stored.StoredJson;
import org.limen.recording.ThresholdKind;
import org.limen.result.Threshold;
import org.limen.settings.Settings;

/**
 * A reader's work on a test that is not confirmed yet. It is kept in a hidden file beside the
 * recording, and reaches no result.
 *
 * @param sheet the test's sheet, in a workbook
 * @param reader the reader's name; empty if none was given yet
 * @param sha256 the checksum of the recording that the reader saw
 * @param blind whether it was made while reading blind
 * @param settings the reader's phase limits, exclusions and averaging
 * @param mass the body mass that the reader typed
 * @param thresholds those that the reader has placed or declared
 * @param note the reader's note
 */
public record UnconfirmedEdit(
    Optional<String> sheet,
    String reader,
    String sha256,
    boolean blind,
    Settings settings,
    OptionalDouble mass,
    Map<ThresholdKind, Threshold> thresholds,
    String note) {
  private static final StoredJson FORMAT =
      new StoredJson("limen-edits", 1, "file of unconfirmed changes");

  /** Where the edits of a recording's tests are kept. */
  public static Path fileOf(Path recording) {
    return recording.resolveSibling("." + recording.getFileName() + ".limen-edits.json");
  }

  /** The edits of every test in a file, one for each test and reader. */
  public static List<UnconfirmedEdit> load(Path recording) throws UnreadableFileException {
    Path file = fileOf(recording);
    return Files.exists(file)
        ? FORMAT.read(file, root -> list(root, "edits", UnconfirmedEdit::parse))
        : List.of();
  }

  /** Replaces a reader's edit of a test, or drops it. The file goes with the last edit. */
  public static void replace(
      Path recording, Optional<String> sheet, String reader, Optional<UnconfirmedEdit> edit)
      throws IOException {
    Path file = fileOf(recording);
    if (edit.isEmpty() && !Files.exists(file)) {
      return;
    }
    StoredJson.locked(
        file,
        () -> {
          List<UnconfirmedEdit> edits = new ArrayList<>(load(recording));
          edits.removeIf(other -> other.isOf(sheet, reader));
          edit.ifPresent(edits::add);
          if (edits.isEmpty()) {
            Files.deleteIfExists(file);
          } else {
            FORMAT.write(
                file,
                root -> {
                  ArrayNode array = root.putArray("edits");
                  edits.forEach(each -> each.writeTo(array.addObject()));
                });
          }
        });
  }

  /** Whether it is this reader's edit of the test in this sheet. */
  public boolean isOf(Optional<String> testSheet, String name) {
    return sheet.equals(testSheet) && reader.equalsIgnoreCase(name.strip());
  }

  private static UnconfirmedEdit parse(JsonNode node) {
    Map<ThresholdKind, Threshold> thresholds = new EnumMap<>(ThresholdKind.class);
    for (ThresholdKind kind : ThresholdKind.values()) {
      if (node.has(kind.key())) {
        thresholds.put(kind, ReviewParser.threshold(object(node, kind.key())));
      }
    }
    return new UnconfirmedEdit(
        optionalText(node, "sheet"),
        text(node, "reader"),
        text(node, "sha256"),
        flag(node, "blind"),
        ReviewParser.settings(object(node, "settings")),
        optionalNumber(node, "mass_kg"),
        thresholds,
        text(node, "note"));
  }

  private void writeTo(ObjectNode json) {
    sheet.ifPresent(name -> json.put("sheet", name));
    json.put("reader", reader).put("sha256", sha256).put("blind", blind).put("note", note);
    ReviewWriter.settings(json.putObject("settings"), settings);
    mass.ifPresent(kg -> json.put("mass_kg", kg));
    thresholds.forEach(
        (kind, threshold) -> ReviewWriter.threshold(json.putObject(kind.key()), threshold));
  }
}
