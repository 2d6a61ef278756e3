package org.holdgym.formats.osm.files;

import java.util.List;
import java.util.Map;

/** Takes the elements of a map file as they are read, in whatever order the file has them. */
public interface Elements {
  /** What a relation names: a {@code node}, a {@code way} or a {@code relation}. */
  record Member(String type, long id, String role) {}

  /** Is told of a part of the file that is of no known kind. */
  default void skipped(String part) {}

  default void node(long id, double lon, double lat, Map<String, String> tags) {}

  default void way(long id, long[] nodes, Map<String, String> tags) {}

  default void relation(long id, List<Member> members, Map<String, String> tags) {}
}
