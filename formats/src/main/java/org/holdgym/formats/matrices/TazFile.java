package org.holdgym.formats.matrices;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Ways;
import org.holdgym.formats.sumo.files.SumoFiles;
import org.holdgym.formats.zones.Shape;
import org.holdgym.formats.zones.ZoneFile;
import org.holdgym.formats.zones.ZoneIds;
import org.holdgym.io.Names;
import org.holdgym.io.Xml;
import org.holdgym.io.XmlElement;
import org.holdgym.network.Network;
import org.holdgym.spec.SourceSpec;
import org.holdgym.spec.ZoneSpec;

/**
 * SUMO's traffic assignment zones, as the zones of a matrix. As in SUMO, a trip runs from the start
 * of one of its origin's source edges to the end of one of its destination's sink edges.
 */
public final class TazFile {
  private static final Pattern START =
      Pattern.compile("(?s)\\A[^!-~]*+<(?!.*<(?:routes|net)[\\s>]).*?(?<=<)taz\\s");

  private final Map<String, Taz> zones = new LinkedHashMap<>();

  private record Taz(Path file, XmlElement element) {
    String place() {
      return file + ": line " + element.line();
    }
  }

  /** Gathers the zones in some of SUMO's files, and passes over all else that is in them. */
  public TazFile(List<Path> files) {
    for (Path file : files) {
      if (Files.isRegularFile(file) && !Xml.root(file).equals("routes")) {
        SumoFiles.forEach(file, element -> add(file, element));
      }
    }
  }

  /** Whether a file has such zones near its top, and is no network or file of routes. */
  public static boolean isTaz(Path file) {
    return START.matcher(MatrixFormat.head(file)).lookingAt();
  }

  private void add(Path file, XmlElement taz) {
    if (taz.name().equals("taz") && zones.put(taz.text("id"), new Taz(file, taz)) != null) {
      throw taz.mistake("is defined twice");
    }
    if (zones.size() > ZoneSpec.MAX_ZONES) {
      throw taz.mistake("is beyond the limit of " + ZoneSpec.MAX_ZONES + " zones");
    }
  }

  public Set<String> ids() {
    return zones.keySet();
  }

  /** The zones with their links; {@code used} are the ids that the matrix has trips for. */
  public List<ZoneSpec> zones(
      Collection<String> used, Network network, SourceSpec source, Notes notes) {
    ZoneIds ids = new ZoneIds(ids());
    Set<String> needed =
        used.stream().flatMap(id -> ids.find(id).stream()).collect(Collectors.toSet());
    Set<String> streets =
        IntStream.range(0, network.linkCount())
            .filter(link -> Ways.isOpenToCars(network, link))
            .mapToObj(network::linkId)
            .collect(Collectors.toSet());
    List<ZoneSpec> specs = new ArrayList<>();
    List<Shape> outlines = new ArrayList<>();
    zones.forEach(
        (id, taz) -> {
          try {
            List<String> sources = edges(taz, "tazSource", notes);
            List<String> sinks = edges(taz, "tazSink", notes);
            List<String> all = Stream.concat(sources.stream(), sinks.stream()).distinct().toList();
            if (all.stream().anyMatch(streets::contains)) {
              all.stream()
                  .filter(edge -> !streets.contains(edge))
                  .forEach(
                      edge ->
                          notes.add(
                              "left out: edges of zones that are no streets for cars here",
                              Names.quote(edge)));
              specs.add(
                  new ZoneSpec(
                      id, List.of(), among(sources, streets), among(sinks, streets), false));
            } else if (!needed.contains(id)) {
              notes.addHarmless("left out: zones with no edges and no trips", id);
            } else if (all.isEmpty() && taz.element.words("shape").size() > 2) {
              outlines.add(outline(id, taz));
            } else {
              throw taz.element.mistake(
                  "has trips, but no edge that is a street for cars here; is it for another network?");
            }
          } catch (InputException e) {
            throw e.in(taz.file);
          }
        });
    if (!outlines.isEmpty()) {
      specs.addAll(
          new ZoneFile(outlines.get(0).place(), outlines, "", "id")
              .zones(needed, network, source, notes));
    }
    return specs;
  }

  private static List<String> among(List<String> edges, Set<String> streets) {
    return edges.stream().filter(streets::contains).distinct().toList();
  }

  /** The edges that a zone lists for both ends of trips, and those of one kind with a weight. */
  private static List<String> edges(Taz taz, String kind, Notes notes) {
    List<XmlElement> ends =
        taz.element.children(kind).stream().filter(end -> weight(end) > 0).toList();
    if (ends.stream().mapToDouble(TazFile::weight).distinct().count() > 1) {
      notes.add(
          "approximated: a zone's edges are equally likely, whatever their weights", taz.place());
    }
    return Stream.concat(taz.element.words("edges").stream(), ends.stream().map(e -> e.text("id")))
        .toList();
  }

  private static double weight(XmlElement end) {
    return end.number("weight", 0, Double.MAX_VALUE, 1);
  }

  private static Shape outline(String id, Taz taz) {
    double[] ring =
        taz.element.words("shape").stream()
            .flatMap(point -> Stream.of((point + ",").split(",", -1)).limit(2))
            .mapToDouble(value -> taz.element.parse("shape", value, -1e8, 1e8))
            .toArray();
    return new Shape(taz.place(), Map.of("id", id), List.of(), List.of(), List.of(List.of(ring)));
  }
}
