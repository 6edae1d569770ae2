package org.beamhop.agent.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.beamhop.agent.Arena;
import org.beamhop.error.BadInputException;
import org.beamhop.results.format.JsonFiles;
import org.beamhop.results.format.JsonObject;
import org.beamhop.testing.JsonTree;
import org.beamhop.testing.Setups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Speaks the wire format from docs/wire.md alone, as a client in another language would. */
class EpisodeServerTest {
  private record Message(String kind, JsonTree text, ByteBuffer data) {}

  private final ByteArrayOutputStream requests = new ByteArrayOutputStream();

  private void send(String kind, String text, long... action) {
    ByteBuffer message =
        ByteBuffer.allocate(12 + text.length() + 8 * action.length).order(ByteOrder.LITTLE_ENDIAN);
    message
        .put(kind.getBytes(StandardCharsets.US_ASCII))
        .putInt(text.length())
        .putInt(8 * action.length)
        .put(text.getBytes(StandardCharsets.US_ASCII));
    LongStream.of(action).forEach(message::putLong);
    requests.writeBytes(message.array());
  }

  private List<Message> replies(int maxPositions) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new EpisodeServer(
            new Arena(
                Setups.settings(
                    "orbit.kind=stationary", "warmup=0s", "duration=6ms", "payload.beams=2"),
                1),
            new ServerOptions(1, 1, false, false, false, maxPositions, 1000))
        .serve(
            Channels.newChannel(new ByteArrayInputStream(requests.toByteArray())),
            Channels.newChannel(out));
    List<Message> replies = new ArrayList<>();
    for (ByteBuffer all = ByteBuffer.wrap(out.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
        all.hasRemaining(); ) {
      byte[] kind = new byte[4];
      byte[] text = new byte[all.get(kind).getInt()];
      byte[] data = new byte[all.getInt()];
      all.get(text).get(data);
      replies.add(
          new Message(
              new String(kind, StandardCharsets.US_ASCII),
              new JsonTree(
                  text.length == 0
                      ? new JsonObject()
                      : JsonFiles.read(new ByteArrayInputStream(text))),
              ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN)));
    }
    return replies;
  }

  private static List<JsonTree> fields(Message open, String record) {
    return open.text().list(record + ".fields", JsonTree.class);
  }

  private static int offset(Message open, String name) {
    return (int)
        fields(open, "state").stream()
            .filter(field -> field.text("name").equals(name))
            .findFirst()
            .orElseThrow()
            .number("offset");
  }

  @Test
  void anEpisodeRunsToItsSummary() throws IOException {
    send("INIT", "{\"seeds\": [5]}");
    send("STEP", "", 3, 40);
    send("STEP", "", 40, 40);
    send("STEP", "", 7, 2);
    List<Message> replies = replies(40);
    Message open = replies.get(0);
    assertThat(replies)
        .extracting(Message::kind)
        .containsExactly("OPEN", "DONE", "DONE", "DONE", "DONE");
    assertThat(open.text().number("protocol")).isEqualTo(1);
    assertThat(open.text().number("steps")).isEqualTo(3);
    assertThat(replies.get(2).data().remaining())
        .isEqualTo((int) open.text().number("state.bytes"));
    assertThat(replies.get(2).data().getInt(offset(open, "info.lit"))).isEqualTo(3);
    assertThat(replies.get(2).data().getInt(offset(open, "info.lit") + 4)).isEqualTo(40);
    JsonTree summary = replies.get(4).text().list("summaries", JsonTree.class).get(0);
    assertThat(summary.number("seed")).isEqualTo(5);
    assertThat(
            IntStream.range(0, 40 * 8)
                .mapToDouble(
                    i ->
                        replies.get(4).data().getFloat(offset(open, "observation.backlog") + 4 * i))
                .sum())
        .isPositive()
        .isEqualTo(summary.number("packets.queued_at_end"));
  }

  @Test
  void thePageNamesEveryField() throws IOException {
    Message open = replies(40).get(0);
    String page =
        Files.readString(Path.of("docs/wire.md")) + Files.readString(Path.of("docs/agents.md"));
    Stream.concat(
            open.text().json().fields().keySet().stream(),
            fields(open, "state").stream()
                .map(field -> field.text("name").replaceFirst(".*\\.", "")))
        .forEach(name -> assertThat(page).contains("`" + name + "`"));
  }

  @Test
  void badRequestsAreAnsweredAndTheEpisodeGoesOn() throws IOException {
    send("STEP", "", 0, 1);
    send("INIT", "{\"seeds\": [1, 2]}");
    send("INIT", "{\"seeds\": [1.5]}");
    send("INIT", "{\"seed\": 1}");
    send("INIT", "{\"seeds\": [1]}");
    send("STEP", "", 0);
    send("STEP", "", 0, 41);
    send("HINT", "{\"scheduler\": \"min-wiat\"}");
    send("WHAT", "");
    send("STEP", "", 0, 1);
    List<Message> replies = replies(40);
    assertThat(
            replies.stream()
                .filter(reply -> reply.kind().equals("FAIL"))
                .map(reply -> reply.text().text("message"))
                .toList())
        .zipSatisfy(
            List.of(
                "Reset first",
                "a seed for each",
                "whole number",
                "unknown field seed",
                "8 bytes of actions",
                "position 41",
                "min-wait",
                "no known kind"),
            (message, part) -> assertThat(message).contains(part));
    assertThat(replies.get(replies.size() - 1).kind()).isEqualTo("DONE");
  }

  @Test
  void aPlanThatOutgrowsTheRowsIsRefusedWithTheFix() throws IOException {
    send("INIT", "{\"seeds\": [1]}");
    assertThat(replies(5).get(1).text().text("message"))
        .contains("room for 5", "Raise max_positions");
  }

  @Test
  void aRefusedFolderNamesTheRequestsOptionsAndNoFlags(@TempDir Path folder) throws IOException {
    String start = "{\"seeds\": [1], \"out\": [\"" + folder.resolve("out") + "\"]}";
    send("INIT", start);
    for (int slot = 0; slot < 3; slot++) {
      send("STEP", "", 0, 1);
    }
    send("INIT", start);
    assertThat(replies(40).get(5).text().text("message"))
        .endsWith(
            "Add the option `force` to replace them, or name another folder with the option"
                + " `out`.");
  }

  @Test
  void textTypedAtItIsRefused() {
    requests.writeBytes("hello, is anybody there?\n".getBytes(StandardCharsets.US_ASCII));
    assertThatThrownBy(() -> replies(40))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("docs/wire.md");
  }
}
