package org.limen.lab.calibration;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.limen.lab.calibration.data.ExhaustiveTest;
import org.limen.lab.calibration.data.LabelledTest;
import org.limen.method.Finding;
import org.limen.method.Method;
import org.limen.method.gas.GasMethods;
import org.limen.prepare.PreparedTest;
import org.limen.prepare.RestAndPeak;
import org.limen.recording.Channel;
import org.limen.result.Threshold;
import org.limen.result.ThresholdPair;
import org.limen.settings.Preparation;
import org.limen.settings.Settings;

/** Measures a calibration on tests that its models have not seen, as Markdown tables. */
final class AccuracyTables {
  /** The blind guess: the usual shares of peak VO2. */
  private static final double BLIND_VT1 = 0.64;

  private static final double BLIND_VT2 = 0.85;

  private final Calibration calibration;
  private final List<LabelledTest> tests;
  private final PrintWriter out;

  AccuracyTables(Calibration calibration, PrintWriter out) {
    this.calibration = calibration;
    this.tests = calibration.data().labelled();
    this.out = out;
  }

  void print() {
    out.println("Errors are mean absolute errors in ml/min of VO2 on " + tests.size() + " tests.");
    out.println("Under 'interval': how often it held the label, and its mean width.");
    printEstimators();
    printGroups();
    printConditions();
    printExhaustive();
  }

  private void printEstimators() {
    out.println("\n" + EstimatorScores.head("Estimator"));
    out.println(crossValidated(test -> true, LabelledTest::prepare).row("Limen, cross-validated"));
    out.println(blindGuess(test -> true).row("Blind guess"));
    List<PreparedTest> prepared = tests.stream().map(LabelledTest::prepare).toList();
    for (Method method : GasMethods.all()) {
      EstimatorScores scores = new EstimatorScores();
      for (int i = 0; i < tests.size(); i++) {
        boolean runs = method.info().needs().stream().allMatch(prepared.get(i)::has);
        scores.add(runs ? method.find(prepared.get(i)) : Finding.indeterminate(""), tests.get(i));
      }
      out.println(scores.row("`" + method.info().id() + "`"));
    }
  }

  private void printExhaustive() {
    List<ExhaustiveTest> exhaustive = calibration.data().exhaustive();
    int both = 0;
    int premature = 0;
    for (int i = 0; i < exhaustive.size(); i++) {
      FittedModels unseen = calibration.unseenBy(tests.size() + i);
      ThresholdPair whole = unseen.estimate(exhaustive.get(i).prepare());
      both +=
          whole.vt1() instanceof Threshold.Found && whole.vt2() instanceof Threshold.Found ? 1 : 0;
      premature +=
          unseen.estimate(exhaustive.get(i).stopped(0.5)).vt2() instanceof Threshold.Found ? 1 : 0;
    }
    if (!exhaustive.isEmpty()) {
      out.println(
          ("\nOf %s unlabelled tests to exhaustion, cross-validated, %s got both thresholds. Cut"
                  + " at half time, %s still got a VT2.")
              .formatted(exhaustive.size(), both, premature));
    }
  }

  private void printGroups() {
    List<String> groups = tests.stream().map(LabelledTest::group).distinct().sorted().toList();
    if (groups.size() < 2) {
      return;
    }
    out.println("\n" + EstimatorScores.head("Group"));
    for (String group : groups) {
      Predicate<LabelledTest> member = test -> test.group().equals(group);
      FittedModels foreign = calibration.withoutGroup(group);
      EstimatorScores scores = new EstimatorScores();
      tests.stream()
          .filter(member)
          .forEach(test -> scores.add(foreign.estimate(test.prepare()), test));
      out.println(crossValidated(member, LabelledTest::prepare).row(group + ", cross-validated"));
      out.println(scores.row(group + ", fitted without this group"));
      out.println(blindGuess(member).row(group + ", blind guess"));
    }
  }

  private void printConditions() {
    out.println("\n" + EstimatorScores.head("Condition, cross-validated"));
    print("No end-tidals", test -> test.without(Channel.PETO2, Channel.PETCO2));
    print("No heart or breathing rate", test -> test.without(Channel.HR, Channel.BF));
    print("No VE", test -> test.without(Channel.VE));
    print(
        "VO2 and VCO2 alone",
        test -> test.without(Channel.VE, Channel.PETO2, Channel.PETCO2, Channel.HR, Channel.BF));
    print("30 s means", test -> test.inMeans(30));
    print("VCO2 read 5% high", test -> test.scaled(Channel.VCO2, 1.05));
    print("VCO2 read 5% low", test -> test.scaled(Channel.VCO2, 0.95));
    print("Recorded from 90 s before VT1", test -> test.from(test.vt1().time() - 90));
    print("Stopped two thirds of the way from VT1 to VT2", test -> test.stopped(2.0 / 3));
    print("Stopped 30 s before VT1", test -> test.until(test.vt1().time() - 30));
    EstimatorScores everyRow =
        crossValidated(
            test -> true,
            test -> test.prepare(Settings.withDefaults().withPreparation(Preparation.AS_IS)));
    out.println(everyRow.row("`--as-is`: rest and errant breaths left in"));
  }

  private void print(String condition, UnaryOperator<LabelledTest> change) {
    out.println(crossValidated(test -> true, test -> change.apply(test).prepare()).row(condition));
  }

  EstimatorScores crossValidated(
      Predicate<LabelledTest> chosen, Function<LabelledTest, PreparedTest> preparation) {
    EstimatorScores scores = new EstimatorScores();
    for (int i = 0; i < tests.size(); i++) {
      LabelledTest test = tests.get(i);
      if (chosen.test(test)) {
        scores.add(calibration.unseenBy(i).estimate(preparation.apply(test)), test);
      }
    }
    return scores;
  }

  private EstimatorScores blindGuess(Predicate<LabelledTest> chosen) {
    EstimatorScores scores = new EstimatorScores();
    for (LabelledTest test : tests) {
      if (chosen.test(test)) {
        double peak = RestAndPeak.peak(Channel.VO2, test.rows().signal(Channel.VO2));
        scores.vt1().add(BLIND_VT1 * peak, test.vt1().vo2());
        scores.vt2().add(BLIND_VT2 * peak, test.vt2().vo2());
      }
    }
    return scores;
  }
}
