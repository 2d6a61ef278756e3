/** SUMO's files as they are written: options, includes, and the elements that we know. */
@NullMarked
package org.holdgym.formats.sumo.files;

import org.jspecify.annotations.NullMarked;
