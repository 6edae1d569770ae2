/**
 * Runs a sweep's jobs on Apache Spark. Internal.
 *
 * <p>{@link org.beamhop.spark.Submit} and {@code Task} are loaded by Spark's class loader. They
 * reach the rest of beamhop only through {@link org.beamhop.spark.Isolation}, and pass it nothing
 * but the JDK's own types.
 */
@NullMarked
package org.beamhop.spark;

import org.jspecify.annotations.NullMarked;
