package org.beamhop.agent.wire;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.beamhop.agent.SatelliteAgent;
import org.beamhop.agent.StepFigures;
import org.beamhop.agent.wire.Layout.NumberType;
import org.beamhop.scheduling.Positions;

/** Writes a satellite's state record: what its last step did, and then what it sees now. */
final class StateFormat {
  /** A bound that no observation reaches, for libraries that want a finite one. */
  private static final double HUGE = 1e15;

  final Layout layout = new Layout();
  private final PositionRows rows;
  private final int beams;
  private final double dropPriceMs;

  // The offsets of the fields.
  private final int reward;
  private final int waitMs;
  private final int servedBits;
  private final int dropped;
  private final int powerW;
  private final int fairness;
  private final int repaired;
  private final int lit;
  private final int backlog;
  private final int sinceLit;
  private final int oldestWait;
  private final int rate;
  private final int capacity;
  private final int place;
  private final int gains;
  private final int mask;

  StateFormat(ServerOptions options, PositionRows rows, int beams) {
    this.rows = rows;
    this.beams = beams;
    dropPriceMs = options.dropPriceMs();
    int count = rows.count();
    reward = layout.add("reward", NumberType.FLOAT64);
    waitMs = layout.add("info.wait_ms", NumberType.FLOAT64);
    servedBits = layout.add("info.served_bits", NumberType.INT64);
    dropped = layout.add("info.dropped", NumberType.INT64);
    powerW = layout.add("info.power_w", NumberType.FLOAT64);
    fairness = layout.add("info.fairness", NumberType.FLOAT64);
    repaired = layout.add("info.repaired", NumberType.INT32);
    lit = layout.add("info.lit", NumberType.INT32, 0, count, beams);
    backlog = observed("backlog", 0, count, SatelliteAgent.AGE_CLASSES);
    sinceLit = observed("since_lit", 0, count);
    oldestWait = observed("oldest_wait", 0, count);
    rate = observed("rate", 0, count);
    capacity = observed("capacity", 0, count);
    place = observed("place", -180, count, 3);
    gains = options.gains() ? observed("gains", 0, count, count) : -1;
    mask = layout.add("observation.mask", NumberType.INT8, 0, 1, count);
  }

  private int observed(String name, double low, Integer... shape) {
    return layout.add("observation." + name, NumberType.FLOAT32, low, HUGE, shape);
  }

  /** Writes what the last step did, while the record still shows the plan that it was played on. */
  void writeStep(SatelliteAgent satellite, Positions played, ByteBuffer record) {
    StepFigures step = satellite.lastStep();
    record
        .putDouble(reward, step.reward(dropPriceMs))
        .putDouble(waitMs, step.waitMs())
        .putLong(servedBits, step.servedBits())
        .putLong(dropped, step.dropped())
        .putDouble(powerW, step.powerW())
        .putDouble(fairness, step.fairness())
        .putInt(repaired, step.repaired());
    int[] positions = satellite.lastLit();
    for (int beam = 0; beam < beams; beam++) {
      record.putInt(
          lit + Integer.BYTES * beam,
          beam < positions.length ? rows.row(played, positions[beam]) : rows.count());
    }
  }

  /** Clears the observation, and writes the parts that change only with the plan or its links. */
  void writePlan(SatelliteAgent satellite, ByteBuffer record) {
    Arrays.fill(
        record.array(),
        record.arrayOffset() + backlog,
        record.arrayOffset() + layout.bytes(),
        (byte) 0);
    Positions plan = satellite.positions();
    for (int m = 0; m < plan.count(); m++) {
      int row = rows.row(plan, m);
      put(record, rate, row, plan.rate(m) * plan.slotNs() * 1e-9);
      put(record, capacity, row, plan.packetsPerSlot(m));
      put(record, place, 3 * row, satellite.latitude(m));
      put(record, place, 3 * row + 1, satellite.longitude(m));
      put(record, place, 3 * row + 2, satellite.radius(m) / 1e3);
      record.put(mask + row, (byte) (plan.available(m) ? 1 : 0));
      for (int other = 0; gains >= 0 && other < plan.count(); other++) {
        put(record, gains, row * rows.count() + rows.row(plan, other), satellite.gain(m, other));
      }
    }
  }

  /** Writes the parts of the observation that change in every slot. */
  void writeQueues(SatelliteAgent satellite, ByteBuffer record) {
    Positions plan = satellite.positions();
    double slotNs = (double) plan.slotNs();
    for (int m = 0; m < plan.count(); m++) {
      int row = rows.row(plan, m);
      int[] byAge = satellite.backlog(m);
      for (int age = 0; age < byAge.length; age++) {
        put(record, backlog, row * byAge.length + age, byAge[age]);
      }
      put(record, sinceLit, row, plan.sinceLitNs(m) / slotNs);
      put(record, oldestWait, row, plan.oldestWaitNs(m) / slotNs);
    }
  }

  private static void put(ByteBuffer record, int field, int index, double value) {
    record.putFloat(field + Float.BYTES * index, (float) value);
  }
}
