package org.beamhop.engine.payload;

import org.beamhop.engine.measure.BeamStatistics;
import org.beamhop.engine.measure.ServiceListener;
import org.beamhop.ground.Earth;
import org.beamhop.ground.Vec3;
import org.beamhop.link.LinkBudget;
import org.beamhop.orbit.Ephemeris;
import org.jspecify.annotations.Nullable;

/** Keeps one satellite's beams pointed and its link budgets current, and reports each change. */
public final class BeamAiming {
  private final int satellite;
  private final LinkBudget link;
  private final Ephemeris orbit;
  private final BeamStatistics statistics;
  private final ServiceListener listener;
  private Vec3 aimedFrom;
  private int sharing;

  public BeamAiming(
      int satellite,
      LinkBudget link,
      Ephemeris orbit,
      BeamStatistics statistics,
      ServiceListener listener) {
    this.satellite = satellite;
    this.link = link;
    this.orbit = orbit;
    this.statistics = statistics;
    this.listener = listener;
    aimedFrom = orbit.position(0);
  }

  /** Points every beam from where the satellite is now. */
  public void aimAll(ActivePlan plan, long nowNs) {
    aimedFrom = orbit.position(nowNs);
    double altitudeM = Earth.altitude(aimedFrom);
    for (ActivePosition position : plan.positions()) {
      position.aboveHorizon =
          !position.members.isEmpty() || Earth.sinElevation(position.centre(), aimedFrom) > 0;
    }
    sharing = beamsSharingPower(plan);
    // A stated EIRP is each beam's own, however few are lit.
    double equal =
        1.0 / (link.payload().eirpDensityDbwPerMhz().isPresent() ? plan.beams() : sharing);
    double allowed = Math.min(1, plan.maxPower() / equal);
    plan.aimedFrom = aimedFrom;
    plan.equalPower = equal * allowed;
    for (ActivePosition position : plan.positions()) {
      position.aim(
          link,
          aimedFrom,
          link.beam(aimedFrom, position.centre(), position.radiusM, sharing, altitudeM)
              .times(allowed),
          nowNs);
    }
    report(plan, true, nowNs);
  }

  /** Takes account of a user who has joined or left; a leaver's link counts until the next step. */
  public void membersChanged(ActivePlan plan, @Nullable Member joiner, long nowNs) {
    if (beamsSharingPower(plan) != sharing) {
      aimAll(plan, nowNs);
      return;
    }
    if (joiner != null && joiner.position != null) {
      joiner.position.include(joiner, link, aimedFrom, nowNs);
    }
    report(plan, false, nowNs);
  }

  /** min(b, M), the b of equations (5) and (6). */
  private static int beamsSharingPower(ActivePlan plan) {
    int inUse = 0;
    for (ActivePosition position : plan.positions()) {
      inUse += plan.inUse(position) ? 1 : 0;
    }
    return Math.max(1, Math.min(inUse, plan.beams()));
  }

  private void report(ActivePlan plan, boolean aimed, long nowNs) {
    plan.refresh(aimed);
    statistics.linked(nowNs, plan.countLinks());
    listener.loadChanged(nowNs, satellite, plan);
  }
}
