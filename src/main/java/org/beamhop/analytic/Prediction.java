package org.beamhop.analytic;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The ladder for one replication. Each rung drops one assumption of the rung below it.
 *
 * @param stalenessNs the extra mean wait that stranding and interruptions cause
 * @param busiestUtilisation offered over available capacity at the busiest position; from 1 up, its
 *     queue is unstable
 * @param packets the expected number of packets, to weigh replications by
 */
public record Prediction(
    Rung paper,
    Rung scheduled,
    Rung loaded,
    Rung moving,
    double stalenessNs,
    double busiestUtilisation,
    double packets)
    implements Serializable {
  /** The rungs by name, lowest first. */
  public Map<String, Rung> rungs() {
    Map<String, Rung> rungs = new LinkedHashMap<>();
    rungs.put("paper", paper);
    rungs.put("scheduled", scheduled);
    rungs.put("loaded", loaded);
    rungs.put("moving", moving);
    return rungs;
  }
}
