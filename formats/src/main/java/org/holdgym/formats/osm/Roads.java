package org.holdgym.formats.osm;

import org.holdgym.formats.osm.PublicStreets.Street;
import org.holdgym.formats.osm.tags.RoadClass;
import org.holdgym.network.Hub;
import org.holdgym.network.Network;

/** The links that netconvert made, with what the map says of them. */
record Roads(Network network, PublicStreets streets, Hub hub) {
  /** A shorter link is in effect a part of a junction. */
  private static final double SHORTEST_STREET_M = 20;

  Roads(Network network, PublicStreets streets) {
    this(network, streets, new Hub(network, m -> !network.isRestricted(m)));
  }

  RoadClass roadClass(int link) {
    Street street = streets.ofLink(network.linkId(link));
    return street == null ? RoadClass.ROAD : street.roadClass();
  }

  /** Whether a car can get to the link from most others, and back. */
  boolean isJoined(int link) {
    return hub.reaches(link) && hub.isReachedFrom(link);
  }

  /** Whether a trip can begin or end on it, or a car park open onto it. */
  boolean hasFrontage(int link) {
    Street street = streets.ofLink(network.linkId(link));
    return network.lengthM(link) >= SHORTEST_STREET_M && (street == null || street.hasFrontage());
  }
}
