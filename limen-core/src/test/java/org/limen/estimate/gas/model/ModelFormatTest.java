package org.limen.estimate.gas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.estimate.gas.features.EndOfTestFeatures;
import org.limen.estimate.gas.features.Features;
import org.limen.estimate.gas.features.SampledTraces;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.settings.Settings;
import org.limen.simulate.Simulator;

class ModelFormatTest {
  private static byte[] shipped(boolean ventilation) throws IOException {
    try (InputStream in =
        ModelFormat.class.getResourceAsStream(ModelFormat.fileName(ventilation))) {
      return in.readAllBytes();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void writesWhatItRead(boolean ventilation) throws IOException {
    assertThat(ModelFormat.write(ModelFormat.read(shipped(ventilation))))
        .isEqualTo(shipped(ventilation));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theShippedModelsFitTheEvidence(boolean ventilation) throws IOException {
    Rows rows = Simulator.withDefaults().simulate().recording().rows();
    rows = ventilation ? rows : rows.without(Channel.VE).without(Channel.PETCO2);
    Features evidence =
        Features.of(SampledTraces.of(PreparedTest.of(Recording.of(rows), Settings.withDefaults())));
    ThresholdModel vt1 = ModelFormat.read(shipped(ventilation)).vt1();
    assertThat(vt1.gate().weights()).hasSize(EndOfTestFeatures.of(evidence.sampled()).length + 1);
    assertThat(vt1.locator().landmarks().weights()).hasSize(evidence.landmarks().length + 1);
  }

  @Test
  void refusesAnotherVersion() throws IOException {
    byte[] bytes = shipped(true);
    bytes[3] = 99;
    assertThatThrownBy(() -> ModelFormat.read(bytes)).hasMessageContaining("version 99");
  }
}
