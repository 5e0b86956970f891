package org.limen.io.waveform;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The header of a recorder that names its columns elsewhere than right above them.
 *
 * @param names a name for each column
 * @param firstSample the index of the line of the first sample
 */
record RecorderHeader(List<String> names, int firstSample) {
  private static final Pattern CHANNEL_COUNT = Pattern.compile("(?i)\\W*(\\d{1,3}) channels?\\W*");

  /** The header, if one of these recorders wrote the file. */
  static Optional<RecorderHeader> in(FileStart start, SampleCells cells) {
    List<String> header = start.header();
    for (int i = 0; i < header.size(); i++) {
      Matcher count = CHANNEL_COUNT.matcher(header.get(i));
      if (count.matches() && i > 0 && header.get(i - 1).contains("/sample")) {
        return biopac(start, cells, i + 1, Integer.parseInt(count.group(1)));
      }
      if (header.get(i).matches("#\\s*\\{.*\"column\".*")) {
        return openSignals(header.get(i).substring(1))
            .map(names -> new RecorderHeader(names, header.size()));
      }
    }
    return Optional.empty();
  }

  /**
   * AcqKnowledge gives each channel a line for its name and one for its unit. Then come the
   * columns' codes, after the unit of time if there is a clock, and the count of each one's
   * samples.
   */
  private static Optional<RecorderHeader> biopac(
      FileStart start, SampleCells cells, int firstName, int channels) {
    List<String> lines = start.lines();
    int codesLine = firstName + 2 * channels;
    if (codesLine >= start.firstValues()) {
      return Optional.empty();
    }
    List<String> names = new ArrayList<>(cells.split(lines.get(codesLine)));
    int clocks = names.size() - channels;
    if (clocks < 0 || clocks > 1) {
      return Optional.empty();
    }
    for (int i = 0; i < channels; i++) {
      String name = lines.get(firstName + 2 * i).replaceAll("^\"|[\\s,;\"]+$", "");
      names.set(clocks + i, name + " (" + names.get(clocks + i) + ")");
    }
    List<String> next = cells.split(lines.get(codesLine + 1));
    boolean counts =
        next.size() >= channels && next.stream().allMatch(cell -> cell.matches("([1-9]\\d+)?"));
    return Optional.of(new RecorderHeader(names, codesLine + (counts ? 2 : 1)));
  }

  /** OpenSignals lists each device's columns as JSON. The last of them are its sensors. */
  private static Optional<List<String>> openSignals(String json) {
    List<JsonNode> devices = new ArrayList<>();
    try {
      new ObjectMapper().readTree(json).forEach(devices::add);
    } catch (JsonProcessingException broken) {
      return Optional.empty();
    }
    devices.sort(Comparator.comparingInt(device -> device.path("position").asInt()));
    List<String> names = new ArrayList<>();
    for (JsonNode device : devices) {
      JsonNode columns = device.path("column");
      JsonNode sensors = device.path("sensor");
      for (int i = 0; i < columns.size(); i++) {
        String sensor = sensors.path(i - columns.size() + sensors.size()).asText();
        String column = columns.path(i).asText();
        names.add(sensor.isEmpty() ? column : sensor + " (" + column + ")");
      }
    }
    return Optional.of(names);
  }
}
