package org.limen.method.gas;

import java.util.List;
import org.limen.method.Method;

/** The list of methods that work from gas exchange. */
public final class GasMethods {
  private GasMethods() {}

  /** The methods, in the order in which results list them. */
  public static List<Method> all() {
    return List.of(
        new VSlope(),
        new PdMax(),
        new Trilinear(),
        new Equivalents(),
        new EndTidal(),
        new VeVco2(),
        new ExcessCo2(),
        new Orr(),
        new DMax(),
        new Rer(),
        new SlopeOne());
  }
}
