package org.limen.estimate.gas.model;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.limen.estimate.gas.features.SampledTraces;
import org.limen.estimate.gas.features.Trace;

/**
 * A model as bytes: the version, then arrays of big-endian floats, each after its length. Parsing
 * as many numbers from text would take longer than a whole analysis.
 */
public final class ModelFormat {
  private ModelFormat() {}

  /** The name of the resource, in this package, that holds one of the two models. */
  public static String fileName(boolean withVentilation) {
    return withVentilation ? "with-ventilation.dat" : "without-ventilation.dat";
  }

  /** The model that ships for such a course; each is loaded on first use. */
  public static GasModel shipped(SampledTraces sampled) {
    return sampled.hasVentilation() ? WithVentilation.MODEL : WithoutVentilation.MODEL;
  }

  /** The stored form. */
  public static byte[] write(GasModel model) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(GasModel.VERSION).array());
    write(out, model.vt1());
    write(out, model.vt2());
    write(out, model.vt1AfterEarlyStop());
    return out.toByteArray();
  }

  /**
   * The model in a stored form.
   *
   * @throws IllegalArgumentException if it is of another version
   */
  public static GasModel read(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int version = in.getInt();
    if (version != GasModel.VERSION) {
      throw new IllegalArgumentException(
          "The model has version " + version + ", not " + GasModel.VERSION + "; fit it again.");
    }
    return new GasModel(readThreshold(in), readThreshold(in), readLocator(in));
  }

  private static void write(ByteArrayOutputStream out, ThresholdModel model) {
    write(out, model.gate().weights());
    write(out, model.locator());
    for (Trace trace : Trace.values()) {
      LinearModel witness = model.witnesses().get(trace);
      write(out, witness == null ? new float[0] : witness.weights());
    }
    write(
        out, new float[] {model.margin().withinLaboratory(), model.margin().betweenLaboratories()});
  }

  private static ThresholdModel readThreshold(ByteBuffer in) {
    LinearModel gate = new LinearModel(floats(in));
    ThresholdLocator locator = readLocator(in);
    Map<Trace, LinearModel> witnesses = new EnumMap<>(Trace.class);
    for (Trace trace : Trace.values()) {
      float[] weights = floats(in);
      if (weights.length > 0) {
        witnesses.put(trace, new LinearModel(weights));
      }
    }
    float[] margin = floats(in);
    return new ThresholdModel(gate, locator, witnesses, new Margin(margin[0], margin[1]));
  }

  private static void write(ByteArrayOutputStream out, ThresholdLocator locator) {
    float[] features = new float[locator.trees().features().length];
    for (int i = 0; i < features.length; i++) {
      features[i] = locator.trees().features()[i];
    }
    write(out, features);
    write(out, locator.trees().cuts());
    write(out, locator.trees().leaves());
    write(out, locator.landmarks().weights());
    write(out, new float[] {locator.landmarkShare()});
  }

  private static ThresholdLocator readLocator(ByteBuffer in) {
    float[] stored = floats(in);
    int[] features = new int[stored.length];
    for (int i = 0; i < features.length; i++) {
      features[i] = (int) stored[i];
    }
    BoostedTrees trees = new BoostedTrees(features, floats(in), floats(in));
    return new ThresholdLocator(trees, new LinearModel(floats(in)), floats(in)[0]);
  }

  private static void write(ByteArrayOutputStream out, float[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + Float.BYTES * values.length);
    bytes.putInt(values.length).asFloatBuffer().put(values);
    out.writeBytes(bytes.array());
  }

  private static float[] floats(ByteBuffer in) {
    float[] values = new float[in.getInt()];
    in.asFloatBuffer().get(values);
    in.position(in.position() + Float.BYTES * values.length);
    return values;
  }

  private static GasModel load(boolean withVentilation) {
    String name = fileName(withVentilation);
    try (InputStream in = ModelFormat.class.getResourceAsStream(name)) {
      return read(Objects.requireNonNull(in, name).readAllBytes());
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  private static final class WithVentilation {
    static final GasModel MODEL = load(true);
  }

  private static final class WithoutVentilation {
    static final GasModel MODEL = load(false);
  }
}
