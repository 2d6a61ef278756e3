/** The mesoscopic engine, which moves vehicles through queues. */
@NullMarked
package org.holdgym.traffic.engine;

import org.jspecify.annotations.NullMarked;
