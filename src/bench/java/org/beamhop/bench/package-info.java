/** Benchmarks, run by {@code tools/bench}. Internal. */
@NullMarked
package org.beamhop.bench;

import org.jspecify.annotations.NullMarked;
