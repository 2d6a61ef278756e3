/** Reads CityFlow's roadnets, flows and configurations. */
@NullMarked
package org.holdgym.formats.cityflow;

import org.jspecify.annotations.NullMarked;
