package org.limen.app.review;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.limen.analysis.Analysis;
import org.limen.io.review.Reading;
import org.limen.io.review.SavedReviews;
import org.limen.plot.Axis;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Source;
import org.limen.recording.Span;
import org.limen.report.figure.Course;
import org.limen.report.figure.Figure;
import org.limen.report.figure.ReadingPlots;
import org.limen.report.words.Words;
import org.limen.result.Threshold;

/** One analysed test as the page shows it. What a blind reader must not see is never sent. */
final class ViewJson {
  /** A step a second for any real test; a longer recording gets longer steps. */
  private static final int MAX_STEPS = 3600;

  /** What the plots have on their horizontal axes, beside time. */
  private static final List<Channel> AXES = List.of(Channel.VCO2, Channel.PULSE);

  private final Analysis analysis;
  private final PreparedTest test;
  private final Source source;
  private final ObjectNode json = Json.object();

  private ViewJson(Analysis analysis) {
    this.analysis = analysis;
    test = analysis.workings().test();
    source = analysis.recording().source();
  }

  static ObjectNode of(Analysis analysis, SavedReviews saved, TestRequest request) {
    ViewJson view = new ViewJson(analysis);
    view.putTest();
    view.putScales();
    view.putTrack();
    view.putFigures(request.blind() ? ReadingPlots.blind(analysis) : ReadingPlots.open(analysis));
    Optional<Reading> own = SignOff.readingBy(request.reader(), saved, view.source);
    view.json.set(
        "own", own.map(reading -> ThresholdJson.reading(reading, view.source)).orElse(null));
    view.json.put("stamp", SignOff.stamp(own));
    if (request.blind()) {
      List<String> warnings = new ArrayList<>(analysis.recording().warnings());
      warnings.addAll(view.test.phaseSearch().warnings());
      view.json.putPOJO("warnings", warnings).putNull("disclosed");
    } else {
      view.disclose(saved.without(view.source.sheet(), request.reader()).of(view.source));
    }
    return view.json;
  }

  private void putTest() {
    json.put("title", Words.source(source))
        .put("sha256", source.sha256())
        .put("absence", test.phaseSearch().absence())
        .putPOJO("settings", PageSettings.of(analysis.settings()))
        .putPOJO("recorded", analysis.recording().rows().span())
        .putPOJO("incremental", analysis.phases().incremental().orElse(null))
        .putPOJO("assumptions", analysis.recording().assumptions());
  }

  private void putScales() {
    ArrayNode scales = json.putArray("scales");
    for (Channel channel : Words.SCALES) {
      boolean leads = channel == Channel.VO2 || channel == Channel.HR;
      scales
          .addObject()
          .put("key", channel.key())
          .put("unit", channel.unit())
          .put("decimals", Words.decimals(channel))
          .put("peak", leads ? analysis.summary().peak().get(channel) : null);
    }
  }

  /** The values that a threshold would have at each whole second, so that dragging asks nothing. */
  private void putTrack() {
    List<Threshold.Found> steps = new ArrayList<>();
    Optional<Span> phase = analysis.phases().incremental();
    if (phase.isPresent()) {
      Span span = phase.get();
      double step = Math.max(1, Math.ceil(span.duration() / MAX_STEPS));
      for (int i = 0; Math.ceil(span.start()) + i * step <= span.end(); i++) {
        steps.add(analysis.at(Math.ceil(span.start()) + i * step));
      }
    }
    ObjectNode track = json.putObject("track");
    track.putPOJO(Axis.TIME.key(), steps.stream().map(Threshold.Found::time).toList());
    for (Channel channel :
        Stream.concat(Words.SCALES.stream(), AXES.stream()).filter(test::has).toList()) {
      ArrayNode column = track.putArray(channel.key());
      steps.forEach(step -> column.add(step.values().get(channel)));
    }
  }

  private void putFigures(ReadingPlots plots) {
    json.putRawValue("course", raw(Course.of(analysis)));
    json.putPOJO("overTime", plots.overTime().stream().map(ViewJson::raw).toList());
    json.putPOJO("overVo2", plots.overVo2().stream().map(ViewJson::raw).toList());
  }

  private static RawValue raw(Figure figure) {
    return new RawValue(figure.json());
  }

  private void disclose(List<Reading> others) {
    json.putPOJO("warnings", analysis.warnings());
    ObjectNode disclosed =
        json.putObject("disclosed").putPOJO("explanation", analysis.explanation());
    disclosed.set("limen", ThresholdJson.pair("Limen", analysis));
    disclosed.set("marked", ThresholdJson.marks(analysis.marked()));
    ArrayNode methods = disclosed.putArray("methods");
    analysis
        .methods()
        .forEach(result -> methods.add(ThresholdJson.pair(Words.method(result.method()), result)));
    ArrayNode readings = disclosed.putArray("others");
    others.forEach(reading -> readings.add(ThresholdJson.reading(reading, source)));
  }
}
