/** Export to SUMO, and SUMO as a simulator behind our controllers. Internal. */
@NullMarked
package org.holdgym.sumo;

import org.jspecify.annotations.NullMarked;
