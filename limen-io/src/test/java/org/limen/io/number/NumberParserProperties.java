package org.limen.io.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class NumberParserProperties {
  @Property(seed = "1", tries = 500)
  void readsWhatAnyLocaleWrites(
      @ForAll @LongRange(min = -99_999_999_999L, max = 99_999_999_999L) long hundredths) {
    double value = hundredths / 100.0;
    for (String tag : List.of("en", "de", "fr", "de-CH", "sv")) {
      var symbols = DecimalFormatSymbols.getInstance(Locale.forLanguageTag(tag));
      assertThat(NumberParser.lenient(new DecimalFormat("#,##0.00", symbols).format(value)))
          .isEqualTo(value);
    }
  }

  @Property(seed = "2", tries = 500)
  void agreesWithTheJdkOnAnyDouble(@ForAll long bits) {
    double value = Math.scalb(new Random(bits).nextGaussian(), (int) (bits % 60));
    assertThat(NumberParser.lenient(Double.toString(value))).isEqualTo(value);
    assertThat(NumberParser.stored(Double.toString(value))).isEqualTo(value);
  }

  @Test
  void datesClocksAndWordsAreNoNumbers() {
    for (String text :
        List.of(
            "",
            "-",
            ".",
            "1.2.1980",
            "01.02.2024",
            "1:30",
            "12 5",
            "1e",
            "1e999",
            "1f",
            "0x1",
            ">.39",
            "1,23,456")) {
      assertThat(NumberParser.lenient(text)).as(text).isNaN();
    }
  }
}
