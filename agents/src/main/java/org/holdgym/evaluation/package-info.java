/** Scoring policies on common seeds, with intervals. */
@NullMarked
package org.holdgym.evaluation;

import org.jspecify.annotations.NullMarked;
