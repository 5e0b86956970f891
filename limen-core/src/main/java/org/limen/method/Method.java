package org.limen.method;

import java.util.List;
import org.limen.prepare.PreparedTest;
import org.limen.result.MethodInfo;
import org.limen.result.MethodResult;
import org.limen.result.ThresholdPair;

/** One way of finding a threshold. Implementations are stateless. */
public interface Method {
  /** What the method is and needs. */
  MethodInfo info();

  /**
   * Runs the method. It is called only on a test that has an incremental phase, with every needed
   * channel somewhere in it. It never throws on poor data: it gives a reason.
   */
  Finding find(PreparedTest test);

  /** Its result among those at hand. It is run only if the user did not choose to see it. */
  default ThresholdPair resultOrFind(List<MethodResult> results, PreparedTest test) {
    for (MethodResult result : results) {
      if (result.id().equals(info().id())) {
        return result;
      }
    }
    return find(test);
  }
}
