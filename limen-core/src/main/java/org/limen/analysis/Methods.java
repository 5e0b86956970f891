package org.limen.analysis;

import java.util.ArrayList;
import java.util.List;
import org.limen.method.Method;
import org.limen.method.blood.BloodMethods;
import org.limen.method.gas.GasMethods;
import org.limen.method.heart.HeartMethods;
import org.limen.method.oximetry.OximetryMethods;
import org.limen.result.MethodInfo;

/** Every method, in the order in which results list them. */
public final class Methods {
  static final List<Method> ALL =
      gather(GasMethods.all(), OximetryMethods.all(), HeartMethods.all(), BloodMethods.all());

  private Methods() {}

  /** What each method is and needs. */
  public static List<MethodInfo> all() {
    List<MethodInfo> infos = new ArrayList<>();
    for (Method method : ALL) {
      infos.add(method.info());
    }
    return List.copyOf(infos);
  }

  @SafeVarargs
  private static List<Method> gather(List<Method>... families) {
    List<Method> methods = new ArrayList<>();
    for (List<Method> family : families) {
      methods.addAll(family);
    }
    return List.copyOf(methods);
  }
}
