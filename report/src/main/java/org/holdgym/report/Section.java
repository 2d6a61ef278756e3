package org.holdgym.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a report.
 *
 * @param verdict present if the section is about a claim
 * @param table rows of text, the heading first; it may be empty
 */
public record Section(
    String heading,
    @Nullable Verdict verdict,
    List<String> paragraphs,
    List<List<String>> table,
    List<Chart> charts) {

  public static Section of(String heading, String text, List<Chart> charts) {
    return new Section(heading, null, List.of(text), List.of(), charts);
  }

  /** Just text. A page leaves the section out if there is none. */
  public static Section of(String heading, List<String> paragraphs) {
    return new Section(heading, null, paragraphs, List.of(), List.of());
  }

  boolean isEmpty() {
    return paragraphs.isEmpty() && table.isEmpty() && charts.isEmpty();
  }
}
