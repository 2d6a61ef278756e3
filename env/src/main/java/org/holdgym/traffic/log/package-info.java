/** What becomes of each trip, from which the score is computed. */
@NullMarked
package org.holdgym.traffic.log;

import org.jspecify.annotations.NullMarked;
