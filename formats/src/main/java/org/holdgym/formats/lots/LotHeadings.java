package org.holdgym.formats.lots;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Knows the headings of a list of car parks in the main European languages. A heading is known only
 * if all its words are, so that "nb_places" is a capacity, and "nb_places_pmr" is none.
 */
public final class LotHeadings {
  private static final int LONGEST = 60;
  private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]");

  private static final String CAPACITY_WORD =
      "capacity|capacite|capacidade?|capacitat|capacita|capaciteit|capienza|kapazitae?t|kapacitet"
          + "|kapasitet|kapacita|lotacao|pojemnosc|aforo";
  private static final String SPACES_WORD =
      "places|spaces|spots|stalls|bays|emplacements|(stell|park)?plae?tze|stellpl|plazas|posti"
          + "|stalli|plaatsen|plekken|vakken|lugares|vagas|platser|pladser|plasser|miejsca?";
  private static final String TOTAL_WORD =
      "total(e|es|i)?|totaal|tota?|(ins)?gesamt|ges|max(imum|imale?)?";
  private static final String COUNT_WORD =
      "number|num(ero)?|nombre|nbre?|nbr?|no|nr|n|count|anzahl|anz|zahl|aantal|antall?|liczba";
  private static final String OTHER_WORD =
      "of|de|di|der|an|cars?|auto|vehicles?|veh|voitures?|vl|pkw|coches|parking|park|parkeer"
          + "|stationnement|aparcamiento|estacionamiento|sosta|lot|garage|reg|licensed";
  private static final String ANY_WORDS =
      "(" + String.join("|", TOTAL_WORD, COUNT_WORD, OTHER_WORD) + "){0,4}";

  /** The surest first. A Shapefile cuts a heading to ten letters. */
  private static final List<Pattern> CAPACITY =
      patterns(
          "capacity",
          ANY_WORDS + "(" + CAPACITY_WORD + ")" + ANY_WORDS + "(" + SPACES_WORD + ")?",
          "(?=.*(" + TOTAL_WORD + "))" + ANY_WORDS + "(" + SPACES_WORD + ")" + ANY_WORDS,
          ANY_WORDS + "(" + SPACES_WORD + ")" + ANY_WORDS,
          "(total|tot|max)?cap(ac|aci|acit)?|totalcapa|totalspace?|stellplae?tz?|parkplae?tz?e|parkplaetz"
              + "|(nb|nbre?|nombre)plac?e?|aantalpla+t?|anzahlste?l?|(parking|num)(spa?c?e?|cap)|parkeerpla|numeropos");

  /** These may count anything, so they do not show that a table is one of lots. */
  private static final Pattern COUNT = Pattern.compile(TOTAL_WORD + "|anzahl|aantal|antall?");

  private static final String LOT_WORD =
      "(car)?park(ing)?|lot|garage|facility|site|parkhaus|parkplatz|parcheggio|aparcamiento|parc";
  private static final List<Pattern> NAME =
      patterns(
          "id|name|lot|lotid|lotname|carpark|trip|tripid|vehicle",
          "(%s)?(name|nom|nome|naam|nombre|navn|namn|nazwa)(du|del)?(%s)?"
              .formatted(LOT_WORD, LOT_WORD),
          "bezeichnung|libelle|denominazione|denominacion|designacao|title|titel|label|"
              + LOT_WORD);

  private static final String AXIS_WORDS =
      "(geo|gps|wgs(84)?|etrs(89)?|utm(\\d\\dn?)?|epsg|\\d{4,5}|l93|lambert(93)?|rd|lv95|bng|osgb"
          + "|dd|deg(rees)?|decimal|m|point|punto|centroid|cent(er|re)|location|position|pos|geom(etry)?"
          + "|coord(inates?|inata|inaat|enadas?|onnees?|s)?|koord(inaten?)?|wert|map|grid|"
          + LOT_WORD
          + "){0,3}";
  private static final Pattern LON =
      axis(
          "x?(lon|lng|long)x?|longitud(e|ine|o)?|lae?ngengrad|lengtegraad|geo(gr(afische|aphische)?)?lae?nge");
  private static final Pattern LAT =
      axis("y?laty?|latitud(e|ine|o)?|breitengrad|breedtegraad|geo(gr(afische|aphische)?)?breite");
  private static final Pattern X = axis("x|eastings?|rechtswert|ostwert");
  private static final Pattern Y = axis("y|northings?|hochwert|nordwert");

  /** Zones have such names too, and a garage has a length and a width. */
  private static final Pattern UNSURE_X = axis("e|east|ost|est|este|rechts|rw|lae?nge");

  private static final Pattern UNSURE_Y = axis("n|north|nord|norte|hoch|hw|breite");
  private static final Pattern GEOMETRY =
      Pattern.compile(
          "(the)?geom(etry|etrie|etria)?|wkt(geom)?|(geo)?shape|geopoint(2d)?|geojson|latlo?ng?"
              + "|coord(inates|onnees|enadas|inate)|koordinaten|(geo)?location");
  private static final Pattern LINK = Pattern.compile("link|edge|street|road|linkid|edgeid");

  private static final Pattern ZONE = Pattern.compile("(zone|zona|taz)(id|no|nr|name|code)?");

  /** Two columns of coordinates; {@code degrees} if they are named longitude and latitude. */
  public record Axes(int x, int y, boolean degrees) {}

  private final List<String> bare;

  public LotHeadings(List<String> headings) {
    bare = headings.stream().map(LotHeadings::bare).toList();
  }

  private static List<Pattern> patterns(String... regexes) {
    return Stream.of(regexes).map(Pattern::compile).toList();
  }

  private static Pattern axis(String words) {
    return Pattern.compile(AXIS_WORDS + "(" + words + ")" + AXIS_WORDS);
  }

  /** Without letter case, accents and punctuation. */
  private static String bare(String heading) {
    return heading.length() > LONGEST || heading.chars().noneMatch(Character::isLetter)
        ? ""
        : PUNCTUATION
            .matcher(Normalizer.normalize(heading, Normalizer.Form.NFD).toLowerCase(Locale.ROOT))
            .replaceAll("");
  }

  /** How many columns are known. A name and a link count only beside another. */
  public int count() {
    long sure =
        Stream.of(LON, LAT, X, Y, GEOMETRY).filter(p -> !matching(p).isEmpty()).count()
            + (hasCapacity() ? 1 : 0);
    return sure == 0 ? 0 : (int) sure + (name() < 0 ? 0 : 1) + (links().isEmpty() ? 0 : 1);
  }

  public boolean hasCapacity() {
    return CAPACITY.stream().anyMatch(pattern -> !matching(pattern).isEmpty());
  }

  /** The columns that may hold the capacity, in groups of equally sure ones, the surest first. */
  public List<List<Integer>> capacities() {
    List<List<Integer>> groups = new ArrayList<>();
    CAPACITY.forEach(pattern -> groups.add(matching(pattern)));
    groups.add(matching(COUNT));
    return groups.stream().filter(group -> !group.isEmpty()).toList();
  }

  /** The column of names; -1 if there is none, as for the next two. */
  public int name() {
    return NAME.stream().flatMap(pattern -> matching(pattern).stream()).findFirst().orElse(-1);
  }

  public int occupancy() {
    return Math.max(bare.indexOf("occupancy"), bare.indexOf("occupancyrate"));
  }

  public int entrances() {
    return bare.indexOf("entrancelinks");
  }

  /** The columns that may hold links' ids, or else web addresses or the names of streets. */
  public List<Integer> links() {
    return matching(LINK);
  }

  /** The pairs of columns with coordinates, the surest first. */
  public List<Axes> axes() {
    List<Axes> axes = new ArrayList<>();
    pair(LON, LAT, true, axes);
    pair(X, Y, false, axes);
    if (axes.isEmpty()) {
      pair(UNSURE_X, UNSURE_Y, false, axes);
    }
    return axes;
  }

  private void pair(Pattern x, Pattern y, boolean degrees, List<Axes> axes) {
    Comparator<Integer> plainestFirst = Comparator.comparing(i -> bare.get(i).length() > 1);
    List<Integer> xs = matching(x).stream().sorted(plainestFirst).toList();
    List<Integer> ys = matching(y).stream().sorted(plainestFirst).toList();
    for (int i = 0; i < Math.min(3, Math.min(xs.size(), ys.size())); i++) {
      axes.add(new Axes(xs.get(i), ys.get(i), degrees));
    }
  }

  /** The column of zones; -1 if there is none. */
  public int zone() {
    return matching(ZONE).stream().findFirst().orElse(-1);
  }

  /** Whether the capacity has one of the names that our own tables give it. */
  public boolean hasPlainCapacity() {
    return bare.stream().anyMatch(heading -> heading.matches("cap.*|places|spaces|spots"));
  }

  private List<Integer> matching(Pattern pattern) {
    return IntStream.range(0, bare.size())
        .filter(i -> !bare.get(i).isEmpty() && pattern.matcher(bare.get(i)).matches())
        .boxed()
        .toList();
  }
}
