package org.holdgym.formats.sheets;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.holdgym.InputException;

/** Finds the delimiter of a CSV file and the end of its title, and parses the rest. */
final class Csv {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');

  /** A comma is the last resort, since it may be a decimal mark. */
  private static final List<Character> SUREST_FIRST = List.of('\t', ';', '|', ',');

  private static final int MOST_HEADINGS = 1000;
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

  private record Start(int line, char delimiter) {}

  private Csv() {}

  static Sheet read(Path file, String text, ToIntFunction<List<String>> known, int mostLines) {
    Start start = start(text.lines().limit(2L * Sheet.MOST_TITLE_ROWS).toList(), known);
    StringBuilder body = new StringBuilder();
    text.lines().skip(start.line).forEach(line -> body.append(line).append('\n'));
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(start.delimiter)
            .setIgnoreSurroundingSpaces(true)
            .get();
    Lines lines = new Lines();
    int line = start.line + 1;
    try (CSVParser parser = CSVParser.parse(body.toString(), format)) {
      for (CSVRecord record : parser) {
        lines.add(line, List.of(record.values()));
        line = start.line + (int) parser.getCurrentLineNumber() + 1;
        if (lines.count() == mostLines) {
          break;
        }
      }
    } catch (InputException e) {
      throw e.in(file);
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          file + ": line " + line + ": not valid CSV; look for a quote that is not closed", e);
    }
    return new Sheet(file, "", lines.take(), start.delimiter == ',');
  }

  /** The line with the most known headings, if it has two; a matrix may have none. */
  private static Start start(List<String> head, ToIntFunction<List<String>> known) {
    Start best = byShape(head);
    int most = 1;
    for (int line = 0; line < Math.min(head.size(), Sheet.MOST_TITLE_ROWS); line++) {
      for (char candidate : DELIMITERS) {
        int count =
            known.applyAsInt(
                List.of(head.get(line).split(Pattern.quote("" + candidate), MOST_HEADINGS)));
        if (count > most) {
          most = count;
          best = new Start(line, candidate);
        }
      }
    }
    return best;
  }

  /** The delimiter that the most lines have, from the first of those lines. */
  private static Start byShape(List<String> head) {
    List<String> bare = head.stream().map(line -> QUOTED.matcher(line).replaceAll("")).toList();
    Start best = new Start(0, ',');
    long most = 0;
    for (char candidate : SUREST_FIRST) {
      List<String> having = bare.stream().filter(line -> line.indexOf(candidate) >= 0).toList();
      // Commas in a title or two do not outweigh a surer delimiter.
      if (having.size() > (most < 2 ? most : 2 * most)) {
        most = having.size();
        best = new Start(bare.indexOf(having.get(0)), candidate);
      }
    }
    return best;
  }
}
