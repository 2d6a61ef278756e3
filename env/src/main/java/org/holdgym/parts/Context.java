package org.holdgym.parts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.holdgym.network.Graph;
import org.holdgym.parking.Parking;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.Traffic;
import org.holdgym.traffic.lights.GreenLimits;
import org.holdgym.traffic.lights.Lights;
import org.holdgym.traffic.sensing.Pressures;
import org.holdgym.traffic.simulation.Simulation;

/** What a part may see during one episode: its parameters, the streets and the traffic. */
public final class Context {
  private final Scenario scenario;
  private final Simulation simulation;
  private final Pressures pressures;
  private final GreenLimits limits;
  private final boolean agentSetsPhases;
  private final Arguments arguments;
  private final Map<Class<?>, Object> shared;

  /** Internal. */
  public Context(
      Scenario scenario,
      Simulation simulation,
      Pressures pressures,
      GreenLimits limits,
      boolean agentSetsPhases) {
    this(scenario, simulation, pressures, limits, agentSetsPhases, Arguments.NONE, new HashMap<>());
  }

  private Context(
      Scenario scenario,
      Simulation simulation,
      Pressures pressures,
      GreenLimits limits,
      boolean agentSetsPhases,
      Arguments arguments,
      Map<Class<?>, Object> shared) {
    this.scenario = scenario;
    this.simulation = simulation;
    this.pressures = pressures;
    this.limits = limits;
    this.agentSetsPhases = agentSetsPhases;
    this.arguments = arguments;
    this.shared = shared;
  }

  /** The value of one of the part's parameters: the one typed, or else its default. */
  public double get(Parameter parameter) {
    Arguments.Value value = arguments.get(parameter);
    boolean inLinks = parameter.unit() == Parameter.Unit.LINKS && !value.inMetres();
    return value.number() * (inLinks ? scenario.network().meanLinkLengthM() : 1);
  }

  public Graph graph() {
    return scenario.network();
  }

  public Traffic traffic() {
    return simulation;
  }

  /** The time between two decision instants. */
  public int intervalS() {
    return scenario.spec().signals().intervalS();
  }

  /** The phase that a signal was last given, or -1 while it follows its own plan. */
  public int runningPhase(int signal) {
    return simulation.lights().phase(signal);
  }

  /** Whether an agent sets the phases, so that the signal rule only advises it. */
  public boolean agentSetsPhases() {
    return agentSetsPhases;
  }

  /** Holds a movement at red whatever the phase, or lets it go again. */
  public void meter(int movement, boolean closed) {
    simulation.lights().meter(movement, closed, simulation.timeS() * 1000);
  }

  /** The time between two vehicles that leave a queue in one lane. */
  public double saturationHeadwayS() {
    return scenario.spec().traffic().saturationHeadwayS();
  }

  public double jamDensityVehPerLaneKm() {
    return scenario.spec().traffic().jamDensityVehPerLaneKm();
  }

  /** What a change of phase costs: yellow, all-red and the start-up loss. */
  public double lostTimeS() {
    return scenario.spec().signals().clearanceS() + scenario.spec().traffic().startupLossS();
  }

  public double meanTripM() {
    return scenario.demand().meanDistanceM();
  }

  public Scenario scenario() {
    return scenario;
  }

  /** Internal: the same episode, for a part with these arguments. */
  public Context with(Arguments own) {
    return new Context(scenario, simulation, pressures, limits, agentSetsPhases, own, shared);
  }

  /** The terms of max pressure, which are measured from now on. */
  public Pressures pressures() {
    pressures.start(simulation);
    return pressures;
  }

  /** Internal. */
  public GreenLimits limits() {
    return limits;
  }

  /** Internal. */
  public Lights lights() {
    return simulation.lights();
  }

  /** Internal: this episode's lots. */
  public List<Parking.Lot> lots() {
    return simulation.lots().all();
  }

  /** The episode's one object of a type, for a measurement that several parts need. */
  public <T> T shared(Class<T> type, Function<Context, T> factory) {
    if (!shared.containsKey(type)) {
      shared.put(type, factory.apply(this));
    }
    return type.cast(shared.get(type));
  }

  /** That object, if a part has made it. */
  public <T> Optional<T> shared(Class<T> type) {
    return Optional.ofNullable(type.cast(shared.get(type)));
  }
}
