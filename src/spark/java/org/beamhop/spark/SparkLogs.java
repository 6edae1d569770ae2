package org.beamhop.spark;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilder;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilderFactory;
import org.apache.logging.log4j.core.config.builder.impl.BuiltConfiguration;
import org.apache.spark.SparkConf;
import org.slf4j.LoggerFactory;

/** Silences the driver's Log4j, or with {@code --verbose} sends it to standard error. */
final class SparkLogs {
  private SparkLogs() {}

  static void configure() {
    boolean verbose = LoggerFactory.getLogger(SparkLogs.class).isDebugEnabled();
    Isolation.with(Isolation.outside(), () -> configure(verbose ? Level.INFO : Level.OFF));
  }

  private static LoggerContext configure(Level level) {
    // Let Spark load its own defaults now, silently, or it would lay them over these later.
    new SparkConf(false).initializeLogIfNecessary(false, true);
    ConfigurationBuilder<BuiltConfiguration> builder =
        ConfigurationBuilderFactory.newConfigurationBuilder();
    builder.add(
        builder
            .newAppender("err", "Console")
            .addAttribute("target", "SYSTEM_ERR")
            .add(builder.newLayout("PatternLayout").addAttribute("pattern", "%p %c{1}: %m%n%ex")));
    builder.add(builder.newRootLogger(level).add(builder.newAppenderRef("err")));
    // Log4j keeps a context for each class loader; this is the one that Spark's classes use.
    LoggerContext context = LoggerContext.getContext(Level.class.getClassLoader(), false, null);
    context.reconfigure(builder.build(false));
    return context;
  }
}
