package org.limen.lab.fitting.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.limen.estimate.gas.features.Features;
import org.limen.estimate.gas.features.SampledTraces;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Span;
import org.limen.settings.Settings;

/**
 * Turns one labelled test into many examples. They differ as laboratories do, in where the test
 * starts and stops, in averaging, channels and analyser gain, so that the model leans on none of
 * it.
 */
public final class Augmentation {
  private static final int COMPLETE = 20;
  private static final int BEFORE_VT2 = 6;
  private static final int BEFORE_VT1 = 4;
  private static final double MIN_SECONDS = 150;
  private static final double VCO2_GAIN = 0.04;
  private static final double VE_GAIN = 0.1;

  private final boolean ventilation;
  private final boolean drift;
  private final SplittableRandom random;

  private Augmentation(boolean ventilation, boolean drift, SplittableRandom random) {
    this.ventilation = ventilation;
    this.drift = drift;
    this.random = random;
  }

  /** The examples that teach the model with ventilation, or the one without. */
  public static List<TrainingExample> toLearn(
      LabelledTest test, boolean ventilation, SplittableRandom random) {
    return new Augmentation(ventilation, true, random).of(test);
  }

  /** The examples that size its intervals: whole tests, with no more noise than they came with. */
  public static List<TrainingExample> toMeasure(
      LabelledTest test, boolean ventilation, SplittableRandom random) {
    return new Augmentation(ventilation, false, random)
        .of(test).stream()
            .filter(example -> example.ending() == TrainingExample.Ending.COMPLETE)
            .toList();
  }

  private List<TrainingExample> of(LabelledTest whole) {
    LabelledTest test = ventilation ? whole : whole.without(Channel.VE, Channel.PETCO2);
    Optional<Span> phase = test.prepare().phases().incremental();
    // A label outside the incremental phase teaches nothing true, but still counts in every score.
    if (phase.isEmpty() || !phase.get().contains(test.vt1().time())) {
      return List.of();
    }
    double start = phase.get().start();
    double end = phase.get().end();
    double vt1 = test.vt1().time();
    boolean passesVt2 = !test.vt2().equals(LabelledTest.Label.NOT_REACHED);
    double vt2 = passesVt2 ? test.vt2().time() : end;
    TrainingExample.Ending asRecorded =
        passesVt2 ? TrainingExample.Ending.COMPLETE : TrainingExample.Ending.BEFORE_VT2;
    List<TrainingExample> examples = new ArrayList<>();
    for (int i = 0; i < COMPLETE; i++) {
      double stop = i % 2 == 0 ? end : end - random.nextDouble(0.3) * Math.max(0, end - vt2);
      vary(test, start, stop, asRecorded).ifPresent(examples::add);
    }
    for (int i = 0; i < BEFORE_VT2; i++) {
      double stop = vt1 + (vt2 - vt1) * (0.25 + 0.75 * (i + random.nextDouble()) / BEFORE_VT2);
      vary(test, start, stop, TrainingExample.Ending.BEFORE_VT2).ifPresent(examples::add);
    }
    for (int i = 0; i < BEFORE_VT1; i++) {
      double stop = vt1 - (vt1 - start) * random.nextDouble(0.4);
      vary(test, start, stop, TrainingExample.Ending.BEFORE_VT1).ifPresent(examples::add);
    }
    examples.removeIf(example -> example.evidence().sampled().hasVentilation() != ventilation);
    return examples;
  }

  private Optional<TrainingExample> vary(
      LabelledTest test, double start, double stop, TrainingExample.Ending ending) {
    double from = Math.max(test.rows().time(0), start + random.nextDouble(-40, 40));
    if (stop - from < MIN_SECONDS) {
      return Optional.empty();
    }
    PreparedTest prepared =
        onAnotherCart(test.until(stop))
            .prepare(Settings.withDefaults().withStart(from).withEnd(stop));
    if (!prepared.has(Channel.VO2) || !prepared.has(Channel.VCO2)) {
      return Optional.empty();
    }
    return Optional.of(
        new TrainingExample(
            Features.of(SampledTraces.of(prepared)), test.vt1(), test.vt2(), ending));
  }

  private LabelledTest onAnotherCart(LabelledTest test) {
    LabelledTest varied =
        test.scaled(Channel.VCO2, 1 + random.nextDouble(-VCO2_GAIN, VCO2_GAIN))
            .scaled(Channel.VE, 1 + random.nextDouble(-VE_GAIN, VE_GAIN));
    if (drift) {
      varied = varied.withRows(DriftNoise.over(varied.rows(), random));
    }
    if (random.nextDouble() < 0.25) {
      varied = varied.inMeans(random.nextDouble(10, 30));
    }
    double channels = random.nextDouble();
    if (channels < 0.15) {
      return varied.without(Channel.PETO2, Channel.PETCO2, Channel.BF, Channel.HR);
    }

    return channels < 0.2 && varied.rows().has(Channel.PETCO2)
        ? varied.without(Channel.VE)
        : varied;
  }
}
