/** One replication on DSOL: slots, orbit steps, plans, handovers and packet queues. Internal. */
@NullMarked
package org.beamhop.engine;

import org.jspecify.annotations.NullMarked;
