package org.limen.statistics;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * Wilcoxon's signed-rank test, two-sided. Zero differences are dropped and ties share their rank.
 *
 * @param pairs the number of complete pairs
 * @param zeros how many of them do not differ
 * @param positiveRanks the sum of the ranks of the positive differences, R's V
 * @param p the probability of a sum as far from its middle by chance
 * @param exact whether p counts every pattern of signs; else it is the normal approximation
 */
public record SignedRank(int pairs, int zeros, double positiveRanks, double p, boolean exact) {
  /** From this many differences on, R approximates too. */
  private static final int APPROXIMATE_FROM = 50;

  /** Tests the first of each pair against the second; empty without a complete pair. */
  public static Optional<SignedRank> of(PairedValues pairs) {
    double[] values = pairs.method();
    double[] controls = pairs.reference();
    if (values.length == 0) {
      return Optional.empty();
    }
    double[] differences =
        IntStream.range(0, values.length)
            .mapToDouble(i -> Descriptives.difference(values[i], controls[i]))
            .filter(change -> change != 0)
            .toArray();
    double[] ranks =
        differences.length == 0
            ? differences
            : new NaturalRanking().rank(Arrays.stream(differences).map(Math::abs).toArray());
    double positive =
        IntStream.range(0, ranks.length)
            .filter(i -> differences[i] > 0)
            .mapToDouble(i -> ranks[i])
            .sum();
    double smaller = Math.min(positive, Arrays.stream(ranks).sum() - positive);
    boolean exact = ranks.length < APPROXIMATE_FROM;
    double p = 2 * (exact ? exactTail(ranks, smaller) : normalTail(ranks, smaller));
    return Optional.of(
        new SignedRank(
            values.length, values.length - ranks.length, positive, Math.min(1, p), exact));
  }

  /** Shared ranks end in a half, so the sums are counted in halves. */
  private static double exactTail(double[] ranks, double sum) {
    double[] chance = new double[(int) Math.round(2 * sum) + 1];
    chance[0] = 1;
    for (double rank : ranks) {
      int halves = (int) Math.round(2 * rank);
      for (int total = chance.length - 1; total >= 0; total--) {
        chance[total] = (chance[total] + (total >= halves ? chance[total - halves] : 0)) / 2;
      }
    }
    return Arrays.stream(chance).sum();
  }

  private static double normalTail(double[] ranks, double sum) {
    double middle = Arrays.stream(ranks).sum() / 2;
    double sd = Math.sqrt(Arrays.stream(ranks).map(rank -> rank * rank).sum() / 4);
    return Erf.erfc((middle - sum - 0.5) / (sd * Math.sqrt(2))) / 2;
  }
}
