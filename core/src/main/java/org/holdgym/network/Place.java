package org.holdgym.network;

/**
 * Where trips start or end.
 *
 * @param links one link, the two directions of a street, or a zone's connectors; any will do
 * @param midLink whether it is their access point; otherwise a trip starts at the beginning of a
 *     link, and ends at its end
 */
public record Place(int[] links, boolean midLink) {

  /** How far along one of the links a trip from here starts. */
  public int departureCm(Network network, int link) {
    return midLink ? network.accessCm(link) : 0;
  }

  /** How far along one of the links a trip to here ends. */
  public int arrivalCm(Network network, int link) {
    return midLink ? network.accessCm(link) : network.lengthCm(link);
  }
}
