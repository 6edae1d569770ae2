package org.beamhop.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamhop.error.BadInputException;
import org.beamhop.study.Backend;

/**
 * A checked master URL.
 *
 * @param threads the threads of a {@code local} master, or else 0
 * @param addresses a standalone master and its standbys, or else none
 */
record Master(String url, int threads, List<URI> addresses) {
  private static final String STANDALONE = "spark://";
  private static final Pattern LOCAL =
      Pattern.compile("local(?:\\[(\\*|[1-9]\\d{0,3})(?:, *[1-9]\\d{0,3})?])?");
  private static final int CONNECT_MS = 15_000;

  static Master of(String url) {
    Matcher local = LOCAL.matcher(url);
    if (local.matches()) {
      String count = local.group(1) == null ? "1" : local.group(1);
      return new Master(
          url,
          count.equals("*") ? Runtime.getRuntime().availableProcessors() : Integer.parseInt(count),
          List.of());
    }
    if (url.startsWith(STANDALONE)) {
      return new Master(
          url,
          0,
          Arrays.stream(url.substring(STANDALONE.length()).split(",", -1))
              .map(part -> address(part, url))
              .toList());
    }
    if (!url.equals("yarn") && !url.matches("k8s://.+")) {
      throw malformed(url);
    }
    if (Isolation.outside()
            .getResource("META-INF/services/org.apache.spark.scheduler.ExternalClusterManager")
        == null) {
      throw new BadInputException(
          "--spark is " + url + ": that needs the cluster's own spark-submit; see docs/spark.md.");
    }
    return new Master(url, 0, List.of());
  }

  private static URI address(String hostAndPort, String url) {
    try {
      URI uri = new URI(STANDALONE + hostAndPort);
      if (uri.getPort() < 1
          || uri.getPort() > 65_535
          || !hostAndPort.equals(uri.getHost() + ":" + uri.getPort())) {
        throw malformed(url);
      }
      return uri;
    } catch (URISyntaxException e) {
      throw malformed(url);
    }
  }

  private static BadInputException malformed(String url) {
    return new BadInputException(
        "--spark is "
            + (url.isBlank() ? "empty" : url)
            + ": give a master, as in spark://host:7077, local[8], yarn or"
            + " k8s://https://host:443.");
  }

  boolean local() {
    return threads > 0;
  }

  /** Whether no other machine takes part. */
  boolean onLoopback() {
    return local()
        || (!addresses.isEmpty()
            && addresses.stream().allMatch(uri -> uri.getHost().matches("localhost|127[.\\d]+")));
  }

  /** Fails if no standalone master listens. Spark would retry in silence for over a minute. */
  void requireListening() {
    List<String> causes = new ArrayList<>();
    for (URI uri : addresses) {
      try (Socket socket = new Socket()) {
        socket.connect(
            new InetSocketAddress(uri.getHost(), uri.getPort()), CONNECT_MS / addresses.size());
        return;
      } catch (UnknownHostException e) {
        causes.add("no such host");
      } catch (IOException e) {
        causes.add(String.valueOf(e.getMessage()));
      }
    }
    if (!causes.isEmpty()) {
      throw new Backend.Failure(
          "cannot reach the Spark master at "
              + url
              + " ("
              + String.join("; ", causes)
              + "). Check the host and the port, and that the master is running.",
          null);
    }
  }
}
