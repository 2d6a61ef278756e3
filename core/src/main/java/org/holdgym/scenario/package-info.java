/** Scenarios: loading them, changing their keys and saving them. */
@NullMarked
package org.holdgym.scenario;

import org.jspecify.annotations.NullMarked;
