package org.holdgym.spec;

import java.util.List;
import org.holdgym.io.Key;
import org.holdgym.io.Section;
import org.jspecify.annotations.Nullable;

/**
 * Where an imported scenario came from.
 *
 * @param startTimeS the clock time of the scenario's time zero
 * @param sumoFiles the SUMO files that were read, the network first; SUMO runs on these again
 * @param projection PROJ parameters that turn longitude and latitude into metres
 * @param offsetXM what is added to a projected x to give the network's
 * @param sumoOptions the options of their configuration that change driving, each as name=value
 * @param encoding the code page of tables and JSON files that are not Unicode; detected if not
 *     given
 * @param columns what the headings of tables mean, as in {@code capacity=NB,x=POS_E,y=POS_N}
 * @param crs the coordinate system of files that state none, as in {@code EPSG:2154}
 * @param lengthUnit the unit of a TNTP or GMNS file's lengths; worked out if not given, as are the
 *     next two
 * @param drivingSide the side of the road that a map's traffic keeps to; worked out if not given
 * @param notes what the import left out or approximated, as far as that can change results
 */
public record SourceSpec(
    @Key(value = "0", min = 0, max = 1e9) double startTimeS,
    @Key("[]") List<String> sumoFiles,
    @Nullable String projection,
    @Key("0") double offsetXM,
    @Key("0") double offsetYM,
    @Key("[]") List<String> sumoOptions,
    @Nullable String encoding,
    @Nullable String columns,
    @Nullable String crs,
    @Nullable String lengthUnit,
    @Nullable String timeUnit,
    @Nullable String speedUnit,
    @Key(oneOf = {"left", "right"}) @Nullable String drivingSide,
    @Key("[]") List<String> notes)
    implements Section<ScenarioSpec> {}
