package org.limen.io.json;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.limen.analysis.Analysis;
import org.limen.analysis.Version;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Companion;
import org.limen.recording.Source;
import org.limen.settings.Averaging;
import org.limen.settings.Preparation;
import org.limen.settings.Settings;

/** The fields that say what was analysed, and how. */
final class ProvenanceJson {
  private ProvenanceJson() {}

  static void write(JsonWriter json, Analysis analysis) throws IOException {
    json.startObject("source");
    source(json, analysis.recording().source());
    json.endObject();
    companions(json, analysis.recording().companions());
    json.startObject("provenance");
    json.field("version", Version.number());
    settings(json, analysis.settings());
    PreparedTest test = analysis.workings().test();
    json.field("phases_from", test.phaseSearch().origin().key());
    json.field("rows", analysis.recording().rows().size());
    json.field("errant_breaths", test.errantBreaths().size());
    json.endObject();
    json.field("mass_kg", analysis.recording().mass());
  }

  private static void source(JsonWriter json, Source source) throws IOException {
    json.field("file", source.file());
    if (source.sheet().isPresent()) {
      json.field("sheet", source.sheet().get());
    }
    json.field("format", source.format());
    json.field("sha256", source.sha256());
  }

  private static void companions(JsonWriter json, List<Companion> companions) throws IOException {
    if (companions.isEmpty()) {
      return;
    }
    json.startArray("companions");
    for (Companion companion : companions) {
      json.startObject();
      source(json, companion.source());
      json.field("offset_s", companion.offset());
      json.field("alignment", companion.alignment().name().toLowerCase(Locale.ROOT));
      json.field("channels", companion.channels().stream().map(Channel::key).toList());
      json.endObject();
    }
    json.endArray();
  }

  /** Only what differs from the defaults. */
  static void settings(JsonWriter json, Settings settings) throws IOException {
    json.startObject("settings");
    json.field("start_s", settings.start());
    json.field("end_s", settings.end());
    if (settings.averaging() instanceof Averaging.Means means) {
      json.field("average_s", means.seconds());
    } else if (settings.averaging() instanceof Averaging.None) {
      json.field("average_s", 0);
    }
    if (settings.preparation() == Preparation.AS_IS) {
      json.field("as_is", true);
    }
    if (!settings.methods().isEmpty()) {
      json.field("methods", settings.methods());
    }
    if (!settings.exclusions().isEmpty()) {
      json.field(
          "excluded_s",
          settings.exclusions().stream().map(span -> List.of(span.start(), span.end())).toList());
    }
    json.endObject();
  }
}
