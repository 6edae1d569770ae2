package org.beamhop.agent.wire;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.beamhop.agent.Choice;
import org.beamhop.agent.SatelliteAgent;
import org.beamhop.agent.SteppedRun;
import org.beamhop.error.BadInputException;
import org.beamhop.results.summary.RunSummary;
import org.beamhop.threads.Crew;

/**
 * Episodes that are stepped together, and the state records of all their satellites in one array.
 */
final class EpisodeBatch implements AutoCloseable {
  private final List<SteppedRun> episodes;
  private final Crew crew;
  private final int actionBytes;
  private final List<AgentRecords> agents = new ArrayList<>();

  /** Where each episode's satellites start among all of them, and then their number. */
  private final int[] firstAgent;

  private final byte[] states;

  EpisodeBatch(
      List<SteppedRun> episodes,
      Crew crew,
      PositionRows rows,
      ActionFormat actions,
      StateFormat format) {
    this.episodes = episodes;
    this.crew = crew;
    actionBytes = actions.layout.bytes();
    firstAgent = new int[episodes.size() + 1];
    for (int i = 0; i < episodes.size(); i++) {
      firstAgent[i + 1] = firstAgent[i] + episodes.get(i).satellites().size();
    }
    int bytes = format.layout.bytes();
    Frames.requireReplyFits((long) bytes * firstAgent[episodes.size()]);
    states = new byte[bytes * firstAgent[episodes.size()]];
    for (SteppedRun episode : episodes) {
      for (SatelliteAgent satellite : episode.satellites()) {
        agents.add(
            new AgentRecords(
                satellite,
                rows,
                actions,
                format,
                ByteBuffer.wrap(states, agents.size() * bytes, bytes)
                    .slice()
                    .order(ByteOrder.LITTLE_ENDIAN)));
      }
    }
    agents.forEach(AgentRecords::show);
  }

  byte[] states() {
    return states;
  }

  /** The names of each episode's satellites, in the order of their records. */
  List<List<String>> names() {
    return episodes.stream()
        .map(episode -> episode.satellites().stream().map(SatelliteAgent::name).toList())
        .toList();
  }

  /** All episodes of a scenario are equally long, so they end together. */
  boolean isOver() {
    return episodes.get(0).isOver();
  }

  /**
   * Takes an action record for each satellite. Nothing is played yet, so a refusal does no harm.
   */
  void choose(ByteBuffer data) {
    if (data.remaining() != agents.size() * actionBytes) {
      throw new BadInputException(
          "a step has "
              + data.remaining()
              + " bytes of actions. Give "
              + actionBytes
              + " for each of "
              + agents.size()
              + " satellites.");
    }
    for (int agent = 0; agent < agents.size(); agent++) {
      agents.get(agent).choose(data, agent * actionBytes);
    }
  }

  void step() {
    crew.forEach(
        episodes.size(),
        i -> {
          episodes.get(i).step();
          for (int agent = firstAgent[i]; agent < firstAgent[i + 1]; agent++) {
            agents.get(agent).show();
          }
        });
  }

  /** The action records that a scheduler would choose. */
  byte[] advice(String scheduler) {
    ByteBuffer data =
        ByteBuffer.allocate(agents.size() * actionBytes).order(ByteOrder.LITTLE_ENDIAN);
    crew.forEach(
        episodes.size(),
        i -> {
          List<Choice> choices = episodes.get(i).advice(scheduler);
          for (int agent = firstAgent[i]; agent < firstAgent[i + 1]; agent++) {
            agents
                .get(agent)
                .writeAction(choices.get(agent - firstAgent[i]), data, agent * actionBytes);
          }
        });
    return data.array();
  }

  List<RunSummary> finish() {
    return crew.map(episodes.size(), i -> episodes.get(i).finish());
  }

  @Override
  public void close() {
    episodes.forEach(SteppedRun::close);
  }
}
