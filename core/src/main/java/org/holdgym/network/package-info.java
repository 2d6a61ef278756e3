/** The road network, checked and indexed. Internal. */
@NullMarked
package org.holdgym.network;

import org.jspecify.annotations.NullMarked;
