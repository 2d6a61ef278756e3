"""The Python surface that docs/compatibility.md calls stable. Run it to print the list.

A line is a name, followed by its signature if it can be called.
"""

import ast
import dataclasses
import importlib
import inspect
from importlib.metadata import metadata

import gymnasium

import holdgym

# With the names that are stable beside those in their __all__.
MODULES = {
    "holdgym": [],
    "holdgym.sb3": ["make_vec_env"],
    "holdgym.sumo_rl": [],
    "holdgym.sumo_rl.agents": ["QLAgent"],
    "holdgym.sumo_rl.exploration": ["EpsilonGreedy"],
    "holdgym.sumo_rl.environment.env": ["SumoEnvironment"],
    "holdgym.sumo_rl.environment.observations": [
        "DefaultObservationFunction",
        "ObservationFunction",
    ],
    "holdgym.sumo_rl.environment.traffic_signal": ["TrafficSignal"],
}
NOT_CONSTRUCTED = ("LoadedPolicy", "Traffic", "TrafficSignal", "TrainingResult", " result")
# sumo-rl has these names, and scripts use them.
WITH_UNDERSCORE = {
    "__call__",
    "_get_per_agent_info",
    "_get_system_info",
    "_get_veh_list",
    "_observation_fn_default",
}
TABLES = ("lanes", "movements", "signals", "lots", "vehicles", "routes")


def current():
    return sorted({*names(), *environments(), *extras()})


def names():
    seen = {}
    for path, listed in MODULES.items():
        module = importlib.import_module(path)
        for name in dict.fromkeys([*getattr(module, "__all__", []), *listed]):
            value = getattr(module, name)
            if id(value) in seen:
                yield f"{path}.{name} is {seen[id(value)]}"
            else:
                seen[id(value)] = f"{path}.{name}"
                yield from describe(f"{path}.{name}", value)


def describe(name, value):
    if not inspect.isclass(value):
        yield name + signature(value)
        return
    yield name
    if inspect.isfunction(value.__init__) and not name.endswith(NOT_CONSTRUCTED):
        yield f"{name}.__init__{signature(value.__init__)}"
    for base in value.__mro__[:-1]:
        if base.__module__.partition(".")[0] != value.__module__.partition(".")[0]:
            if issubclass(value, Exception) or base.__name__.endswith("Env"):
                yield f"{name} is a {base.__name__}"
            continue
        for member in attributes(base):
            if not member.startswith("_") or member in WITH_UNDERSCORE:
                method = getattr(value, member, None)
                is_method = inspect.isfunction(method) or inspect.ismethod(method)
                yield f"{name}.{member}" + (signature(method) if is_method else "")
    for member in getattr(value, "__abstractmethods__", ()):
        yield f"{name} requires {member}"


def attributes(kind):
    """Those of the class, and those that its methods set on an instance."""
    yield from vars(kind)
    if dataclasses.is_dataclass(kind):
        yield from (field.name for field in dataclasses.fields(kind))
    for node in ast.walk(ast.parse(inspect.getsource(kind))):
        match node:
            case ast.Attribute(value=ast.Name(id="self"), ctx=ast.Store()):
                yield node.attr


def signature(function):
    """Without annotations, and with the name of a default that is a class or a function."""
    parameters = [
        one.replace(
            annotation=one.empty,
            default=one.default
            if one.default is one.empty
            else getattr(one.default, "__name__", one.default),
        )
        for one in inspect.signature(function).parameters.values()
    ]
    return str(inspect.Signature(parameters)).replace("<factory>", "...")


def environments():
    """The ids with their spaces on a small grid, and what ``parallel_env`` and ``Traffic`` give."""
    for name, spec in list(gymnasium.registry.items()):
        if str(spec.entry_point).startswith("holdgym"):
            yield f"id {name}"
        if name.startswith("holdgym/"):
            with gymnasium.make(name, **{"network.size": 3}) as env:
                yield from layout(f"id {name} observes", env.observation_space)
                yield from layout(f"id {name} acts", env.action_space)
    agents = holdgym.parallel_env(**{"network.size": 3})
    yield from describe("holdgym.parallel_env result", type(agents))
    agents.reset(seed=1)
    yield from (f"graph has {key}" for key in agents.graph)
    for table in TABLES:
        columns = getattr(agents.traffic, table).dtype.names
        yield from (f"Traffic.{table} has {column}" for column in columns)
    yield from (f"Traffic.trips has {column}" for column in agents.traffic.trips())
    agents.close()


def layout(name, space):
    if isinstance(space, gymnasium.spaces.Dict):
        for key, part in space.items():
            yield from layout(f"{name} {key}", part)
    else:
        kind = next(base for base in type(space).__mro__ if base.__module__.startswith("gymnasium"))
        yield f"{name} in {kind.__name__} {list(space.shape or ())} of {space.dtype}"


def extras():
    return [f"extra {name}" for name in metadata("holdgym").get_all("Provides-Extra")]


def breaks(released, now):
    """How the lines of now break programs that were written against those of a release."""
    old, new = (dict(line.partition("(")[::2] for line in lines) for lines in (released, now))
    for name, parameters in old.items():
        if " requires " in name:
            continue
        if name not in new or bool(parameters) != bool(new[name]):
            yield f"gone or changed: {name}"
        elif parameters:
            (offered, needed), (offers, needs) = calls(parameters), calls(new[name])
            yield from (f"{name} no longer takes {what}" for what in sorted(offered - offers))
            yield from (f"{name} now requires {what}" for what in sorted(needs - needed))
    for name in new.keys() - old.keys():
        if name.partition(" requires ")[0] in old:
            yield f"new: {name}"


def calls(parameters):
    """The ways in which a signature takes arguments, and the arguments that it requires."""
    given = ast.parse(f"def f({parameters}: ...").body[0].args
    in_order = [one.arg for one in given.posonlyargs + given.args]
    defaults = dict(zip(reversed(in_order), reversed(given.defaults), strict=False))
    defaults |= {
        one.arg: d for one, d in zip(given.kwonlyargs, given.kw_defaults, strict=True) if d
    }
    by_name = [one.arg for one in given.args + given.kwonlyargs]
    ways = {
        *by_name,
        *(f"{name} as argument {i}" for i, name in enumerate(in_order, 1)),
        *(f"{name}={ast.unparse(value)} by default" for name, value in defaults.items()),
        *([f"any arguments after {len(in_order)}"] if given.vararg else []),
        *(["any keywords"] if given.kwarg else []),
    }
    return ways, {*in_order, *by_name} - defaults.keys()


if __name__ == "__main__":
    print(*current(), sep="\n")
