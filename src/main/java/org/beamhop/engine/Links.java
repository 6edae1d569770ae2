package org.beamhop.engine;

import org.beamhop.analytic.PaperFormula;
import org.beamhop.ground.Earth;
import org.beamhop.ground.Vec3;
import org.beamhop.link.LinkBudget;
import org.beamhop.orbit.Ephemeris;
import org.jspecify.annotations.Nullable;

/** Keeps one satellite's link budgets current, and reports its load to the timeline. */
final class Links {
  private final Context context;
  private final LinkBudget link;
  private final Ephemeris orbit;
  private Vec3 position;
  private int sharing;

  // What this satellite now adds to the timeline's levels.
  private int positions;
  private int inOutage;
  private double rate;
  private double rateTimesPaper;

  Links(Context context, Ephemeris orbit) {
    this.context = context;
    this.link = context.rules().link();
    this.orbit = orbit;
    position = orbit.position(0);
  }

  /** Points every beam from where the satellite is now. */
  void aimAll(Hopping hopping) {
    position = orbit.position(context.now());
    double altitudeM = Earth.altitude(position);
    for (Cell cell : hopping.cells) {
      cell.aboveHorizon = !cell.members.isEmpty() || Earth.sinElevation(cell.centre, position) > 0;
    }
    sharing = beamsSharingPower(hopping);
    for (Cell cell : hopping.cells) {
      cell.aim(link, position, altitudeM, sharing, context.now());
    }
    report(hopping);
  }

  /** Takes account of a user who has joined or left; a leaver's link counts until the next step. */
  void membersChanged(Hopping hopping, @Nullable User joiner) {
    if (beamsSharingPower(hopping) != sharing) {
      aimAll(hopping);
      return;
    }
    if (joiner != null && joiner.cell != null) {
      joiner.cell.include(joiner, link, position, context.now());
    }
    report(hopping);
  }

  /** min(b, M), the b of equations (5) and (6). */
  private int beamsSharingPower(Hopping hopping) {
    int inUse = 0;
    for (Cell cell : hopping.cells) {
      inUse += hopping.inUse(cell) ? 1 : 0;
    }
    return Math.max(1, Math.min(inUse, hopping.beams()));
  }

  private void report(Hopping hopping) {
    hopping.refresh();
    int count = hopping.count();
    int outage = 0;
    for (Cell cell : hopping.cells) {
      outage += hopping.available(cell.index) ? 0 : cell.members.size();
    }
    double served = PaperFormula.rate(hopping);
    double weighted = served * PaperFormula.waitNs(hopping);
    Timeline timeline = context.timeline();
    long now = context.now();
    timeline.satellites.add(now, Math.min(count, 1) - Math.min(positions, 1));
    timeline.positions.add(now, count - positions);
    timeline.inOutage.add(now, outage - inOutage);
    timeline.servedRate.add(now, served - rate);
    timeline.servedRateTimesPaper.add(now, weighted - rateTimesPaper);
    positions = count;
    inOutage = outage;
    rate = served;
    rateTimesPaper = weighted;
  }
}
