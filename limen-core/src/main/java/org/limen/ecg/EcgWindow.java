package org.limen.ecg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limen.recording.Span;

/** The beats in a minute or so of ECG, over which one shape of beat is taken as usual. */
final class EcgWindow {
  private final float[][] samples;
  private final int size;
  private final double rate;
  private final double start;

  /**
   * Holds the samples without copying them.
   *
   * @param samples by lead; the first is the one that is measured
   * @param start the time of the first sample
   */
  EcgWindow(float[][] samples, int size, double rate, double start) {
    this.samples = samples;
    this.size = size;
    this.rate = rate;
    this.start = start;
  }

  /** Finds the beats roughly, learns their height, shape and rhythm, and finds them again. */
  List<Beat> beats() {
    FilteredLead[] leads = new FilteredLead[samples.length];
    for (int i = 0; i < leads.length; i++) {
      leads[i] = new FilteredLead(samples[i], size, rate);
    }
    int[] rough = new BeatSelection(new CombinedLeads(leads)).best();
    if (rough.length == 0) {
      return List.of();
    }
    for (FilteredLead lead : leads) {
      lead.learnFrom(rough);
    }
    CombinedLeads combined = new CombinedLeads(leads);
    BeatTemplate usual = BeatTemplate.commonest(combined, rough);
    BeatSelection path = new BeatSelection(combined);
    path.consider(usual);
    path.expect(rough);
    path.expect(path.best());
    return describe(path.best(), combined, usual);
  }

  private List<Beat> describe(int[] peaks, CombinedLeads combined, BeatTemplate usual) {
    double apex = usual.apex();
    double[] centres = new double[peaks.length];
    double[] times = new double[peaks.length];
    BeatQuality[] qualities = new BeatQuality[peaks.length];
    for (int i = 0; i < peaks.length; i++) {
      BeatTemplate.Match match = usual.match(peaks[i]);
      boolean alike = match.likeness() >= BeatGrader.USUAL_LIKENESS;
      centres[i] = (alike ? match.centre() : peaks[i]) / FilteredLead.RATE;
      times[i] = start + Math.max(0, centres[i] + (alike ? apex / FilteredLead.RATE : 0));
      qualities[i] = BeatGrader.byShape(match.likeness(), combined.noiseAt(peaks[i]));
    }
    BeatGrader.byRhythm(times, qualities);
    List<Beat> beats = new ArrayList<>(peaks.length);
    for (int i = 0; i < peaks.length; i++) {
      OptionalDouble rr =
          i == 0 ? OptionalDouble.empty() : OptionalDouble.of(1000 * (times[i] - times[i - 1]));
      beats.add(new Beat(times[i], rr, qrs(centres[i]), qualities[i]));
    }
    return beats;
  }

  private Optional<Span> qrs(double centre) {
    Optional<Span> qrs = QrsLimits.find(samples[0], size, rate, centre);
    return qrs.isEmpty()
        ? qrs
        : Optional.of(new Span(start + qrs.get().start(), start + qrs.get().end()));
  }
}
