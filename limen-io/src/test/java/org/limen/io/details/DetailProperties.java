package org.limen.io.details;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.limen.io.header.DetailLabel;
import org.limen.recording.TestDetails;
import org.limen.text.Text;

class DetailProperties {
  private static final List<String> PATTERNS =
      List.of(
          "yyyy-MM-dd",
          "yyyy/M/d HH:mm",
          "yyyyMMdd",
          "dd.MM.yyyy",
          "d/M/yyyy H:mm",
          "M/d/yyyy h:mm a",
          "d. M. yyyy",
          "ddMMyyyy",
          "dMMyyyy",
          "d MMMM yyyy",
          "EEE, MMM d, yyyy",
          "dd-MMM-yyyy",
          "yyyy-MM-dd'T'HH:mm:ss");
  private static final List<String> PIECES =
      List.of(
          "1",
          "12",
          "0",
          "2024",
          "99999999999",
          ".",
          ",",
          "/",
          "-",
          " ",
          "'",
          "\"",
          "cm",
          "m",
          "in",
          "ft",
          "l",
          "%",
          "May",
          ":",
          "é",
          "\n");

  @Property(tries = 400, seed = "16")
  void theTrueDayIsAlwaysAmongTheReadings(
      @ForAll @IntRange(min = -20_000, max = 30_000) int days,
      @ForAll @IntRange(max = 12) int pattern) {
    LocalDate day = LocalDate.ofEpochDay(days);
    String text =
        day.atTime(14, 5).format(DateTimeFormatter.ofPattern(PATTERNS.get(pattern), Locale.US));

    assertThat(WrittenDate.parse(text).orElseThrow().readings())
        .as(text)
        .contains(day)
        .hasSizeLessThanOrEqualTo(day.getDayOfMonth() > 12 ? 1 : 2);
  }

  @Property(tries = 200, seed = "16")
  void aHeightIsTheSameInEveryUnit(@ForAll @IntRange(min = 100, max = 230) int cm) {
    DetailLabel label = DetailLabel.of("Height").orElseThrow();
    String metres = Text.fixed(cm / 100.0, 2);

    for (String text :
        List.of(
            "" + cm,
            cm + "cm",
            metres,
            metres.replace('.', ',') + " m",
            metres + "0",
            Text.fixed(cm / 2.54, 2) + " in")) {
      assertThat(DetailValues.read(label, text).orElseThrow().height()).as(text).hasValue(cm);
    }
  }

  @Property(tries = 500, seed = "16")
  void anyTextGivesNothingOrAValueThatTheFormTakesBack(@ForAll long seed) {
    Random random = new Random(seed);
    String text =
        random
            .ints(1 + random.nextInt(6), 0, PIECES.size())
            .mapToObj(PIECES::get)
            .collect(Collectors.joining());

    assertThat(WrittenDate.parse(text).map(date -> date.readings().size()).orElse(1))
        .isBetween(1, 2);
    for (String name : List.of("Sex", "Age", "Height", "FEV1", "Ergometer")) {
      TestDetails read =
          DetailValues.read(DetailLabel.of(name).orElseThrow(), text).orElse(TestDetails.NONE);
      for (Detail part : Detail.values()) {
        part.text(read)
            .ifPresent(
                value -> assertThat(part.text(part.set(TestDetails.NONE, value))).contains(value));
      }
    }
  }
}
