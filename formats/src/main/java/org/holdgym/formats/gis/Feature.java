package org.holdgym.formats.gis;

import java.util.Map;

/**
 * One thing in a GIS file, such as a zone or a car park.
 *
 * @param place where it stands in its file, for errors and notes
 * @param attributes its values as text, in the file's order; one that is null is left out
 */
public record Feature(String place, Map<String, String> attributes, Geometry geometry) {}
