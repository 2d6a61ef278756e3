/** The signals during an episode: their plans, programs and detectors. */
@NullMarked
package org.holdgym.traffic.lights;

import org.jspecify.annotations.NullMarked;
