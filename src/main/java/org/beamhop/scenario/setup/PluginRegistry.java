package org.beamhop.scenario.setup;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamhop.engine.spec.PlanningRules;
import org.beamhop.input.text.BinaryFormat;
import org.beamhop.planning.Planner;
import org.beamhop.planning.builtin.Planners;
import org.beamhop.scenario.config.Key;
import org.beamhop.scenario.config.Keys;
import org.beamhop.scenario.config.Parsers;
import org.beamhop.scenario.config.YamlValue;
import org.beamhop.scheduling.Scheduler;
import org.beamhop.scheduling.Schedulers;
import org.beamhop.visibility.AttachmentPolicy;
import org.beamhop.visibility.LeastLoaded;

/**
 * Finds planners, schedulers and attachment policies by name, among those built in and those in the
 * user's jars.
 */
final class PluginRegistry {
  private static final long MAX_JAR_BYTES = 200_000_000;

  private final KeyReader in;
  private final ClassLoader loader;

  PluginRegistry(KeyReader in) {
    this.in = in;
    List<YamlValue> jars = in.find(Keys.PLUGINS).orElse(List.of());
    for (YamlValue jar : jars) {
      if (!BinaryFormat.ZIP.marks(in.file(Keys.PLUGINS, jar, MAX_JAR_BYTES))) {
        throw Keys.PLUGINS.refusal(jar, "that is not a jar; see docs/extending.md");
      }
    }
    List<Path> paths = jars.stream().map(YamlValue::path).toList();
    loader =
        jars.isEmpty()
            ? PluginRegistry.class.getClassLoader()
            : in.inputs.once("plugins " + paths, () -> open(paths));
  }

  private ClassLoader open(List<Path> jars) throws IOException {
    URL[] urls = new URL[jars.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = in.inputs.onDisk(jars.get(i)).toUri().toURL();
    }
    return new URLClassLoader(urls, PluginRegistry.class.getClassLoader());
  }

  Supplier<Planner> planner() {
    String name = in.get(Keys.PLANNER);
    Duration limit =
        name.equalsIgnoreCase("exact")
            ? Duration.ofNanos(in.get(Keys.TIME_LIMIT))
            : Duration.ofSeconds(1);
    List<Supplier<Planner>> builtIn =
        IntStream.range(0, Planners.builtIn(limit).size())
            .<Supplier<Planner>>mapToObj(index -> () -> Planners.builtIn(limit).get(index))
            .toList();
    return pick(
        Keys.PLANNER, name, builtIn, Planner.class, Planner::name, List.of(PlanningRules.CELLS));
  }

  /** The named scheduler; {@code table} makes the one that plays a table. */
  Supplier<Scheduler> scheduler(String name, Supplier<Scheduler> table) {
    List<Supplier<Scheduler>> builtIn = new ArrayList<>(Schedulers.builtIn());
    builtIn.add(table);
    return pick(Keys.SCHEDULER, name, builtIn, Scheduler.class, Scheduler::name, List.of());
  }

  /** The named policy, which is none of the two that look at geometry alone. */
  Supplier<AttachmentPolicy> attachmentPolicy(String name, List<String> geometric) {
    return pick(
        Keys.HANDOVER_POLICY,
        name,
        List.of(LeastLoaded::new),
        AttachmentPolicy.class,
        AttachmentPolicy::name,
        geometric);
  }

  private <T> Supplier<T> pick(
      Key<String> key,
      String name,
      List<Supplier<T>> builtIn,
      Class<T> type,
      Function<T, String> nameOf,
      List<String> otherNames) {
    Map<String, Supplier<T>> byName = new LinkedHashMap<>();
    try {
      List<Supplier<T>> makers = new ArrayList<>(builtIn);
      ServiceLoader.load(type, loader).stream().forEach(makers::add);
      for (Supplier<T> maker : makers) {
        String known = String.valueOf(nameOf.apply(maker.get())).toLowerCase(Locale.ROOT);
        if (byName.put(known, maker) != null) {
          throw in.refusal(
              Keys.PLUGINS, "the name " + known + " is taken twice; rename the plug-in");
        }
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw in.refusal(
          Keys.PLUGINS,
          "a plug-in cannot be loaded (" + e.getMessage() + "); see docs/extending.md");
    }
    Supplier<T> found = byName.get(name.toLowerCase(Locale.ROOT));
    if (found == null) {
      throw in.refusal(
          key,
          Parsers.choices(
              name, Stream.concat(byName.keySet().stream(), otherNames.stream()).toList()));
    }
    return found;
  }
}
