/** The traffic engine, and the interfaces behind which another simulator can stand. Internal. */
@NullMarked
package org.holdgym.traffic;

import org.jspecify.annotations.NullMarked;
