package org.limen.ecg;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limen.recording.Channel;
import org.limen.recording.Rows;
import org.limen.recording.Span;

/**
 * One heartbeat.
 *
 * @param time the main deflection of its QRS, in seconds
 * @param rr the interval since the beat before, in ms; the first beat has none, nor has one whose
 *     interval a gap in the samples may have falsified
 * @param qrs from the onset of its QRS to the offset, where both can be seen
 * @param quality how far it can be trusted
 */
public record Beat(double time, OptionalDouble rr, Optional<Span> qrs, BeatQuality quality) {
  /** A row for each beat; only the good ones keep their RR interval and QRS duration. */
  public static Rows toRows(List<Beat> beats) {
    double[] times = new double[beats.size()];
    double[] intervals = new double[times.length];
    double[] durations = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      Beat beat = beats.get(i);
      boolean good = beat.quality == BeatQuality.GOOD;
      times[i] = beat.time;
      intervals[i] = good ? beat.rr.orElse(Double.NaN) : Double.NaN;
      durations[i] = good && beat.qrs.isPresent() ? 1000 * beat.qrs.get().duration() : Double.NaN;
    }
    return Rows.at(times).with(Channel.RR, intervals).with(Channel.QRS, durations);
  }
}
