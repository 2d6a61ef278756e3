package org.holdgym.formats.gis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.io.Names;

/**
 * Turns a coordinate system in well-known text into PROJ's parameters. ESRI's dialect, which .prj
 * files are in, has no EPSG code, and names the datum without its shift.
 */
final class WktSystem {
  private static final Pattern TOKEN =
      Pattern.compile("\"([^\"]*+)\"|(\\w++)\\s*+[\\[(]|[\\])]|[^\\s,\"\\[\\]()]++");
  private static final double DEGREE = Math.toRadians(1);
  private static final int DEEPEST = 16;
  private static final int LONGEST = 1 << 16;

  /** Each text has PROJ's name, and then those of ESRI, of OGC and of EPSG. */
  private static final Map<String, String> METHODS =
      byName(
          "tmerc transversemercator gausskruger transversemercatorsouthorientated",
          "lcc lambertconformalconic lambertconformalconic1sp lambertconformalconic2sp lambertconicconformal1sp lambertconicconformal2sp",
          "aea albers albersconicequalarea albersequalarea",
          "laea lambertazimuthalequalarea",
          "sterea doublestereographic obliquestereographic",
          "merc mercator mercator1sp mercator2sp mercatorvarianta mercatorvariantb",
          "web mercatorauxiliarysphere popularvisualisationpseudomercator",
          "cass cassini cassinisoldner",
          "poly polyconic americanpolyconic",
          "krovak krovak krovaknorthorientated",
          "nzmg newzealandmapgrid",
          "omerc hotineobliquemercatorazimuthcenter rectifiedskeworthomorphiccenter hotineobliquemercatorvariantb",
          "hotine hotineobliquemercator hotineobliquemercatorazimuthnaturalorigin rectifiedskeworthomorphicnaturalorigin hotineobliquemercatorvarianta");

  private static final Map<String, String> PARAMETERS =
      byName(
          "x_0 falseeasting eastingatfalseorigin eastingatprojectioncentre",
          "y_0 falsenorthing northingatfalseorigin northingatprojectioncentre",
          "lon_0 centralmeridian longitudeofcenter longitudeoforigin longitudeofnaturalorigin longitudeoffalseorigin longitudeofprojectioncentre",
          "lat_0 latitudeoforigin latitudeofcenter latitudeofnaturalorigin latitudeoffalseorigin latitudeofprojectioncentre",
          "lat_1 standardparallel1 latitudeof1ststandardparallel",
          "lat_2 standardparallel2 latitudeof2ndstandardparallel",
          "k_0 scalefactor scalefactoratnaturalorigin scalefactoroninitialline scalefactoratprojectioncentre scalefactoronpseudostandardparallel",
          "alpha azimuth azimuthofinitialline azimuthatprojectioncentre",
          "gamma rectifiedgridangle xyplanerotation anglefromrectifiedtoskewgrid");

  /** A keyword with what stands in its brackets. */
  private record Node(String keyword, List<String> values, List<Node> children) {
    Node(String keyword) {
      this(keyword, new ArrayList<>(), new ArrayList<>());
    }

    Stream<Node> own(String keywords) {
      return children.stream().filter(child -> child.keyword.matches(keywords));
    }

    Stream<Node> all(String keywords) {
      return Stream.concat(own(keywords), children.stream().flatMap(child -> child.all(keywords)));
    }

    Node first(String keywords) {
      return all(keywords).findFirst().orElseThrow();
    }

    String name() {
      return values.get(0);
    }

    double number(int index) {
      return Double.parseDouble(values.get(index));
    }

    /** The metres or radians in its unit. */
    Optional<Double> unit() {
      return own(".*UNIT").findFirst().map(unit -> unit.number(1));
    }
  }

  private WktSystem() {}

  /** Whether it is a drawing's own system, which has no place on the earth. */
  static boolean isLocal(String text) {
    return text.matches("(?is)\\s*(LOCAL_CS|ENGCRS).*");
  }

  static String parameters(String text) {
    Node root = parse(text);
    Optional<Node> projected = root.all("PROJCS|PROJCRS").findFirst();
    Node base = projected.orElse(root).first("GEOGCS|(BASE)?GEO[GD]CRS");
    double radians =
        base.unit().or(() -> base.own("AXIS").findFirst().flatMap(Node::unit)).orElse(DEGREE);
    if (projected.isEmpty() && Math.abs(radians / DEGREE - 1) > 1e-6) {
      throw new InputException(CoordinateSystem.NOT_DEGREES);
    }
    Optional<String> known = byCode(projected.orElse(base));
    if (known.isPresent()) {
      return known.get();
    }
    String projection = projected.map(system -> projection(system, base)).orElse("+proj=longlat");
    return projection.equals(CoordinateSystem.WEB_MERCATOR)
        ? projection
        : projection + " " + datum(base);
  }

  private static Optional<String> byCode(Node system) {
    return system
        .own("AUTHORITY|ID")
        .findFirst()
        .flatMap(id -> Epsg.parameters(id.name() + ":" + id.values.get(1)));
  }

  private static String datum(Node base) {
    Node ellipsoid = base.first("SPHEROID|ELLIPSOID");
    double a = ellipsoid.number(1) * ellipsoid.unit().orElse(1.0);
    double b = ellipsoid.number(2) == 0 ? a : a * (1 - 1 / ellipsoid.number(2));
    String shift =
        base.all("TOWGS84")
            .findFirst()
            .map(node -> "+towgs84=" + String.join(",", node.values))
            .or(() -> Epsg.shift(base.first("DATUM|ENSEMBLE").name()))
            .or(() -> byCode(base).flatMap(Epsg::shiftIn))
            .orElse("");
    double meridian =
        base.all("PRIMEM")
            .findFirst()
            .map(node -> node.number(1) * node.unit().map(Math::toDegrees).orElse(1.0))
            .orElse(0.0);
    return "+a=%s +b=%s %s%s"
        .formatted(a, b, shift, meridian == 0 ? "" : " +pm=" + meridian)
        .strip();
  }

  private static String projection(Node system, Node base) {
    String named = system.first("PROJECTION|METHOD").name();
    String method = METHODS.get(Epsg.bare(named));
    if (method == null) {
      throw new InputException("its projection " + Names.quote(named) + " is not known");
    }
    if (method.equals("web") || Epsg.bare(system.name()).matches(".*(pseudo|web)mercator.*")) {
      return CoordinateSystem.WEB_MERCATOR;
    }
    boolean southWest = Epsg.bare(named).endsWith("southorientated");
    if (!southWest
        && !method.equals("krovak")
        && system.own("AXIS").anyMatch(axis -> axis.values.get(1).equalsIgnoreCase("west"))) {
      throw new InputException("an axis that points west is not read in " + Names.quote(named));
    }
    double metres = system.unit().or(() -> system.first("AXIS").unit()).orElseThrow();
    double radians = base.unit().orElse(DEGREE);
    Map<String, Double> values = new TreeMap<>();
    system
        .all("PARAMETER")
        .forEach(
            parameter -> {
              String key = PARAMETERS.get(Epsg.bare(parameter.name()));
              if (key != null) {
                double unit =
                    switch (key) {
                      case "x_0", "y_0" -> parameter.unit().orElse(metres);
                      case "k_0" -> 1;
                      // Rounded, since a degree is written with too few digits to make 90 of 90.
                      default ->
                          Math.rint(1e12 * Math.toDegrees(parameter.unit().orElse(radians))) / 1e12;
                    };
                values.put(key, parameter.number(1) * unit);
              }
            });
    StringBuilder text = new StringBuilder("+proj=" + adapt(method, values));
    values.forEach(
        (key, value) -> text.append(" +").append(key).append('=').append(Names.number(value)));
    return text + " +to_meter=" + metres + (southWest ? " +axis=wsu" : "");
  }

  /** Gives the parameters the names that PROJ has for them in a method, and returns that. */
  private static String adapt(String method, Map<String, Double> values) {
    switch (method) {
      case "lcc" -> values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
      case "merc" ->
          Optional.ofNullable(values.remove("lat_1"))
              .ifPresent(parallel -> values.put("lat_ts", parallel));
      case "krovak" -> values.remove("gamma");
      case "omerc", "hotine" -> {
        // The Swiss and Hungarian grids.
        if (method.equals("omerc") && values.getOrDefault("alpha", 0.0) == 90) {
          values.keySet().removeAll(List.of("alpha", "gamma"));
          return "somerc";
        }
        values.put("lonc", values.getOrDefault("lon_0", 0.0));
        values.remove("lon_0");
        values.putIfAbsent("gamma", values.getOrDefault("alpha", 0.0));
        return method.equals("omerc") ? method : "omerc +no_uoff";
      }
      default -> {}
    }
    return method;
  }

  private static Node parse(String text) {
    Node root = new Node("");
    Deque<Node> open = new ArrayDeque<>(List.of(root));
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (token.group(2) != null) {
        Node node = new Node(token.group(2).toUpperCase(Locale.ROOT));
        open.element().children.add(node);
        open.push(node);
      } else if (token.group().matches("[\\])]")) {
        open.pop();
      } else {
        open.element().values.add(token.group(token.group(1) == null ? 0 : 1));
      }
      if (open.size() > DEEPEST || token.end() > LONGEST) {
        throw new InputException("it is too long, or nested too deeply");
      }
    }
    if (open.size() != 1) {
      throw new InputException("it is cut short");
    }
    return root;
  }

  private static Map<String, String> byName(String... lines) {
    Map<String, String> own = new HashMap<>();
    for (String line : lines) {
      String[] names = line.split(" ", -1);
      Stream.of(names).skip(1).forEach(name -> own.put(name, names[0]));
    }
    return own;
  }
}
