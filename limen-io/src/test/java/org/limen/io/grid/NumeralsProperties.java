package org.limen.io.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class NumeralsProperties {
  @Property(seed = "1", tries = 500)
  void readsWhatAnyLocaleWrites(
      @ForAll @LongRange(min = -99_999_999_999L, max = 99_999_999_999L) long hundredths) {
    double value = hundredths / 100.0;
    for (String tag : List.of("en", "de", "fr", "de-CH", "sv")) {
      var symbols = DecimalFormatSymbols.getInstance(Locale.forLanguageTag(tag));
      assertThat(Numerals.lenient(new DecimalFormat("#,##0.00", symbols).format(value)))
          .isEqualTo(value);
    }
  }

  @Property(seed = "2", tries = 500)
  void agreesWithTheJdkOnAnyDouble(@ForAll long bits) {
    double value = Math.scalb(new Random(bits).nextGaussian(), (int) (bits % 60));
    assertThat(Numerals.lenient(Double.toString(value))).isEqualTo(value);
    XmlScanner xml = new XmlScanner(("<v>" + value + "</v>").getBytes(StandardCharsets.UTF_8));
    xml.next();
    assertThat(xml.number()).isCloseTo(value, withinPercentage(1e-12));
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
      assertThat(Numerals.lenient(text)).as(text).isNaN();
    }
  }
}
