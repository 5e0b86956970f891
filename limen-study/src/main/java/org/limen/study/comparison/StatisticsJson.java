package org.limen.study.comparison;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.limen.analysis.Version;
import org.limen.fit.ArrayMath;
import org.limen.io.json.Json;
import org.limen.result.Details;
import org.limen.result.Interval;
import org.limen.statistics.Agreement;
import org.limen.statistics.Anova;
import org.limen.statistics.Correlation;
import org.limen.statistics.Descriptives;
import org.limen.statistics.Icc;
import org.limen.statistics.PairedChange;
import org.limen.statistics.PairedValues;
import org.limen.statistics.PeriodComparison;
import org.limen.statistics.ReaderPanel;
import org.limen.statistics.SignedRank;
import org.limen.study.table.PaperTables;

/**
 * The JSON of {@code agree} and {@code compare}. A figure that the data do not allow is left out.
 */
public final class StatisticsJson {
  private static final int SCHEMA = 1;

  private StatisticsJson() {}

  /** The agreement of a method with one reference, or with the mean of a panel. */
  public static String agreement(AgreementStudy study) {
    Details json =
        header()
            .with("method", study.method())
            .with("reference", String.join(",", study.references()));
    json = pairs(json, study.pairs());
    if (study.blind().readings() > 0) {
      json =
          json.with("readings", study.blind().readings())
              .with("not_blind", study.blind().notBlind());
    }
    if (!study.groups().isEmpty()) {
      Details groups = Details.NONE;
      for (Map.Entry<String, PairedValues> group : study.groups().entrySet()) {
        groups = groups.with(group.getKey(), pairs(Details.NONE, group.getValue()));
      }
      json = json.with("groups", groups);
    }
    return Json.line(
        Json.tree(study.panel().readers() > 1 ? json.with("readers", panel(study)) : json));
  }

  /** A line for each column. */
  public static List<String> comparisons(PeriodStudy study) {
    return study.columns().entrySet().stream()
        .map(column -> comparison(study, column.getKey(), column.getValue()))
        .toList();
  }

  private static String comparison(PeriodStudy study, String value, double[] values) {
    PeriodComparison comparison = study.visits().compare(values, study.control());
    Optional<double[]> before = PaperTables.segmentBefore(value).map(study.columns()::get);
    Details periods = Details.NONE;
    for (PeriodComparison.Period period : comparison.periods()) {
      Details figures = period(period);
      periods =
          periods.with(
              period.name(),
              before
                  .flatMap(slopes -> study.visits().change(values, slopes, period.name()))
                  .map(change -> figures.with("against_segment_before", change(change)))
                  .orElse(figures));
    }
    Details json =
        header()
            .with("value", value)
            .with("control", comparison.control())
            .with("subjects", comparison.subjects())
            .with("periods", periods);
    if (comparison.anova().isPresent()) {
      Anova anova = comparison.anova().get();
      json =
          json.with(
              "anova",
              effect(anova.period())
                  .with("df_error", anova.errorFreedom())
                  .with("subject", effect(anova.subject())));
    }
    return Json.line(Json.tree(json));
  }

  private static Details header() {
    return Details.NONE.with("schema", SCHEMA).with("version", Version.number());
  }

  private static Details pairs(Details start, PairedValues pairs) {
    Details json = start.with("n", pairs.completeRows().length).with("missing", pairs.missing());
    return pairs.agreement().map(agreement -> figures(json, agreement)).orElse(json);
  }

  private static Details figures(Details start, Agreement agreement) {
    Details json =
        spread(spread(start, "method_", agreement.method()), "reference_", agreement.reference())
            .with("bias", agreement.bias());
    json =
        with(json, "bias_interval", agreement.difference().meanInterval())
            .with("difference_sd", agreement.difference().sd().orElse(Double.NaN));
    json =
        with(json, "limits", agreement.limits().map(Agreement.Limits::range))
            .with("within_limits_pct", figure(agreement.limits(), Agreement.Limits::withinPercent))
            .with("mean_absolute_error", agreement.meanAbsoluteError())
            .with("mean_ratio", figure(agreement.ratio(), Descriptives::mean));
    json =
        with(json, "mean_ratio_interval", agreement.ratio().flatMap(Descriptives::meanInterval))
            .with("pearson_r", figure(agreement.correlation(), Correlation::r))
            .with("pearson_p", figure(agreement.correlation(), Correlation::p));
    return icc(json, agreement.icc());
  }

  private static Details panel(AgreementStudy study) {
    ReaderPanel panel = study.panel();
    double[] found = panel.found();
    double[] means = panel.means();
    double[] variations = panel.variations();
    Details json =
        Details.NONE
            .with("count", panel.readers())
            .with("found_mean", ArrayMath.mean(found))
            .with("found_by_all", panel.foundByAll());
    Optional<Descriptives> variation = Descriptives.of(variations);
    json = icc(variation.isPresent() ? spread(json, "cv_", variation.get()) : json, panel.icc());
    Optional<Descriptives> own = Descriptives.of(study.variations());
    json = own.isPresent() ? spread(json, "method_cv_", own.get()) : json;
    return json.with(
        "tests",
        IntStream.range(0, found.length)
            .mapToObj(
                row ->
                    Details.NONE
                        .with("test", study.tests().get(row))
                        .with("found", found[row])
                        .with("mean", means[row])
                        .with("cv", variations[row])
                        .with("method_cv", study.variations()[row]))
            .toList());
  }

  private static Details period(PeriodComparison.Period period) {
    Details json =
        Details.NONE
            .with("n", period.values().map(Descriptives::count).orElse(0).intValue())
            .with("missing", period.missing());
    if (period.values().isPresent()) {
      Descriptives values = period.values().get();
      json =
          spread(json, "", values)
              .with("se", values.se().orElse(Double.NaN))
              .with("p10", values.p10())
              .with("median", values.median())
              .with("p90", values.p90());
    }
    return period.againstControl().isPresent()
        ? signedRank(json, period.againstControl().get())
        : json;
  }

  private static Details change(PairedChange change) {
    return signedRank(Details.NONE.with("median_change", change.median()), change.test());
  }

  private static Details signedRank(Details json, SignedRank test) {
    return json.with("signed_rank_p", test.p())
        .with("signed_rank_v", test.positiveRanks())
        .with("signed_rank_pairs", test.pairs())
        .with("signed_rank_zeros", test.zeros())
        .with("signed_rank_exact", test.exact());
  }

  private static Details effect(Anova.Effect effect) {
    return Details.NONE.with("f", effect.f()).with("p", effect.p()).with("df", effect.freedom());
  }

  private static Details spread(Details json, String prefix, Descriptives values) {
    return json.with(prefix + "mean", values.mean())
        .with(prefix + "sd", values.sd().orElse(Double.NaN));
  }

  private static Details icc(Details json, Optional<Icc> icc) {
    return with(
        json.with("icc", figure(icc, Icc::value)), "icc_interval", icc.flatMap(Icc::interval));
  }

  private static Details with(Details json, String key, Optional<Interval> interval) {
    return interval
        .map(range -> json.with(key, new double[] {range.low(), range.high()}))
        .orElse(json);
  }

  /** NaN for an absent figure, which {@link Details} leaves out. */
  private static <T> double figure(Optional<T> source, ToDoubleFunction<T> part) {
    return source.isPresent() ? part.applyAsDouble(source.get()) : Double.NaN;
  }
}
