package org.holdgym.formats.matrices;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holdgym.InputException;
import org.holdgym.formats.FilePart;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Texts;
import org.holdgym.io.ClockTime;
import org.holdgym.io.Names;
import org.holdgym.io.TextFiles;
import org.holdgym.io.XmlElement;
import org.holdgym.spec.ZoneSpec;

/**
 * Reads VISUM's text matrices: $V, which has every cell row by row, and $O, which has a line for
 * each pair. After that letter, M announces a means of transport and N drops the period and the
 * factor. R asks for random rounding, which drawing the trips does anyway.
 */
final class VisumMatrix {
  private static final Pattern CODE = Pattern.compile("\\$([A-Z])([MNR]*)(?:[;,].*)?");
  private static final Pattern TIME =
      Pattern.compile("\\d\\d?(?:[.,:](?:0|[0-5]\\d)|:[0-5]\\d:[0-5]\\d)?");
  private static final Pattern LIKE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
  private static final int DAY_S = 86_400;

  private final Path file;
  private final Notes notes;
  private final Tally tally;
  private final Iterator<String> lines;
  private StringTokenizer words = new StringTokenizer("");
  private int line;
  private boolean threeDecimals;
  private Period period = Period.UNSTATED;
  private double factor = 1;

  private VisumMatrix(Path file, Tally tally, Texts texts) {
    this.file = file;
    this.tally = tally;
    notes = texts.notes();
    // Only comments and names have letters beyond ASCII, so a guess at their encoding needs no
    // note.
    lines = texts.quiet().read(file).lines().iterator();
  }

  static void read(FilePart source, Tally tally, Texts texts) {
    if (TextFiles.head(source.file(), 4).endsWith("$B")) {
      throw new InputException(source.file() + ": is a binary VISUM matrix; save it as $V or $O");
    }
    if (!source.part().isEmpty()) {
      throw new InputException(
          source.file() + ": is one matrix, and so has no part " + Names.quote(source.part()));
    }
    new VisumMatrix(source.file(), tally, texts).read();
  }

  private void read() {
    String first = word("the format").toUpperCase(Locale.ROOT);
    Matcher code = CODE.matcher(first);
    if (!code.matches() || !"VO".contains(code.group(1))) {
      throw mistake("VISUM's format " + Names.quote(first) + " is not read; save it as $V or $O");
    }
    threeDecimals = first.contains(";D3");
    skipLine();
    if (code.group(2).contains("M")) {
      word("the means of transport");
      endLine("only the means of transport, as the format has an M");
    }
    if (!code.group(2).contains("N")) {
      readPeriod();
      factor = number(word("the factor"));
      endLine("only the factor");
    }
    if (code.group(1).equals("V")) {
      readRows();
    } else {
      readPairs();
    }
  }

  /** VISUM writes 0.00 0.00 for a matrix with no period. */
  private void readPeriod() {
    double beginS = time(word("the period"));
    if (!words.hasMoreTokens()) {
      throw mistake("expected the period's begin and end, as in 7.00 8.30");
    }
    double endS = time(words.nextToken());
    endLine("only the period's begin and end");
    if (beginS != endS) {
      period = new Period(beginS, endS < beginS ? endS + DAY_S : endS);
      if (period.endS() <= beginS) {
        throw mistake("the end must lie after the begin");
      }
    } else if (beginS > 0) {
      period = Period.from(beginS);
    }
    if (endS - beginS == DAY_S) {
      notes.add(
          "assumed: the trips are spread over a whole day, as the matrix says (if not, --set demand.period=07:00-09:00)",
          file.toString());
    }
  }

  private double time(String word) {
    if (!TIME.matcher(word).matches()) {
      throw mistake(
          "expected hours and minutes, as in 7.30 for half past seven, found " + Names.quote(word));
    }
    return ClockTime.seconds(word.replace(',', '.'));
  }

  private void readRows() {
    String stated = word("the number of zones");
    int count = stated.matches("\\d{1,9}") ? Integer.parseInt(stated) : 0;
    if (count < 1 || count > ZoneSpec.MAX_ZONES) {
      throw mistake(
          "expected the number of zones, up to the limit of %d, found %s"
              .formatted(ZoneSpec.MAX_ZONES, Names.quote(stated)));
    }
    endLine("only the number of zones");
    Set<String> ids = new LinkedHashSet<>();
    while (ids.size() < count) {
      String id = word("the zones' ids");
      if (!ids.add(id)) {
        throw mistake("zone " + Names.quote(id) + " is listed twice; are there " + count + " ids?");
      }
    }
    endLine("no more than " + count + " ids of zones");
    List<String> zones = List.copyOf(ids);
    for (String from : zones) {
      String row = "the " + count + " values from zone " + Names.quote(from);
      if (words.hasMoreTokens()) {
        notes.add("assumed: rows of the matrix go on in the line of the row before", place());
      }
      for (String to : zones) {
        tally.add(period, from, to, factor * number(word(row)), this::place);
      }
    }
    if (hasWord() && !isNames(words.nextToken())) {
      throw mistake("has more values than " + count + " rows of " + count);
    }
  }

  private void readPairs() {
    while (hasWord()) {
      String from = words.nextToken();
      if (isNames(from)) {
        return;
      }
      if (words.countTokens() != 2) {
        throw mistake("expected an origin, a destination and their trips");
      }
      String to = words.nextToken();
      tally.add(period, from, to, factor * number(words.nextToken()), this::place);
    }
  }

  /** Whether a word starts the zones' names, which are passed over to the end of the file. */
  private boolean isNames(String word) {
    boolean names = word.toUpperCase(Locale.ROOT).startsWith("$NAMES");
    for (String next = word; ; next = words.nextToken()) {
      if (next.startsWith("$") && CODE.matcher(next).matches()) {
        throw mistake("starts a second matrix; keep each in a file of its own");
      }
      if (!names) {
        return false;
      }
      skipLine();
      if (!hasWord()) {
        return true;
      }
    }
  }

  private double number(String word) {
    if (word.equals("0") || word.equals("-")) {
      return 0;
    }
    String plain = word.replace(',', '.');
    if (!XmlElement.isNumber(plain) || plain.matches("-.*[1-9].*")) {
      throw mistake("expected a number from 0, found " + Names.quote(word));
    }
    if (!threeDecimals && LIKE_THOUSANDS.matcher(word).matches()) {
      throw mistake(Names.quote(word) + " could be a fraction or thousands; write no commas");
    }
    return Double.parseDouble(plain);
  }

  /** Moves on past empty lines and comments, if this line is used up. */
  private boolean hasWord() {
    while (!words.hasMoreTokens() && lines.hasNext()) {
      String text = lines.next().strip();
      line++;
      words = new StringTokenizer(text.startsWith("*") ? "" : text, " \t\u00a0\u001a");
    }
    return words.hasMoreTokens();
  }

  private String word(String what) {
    String word = hasWord() ? words.nextToken() : "";
    if (word.isEmpty() || word.equalsIgnoreCase("$NAMES")) {
      throw mistake("the matrix ends before " + what);
    }
    return word;
  }

  private void endLine(String what) {
    if (words.hasMoreTokens() && !words.nextToken().startsWith("*")) {
      throw mistake("expected " + what);
    }
    skipLine();
  }

  private void skipLine() {
    words = new StringTokenizer("");
  }

  private String place() {
    return file + ": line " + line;
  }

  private InputException mistake(String message) {
    return new InputException(place() + ": " + message);
  }
}
