/** Learners on DJL, and the tuner for rules. Internal. */
@NullMarked
package org.holdgym.learn;

import org.jspecify.annotations.NullMarked;
