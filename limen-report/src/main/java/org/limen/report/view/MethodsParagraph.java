package org.limen.report.view;

import java.util.List;
import java.util.StringJoiner;
import org.limen.analysis.Analysis;
import org.limen.analysis.Version;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.report.words.Words;
import org.limen.result.Basis;
import org.limen.result.MethodInfo;
import org.limen.result.MethodResult;
import org.limen.result.Reviewed;
import org.limen.settings.Averaging;
import org.limen.settings.Preparation;
import org.limen.settings.Settings;
import org.limen.text.Text;

/** What was done to one test, in words that a researcher can paste into a paper. */
final class MethodsParagraph {
  private final Analysis analysis;
  private final PreparedTest test;
  private final StringJoiner sentences = new StringJoiner(" ");

  private MethodsParagraph(Analysis analysis) {
    this.analysis = analysis;
    test = analysis.workings().test();
  }

  static String of(Analysis analysis) {
    MethodsParagraph paragraph = new MethodsParagraph(analysis);
    paragraph.sentences.add("The test was analysed with Limen " + Version.number() + ".");
    if (analysis.phases().incremental().isEmpty()) {
      return paragraph
          .sentences
          .add("No incremental phase was found, so no threshold was sought.")
          .toString();
    }
    paragraph.describePreparation();
    paragraph.describeEstimate();
    paragraph.describeMethods();
    paragraph.describeReaders();
    return paragraph.sentences.toString();
  }

  private void describePreparation() {
    Settings settings = analysis.settings();
    sentences.add(
        "The incremental phase ("
            + Words.range(test.span())
            + " min:s) was taken from "
            + test.phaseSearch().origin().words()
            + ".");
    if (!settings.exclusions().isEmpty()) {
      sentences.add(
          "Measurements in "
              + Text.list(settings.exclusions().stream().map(Words::range).toList())
              + " min:s were left out.");
    }
    if (settings.preparation() == Preparation.AS_IS) {
      sentences.add("The data were not cleaned.");
    } else if (test.has(Channel.VO2)) {
      int errant = test.errantBreaths().within(test.span()).size();
      sentences.add(
          "Errant breaths were removed by a robust local rule ("
              + errant
              + " of "
              + analysis.recording().rows().within(test.span()).signal(Channel.VO2).size()
              + " in this phase).");
    }
    if (settings.averaging() instanceof Averaging.Means means) {
      sentences.add("Every method used " + Text.trimmed(means.seconds(), 1) + " s means.");
    } else if (test.averagingSeconds(1) == 0) {
      sentences.add("No method averaged the data.");
    } else {
      sentences.add("Each method used its own default averaging.");
    }
    sentences.add(
        "Peak values are the highest 30 s means, and values at a threshold were read from smoothed"
            + " trends.");
  }

  private void describeEstimate() {
    String thresholds = "The first (VT1) and second (VT2) ventilatory thresholds were estimated ";
    if (analysis.basis() == Basis.GAS_EXCHANGE) {
      sentences.add(
          thresholds + "from the combined evidence of the recorded gas-exchange signals.");
    } else if (analysis.basis() == Basis.HEART) {
      sentences.add(
          thresholds
              + "from heart or oximeter signals alone, which is less certain than gas exchange.");
    }
  }

  private void describeMethods() {
    List<MethodInfo> ran =
        analysis.methods().stream()
            .filter(result -> result.missing().isEmpty())
            .map(MethodResult::method)
            .toList();
    if (!ran.isEmpty()) {
      sentences.add(
          "The following published "
              + (ran.size() == 1 ? "method was" : "methods were")
              + " also applied.");
    }
    for (MethodInfo method : ran) {
      sentences.add(Words.method(method) + " [" + method.source() + "]: " + method.rule());
    }
  }

  private void describeReaders() {
    List<Reviewed> current =
        analysis.reviewed().stream().filter(reading -> !reading.recordingChanged()).toList();
    if (!current.isEmpty()) {
      long blind = current.stream().filter(Reviewed::blind).count();
      sentences.add(
          "The thresholds were also read by "
              + (current.size() == 1 ? "one reader" : current.size() + " readers")
              + (blind == 0
                  ? ""
                  : ", "
                      + (blind == current.size() ? "" : blind + " of them ")
                      + "blind to the automatic result and to any other reading")
              + ".");
    }
  }
}
