package org.beamhop.agent.wire;

import java.nio.ByteBuffer;
import org.beamhop.agent.Choice;
import org.beamhop.agent.SatelliteAgent;
import org.beamhop.scheduling.Positions;

/** One satellite of an episode as the wire sees it: its actions, and its state record. */
final class AgentRecords {
  private final SatelliteAgent satellite;
  private final PositionRows rows;
  private final ActionFormat actions;
  private final StateFormat states;
  private final ByteBuffer record;

  // What the record shows.
  private Positions shown;
  private int shownRevision = -1;
  private int[] inRow = {};

  AgentRecords(
      SatelliteAgent satellite,
      PositionRows rows,
      ActionFormat actions,
      StateFormat states,
      ByteBuffer record) {
    this.satellite = satellite;
    this.rows = rows;
    this.actions = actions;
    this.states = states;
    this.record = record;
    shown = satellite.positions();
  }

  /** Gives the satellite the choice in the action record at an offset. */
  void choose(ByteBuffer data, int at) {
    satellite.choose(actions.read(data, at, shown, inRow));
  }

  /** Writes a choice as an action record at an offset. */
  void writeAction(Choice choice, ByteBuffer data, int at) {
    actions.write(choice, shown, data, at);
  }

  /** Brings the state record up to date. */
  @SuppressWarnings("ReferenceEquality") // A plan is one object for as long as it is in force.
  void show() {
    states.writeStep(satellite, shown, record);
    if (satellite.positions() != shown || satellite.revision() != shownRevision) {
      shown = satellite.positions();
      shownRevision = satellite.revision();
      inRow = rows.positions(shown);
      states.writePlan(satellite, record);
    }
    states.writeQueues(satellite, record);
  }
}
