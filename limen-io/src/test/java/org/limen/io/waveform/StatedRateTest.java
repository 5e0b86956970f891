package org.limen.io.waveform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rate is the number that the words call a rate, and no other. */
class StatedRateTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "# BIOPAC MP160, sampling rate 250 Hz",
        "ADS1298 rev 2; Sampling Rate: 250Hz; gain 6",
        "Schiller AT-102 sampled at 250 Hz",
        "# sampling rate 0.25 kHz",
        "Abtastrate;0,25 kHz",
        "Sampling rate (kHz),0.25",
        "sample_rate_hz=250",
        "SampleRate,250",
        "# fs = 250",
        "Fs: 2.5e+2 Hz",
        "Sample rate,250 Hertz\nLow pass,150 Hertz",
        "Low pass,150 Hertz\nSample rate,250 Hertz\nNotch,50 Hz",
        "Filter 0.05-150 Hz, sampling frequency 250 Hz, notch 50 Hz",
        "150 Hz low-pass filter, 250 Hz sampling rate",
        "Sampling rate 250 Hz filter 40 Hz",
        "Sampling rate of channel 1: 250 Hz",
        "Sampling rate (MP160): 250 Hz",
        "2024-05-01 10:30 sampling rate - 250 Hz",
        "12 leads, 250 samples/s, 16 bit",
        "250 SPS",
        "250 samples per second",
        "Samples per second: 250",
        "4 msec/sample",
        "Sample interval: 4 ms",
        "Interval=\t0.004 s",
        "dt (s) = 0.004",
        "Abtastintervall: 4000 µs",
        "Abtastfrequenz: 250 Hz",
        "Messrate,250 Hertz",
        "Fréquence d’échantillonnage : 250 Hz",
        "Frequenza di campionamento 250 Hz",
        "Frecuencia de muestreo: 250 Hz",
        "Taxa de amostragem: 250 Hz",
        "Bemonsteringsfrequentie 250 Hz",
        "Samplingsfrekvens: 250 Hz",
        "Prøvetakingsfrekvens 250 Hz",
        "Période d'échantillonnage 4 ms",
        "ECG II (250 Hz)",
        "Częstotliwość,250 hertz",
        "ACC sampling rate 50 Hz\nECG sampling rate 250 Hz",
        "Number of samples: 15000\nSampling rate: 250\nHeart rate: 72",
        "Sampling time: 60 s\nSampling rate: 250 Hz",
        "Sampling interval 4 ms, 250 Hz",
        "Sample 12, sampling rate 250 Hz",
        "Sampling rate: 250 Hz (12 bit)"
      })
  void findsTheRate(String header) {
    assertThat(rates(header)).containsOnly(250.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Sample rate: 1,000 Hz|1000",
        "Abtastrate 1.000 Hz|1000",
        "sampling rate 1 000 Hz|1000",
        "sampling rate 1.000 kHz|1000",
        "Messrate,511,422 Hertz|511.422",
        "Sample Rate,512.5 hertz|512.5",
        "Sample rate,500,500,500|500",
        "1 kS/s|1000"
      })
  void readsTheMarksOfANumber(String header, double hertz) {
    assertThat(rates(header)).containsOnly(hertz);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "BIOPAC MP160",
        "Low pass,300 Hertz",
        "Bandwidth 0.05 - 250 Hz",
        "ECG (.5 - 350 Hz)",
        "ECG 150 Hz",
        "Tiefpass: 250 Hz",
        "Sampling rate unknown, low pass 150 Hz",
        "Sample rate: see MP160",
        "Sampling rate for 300 patients",
        "Heart rate 180",
        "25 mm/s",
        "Samples: 15000",
        "Sample rate: 150 Hz low-pass filtered"
      })
  void takesNoOtherNumberForIt(String header) {
    assertThat(rates(header)).isEmpty();
  }

  @Test
  void keepsBothOfTwoRates() {
    assertThat(rates("Sampling rate 1000 Hz, downsampled to 250 Hz"))
        .containsExactly(1000.0, 250.0);
  }

  private static List<Double> rates(String header) {
    return StatedRate.in(header.lines().toList()).stream().map(StatedRate::hertz).toList();
  }
}
