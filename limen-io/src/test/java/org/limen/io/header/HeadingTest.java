package org.limen.io.header;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.recording.Channel;

class HeadingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          VO2(ml/min)                  | VO2        | mlmin
          V̇O₂ [L·min⁻¹]                | VO2        | lmin1
          V'O2 (STPD)                  | VO2        | ""
          VO2...5                      | VO2        | ""
          VO2, mL/kg/min               | VO2_PER_KG | mlkgmin
          V.O2.kg                      | VO2_PER_KG | ""
          Sauerstoffaufnahme           | VO2        | ""
          Consommation d'oxygène       | VO2        | ""
          Frequenza cardiaca           | HR         | ""
          Frecuencia cardíaca (lpm)    | HR         | lpm
          Frequência respiratória      | BF         | ""
          Vermogen (W)                 | POWER      | w
          Hjärtfrekvens                | HR         | ""
          Hastighet (km/t)             | SPEED      | kmt
          Last [km/h]                  | SPEED      | kmh
          RR (ms)                      | RR         | ms
          RR (br/min)                  | BF         | brmin
          HRbpm                        | HR         | bpm
          SpO2%                        | SPO2       | %
          PetCO2 (%)                   | FETCO2     | %
          """)
  void recognises(String header, Quantity quantity, String unit) {
    Heading heading = Heading.of(header);
    assertThat(heading.meanings()).startsWith(quantity);
    assertThat(heading.unit()).isEqualTo(unit);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PeO2",
        "PeCO2",
        "FeO2",
        "VE/VCO2",
        "VE/",
        "VO2/HR",
        "VO2 (% pred)",
        "VO2max",
        "predVO2",
        "HRR",
        "HRmin",
        "HR (%)",
        "W (kcal)",
        "Load (Nm)",
        "T (°C)",
        "t Rel",
        "VT/Ti",
        "VD/VT",
        "RR CO2 3",
        "mark Speed",
        "LogVE"
      })
  void isNotMisledBy(String header) {
    assertThat(Heading.of(header).meanings()).isEmpty();
  }

  @Test
  void recognisesEachKeyOfThePlainCsvInItsOwnUnit() {
    for (Channel channel : Channel.values()) {
      Heading heading = Heading.of(channel.key());
      Quantity quantity = heading.meanings().get(0);
      assertThat(quantity.channel()).contains(channel);
      assertThat(Vocabulary.unit(quantity, heading.unit()).orElseThrow().factor()).isEqualTo(1);
    }
  }
}
