/** Reads SUMO's networks, demand and configurations. */
@NullMarked
package org.holdgym.formats.sumo;

import org.jspecify.annotations.NullMarked;
