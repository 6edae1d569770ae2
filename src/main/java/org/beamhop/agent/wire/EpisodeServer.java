package org.beamhop.agent.wire;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.beamhop.agent.Arena;
import org.beamhop.agent.EpisodeFiles;
import org.beamhop.agent.SteppedRun;
import org.beamhop.engine.spec.Rules;
import org.beamhop.error.BadInputException;
import org.beamhop.results.RunTables;
import org.beamhop.results.format.JsonObject;
import org.beamhop.results.format.RecordJson;
import org.beamhop.results.summary.Version;
import org.beamhop.threads.Crew;
import org.jspecify.annotations.Nullable;

/** Answers the requests of docs/wire.md, one at a time, until its input ends. */
public final class EpisodeServer {
  /** The version of the wire format. It changes only if a client of the old one would break. */
  public static final int PROTOCOL = 1;

  private static final byte[] NO_DATA = {};

  private final Arena arena;
  private final ServerOptions options;
  private final Crew crew;
  private final PositionRows rows;
  private final ActionFormat actions;
  private final StateFormat states;
  private @Nullable EpisodeBatch batch;

  @SuppressWarnings("ArrayRecordComponent") // It is written out at once, and never compared.
  private record Reply(JsonObject text, byte[] data) {}

  public EpisodeServer(Arena arena, ServerOptions options) {
    this.arena = arena;
    this.options = options;
    crew = new Crew(options.threads());
    rows = PositionRows.of(arena, options.maxPositions());
    Frames.requireReplyFits(
        4L * options.environments() * rows.count() * (options.gains() ? rows.count() : 1));
    actions = new ActionFormat(options, rows, arena.setup().rules().payload().beams());
    states = new StateFormat(options, rows, arena.setup().rules().payload().beams());
  }

  /** Serves. Bad input in a request is answered; any other failure ends the serving. */
  public void serve(ReadableByteChannel in, WritableByteChannel out) throws IOException {
    Frames frames = new Frames(in, out);
    frames.write("OPEN", describe(), NO_DATA);
    try {
      for (Frames.Frame request = frames.read(); request != null; request = frames.read()) {
        try {
          Reply reply = answer(request);
          frames.write("DONE", reply.text(), reply.data());
        } catch (BadInputException e) {
          frames.write("FAIL", new JsonObject().put("message", withoutFlags(e)), NO_DATA);
        }
      }
    } finally {
      dropEpisodes();
    }
  }

  /** A results folder's refusals name the commands' flags, which here are options of a request. */
  private static String withoutFlags(BadInputException refusal) {
    return String.valueOf(refusal.getMessage()).replaceAll(" --(out|force)\\b", " the option `$1`");
  }

  private JsonObject describe() {
    Rules rules = arena.setup().rules();
    return new JsonObject()
        .put("protocol", PROTOCOL)
        .put("version", Version.NUMBER)
        .put("seed", arena.setup().seed())
        .put("several_satellites", arena.setup().hasSeveralSatellites())
        .put("satellites", RunTables.satelliteNames(arena.setup().world(0)))
        .put("positions", rows.count())
        .put("beams", rules.payload().beams())
        .put("slot_ms", rules.slotNs() / 1e6)
        .put("steps", rules.nextSlotNs(rules.endNs()) / rules.slotNs())
        .put("warmup_steps", rules.nextSlotNs(rules.warmupNs()) / rules.slotNs())
        .put("drop_price_ms", options.dropPriceMs())
        .put("scheduler", arena.ownScheduler())
        .put("schedulers", arena.schedulerNames())
        .put("action", actions.layout.describe())
        .put("state", states.layout.describe());
  }

  private Reply answer(Frames.Frame request) {
    return switch (request.kind()) {
      case "STEP" -> step(request.data());
      case "INIT" -> start(new RequestText(request.text(), "seeds", "out", "force", "trace"));
      case "HINT" ->
          new Reply(
              new JsonObject(),
              running()
                  .advice(
                      new RequestText(request.text(), "scheduler")
                          .text("scheduler")
                          .orElseGet(arena::ownScheduler)));
      case "BASE" -> baselines(new RequestText(request.text(), "seeds", "schedulers"));
      default ->
          throw new BadInputException(
              "a request is of no known kind. Send INIT, STEP, HINT or BASE; see docs/wire.md.");
    };
  }

  private Reply start(RequestText request) {
    List<Long> seeds = request.seeds();
    List<Path> folders = request.texts("out").stream().map(EpisodeServer::folder).toList();
    List<String> traces = request.texts("trace");
    if (seeds.size() != options.environments()
        || (!folders.isEmpty() && Set.copyOf(folders).size() != seeds.size())) {
      throw new BadInputException(
          "there are "
              + options.environments()
              + " environments. Give a seed for each and, if any is to write results, a folder of"
              + " its own for each.");
    }
    if (!List.of("packets", "slots").containsAll(traces)
        || (folders.isEmpty() && !traces.isEmpty())) {
      throw new BadInputException(
          "trace is " + traces + ": choose from packets and slots, and name a folder with out.");
    }
    dropEpisodes();
    Queue<SteppedRun> started = new ConcurrentLinkedQueue<>();
    try {
      List<SteppedRun> episodes =
          crew.map(
              seeds.size(),
              i -> {
                SteppedRun episode =
                    arena.start(
                        seeds.get(i),
                        folders.isEmpty()
                            ? null
                            : new EpisodeFiles.Destination(
                                folders.get(i),
                                request.flag("force"),
                                traces.contains("packets"),
                                traces.contains("slots")));
                started.add(episode);
                return episode;
              });
      batch = new EpisodeBatch(episodes, crew, rows, actions, states);
    } catch (RuntimeException e) {
      started.forEach(SteppedRun::close);
      throw e;
    }
    return new Reply(new JsonObject().put("satellites", batch.names()), batch.states());
  }

  private static Path folder(String name) {
    try {
      return Path.of(name).toAbsolutePath().normalize();
    } catch (InvalidPathException e) {
      throw new BadInputException(
          "out is "
              + name
              + ", which is no folder's name here ("
              + e.getReason()
              + "). Name another.",
          e);
    }
  }

  private Reply step(ByteBuffer data) {
    EpisodeBatch episodes = running();
    episodes.choose(data);
    JsonObject text = new JsonObject();
    try {
      episodes.step();
      if (episodes.isOver()) {
        text.put("summaries", episodes.finish().stream().map(RecordJson::write).toList());
      }
    } catch (BadInputException e) {
      dropEpisodes();
      throw e;
    }
    return new Reply(text, episodes.states());
  }

  private Reply baselines(RequestText request) {
    List<Long> seeds = request.seeds().isEmpty() ? List.of(arena.setup().seed()) : request.seeds();
    List<String> names =
        request.texts("schedulers").isEmpty()
            ? arena.schedulerNames()
            : request.texts("schedulers");
    List<Arena.Baseline> played =
        crew.map(
            names.size() * seeds.size(),
            i ->
                arena.play(
                    names.get(i / seeds.size()),
                    seeds.get(i % seeds.size()),
                    options.dropPriceMs()));
    return new Reply(
        new JsonObject().put("baselines", played.stream().map(RecordJson::write).toList()),
        NO_DATA);
  }

  private EpisodeBatch running() {
    if (batch == null || batch.isOver()) {
      throw new BadInputException("no episode is under way. Reset first.");
    }
    return batch;
  }

  private void dropEpisodes() {
    if (batch != null) {
      batch.close();
      batch = null;
    }
  }
}
