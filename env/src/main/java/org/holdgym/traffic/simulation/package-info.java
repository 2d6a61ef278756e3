/** What the engine and SUMO share: all but the driving. */
@NullMarked
package org.holdgym.traffic.simulation;

import org.jspecify.annotations.NullMarked;
