/** Route choice: travel times, shortest paths and the routes of vehicles under way. Internal. */
@NullMarked
package org.holdgym.routing;

import org.jspecify.annotations.NullMarked;
