package org.beamhop.agent;

import java.util.Arrays;
import org.beamhop.engine.payload.ActivePlan;
import org.beamhop.engine.payload.Decision;
import org.beamhop.engine.queue.BacklogAges;
import org.beamhop.ground.Earth;
import org.beamhop.scheduling.Positions;
import org.jspecify.annotations.Nullable;

/**
 * One satellite of an episode: what it sees now, what it is to light, and what its last step did.
 */
public final class SatelliteAgent {
  /** How many classes of age {@link #backlog} tells apart. */
  public static final int AGE_CLASSES = BacklogAges.CLASSES;

  private final String name;
  private final BacklogAges ages;
  private final ActivePlan noPlan;
  private @Nullable Decision open;
  private @Nullable Choice chosen;
  private StepFigures figures = StepFigures.NONE;
  private int[] lit = {};
  private double powerW;
  private int repaired;

  SatelliteAgent(String name, BacklogAges ages, ActivePlan noPlan) {
    this.name = name;
    this.ages = ages;
    this.noPlan = noPlan;
  }

  /** Its name in the results. */
  public String name() {
    return name;
  }

  /**
   * What a scheduler would see. It has no positions while the satellite has no plan, or is dark.
   */
  public Positions positions() {
    return plan();
  }

  /** A number that changes whenever the same positions get other members, rates or links. */
  public int revision() {
    return plan().revision();
  }

  /** A position's queued packets by age: under 1 slot, under 2, under 4 and so on, and the rest. */
  public int[] backlog(int position) {
    int[] packets = new int[AGE_CLASSES];
    for (int user : plan().queuedUsers(position)) {
      for (int age = 0; age < AGE_CLASSES; age++) {
        packets[age] += ages.packets(user, age);
      }
    }
    return packets;
  }

  /** The latitude of a position's centre, in degrees. */
  public double latitude(int position) {
    return Earth.latLon(plan().positions().get(position).centre()).lat();
  }

  /** The longitude of a position's centre, in degrees. */
  public double longitude(int position) {
    return Earth.latLon(plan().positions().get(position).centre()).lon();
  }

  /** A position's radius, in metres. */
  public double radius(int position) {
    return plan().positions().get(position).radiusM;
  }

  /**
   * The power over the noise that a position's centre gets from the beam of another position, or
   * from its own, at the equal power. It is a ratio, and not in dB.
   */
  public double gain(int position, int beamOf) {
    return plan().centreSnr(position, beamOf);
  }

  /** Chooses for the open slot. Without a choice, the scenario's scheduler makes one. */
  public void choose(Choice choice) {
    choice.requireScoreForEach(plan().count());
    chosen = choice;
  }

  /** What the last step did. */
  public StepFigures lastStep() {
    return figures;
  }

  /** The positions that the last step lit, as they were indexed in that step. */
  public int[] lastLit() {
    return lit.clone();
  }

  private ActivePlan plan() {
    return open == null ? noPlan : open.positions();
  }

  void face(Decision decision) {
    open = decision;
  }

  /** Hands its choice to the slot that is about to be played. */
  void commit() {
    Choice choice = chosen;
    if (open != null && choice != null) {
      open.takeOver(slot -> repaired = choice.light(plan(), slot));
    }
    chosen = null;
  }

  /** Notes what the slot that has just been completed lit. */
  void closeSlot(double payloadW) {
    lit = new int[open == null ? 0 : open.slot().count()];
    powerW = 0;
    if (open != null) {
      Arrays.setAll(lit, open.slot()::position);
      powerW = payloadW * open.radiated();
    }
    open = null;
  }

  void settle(Ledger.Charges charges) {
    figures =
        new StepFigures(
            charges.waitNs / 1e6,
            charges.servedBits,
            charges.dropped,
            powerW,
            charges.fairness.value(),
            repaired);
    repaired = 0;
  }
}
