/**
 * Saved and shipped policies. They run in plain Java, without DJL. Only {@code Policies} is public
 * API.
 */
@NullMarked
package org.holdgym.policies;

import org.jspecify.annotations.NullMarked;
