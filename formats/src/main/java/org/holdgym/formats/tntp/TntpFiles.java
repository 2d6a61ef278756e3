package org.holdgym.formats.tntp;

import static org.holdgym.formats.planning.Folders.name;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.holdgym.InputException;
import org.holdgym.formats.planning.Folders;
import org.holdgym.io.TextFiles;

/**
 * The files of one TNTP model.
 *
 * @param others the named files that are no part of it
 */
public record TntpFiles(Path net, List<Path> trips, Optional<Path> nodes, List<Path> others) {
  private static final Pattern TRIPS =
      Pattern.compile("(?im)<TOTAL OD FLOW>|^\\h*origin\\h+\\d+\\h*$");
  private static final Pattern NET = Pattern.compile("(?i)<(NUMBER OF LINKS|FIRST THRU NODE)>");
  private static final Pattern NODES = Pattern.compile("(?i)\\A[~\\s]*node\\w*\\h+(x|y|lon|lat)");

  private enum Kind {
    NET,
    TRIPS,
    NODES,
    POINTS,
    FLOWS,
    OTHER
  }

  /** The model that some files or folders name, with those of its files that lie beside them. */
  public static Optional<TntpFiles> among(List<Path> named) {
    List<Path> nets = of(Kind.NET, Folders.opened(named));
    List<Path> trips = of(Kind.TRIPS, named);
    if (nets.isEmpty()
        && trips.isEmpty()
        && named.stream().noneMatch(f -> name(f).endsWith(".tntp"))) {
      return Optional.empty();
    }
    if (nets.isEmpty()) {
      nets = beside(trips.isEmpty() ? named.get(0) : trips.get(0), Kind.NET);
    }
    if (nets.size() != 1) {
      throw nets.isEmpty()
          ? new InputException(named.get(0) + ": needs a TNTP network, such as city_net.tntp")
          : Folders.several("networks", nets);
    }
    Path net = nets.get(0);
    if (trips.isEmpty()) {
      trips = beside(net, Kind.TRIPS);
      if (trips.size() > 1) {
        throw Folders.several("trips files", trips);
      }
    }
    Optional<Path> nodes =
        first(of(Kind.NODES, named))
            .or(() -> first(of(Kind.POINTS, named)))
            .or(() -> first(beside(net, Kind.NODES)))
            .or(() -> first(beside(net, Kind.POINTS)));
    return Optional.of(new TntpFiles(net, trips, nodes, Folders.files(of(Kind.OTHER, named))));
  }

  private static Optional<Path> first(List<Path> files) {
    return files.stream().findFirst();
  }

  /** Those that bear the same city's name; or any, if the folder has only one network. */
  private static List<Path> beside(Path file, Kind kind) {
    List<Path> all = Folders.beside(file);
    List<Path> found = of(kind, all);
    List<Path> namesakes =
        found.stream().filter(f -> city(f).equalsIgnoreCase(city(file))).toList();
    return namesakes.isEmpty() && of(Kind.NET, all).size() == 1 ? found : namesakes;
  }

  /** A file's name less the word for its kind. */
  static String city(Path file) {
    return TextFiles.stem(file)
        .replaceFirst("(?i)[-_ ]?(net(work)?|trips?|nodes?|coordinates)$", "");
  }

  private static List<Path> of(Kind kind, List<Path> files) {
    return files.stream().filter(file -> kind(file) == kind).distinct().toList();
  }

  private static Kind kind(Path file) {
    String name = name(file);
    if (name.matches(".*(node|coord).*\\.geojson")) {
      return Kind.POINTS;
    }
    if (!name.matches(".*\\.(tntp|txt|dat)")) {
      return Kind.OTHER;
    }
    String start = Folders.start(file);
    boolean tntp = name.endsWith(".tntp");
    if (name.matches(".*flows?\\.\\w+") && (tntp || NET.matcher(start).find())) {
      return Kind.FLOWS;
    }
    if (TRIPS.matcher(start).find() || (tntp && name.matches(".*trips?\\.tntp"))) {
      return Kind.TRIPS;
    }
    if (NODES.matcher(start).find() || (tntp && name.matches(".*nodes?\\.tntp"))) {
      return Kind.NODES;
    }
    if (NET.matcher(start).find() || (tntp && name.matches(".*net(work)?\\.tntp"))) {
      return Kind.NET;
    }
    return Kind.OTHER;
  }
}
