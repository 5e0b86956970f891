package org.limen.io.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class TypedCellProperties {
  @Property(seed = "31", tries = 200)
  void aValueKeepsItsNumberWhateverStandsBesideIt(
      @ForAll @IntRange(min = 1, max = 5000) int tenths, @ForAll boolean comma) {
    String number = tenths / 10 + (comma ? "," : ".") + tenths % 10;
    for (String form :
        List.of("#", "<#", "> #", "#*", "~#", "(#)", "# W", "#km/h", "3/#", "# (1:30)")) {
      assertThat(TypedValue.parse(form.replace("#", number)).map(TypedValue::value))
          .as(form)
          .hasValue(tenths / 10.0);
    }
  }

  @Property(seed = "32", tries = 200)
  void aDurationIsTheSameInEachForm(@ForAll @IntRange(min = 1, max = 1800) int seconds) {
    String rest = (seconds % 60 < 10 ? "0" : "") + seconds % 60;
    for (String form :
        List.of(
            "M:S",
            "M'S",
            "M'S''",
            "M’S\"",
            "MminS",
            "M min S s",
            "+M:S",
            "M:S/km",
            "M:S min/km",
            "0:00-M:S")) {
      assertThat(TypedDuration.seconds(form.replace("M", "" + seconds / 60).replace("S", rest)))
          .as(form)
          .isEqualTo(seconds);
    }
    assertThat(TypedDuration.seconds(seconds + " sec")).isEqualTo(seconds);
  }

  @Property(seed = "33", tries = 500)
  void noTextIsAnError(@ForAll @StringLength(max = 12) String text) {
    assertThat(TypedValue.parse(text).stream()).allMatch(value -> Double.isFinite(value.value()));
    assertThat(Double.isInfinite(TypedDuration.seconds(text))).isFalse();
  }

  @Test
  void datesTimesAndWordsAreNoValues() {
    for (String text :
        List.of("01. Feb", "1-Feb", "2024-02-01", "01.02.2024", "4:30", "Lo", "3 times")) {
      assertThat(TypedValue.parse(text)).as(text).isEmpty();
    }
  }
}
