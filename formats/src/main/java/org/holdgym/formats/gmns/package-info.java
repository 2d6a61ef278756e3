/** Reads the tables of the General Modeling Network Specification. */
@NullMarked
package org.holdgym.formats.gmns;

import org.jspecify.annotations.NullMarked;
