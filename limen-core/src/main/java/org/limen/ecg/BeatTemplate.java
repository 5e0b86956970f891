package org.limen.ecg;

/** The shape of a beat in every lead, against which others are matched and timed. */
final class BeatTemplate {
  /** A shape spans 100 ms on each side of its centre. */
  private static final int REACH = 12;

  private static final int LENGTH = 2 * REACH + 1;
  private static final int MAX_SHIFT = 5;
  private static final int TRIALS = 12;

  /** Two beats that correlate this well are of one kind. */
  private static final double ALIKE = 0.85;

  private final CombinedLeads combined;
  private final float[][] waves;
  private final float[] energies;

  /**
   * How well a beat fits the shape.
   *
   * @param likeness the correlation, from -1 to 1
   * @param centre where the shape's centre then lies, in samples and finer
   */
  record Match(double likeness, double centre) {}

  private BeatTemplate(CombinedLeads combined, float[][] waves) {
    this.combined = combined;
    this.waves = waves;
    energies = new float[waves.length];
    for (int lead = 0; lead < waves.length; lead++) {
      for (float value : waves[lead]) {
        energies[lead] += value * value;
      }
    }
  }

  /**
   * The mean shape of the commonest kind among these beats, of which there is at least one. A beat
   * counts by the interval before it, so that in bigeminy the normal kind wins.
   */
  static BeatTemplate commonest(CombinedLeads combined, int[] beats) {
    int trials = Math.min(TRIALS, beats.length);
    int[] chosen = new int[trials];
    for (int i = 0; i < trials; i++) {
      // In neighbouring pairs, or an even stride would meet only one kind of an alternating rhythm.
      chosen[i] = Math.min(beats.length - 1, (i / 2 * 2) * beats.length / trials + i % 2);
    }
    int best = beats[0];
    double bestSupport = -1;
    for (int trial : chosen) {
      BeatTemplate template = mean(combined, new int[] {beats[trial]}, 1);
      double support = 0;
      for (int other : chosen) {
        double likeness = template.match(beats[other]).likeness();
        int interval =
            other == 0 ? 0 : Math.min(2 * FilteredLead.RATE, beats[other] - beats[other - 1]);
        support += (interval + 1) * Math.max(0, likeness - 0.6);
      }
      if (support > bestSupport) {
        bestSupport = support;
        best = beats[trial];
      }
    }
    return mean(combined, new int[] {best}, 1).refined(beats);
  }

  /** The best fit of the shape near a sample. */
  Match match(int sample) {
    float[] products = new float[2 * MAX_SHIFT + 3];
    int cell = sample / FilteredLead.CELL;
    int first = sample - MAX_SHIFT - 1 - REACH;
    float[][] windows = new float[waves.length][];
    for (int lead = 0; lead < waves.length; lead++) {
      float gain = combined.gains[lead][cell];
      windows[lead] = window(combined.leads[lead].band, first, products.length + LENGTH);
      correlate(windows[lead], waves[lead], gain * gain, products);
    }
    int best = 1;
    for (int shift = 2; shift < products.length - 1; shift++) {
      best = products[shift] > products[best] ? shift : best;
    }
    double own = 0;
    double other = 0;
    for (int lead = 0; lead < waves.length; lead++) {
      float gain = combined.gains[lead][cell];
      own += gain * gain * energies[lead];
      for (int i = best; i < best + LENGTH; i++) {
        other += gain * gain * windows[lead][i] * windows[lead][i];
      }
    }
    double fine = SmoothingFilters.vertex(products[best - 1], products[best], products[best + 1]);
    return new Match(
        own * other > 0 ? products[best] / Math.sqrt(own * other) : 0, first + REACH + best + fine);
  }

  /** From the shape's centre to its main deflection in the first lead, in samples. */
  double apex() {
    float[] wave = waves[0];
    int high = REACH;
    int low = REACH;
    for (int i = 1; i < LENGTH - 1; i++) {
      high = wave[i] > wave[high] ? i : high;
      low = wave[i] < wave[low] ? i : low;
    }
    // By custom the R wave, unless it is small beside the Q or S.
    int sign = -wave[low] > 1.5 * wave[high] ? -1 : 1;
    int apex = sign > 0 ? high : low;
    return apex
        - REACH
        + SmoothingFilters.vertex(sign * wave[apex - 1], sign * wave[apex], sign * wave[apex + 1]);
  }

  private BeatTemplate refined(int[] beats) {
    int[] centres = new int[beats.length];
    int count = 0;
    for (int beat : beats) {
      Match match = match(beat);
      if (match.likeness() > ALIKE) {
        centres[count++] = (int) Math.round(match.centre());
      }
    }
    return count == 0 ? this : mean(combined, centres, count);
  }

  private static BeatTemplate mean(CombinedLeads combined, int[] centres, int count) {
    float[][] waves = new float[combined.leads.length][LENGTH];
    for (int lead = 0; lead < waves.length; lead++) {
      for (int beat = 0; beat < count; beat++) {
        float[] wave = window(combined.leads[lead].band, centres[beat] - REACH, LENGTH);
        for (int i = 0; i < LENGTH; i++) {
          waves[lead][i] += wave[i] / count;
        }
      }
    }
    return new BeatTemplate(combined, waves);
  }

  private static void correlate(float[] window, float[] wave, float weight, float[] products) {
    for (int shift = 0; shift < products.length; shift++) {
      float sum = 0;
      for (int i = 0; i < wave.length; i++) {
        sum += wave[i] * window[shift + i];
      }
      products[shift] += weight * sum;
    }
  }

  private static float[] window(float[] band, int first, int length) {
    float[] window = new float[length];
    int from = Math.max(0, first);
    int to = Math.min(band.length, first + length);
    if (from < to) {
      System.arraycopy(band, from, window, from - first, to - from);
    }
    return window;
  }
}
