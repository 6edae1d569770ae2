package org.beamhop.bench;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;

/** The far end of a bare round trip: it answers every request at once, and does no work. */
public final class Echo {
  private Echo() {}

  /** Takes the sizes of a request and of a reply, in bytes. */
  public static void main(String[] args) throws IOException {
    byte[] request = new byte[Integer.parseInt(args[0])];
    byte[] reply = new byte[Integer.parseInt(args[1])];
    try (FileInputStream in = new FileInputStream(FileDescriptor.in);
        FileOutputStream out = new FileOutputStream(FileDescriptor.out)) {
      while (in.readNBytes(request, 0, request.length) == request.length) {
        out.write(reply);
      }
    }
  }
}
