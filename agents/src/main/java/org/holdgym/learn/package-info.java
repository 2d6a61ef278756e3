/** The training loop, its checkpoints, and the table of learners. Internal. */
@NullMarked
package org.holdgym.learn;

import org.jspecify.annotations.NullMarked;
