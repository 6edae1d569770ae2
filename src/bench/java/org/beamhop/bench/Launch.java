package org.beamhop.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;

/**
 * One whole process, measured from outside.
 *
 * @param peakMegabytes its peak resident memory; NaN where the system does not tell
 */
record Launch(double seconds, double peakMegabytes, String output) {
  /** Runs a command, which must succeed, with options for the JVM if it starts one. */
  static Launch of(String javaOptions, List<String> command)
      throws IOException, InterruptedException {
    Path output = Files.createTempFile("beamhop-bench", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("BEAMHOP_JAVA_OPTS", javaOptions);
    long started = System.nanoTime();
    Process process = builder.start();
    double peak = Double.NaN;
    while (!process.waitFor(200, TimeUnit.MILLISECONDS)) {
      peak = residentPeak(process).orElse(peak);
    }
    Launch launch = new Launch((System.nanoTime() - started) / 1e9, peak, Files.readString(output));
    Files.delete(output);
    if (process.exitValue() != 0) {
      throw new IOException(command + " exited with " + process.exitValue());
    }
    return launch;
  }

  private static OptionalDouble residentPeak(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
          .findFirst();
    } catch (IOException e) {
      return OptionalDouble.empty();
    }
  }
}
