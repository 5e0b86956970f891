package org.limen.ecg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limen.recording.Span;

/** The beats in a minute or so of ECG, over which one shape of beat is taken as usual. */
final class Stretch {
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
  Stretch(float[][] samples, int size, double rate, double start) {
    this.samples = samples;
    this.size = size;
    this.rate = rate;
    this.start = start;
  }

  /** Finds the beats roughly, learns their height, shape and rhythm, and finds them again. */
  List<Beat> beats() {
    Lead[] leads = new Lead[samples.length];
    for (int i = 0; i < leads.length; i++) {
      leads[i] = new Lead(samples[i], size, rate);
    }
    int[] rough = new BeatPath(new Blend(leads)).best();
    if (rough.length == 0) {
      return List.of();
    }
    for (Lead lead : leads) {
      lead.learnFrom(rough);
    }
    Blend blend = new Blend(leads);
    Shape usual = Shape.commonest(blend, rough);
    BeatPath path = new BeatPath(blend);
    path.consider(usual);
    path.expect(rough);
    path.expect(path.best());
    return describe(path.best(), blend, usual);
  }

  private List<Beat> describe(int[] peaks, Blend blend, Shape usual) {
    double apex = usual.apex();
    double[] centres = new double[peaks.length];
    double[] times = new double[peaks.length];
    Quality[] qualities = new Quality[peaks.length];
    for (int i = 0; i < peaks.length; i++) {
      Shape.Match match = usual.match(peaks[i]);
      boolean alike = match.likeness() >= Grades.USUAL_LIKENESS;
      centres[i] = (alike ? match.centre() : peaks[i]) / Lead.RATE;
      times[i] = start + Math.max(0, centres[i] + (alike ? apex / Lead.RATE : 0));
      qualities[i] = Grades.byShape(match.likeness(), blend.noiseAt(peaks[i]));
    }
    Grades.byRhythm(times, qualities);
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
