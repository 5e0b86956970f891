package org.limen.report.clinical;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutOffTest {
  @ParameterizedTest
  @CsvSource({
    "VENTILATORY_CLASS, 29.5, Class I",
    "VENTILATORY_CLASS, 29.96, Class II",
    "VENTILATORY_CLASS, 36, Class III",
    "VENTILATORY_CLASS, 45, Class IV",
    "VT1_BEFORE_SURGERY, 10.6, Below",
    "EFFORT_RER, 1.097, At the cut-off",
    "EFFORT_RER, 1.094, Below",
    "BREATHING_RESERVE, 20, Above",
    "BREATHING_RESERVE, 8.6, Below"
  })
  void aValueLiesWhereItsPrintedDigitsDo(CutOff cutOff, double value, String place) {
    assertThat(cutOff.place(value)).isEqualTo(place);
  }
}
