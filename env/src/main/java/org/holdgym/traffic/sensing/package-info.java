/** Measures that are worked out from a running simulation. */
@NullMarked
package org.holdgym.traffic.sensing;

import org.jspecify.annotations.NullMarked;
