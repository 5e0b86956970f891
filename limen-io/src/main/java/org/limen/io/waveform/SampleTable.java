package org.limen.io.waveform;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limen.ecg.BeatFinder;
import org.limen.io.header.CellText;
import org.limen.io.input.ReadOptions;
import org.limen.io.message.RefusalException;
import org.limen.recording.Remedy;
import org.limen.text.Text;

/**
 * An ECG as a text table, a row a sample. It is read twice: for its clock, then for its samples.
 */
final class SampleTable implements Waveform {
  private static final long MAX_BYTES = 8L << 30;
  private static final int ROWS_A_FEED = 4096;

  /** A clock that a computer wrote as the samples arrived may step back by this much. */
  private static final double SLIP_SECONDS = 0.05;

  /** Past this, beats that are timed at one even rate visibly leave the file's clock. */
  private static final double UNEVEN_SECONDS = 0.1;

  /** A clock that starts later than this counts from some date, as a wall clock does. */
  private static final double WALL_CLOCK_SECONDS = 1e6;

  private final Path file;
  private final Charset charset;
  private final SampleColumns columns;
  private final SampleClock clock;
  private final List<Integer> signalColumns = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private List<ClockSurvey.Loss> losses = List.of();
  private boolean lossesAreExact = true;
  private long rows;
  private double rate;
  private double start;
  private double duration;

  private SampleTable(Path file, Charset charset, SampleColumns columns, SampleClock clock) {
    this.file = file;
    this.charset = charset;
    this.columns = columns;
    this.clock = clock;
    for (int column = 0; column < columns.names.size(); column++) {
      if (column != clock.column()
          && !SampleClock.isTime(columns, column)
          && !columns.counts(column)) {
        signalColumns.add(column);
        labels.add(columns.label(column));
      }
    }
  }

  /**
   * Opens the table, if its rows come at the pace of an ECG.
   *
   * @param expected whether the user gave the file as an ECG
   */
  static Optional<Waveform> openIfEcg(
      Path file, FileStart head, ReadOptions options, boolean expected) throws IOException {
    if (!head.mayBeSamples()
        || !(expected || options.lead().isPresent() || head.suggestsSamples())) {
      return Optional.empty();
    }
    SampleColumns columns = new SampleColumns(head);
    boolean chosen =
        options
            .lead()
            .filter(lead -> expected || columns.names.stream().anyMatch(lead::equalsIgnoreCase))
            .isPresent();
    boolean isEcg =
        chosen || (head.suggestsSamples() && (columns.namesALead() || statesItsOwnRate(columns)));
    Optional<SampleClock> clock = SampleClock.of(columns, options, isEcg);
    if (clock.isEmpty()) {
      if (chosen || lacksOnlyItsRate(columns)) {
        throw new RefusalException(
            "It names an ECG lead but not its sampling rate. Add a first line such as"
                + " '# sampling rate 360 Hz', or, if it has a clock,",
            Remedy.Kind.COLUMN,
            "time=HEADER:ms");
      }
      return Optional.empty();
    }
    if (Files.size(file) > MAX_BYTES) {
      throw new RefusalException(
          "It is larger than 8 GB. Export the part that holds the test, or export as EDF.");
    }
    SampleTable table = new SampleTable(file, head.charset(), columns, clock.get());
    if (table.labels.isEmpty()) {
      return Optional.empty();
    }
    table.survey();
    return Optional.of(table);
  }

  private static boolean statesItsOwnRate(SampleColumns columns) {
    return !columns.statedRates.isEmpty()
        && (columns.ofRecorder || columns.names.stream().noneMatch(LeadNames::isDerived));
  }

  /** Whether the table holds named leads and nothing else, but perhaps a count of its rows. */
  private static boolean lacksOnlyItsRate(SampleColumns columns) {
    return columns.namesALead()
        && columns.names.stream().skip(columns.counts(0) ? 1 : 0).allMatch(LeadNames::isLead);
  }

  @Override
  public String format() {
    return "ecg-table";
  }

  @Override
  public List<String> labels() {
    return labels;
  }

  /** A lone column of values is the ECG, unless its header names another signal. */
  @Override
  public boolean isLead(int signal) {
    String label = labels.get(signal);
    return LeadNames.isLead(label) || (labels.size() == 1 && !LeadNames.isOtherSignal(label));
  }

  @Override
  public double rate(int signal) {
    return rate;
  }

  @Override
  public double duration() {
    return duration;
  }

  @Override
  public double start() {
    return start;
  }

  @Override
  public List<String> assumptions() {
    return List.of(
        "The sampling rate is " + Text.trimmed(rate, 1) + " Hz, " + clock.source() + ".");
  }

  @Override
  public List<String> read(int[] signals, BeatFinder finder) throws IOException {
    float[][] samples = new float[signals.length][ROWS_A_FEED];
    int held = 0;
    int nextLoss = 0;
    double lost = 0;
    try (SampleLines lines = new SampleLines(file, charset, columns)) {
      for (long row = 0; row < rows && lines.next(); row++) {
        long missing = columns.emptyLineIsSample ? lines.emptyBefore() : 0;
        if (nextLoss < losses.size() && losses.get(nextLoss).row() == row) {
          // Rounding the sum keeps the later samples on the clock.
          missing = -Math.round(lost * rate);
          lost += losses.get(nextLoss++).seconds();
          missing += Math.round(lost * rate);
        }
        if (missing > 0 || held == ROWS_A_FEED) {
          finder.add(samples, held);
          held = 0;
          if (lossesAreExact) {
            finder.skip(missing);
          } else {
            finder.skipAtLeast(missing);
          }
        }
        for (int lead = 0; lead < signals.length; lead++) {
          samples[lead][held] = (float) lines.number(signalColumns.get(signals[lead]));
        }
        held++;
      }
    }
    finder.add(samples, held);
    return warnings;
  }

  private void survey() throws IOException {
    try (SampleLines lines = new SampleLines(file, charset, columns)) {
      if (clock.kind() != SampleClock.Kind.RATE_ALONE) {
        followClock(lines);
        return;
      }
      while (lines.next()) {
        rows++;
      }
      rate = rounded(1 / clock.unit());
      duration = rows / rate;
    }
  }

  private void followClock(SampleLines lines) throws IOException {
    double[] first = columns.numbers(clock.column());
    boolean counter = clock.kind() == SampleClock.Kind.COUNTER;
    ClockPace pace = ClockPace.of(counter ? new double[] {0, 1} : first).times(clock.unit());
    RunningClock running = new RunningClock(clock, first);
    ClockSurvey survey = new ClockSurvey(pace);
    double latest = Double.NEGATIVE_INFINITY;
    long badLine = 0;
    while (lines.next()) {
      double time = running.next(lines.number(clock.column()));
      if (badLine > 0 && Double.isFinite(time)) {
        throw new RefusalException(
            "In line "
                + badLine
                + " the time is missing or runs backwards. Mend that line, or cut the file there.");
      }
      if (time >= latest - SLIP_SECONDS) {
        survey.add(time);
        latest = time;
        rows++;
      } else if (badLine == 0) {
        badLine = lines.line();
      }
    }
    survey.finish();
    if (badLine > 0) {
      warnings.add(
          "From line "
              + badLine
              + " to the end there is no whole sample, and that part is left out.");
    }
    rate = rounded(counter ? 1 / clock.unit() : survey.rate());
    duration = survey.duration();
    losses = survey.losses();
    boolean wall =
        clock.kind() == SampleClock.Kind.COLONS || Math.abs(survey.start()) > WALL_CLOCK_SECONDS;
    start = wall || counter ? 0 : survey.start();
    lossesAreExact = running.shortCycle() == 0;
    if (!lossesAreExact && !losses.isEmpty()) {
      warnings.add(
          "The counter in the column %s starts again after %s samples, so a gap may be longer than it shows. The beats after a gap may then be timed too early."
              .formatted(CellText.quoted(columns.label(clock.column())), running.shortCycle()));
    }
    checkRate(survey.unevenness());
  }

  private void checkRate(double unevenness) {
    if (unevenness > Math.max(5 * UNEVEN_SECONDS, 0.01 * duration)) {
      throw new RefusalException(
          "The clock in the column "
              + CellText.quoted(columns.label(clock.column()))
              + " changes its pace, so the samples have no one rate. Export the ECG at one rate, or cut the file where the rate changes.");
    }
    if (unevenness > UNEVEN_SECONDS) {
      warnings.add(
          "The clock is uneven. The beats are timed at its mean rate, and may lie "
              + Text.trimmed(unevenness, 1)
              + " s from it.");
    }
    if (!columns.statedRates.isEmpty()
        && columns.statedRates.stream().noneMatch(stated -> stated.fits(rate))) {
      warnings.add(
          "The file states a sampling rate of %s, but its clock gives %s Hz. The clock is followed; check which is right."
              .formatted(columns.statedRates.get(0).describe(), Text.trimmed(rate, 1)));
    }
  }

  /** Or the last digits of a sum would put 100 samples a second under the limit. */
  private static double rounded(double rate) {
    return Math.rint(1e5 * rate) / 1e5;
  }
}
