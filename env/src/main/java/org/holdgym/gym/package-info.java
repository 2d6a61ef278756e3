/** The Gym-style API: environments, policies, and the one way in which episodes are scored. */
@NullMarked
package org.holdgym.gym;

import org.jspecify.annotations.NullMarked;
