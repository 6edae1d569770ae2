package org.beamhop.spark;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.function.Supplier;

/**
 * Loads beamhop and its libraries from the job jar alone, whatever versions Spark has on its class
 * path. A cluster thus runs the very code that a local run does, with Logback behind SLF4J.
 */
public final class Isolation extends URLClassLoader {
  /** What is taken from Spark's side. This class is, so that a JVM has one loader of this kind. */
  private static final List<String> SHARED =
      List.of("org.apache.spark.", "scala.", "org.apache.logging.", Isolation.class.getName());

  static {
    registerAsParallelCapable();
  }

  private static final Isolation LOADER = new Isolation();

  private Isolation() {
    super("beamhop", new URL[] {jar()}, getPlatformClassLoader());
  }

  /** The job jar. */
  public static URL jar() {
    return Isolation.class.getProtectionDomain().getCodeSource().getLocation();
  }

  /** The loader that sees Spark and its libraries. */
  public static ClassLoader outside() {
    return Isolation.class.getClassLoader();
  }

  /** The loader that sees beamhop and its libraries. */
  public static ClassLoader inside() {
    return LOADER;
  }

  /** Does some work with a context class loader, where libraries look for their providers. */
  public static <T> T with(ClassLoader loader, Supplier<T> work) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return work.get();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    for (String prefix : SHARED) {
      if (name.startsWith(prefix)) {
        return outside().loadClass(name);
      }
    }
    return super.findClass(name);
  }
}
