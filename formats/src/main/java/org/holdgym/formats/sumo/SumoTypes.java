package org.holdgym.formats.sumo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Physics;
import org.holdgym.formats.sumo.files.SumoConfig;
import org.holdgym.formats.sumo.files.SumoParams;
import org.holdgym.io.Json;
import org.holdgym.io.Names;
import org.holdgym.io.Records;
import org.holdgym.io.XmlElement;
import org.holdgym.spec.TrafficSpec;
import org.holdgym.spec.VehiclesSpec;
import org.jspecify.annotations.Nullable;

/** SUMO's vehicle types and their distributions, and how many trips each is used for. */
final class SumoTypes {
  static final String DEFAULT = "DEFAULT_VEHTYPE";

  /** A type with this share of the trips may set the capacity of lanes by its short time gap. */
  private static final double COMMON_SHARE = 0.02;

  private static final Pattern NOT_MOTOR =
      Pattern.compile(
          "pedestrian|bicycle|scooter|wheelchair|tram|rail.*|subway|cable_car|ship|aircraft|drone|container");

  private final SumoConfig config;
  private final Notes notes;

  /** For a type, itself; for a distribution, its members; each with its weight. */
  private final Map<String, List<Member>> types = new HashMap<>();

  private final Map<List<String>, List<Mix>> mixes = new HashMap<>();
  private final Map<String, Mix> used = new LinkedHashMap<>();
  private final Map<String, Double> trips = new HashMap<>();
  private @Nullable TrafficSpec exported;

  private record Member(XmlElement xml, SumoDrivers drivers, double weight) {
    String vehicleClass() {
      return xml.text("vClass", VehiclesSpec.CARS);
    }

    Member weighted(double newWeight) {
      return new Member(xml, drivers, newWeight);
    }
  }

  /**
   * Those members of a distribution that are of one class, and so can share a route.
   *
   * @param id what the scenario calls it
   * @param share its vehicles for each that the file asks for; a type's scale counts in it
   */
  record Mix(String id, String vehicleClass, double share, List<Member> members) {
    boolean isMotor() {
      return !NOT_MOTOR.matcher(vehicleClass).matches();
    }

    /** A {@code <param>} of its first type. */
    Optional<XmlElement> param(String key) {
      return members.get(0).xml.param(key);
    }
  }

  SumoTypes(SumoConfig config, Notes notes) {
    this.config = config;
    this.notes = notes;
    Map.of(
            DEFAULT,
            VehiclesSpec.CARS,
            "DEFAULT_TAXITYPE",
            "taxi",
            "DEFAULT_BIKETYPE",
            "bicycle",
            "DEFAULT_PEDTYPE",
            "pedestrian",
            "DEFAULT_RAILTYPE",
            "rail")
        .forEach(
            (id, vehicleClass) ->
                addType(
                    new XmlElement(
                        "vType", Map.of("id", id, "vClass", vehicleClass), List.of(), 0)));
  }

  void addType(XmlElement type) {
    Map<String, String> attributes = new HashMap<>();
    if (type.has("refId")) {
      attributes.putAll(members(type, type.text("refId")).get(0).xml.attributes());
    }
    attributes.putAll(type.attributes());
    attributes.putIfAbsent("id", type.text("refId", ""));
    for (XmlElement child : type.children()) {
      if (child.name().startsWith("carFollowing-")) {
        attributes.putAll(child.attributes());
        attributes.put("carFollowModel", child.name().substring("carFollowing-".length()));
      }
    }
    XmlElement whole = new XmlElement(type.name(), attributes, type.children(), type.line());
    String model = SumoDrivers.model(whole, config);
    if (type.line() > 0 && !model.matches("Krauss|IDM")) {
      notes.add(
          "approximated: the car-following model "
              + Names.quote(model)
              + ", by its time gap and acceleration",
          idOf(type));
    }
    whole.number("scale", 0, 1000, 1);
    types.put(
        idOf(type),
        List.of(
            new Member(
                whole, SumoDrivers.of(whole, config), whole.number("probability", 0, 1e12, 1))));
    mixes.clear();
    type.param(SumoParams.TRAFFIC)
        .ifPresent(
            p -> exported = Json.parse(p.text("value"), in -> Records.read(in, TrafficSpec.class)));
  }

  private static String idOf(XmlElement type) {
    return type.has("refId") ? type.text("id", type.text("refId")) : type.text("id");
  }

  void addDistribution(XmlElement distribution) {
    List<Member> members = new ArrayList<>();
    for (XmlElement type : distribution.children("vType")) {
      addType(type);
      members.addAll(members(type, idOf(type)));
    }
    List<String> named = distribution.words("vTypes");
    List<String> weights = distribution.words("probabilities");
    for (int i = 0; i < named.size(); i++) {
      List<Member> own = members(distribution, named.get(i));
      double weight =
          i < weights.size()
              ? distribution.parse("probabilities", weights.get(i), 0, 1e12)
              : total(own);
      own.forEach(m -> members.add(m.weighted(own.size() == 1 ? weight : weight * m.weight)));
    }
    double total = total(members);
    if (total == 0) {
      throw distribution.mistake("has no type with a probability above 0");
    }
    types.put(
        distribution.text("id"),
        members.stream().filter(m -> m.weight > 0).map(m -> m.weighted(m.weight / total)).toList());
  }

  private static double total(List<Member> members) {
    return members.stream().mapToDouble(Member::weight).sum();
  }

  /** What a vehicle can be, class by class. A speed factor of its own makes a type of its own. */
  List<Mix> of(XmlElement vehicle) {
    String id = vehicle.text("type", DEFAULT);
    String factor = vehicle.text("speedFactor", "");
    return mixes.computeIfAbsent(List.of(id, factor), key -> split(vehicle, id, factor));
  }

  private List<Mix> split(XmlElement vehicle, String id, String factor) {
    List<Member> all = members(vehicle, id);
    Map<String, List<Member>> byClass = new LinkedHashMap<>();
    for (Member member : all) {
      double share = (all.size() == 1 ? 1 : member.weight) * member.xml.number("scale", 0, 1000, 1);
      Map<String, String> own = new HashMap<>(member.xml.attributes());
      own.putAll(Map.of("speedFactor", factor, "speedDev", "0"));
      SumoDrivers drivers =
          factor.isEmpty()
              ? member.drivers
              : SumoDrivers.of(
                  new XmlElement(vehicle.name(), own, List.of(), vehicle.line()), config);
      if (share > 0) {
        byClass
            .computeIfAbsent(member.vehicleClass(), k -> new ArrayList<>())
            .add(new Member(member.xml, drivers, share));
      }
    }
    String name =
        (id.equals(DEFAULT) ? VehiclesSpec.DEFAULT_TYPE : id)
            + (factor.isEmpty() ? "" : " at " + factor);
    boolean qualified = byClass.size() > 1 || id.equals(VehiclesSpec.DEFAULT_TYPE);
    return byClass.entrySet().stream()
        .map(
            e ->
                new Mix(
                    qualified ? name + " " + e.getKey() : name,
                    e.getKey(),
                    total(e.getValue()),
                    e.getValue()))
        .toList();
  }

  /** Books trips of a mix, and returns the type that they have in the scenario. */
  @Nullable String use(Mix mix, double number) {
    used.putIfAbsent(mix.id, mix);
    trips.merge(mix.id, number + 1e-12, Double::sum);
    return isOurOwn(mix) || mix.id.equals(VehiclesSpec.DEFAULT_TYPE) ? null : mix.id;
  }

  private static boolean isOurOwn(Mix mix) {
    return mix.param(SumoParams.TRAFFIC).isPresent();
  }

  Set<String> classesInUse() {
    return Stream.concat(
            Stream.of(VehiclesSpec.CARS), used.values().stream().map(Mix::vehicleClass))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private Map<SumoDrivers, Double> weights(Predicate<Mix> wanted) {
    Map<SumoDrivers, Double> weights = new LinkedHashMap<>();
    for (Mix mix : used.values().stream().filter(wanted).toList()) {
      mix.members.forEach(
          m ->
              weights.merge(
                  m.drivers,
                  requireNonNull(trips.get(mix.id)) * m.weight / mix.share,
                  Double::sum));
    }
    return weights;
  }

  /**
   * The usual vehicle, which links and movements are timed for: the mean of the commonest class. As
   * no vehicle can exceed a lane's capacity, it has the shortest time gap that is common.
   */
  SumoDrivers usual() {
    if (used.isEmpty()) {
      return requireNonNull(types.get(DEFAULT)).get(0).drivers;
    }
    ToDoubleFunction<Map<SumoDrivers, Double>> sum =
        weights -> weights.values().stream().mapToDouble(w -> w).sum();
    SumoDrivers mean =
        SumoDrivers.mean(
            classesInUse().stream()
                .map(id -> weights(mix -> mix.vehicleClass.equals(id)))
                .max(Comparator.comparingDouble(sum))
                .orElseThrow());
    Map<SumoDrivers, Double> all = weights(mix -> true);
    double common = COMMON_SHARE * sum.applyAsDouble(all);
    double leastTauS =
        all.entrySet().stream()
            .filter(e -> e.getValue() >= common)
            .mapToDouble(e -> e.getKey().tauS())
            .reduce(mean.tauS(), Math::min);
    return mean.with(leastTauS, Math.max(mean.topSpeed(), SumoDrivers.mean(all).topSpeed()));
  }

  /** The types in use, by how they differ from the usual vehicle at a speed limit. */
  List<VehiclesSpec.Type> specs(SumoDrivers usual, double limit) {
    Map<String, Mix> mixesInUse = new LinkedHashMap<>(used);
    if (exported == null) {
      of(new XmlElement("trip", Map.of(), List.of(), 0))
          .forEach(mix -> mixesInUse.putIfAbsent(mix.id, mix));
    }
    List<VehiclesSpec.Type> specs = new ArrayList<>();
    for (Mix mix : mixesInUse.values()) {
      for (Member member : isOurOwn(mix) ? List.<Member>of() : mix.members) {
        SumoDrivers own = member.drivers;
        specs.add(
            new VehiclesSpec.Type(
                mix.id,
                Math.max(1e-12, member.weight / mix.share),
                mix.vehicleClass,
                Physics.clamp(own.spacingM(), 0.01, 1100),
                own.cruiseSpeed(1e6),
                rounded(
                    own.with(0, 1e6).cruiseSpeed(limit) / usual.with(0, 1e6).cruiseSpeed(limit)),
                Physics.clamp(own.speedSpread(), 0, 1),
                rounded(own.netAccel() / usual.netAccel()),
                Physics.clamp(own.timeGapS(limit) - usual.timeGapS(limit), -10, 100),
                member.xml.text("id")));
      }
    }
    return specs;
  }

  private static double rounded(double factor) {
    return Math.round(1000 * Math.max(0.01, Math.min(100, factor))) / 1000.0;
  }

  /** The traffic settings that our own export left in its vehicle type. */
  Optional<TrafficSpec> exported() {
    return Optional.ofNullable(exported);
  }

  private List<Member> members(XmlElement user, String id) {
    List<Member> members = types.get(id);
    if (members == null) {
      throw user.mistake(
          Names.unknown("vehicle type", id, types.keySet()) + "; is an additional file missing?");
    }
    return members;
  }
}
