/** The command line. Its commands and flags are public; these classes are not. */
@NullMarked
package org.holdgym.cli;

import org.jspecify.annotations.NullMarked;
