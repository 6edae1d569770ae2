package org.beamhop.agent.wire;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import org.beamhop.error.BadInputException;
import org.beamhop.results.format.JsonFiles;
import org.beamhop.results.format.JsonObject;
import org.jspecify.annotations.Nullable;

/** Reads and writes messages: a kind of four letters, two lengths, a JSON text, and binary data. */
final class Frames {
  private static final int HEADER_BYTES = 12;
  private static final int MAX_BYTES = 1 << 28;

  /** One message. Its data holds until the next is read. */
  record Frame(String kind, JsonObject text, ByteBuffer data) {}

  private final ReadableByteChannel in;
  private final WritableByteChannel out;
  private ByteBuffer received = allocate(1 << 16).limit(0);
  private ByteBuffer reply = allocate(1 << 16);

  Frames(ReadableByteChannel in, WritableByteChannel out) {
    this.in = in;
    this.out = out;
  }

  /** Refuses observations that no message could hold. */
  static void requireReplyFits(long bytes) {
    if (bytes > MAX_BYTES) {
      throw new BadInputException(
          "one step's observations would take over 256 MB. Use fewer environments, a lower"
              + " max_positions, or no gains.");
    }
  }

  /** The next message; null if the other side has closed the stream. */
  @Nullable Frame read() throws IOException {
    if (!fill(HEADER_BYTES)) {
      return null;
    }
    byte[] kind = new byte[Integer.BYTES];
    int textBytes = received.get(kind).getInt();
    int dataBytes = received.getInt();
    if (textBytes < 0 || dataBytes < 0 || (long) textBytes + dataBytes > MAX_BYTES) {
      throw new BadInputException(
          "standard input holds no message of the wire format, or one over 256 MB. This command is"
              + " for programs; see docs/wire.md.");
    }
    if (!fill(textBytes + dataBytes)) {
      throw new BadInputException("standard input ends inside a message; see docs/wire.md.");
    }
    byte[] text = new byte[textBytes];
    ByteBuffer data = received.get(text).slice().limit(dataBytes).order(ByteOrder.LITTLE_ENDIAN);
    received.position(received.position() + dataBytes);
    return new Frame(new String(kind, StandardCharsets.US_ASCII), parse(text), data);
  }

  /** Sends a message. */
  void write(String kind, JsonObject text, byte[] data) throws IOException {
    byte[] json =
        text.fields().isEmpty()
            ? new byte[0]
            : JsonFiles.text(text).getBytes(StandardCharsets.UTF_8);
    int bytes = HEADER_BYTES + json.length + data.length;
    reply = reply.capacity() < bytes ? allocate(bytes) : reply.clear();
    reply
        .put(kind.getBytes(StandardCharsets.US_ASCII))
        .putInt(json.length)
        .putInt(data.length)
        .put(json)
        .put(data)
        .flip();
    while (reply.hasRemaining()) {
      out.write(reply);
    }
  }

  private static JsonObject parse(byte[] text) {
    try {
      return text.length == 0 ? new JsonObject() : JsonFiles.read(new ByteArrayInputStream(text));
    } catch (IOException e) {
      throw new BadInputException(
          "a message's text is not a JSON object (" + e.getMessage() + "); see docs/wire.md.", e);
    }
  }

  /** Reads until so many bytes are at hand; false if the stream ends first. */
  private boolean fill(int bytes) throws IOException {
    while (received.remaining() < bytes) {
      received = received.capacity() < bytes ? allocate(bytes).put(received) : received.compact();
      int count = in.read(received);
      received.flip();
      if (count < 0) {
        return false;
      }
    }
    return true;
  }

  private static ByteBuffer allocate(int bytes) {
    return ByteBuffer.allocateDirect(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
