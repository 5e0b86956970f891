package org.limen.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.limen.method.Method;
import org.limen.method.blood.Bicarbonate;
import org.limen.method.blood.LactateMethods;
import org.limen.method.gas.GasMethods;
import org.limen.method.heart.DfaAlpha1;
import org.limen.method.heart.RrQrs;
import org.limen.method.oximetry.Spo2Slope;
import org.limen.result.MethodInfo;

/** Every method, in the order in which results list them. */
public final class Methods {
  static final List<Method> ALL =
      Stream.of(
              GasMethods.all(),
              List.of(new Spo2Slope(), new RrQrs(), new DfaAlpha1()),
              LactateMethods.all(),
              List.of(new Bicarbonate()))
          .<Method>flatMap(List::stream)
          .toList();

  private Methods() {}

  /** What each method is and needs. */
  public static List<MethodInfo> all() {
    return ALL.stream().map(Method::info).toList();
  }
}
