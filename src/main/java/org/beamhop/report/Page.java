package org.beamhop.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamhop.report.stored.StoredResults;
import org.beamhop.results.format.JsonFiles;
import org.beamhop.results.format.JsonObject;

/** Puts the template, the styles, the scripts and the data together as one file. */
final class Page {
  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";

  private static final Pattern IMPORT =
      Pattern.compile("import [^;]* from \"\\./([\\w-]+\\.js)\";\n");

  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+:,./-][\\w@%+=:,./-]*");

  /** The part of any summary that says which flags repeat its command. */
  private record RepeatFlags(List<String> arguments) {}

  private Page() {}

  static byte[] html(StoredResults stored, JsonObject content) throws IOException {
    boolean plan = stored.command().equals("plan");
    List<String> words = new ArrayList<>(List.of("beamhop", stored.command()));
    if (!plan) {
      words.add("scenario.yaml");
    }
    words.addAll(stored.summary(RepeatFlags.class).arguments());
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

  private static byte[] part(String name, JsonObject content) throws IOException {
    return switch (name) {
      case "data" -> JsonFiles.forScript(content).getBytes(UTF_8);
      case "echarts" -> resource(ECHARTS + "dist/echarts.min.js");
      case "echarts-notice" -> resource(ECHARTS + "NOTICE");
      case "script" -> script().getBytes(UTF_8);
      default -> resource(name);
    };
  }

  /** Joins the modules into one, since a page opened from a file cannot import. */
  private static String script() throws IOException {
    Map<String, String> modules = new LinkedHashMap<>();
    addModule("main.js", modules);
    return String.join("", modules.values());
  }

  /** Adds a module after those that it imports. */
  private static void addModule(String name, Map<String, String> modules) throws IOException {
    if (!modules.containsKey(name)) {
      String source = text(name);
      StringBuilder body = new StringBuilder();
      int from = 0;
      for (Matcher imported = IMPORT.matcher(source); imported.find(); from = imported.end()) {
        addModule(imported.group(1), modules);
        body.append(source, from, imported.start());
      }
      modules.put(name, (body + source.substring(from)).replace("\nexport ", "\n"));
    }
  }

  /** A word as a POSIX shell needs it. */
  private static String quoted(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static String text(String name) throws IOException {
    return new String(resource(name), UTF_8).replace("\r\n", "\n");
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    }
  }
}
