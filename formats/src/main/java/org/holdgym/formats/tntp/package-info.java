/** Reads the TNTP files of traffic assignment. */
@NullMarked
package org.holdgym.formats.tntp;

import org.jspecify.annotations.NullMarked;
