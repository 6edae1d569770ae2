/** Serves episodes to another process, over the byte streams of docs/wire.md. */
@NullMarked
package org.beamhop.agent.wire;

import org.jspecify.annotations.NullMarked;
