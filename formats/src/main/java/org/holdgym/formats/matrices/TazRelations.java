package org.holdgym.formats.matrices;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.holdgym.InputException;
import org.holdgym.formats.FilePart;
import org.holdgym.formats.Notes;
import org.holdgym.io.Names;
import org.holdgym.io.Xml;
import org.holdgym.io.XmlElement;

/** Reads SUMO's matrices: a tazRelation for each pair, in intervals whose ids are vehicle types. */
final class TazRelations {
  private final FilePart source;
  private final Tally tally;
  private final Notes notes;
  private final Set<String> ids = new LinkedHashSet<>();
  private final Map<Period, String> firstIds = new HashMap<>();
  private Period period = Period.UNSTATED;

  private TazRelations(FilePart source, Tally tally, Notes notes) {
    this.source = source;
    this.tally = tally;
    this.notes = notes;
  }

  static void read(FilePart source, Tally tally, Notes notes) {
    TazRelations reader = new TazRelations(source, tally, notes);
    Xml.forEachTag(source.file(), reader::read);
    if (!source.part().isEmpty() && !reader.ids.contains(source.part())) {
      throw new InputException(Names.unknown("interval", source.part(), reader.ids))
          .in(source.file());
    }
  }

  private void read(XmlElement parent, XmlElement element) {
    switch (element.name()) {
      case "interval" -> readInterval(element);
      case "tazRelation" -> readRelation(parent, element);
      case "edgeRelation", "edge", "include" ->
          notes.add("left out: <" + element.name() + "> elements of a matrix", place(element));
      default -> {}
    }
  }

  private void readInterval(XmlElement interval) {
    String id = interval.text("id", "");
    ids.add(id);
    period = new Period(interval.time("begin"), interval.time("end"));
    if (period.beginS() < 0 || period.endS() < period.beginS() + 1) {
      throw interval.mistake("the begin must be 0 or later, and the end lie after it");
    }
    if (source.part().isEmpty() && !firstIds.computeIfAbsent(period, key -> id).equals(id)) {
      notes.add(
          "added up: intervals for several types of vehicle, all as cars (FILE#ID picks one)",
          Names.quote(id));
    }
  }

  private void readRelation(XmlElement interval, XmlElement relation) {
    if (!interval.name().equals("interval")) {
      throw relation.mistake("lies in no <interval>, and so has no time");
    }
    if (source.part().isEmpty() || source.part().equals(interval.text("id", ""))) {
      double trips =
          relation.text("count").isBlank() ? 0 : relation.number("count", 0, Tally.MOST_TRIPS);
      tally.add(period, relation.text("from"), relation.text("to"), trips, () -> place(relation));
    }
  }

  private String place(XmlElement element) {
    return source.file() + ": line " + element.line();
  }
}
