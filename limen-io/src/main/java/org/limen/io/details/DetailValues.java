package org.limen.io.details;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limen.io.header.CellText;
import org.limen.io.header.DetailLabel;
import org.limen.io.header.Vocabulary;
import org.limen.io.header.WordRole;
import org.limen.io.header.WordTag;
import org.limen.io.number.NumberParser;
import org.limen.io.number.NumberWithUnit;
import org.limen.recording.Ergometer;
import org.limen.recording.Sex;
import org.limen.recording.TestDetails;

/** Reads a sex, age, height, FEV1 or ergometer as devices and people write it. */
public final class DetailValues {
  private static final double CM_PER_INCH = 2.54;

  /** Without a unit, a height up to this is in metres, and an FEV1 over this in millilitres. */
  private static final double MOST_METRES = 2.5;

  private static final double MOST_LITRES = 200;

  /** Without a unit, a smaller number may be inches or a body mass. */
  private static final double LEAST_BARE_CM = 100;

  private static final Pattern FEET =
      Pattern.compile(
          "([3-7]) ?(?:['’′]|ft\\.?|feet) ?(?:(\\d\\d?(?:\\.\\d{1,3})?) ?(?:[\"”″]|''|in\\.?|inches)?)?");

  private DetailValues() {}

  /** Whether a cell stands for no value, as a dash or a zero does. */
  public static boolean isMissing(String text) {
    return Vocabulary.role(text) == WordRole.MISSING
        || NumberWithUnit.parse(text).filter(number -> number.value() == 0).isPresent();
  }

  /** The details that hold only this value; absent unless it has one safe reading. */
  public static Optional<TestDetails> read(DetailLabel label, String text) {
    TestDetails none = TestDetails.NONE;
    try {
      return switch (label.kind()) {
        case SEX -> sex(label, text).map(none::withSex);
        case AGE -> measure(label, text).map(age -> none.withAge(age.value()));
        case HEIGHT ->
            feet(text)
                .or(() -> measure(label, text).flatMap(DetailValues::centimetres))
                .map(cm -> none.withHeight(Math.rint(10 * cm) / 10));
        case FEV1 ->
            measure(label, text).map(fev1 -> none.withFev1(Math.rint(1000 * litres(fev1)) / 1000));
        case ERGOMETER -> ergometer(label, text).map(none::withErgometer);
        default -> Optional.empty();
      };
    } catch (IllegalArgumentException nobodyHasIt) {
      return Optional.empty();
    }
  }

  /** In Spanish and Portuguese, M stands for a man beside F, and for a woman beside H. */
  private static Optional<Sex> sex(DetailLabel label, String text) {
    String key = CellText.key(text);
    if (key.equals("m")) {
      boolean iberian = label.word().equals("sexo") || label.word().equals("genero");
      return iberian && label.unit().isEmpty() ? Optional.empty() : Optional.of(Sex.MALE);
    }
    if (Vocabulary.has(key, WordTag.FEMALE)
        || (key.equals("v") && label.word().equals("geslacht"))) {
      return Optional.of(Sex.FEMALE);
    }
    return Vocabulary.has(key, WordTag.MALE) ? Optional.of(Sex.MALE) : Optional.empty();
  }

  /** The number with its own unit, else with that of its label. */
  private static Optional<NumberWithUnit> measure(DetailLabel label, String text) {
    Optional<NumberWithUnit> number =
        NumberParser.hasTwoReadings(text)
            ? Optional.of(new NumberWithUnit(NumberParser.asDecimal(text), ""))
            : NumberWithUnit.parse(text.replaceFirst("[\"”″]$", " in"));
    return number
        .filter(each -> each.unit().isEmpty() || label.isUnit(each.unit()))
        .map(each -> each.unit().isEmpty() ? new NumberWithUnit(each.value(), label.unit()) : each);
  }

  private static Optional<Double> feet(String text) {
    Matcher parts = FEET.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    double inches = Double.parseDouble(Objects.requireNonNullElse(parts.group(2), "0"));
    return Optional.of(CM_PER_INCH * (12 * Integer.parseInt(parts.group(1)) + inches))
        .filter(unused -> inches < 12);
  }

  private static Optional<Double> centimetres(NumberWithUnit height) {
    double value = height.value();
    if (height.unit().isEmpty()) {
      return value <= MOST_METRES
          ? Optional.of(100 * value)
          : Optional.of(value).filter(cm -> cm >= LEAST_BARE_CM);
    }
    return Optional.of(
        value
            * (Vocabulary.has(height.unit(), WordTag.METRES)
                ? 100
                : Vocabulary.has(height.unit(), WordTag.INCHES) ? CM_PER_INCH : 1));
  }

  private static double litres(NumberWithUnit fev1) {
    boolean small =
        fev1.unit().isEmpty()
            ? fev1.value() > MOST_LITRES
            : Vocabulary.has(fev1.unit(), WordTag.MILLILITRES);
    return small ? fev1.value() / 1000 : fev1.value();
  }

  private static Optional<Ergometer> ergometer(DetailLabel label, String text) {
    // Under a label such as "Test type", the word "other" says nothing of the ergometer.
    if (CellText.key(text).equals("other") && !label.word().contains("ergo")) {
      return Optional.empty();
    }
    if (Vocabulary.mentions(text, WordTag.OTHER_ERGOMETER)) {
      return Optional.of(Ergometer.OTHER);
    }
    boolean cycle = Vocabulary.mentions(text, WordTag.CYCLE);
    return cycle == Vocabulary.mentions(text, WordTag.TREADMILL)
        ? Optional.empty()
        : Optional.of(cycle ? Ergometer.CYCLE : Ergometer.TREADMILL);
  }
}
