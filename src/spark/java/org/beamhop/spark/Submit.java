package org.beamhop.spark;

/** The job jar's entry point, for the launcher and for {@code spark-submit}. */
public final class Submit {
  private Submit() {}

  /** Runs the ordinary command line, apart from Spark's libraries. */
  public static void main(String[] args) throws ReflectiveOperationException {
    Thread.currentThread().setContextClassLoader(Isolation.inside());
    Isolation.inside()
        .loadClass("org.beamhop.cli.Main")
        .getMethod("main", String[].class)
        .invoke(null, (Object) args);
  }
}
