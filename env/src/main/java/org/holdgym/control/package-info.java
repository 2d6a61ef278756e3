/** Rule-based control of signals and holding. Internal. */
@NullMarked
package org.holdgym.control;

import org.jspecify.annotations.NullMarked;
