/** Writes a scenario as files that SUMO runs. */
@NullMarked
package org.holdgym.formats.sumo.export;

import org.jspecify.annotations.NullMarked;
