package org.beamhop.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.beamhop.results.Document;
import org.beamhop.results.Json;

/** Puts the template, the styles, the scripts and the data together as one file. */
final class Page {
  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";

  /** The page's modules, each after those that it imports. */
  private static final List<String> MODULES =
      List.of(
          "dom", "format", "charts", "globe", "map", "history", "replay", "run", "plan", "study",
          "passes", "main");

  private static final Pattern MODULE_SYNTAX = Pattern.compile("(?m)^(import [^;]*;\n|export )");
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+:,./-][\\w@%+=:,./-]*");

  private Page() {}

  static byte[] html(Stored stored, Document content) throws IOException {
    boolean plan = stored.command().equals("plan");
    List<String> words = new ArrayList<>(List.of("beamhop", stored.command()));
    if (!plan) {
      words.add("scenario.yaml");
    }
    words.addAll(stored.summary().list("arguments", String.class));
    content
        .put("repeat", String.join(" ", words.stream().map(Page::quoted).toList()))
        .put("scenario", plan ? null : stored.text("scenario.yaml"));

    ByteArrayOutputStream page = new ByteArrayOutputStream(1 << 21);
    // The template's parts alternate between its own text and the names in double brackets.
    String[] parts = text("page.html").split("\\[\\[|]]", -1);
    for (int i = 0; i < parts.length; i++) {
      page.write(i % 2 == 0 ? parts[i].getBytes(UTF_8) : part(parts[i], content));
    }
    return page.toByteArray();
  }

  private static byte[] part(String name, Document content) throws IOException {
    return switch (name) {
      case "data" -> Json.forScript(content).getBytes(UTF_8);
      case "echarts" -> resource(ECHARTS + "dist/echarts.min.js");
      case "echarts-notice" -> resource(ECHARTS + "NOTICE");
      case "script" -> script().getBytes(UTF_8);
      default -> resource(name);
    };
  }

  /** Joins the modules into one, since a page opened from a file cannot import. */
  private static String script() throws IOException {
    StringBuilder script = new StringBuilder();
    for (String module : MODULES) {
      script.append(MODULE_SYNTAX.matcher(text(module + ".js")).replaceAll(""));
    }
    return script.toString();
  }

  /** A word as a POSIX shell needs it. */
  private static String quoted(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static String text(String name) throws IOException {
    return new String(resource(name), UTF_8).replace("\r\n", "\n");
  }

  static byte[] resource(String name) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    }
  }
}
