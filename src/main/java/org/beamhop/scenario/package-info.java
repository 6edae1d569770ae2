/** Reads and checks scenarios, and turns them into the engine's inputs. Internal. */
@NullMarked
package org.beamhop.scenario;

import org.jspecify.annotations.NullMarked;
