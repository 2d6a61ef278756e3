/** Matrices of trips in the forms of planning tools: OMX, VISUM's text and SUMO's relations. */
@NullMarked
package org.holdgym.formats.matrices;

import org.jspecify.annotations.NullMarked;
