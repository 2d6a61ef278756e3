/** Trips, and the random streams that they are drawn from. Internal. */
@NullMarked
package org.holdgym.demand;

import org.jspecify.annotations.NullMarked;
